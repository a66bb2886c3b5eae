export { dataFile } from './data-file.js';
export { FileInput } from './file-input.js';
export { fileInputs } from './plugin.js';
export { fileInput } from './spec.js';
export type { DataFileOptions, DataFileSpec, DataFormat } from './data-file.js';
export type { FileInputOptions } from './options.js';
export type { FileInputSpec } from './spec.js';
