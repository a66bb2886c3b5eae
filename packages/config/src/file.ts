// Finding and reading the config file.
import { decodeText, expandHome, type HookContext, type Io, quote, systemReason } from '@spargear/core';
import { JsonError, parseJson } from './json.js';
import { isTable, type Table } from './kinds.js';
import { MAX_BYTES, MAX_MEBIBYTES } from './limits.js';
import { describeLoaderError } from './loader-error.js';
import { type Spellings, spellingsIn } from './numbers.js';
import type { Loader } from './options.js';

export interface ConfigFile {
  readonly path: string;
  readonly settings: Table;
  readonly spellings: Spellings;
}

/** Reads the `named` file, which must exist, or else the first of `candidates` that does. */
export function loadFile(
  named: string | undefined,
  candidates: readonly string[],
  loaders: ReadonlyMap<string, Loader>,
  { io, fail }: HookContext,
): ConfigFile | undefined | Promise<ConfigFile> {
  for (const candidate of named === undefined ? candidates : [named]) {
    const path = expandHome(candidate, io.env);
    const refuse = (reason: string): never => fail(`config file ${quote(path)}: ${reason}`);
    let text: string;
    try {
      text = readText(path, io);
    } catch (error) {
      if (named === undefined && ['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code!)) continue;
      return refuse(systemReason(error));
    }
    const load = loaderFor(path, loaders) ?? refuse(`its name must end in one of .${[...loaders.keys()].join(', .')}`);
    const spellings: Spellings = load === parseJson ? (value) => [String(value)] : spellingsIn(text);
    const accept = (settings: unknown): ConfigFile => {
      // A YAML file of nothing but comments is null.
      if (settings === undefined || settings === null) return { path, settings: {}, spellings };
      return isTable(settings)
        ? { path, settings, spellings }
        : refuse('expected keys and their values at the top level');
    };
    const reject = (error: unknown): never =>
      refuse(error instanceof JsonError ? error.message : describeLoaderError(error, text));
    let loaded: unknown;
    try {
      loaded = text.trim() === '' ? undefined : load(text);
    } catch (error) {
      return reject(error);
    }
    return loaded instanceof Promise ? loaded.then(accept, reject) : accept(loaded);
  }
  return undefined;
}

function readText(path: string, io: Io): string {
  const bytes = io.readFile(path, MAX_BYTES);
  if (bytes.length > MAX_BYTES) throw new Error(`it is larger than ${MAX_MEBIBYTES} MiB`);
  // Some loaders would keep a CR inside a text of several lines.
  return decodeText(bytes).replace(/\r\n?/g, '\n');
}

/** By lower-case extension, without the dot. */
export function loadersOf(own: Readonly<Record<string, Loader>> = {}): Map<string, Loader> {
  const entries = Object.entries(own).map(
    ([extension, load]) => [extension.replace(/^\./, '').toLowerCase(), load] as const,
  );
  return new Map([['json', parseJson], ['jsonc', parseJson], ...entries]);
}

/** A name without an extension, such as `.apprc`, is JSON. */
function loaderFor(path: string, loaders: ReadonlyMap<string, Loader>): Loader | undefined {
  return loaders.get(/[^\\/]\.([^.\\/]+)$/.exec(path)?.[1]?.toLowerCase() ?? 'json');
}
