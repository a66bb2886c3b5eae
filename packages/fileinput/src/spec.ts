import { expandHome, systemReason } from '@spargear/core';
import { FileInput } from './file-input.js';
import { checkFileInputOptions, type FileInputOptions } from './options.js';
import { fs, STDIN } from './source.js';

/** What {@link fileInput} returns. */
export interface FileInputSpec {
  readonly name: string;
  readonly names: readonly ['infiles'];
  readonly default: '-';
  readonly help: string;
  readonly completer: 'files';
  fromString(path: string): string;
  postProcess(paths: unknown): FileInput;
  close(input: unknown): unknown;
}

/**
 * A type that turns all of an argument's paths into one {@link FileInput}. No path at all means stdin.
 * @example parser.addPositionalList({ type: fileInput({ decompress: true }) })
 */
export function fileInput(options: FileInputOptions = {}): FileInputSpec {
  checkFileInputOptions('fileInput', options);
  return {
    name: 'file',
    names: ['infiles'],
    default: STDIN,
    help: `files to read${options.decompress ? ', compressed or not' : ''}; - or none means standard input`,
    completer: 'files',
    fromString: (text) => readablePath(expandHome(text)),
    postProcess: (paths) => new FileInput(pathsIn(paths), options),
    close: (input) => (input as FileInput).close(),
  };
}

/** Does not open the file, which would wake the writer of a named pipe. */
function readablePath(path: string): string {
  if (path === STDIN) return path;
  try {
    fs().accessSync(path, fs().constants.R_OK);
  } catch (cause) {
    throw new Error(`cannot read: ${systemReason(cause)}`, { cause });
  }
  if (fs().statSync(path).isDirectory()) throw new Error('cannot read: is a directory');
  return path;
}

/** An argument's value is a path, a dict, or a list; with `append` and `nargs`, a list of lists. */
function pathsIn(value: unknown): string[] {
  if (value instanceof Map) return pathsIn([...value.values()]);
  if (Array.isArray(value)) return value.flatMap(pathsIn);
  return typeof value === 'string' ? [value] : [];
}
