import { processIo, type WholeIo } from '@spargear/core';
import { loadData } from './data/load.js';
import { checkDataFileOptions, type DataFileOptions } from './options.js';

/** What {@link dataFile} returns. */
export interface DataFileSpec<Value = unknown> {
  readonly name: string;
  readonly completer: 'files';
  withIo?(io: WholeIo): DataFileSpec<Value>;
  fromString(path: string): Value;
}

/**
 * A type whose value is the content of a JSON, JSON Lines or `v8.serialize` file, compressed or not. `-` is stdin.
 * @example parser.addOptional('--records', { type: dataFile({ format: 'jsonl' }) })
 */
export function dataFile(options: DataFileOptions & { format: 'jsonl' }): DataFileSpec<unknown[]>;
export function dataFile(options?: DataFileOptions): DataFileSpec;
export function dataFile(options: DataFileOptions = {}): DataFileSpec {
  checkDataFileOptions(options);
  const settings = { ...options };
  const fromString = (path: string): unknown => loadData(path, settings, processIo);
  return {
    name: 'data file',
    completer: 'files',
    fromString,
    withIo(io) {
      // A program may have spread this spec into one with a conversion of its own, and that stays.
      return this.fromString === fromString ? { ...this, fromString: (path) => loadData(path, settings, io) } : this;
    },
  };
}
