import { definePlugin, type Plugin, type TypeRule } from '@spargear/core';
import { dataFile, type DataFileSpec } from './data-file.js';
import { fileInput, type FileInputSpec } from './file-input.js';
import type { FileInputOptions } from './options.js';

type FileInputRules = TypeRule<'fileinput', FileInputSpec> | TypeRule<'data-file', DataFileSpec>;

/**
 * Adds the type names `'fileinput'`, for `fileInput(options)`, and `'data-file'`, for `dataFile()`.
 * @example parser.use(fileInputs({ decompress: true })).addPositionalList({ type: 'fileinput' })
 */
export function fileInputs(options?: FileInputOptions): Plugin<Record<never, never>, FileInputRules> {
  return definePlugin({ name: 'fileinput', types: { fileinput: fileInput(options), 'data-file': dataFile() } });
}
