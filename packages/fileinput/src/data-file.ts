import { loadData } from './data/load.js';
import { checkDataFileOptions, type DataFileOptions } from './options.js';

/** What {@link dataFile} returns. */
export interface DataFileSpec<Value = unknown> {
  readonly name: string;
  readonly completer: 'files';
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
  return { name: 'data file', completer: 'files', fromString: (path) => loadData(path, settings) };
}
