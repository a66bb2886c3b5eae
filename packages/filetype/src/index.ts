// The public API of `@spargear/filetype`.
export { FileType, fileTypes } from './file-type.js';
export { InputFile } from './input-file.js';
export { OutputFile } from './output-file.js';
export type { FileMode, FileOf, FileTypeOptions } from './file-type.js';
