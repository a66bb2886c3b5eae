// `dataFile`, the argument type whose value is the parsed content of a JSON, JSON Lines or `v8.serialize` file.
import { type HookContext, processIo, type WholeIo } from '@spargear/core';
import { loadData } from './data/load.js';
import { MESSAGES } from './messages.js';
import { type DataFileOptions, validateDataFileOptions } from './options.js';

/** The argument type that {@link dataFile} returns. Pass it as an argument's `type`. */
export interface DataFileSpec<Value = unknown> {
  /** The type's name in error messages, as in `invalid data file value`. */
  readonly name: string;
  /** Makes tab completion offer file names. */
  readonly completer: 'files';
  /** Called by the parser, so that `-` is the stdin of `io` and `~` is the home folder in its `env`. */
  withIo?(io: WholeIo, context?: HookContext): DataFileSpec<Value>;
  /** Reads and parses the file. It works outside a parser too. */
  fromString(path: string): Value;
}

/**
 * The type of an argument that names a JSON Lines file. Its value is an array with one item for each line. The file may
 * be compressed, and `-` means stdin.
 * @example
 * ```ts
 * parser.addOptional('--records', { type: dataFile({ format: 'jsonl' }) });
 * ```
 */
export function dataFile(
  options: DataFileOptions & {
    /** Reads JSON Lines, so the value is an array with one item for each line. */
    format: 'jsonl';
  },
): DataFileSpec<unknown[]>;
/**
 * The type of an argument that names a JSON, JSON Lines or `v8.serialize` file. Its value is the parsed content. The
 * file may be compressed, and `-` means stdin. A file that cannot be read or parsed is a usage error.
 * @example
 * ```ts
 * parser.addOptional('--data', { type: dataFile() });
 * ```
 */
export function dataFile(options?: DataFileOptions): DataFileSpec;
export function dataFile(options: DataFileOptions = {}): DataFileSpec {
  validateDataFileOptions(options);
  const settings = { ...options };
  const fromString = (path: string): unknown => loadData(path, settings, { io: processIo });
  return {
    name: MESSAGES.dataFileTypeName,
    completer: 'files',
    fromString,
    withIo(io, context) {
      // A program may have spread this spec into an object with its own `fromString`, which must not be replaced.
      return this.fromString === fromString
        ? { ...this, fromString: (path) => loadData(path, settings, { io, context }) }
        : this;
    },
  };
}
