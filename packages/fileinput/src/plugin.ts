// `fileInputs`, the plugin that makes this package's types available by name.
import { definePlugin, type Plugin, type TypeRule } from '@spargear/core';
import { dataFile, type DataFileSpec } from './data-file.js';
import { fileInput, type FileInputSpec } from './file-input.js';
import type { FileInputOptions } from './options.js';

/** Tells the compiler which type each type name of {@link fileInputs} stands for. */
type FileInputRules = TypeRule<'fileinput', FileInputSpec> | TypeRule<'data-file', DataFileSpec>;

/**
 * A plugin that adds two type names: `'fileinput'` for `fileInput(options)`, and `'data-file'` for `dataFile()`.
 * @example
 * ```ts
 * parser.use(fileInputs({ decompress: true })).addPositionalList({ type: 'fileinput' });
 * ```
 */
export function fileInputs(options?: FileInputOptions): Plugin<Record<never, never>, FileInputRules> {
  return definePlugin({ name: 'fileinput', types: { fileinput: fileInput(options), 'data-file': dataFile() } });
}
