// The public API of `@spargear/fileinput`.
export { dataFile } from './data-file.js';
export { FileInput, fileInput } from './file-input.js';
export { fileInputs } from './plugin.js';
export type { DataFileSpec } from './data-file.js';
export type { DataFileOptions, DataFormat, EditOptions, FileInputOptions, LineEditor } from './options.js';
export type { FileInputSpec } from './file-input.js';
