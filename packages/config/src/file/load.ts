// Reading config files, each by the loader for its extension.
import { decodeText, type HookContext, quote } from '@spargear/core';
import { andThen, type Awaitable } from '../and-then.js';
import { parseJson } from './json.js';
import { isTable, type Table } from './table.js';
import { describeLoaderError } from './loader-error.js';
import { isPackageJson } from './locations.js';
import { BYTES_PER_VALUE, checkRoomFor } from '../memory.js';
import type { ConfigOptions, Loader } from '../options.js';
import { isNotThere, readFile, withLineFeeds } from '../read.js';
import { AS_PRINTED, type Spellings, spellingsIn } from './spellings.js';

export interface ConfigFile {
  readonly path: string;
  readonly settings: Table;
  /** The key that holds the settings, if they are not the whole file. */
  readonly within: string | undefined;
  readonly spellings: Spellings;
  refuse(reason: string): never;
}

/** Files that the user named must all be there. Of the others the first is enough, unless they are merged. */
export function loadFiles(
  paths: readonly string[],
  areNamed: boolean,
  options: ConfigOptions,
  context: HookContext,
): Awaitable<ConfigFile[]> {
  const [path, ...rest] = paths;
  if (path === undefined) return [];
  return andThen(loadFile(path, areNamed, options, context), (file) => {
    if (file && !areNamed && !options.merge) return [file];
    return andThen(loadFiles(rest, areNamed, options, context), (others) => (file ? [file, ...others] : others));
  });
}

function loadFile(
  path: string,
  isNamed: boolean,
  { loaders, packageKey }: ConfigOptions,
  { io, fail }: HookContext,
): Awaitable<ConfigFile | undefined> {
  const refuse = (reason: string): never => fail(`config file ${quote(path)}: ${reason}`);
  const isAbsent = (code: string): boolean => !isNamed && isNotThere(code, path);
  const text = readFile(path, io, (bytes) => withLineFeeds(decodeText(bytes)), isAbsent, refuse);
  if (text === undefined) return undefined;
  const load = loaderFor(path, loaders, refuse);
  const within = isPackageJson(path) ? packageKey : undefined;
  const spellings = load === parseJson ? AS_PRINTED : spellingsIn(text);
  if (load !== parseJson) checkRoomFor(text, BYTES_PER_VALUE[/\.ya?ml$/i.test(path) ? 'yaml' : 'loader'], refuse);
  const loaded = load === parseJson ? readJson(text, within, refuse) : runLoader(load, text, refuse);

  return andThen(loaded, (content) => {
    // A YAML file of nothing but comments is null.
    const whole = content ?? {};
    if (!isTable(whole)) return refuse('expected keys and their values at the top level');
    if (within === undefined) return { path, settings: whole, within, spellings, refuse };
    const settings = Object.hasOwn(whole, within) ? whole[within] : null;
    if (settings === null) return isNamed ? refuse(`it has no key ${quote(within)}`) : undefined;
    if (!isTable(settings)) return refuse(`${quote(within)} must hold keys and their values`);
    return { path, settings, within, spellings, refuse };
  });
}

function readJson(text: string, within: string | undefined, refuse: ConfigFile['refuse']): unknown {
  try {
    return text.trim() === '' ? undefined : parseJson(text, within);
  } catch (error) {
    return refuse((error as Error).message);
  }
}

function runLoader(load: Loader, text: string, refuse: ConfigFile['refuse']): Awaitable<unknown> {
  const reject = (error: unknown): never => refuse(describeLoaderError(error, text));
  try {
    const content = text.trim() === '' ? undefined : load(text);
    return content instanceof Promise ? content.catch(reject) : content;
  } catch (error) {
    return reject(error);
  }
}

/** A name without an extension, such as `.apprc`, is JSON. */
function loaderFor(path: string, own: ConfigOptions['loaders'] = {}, refuse: ConfigFile['refuse']): Loader {
  const loaders = new Map<string, Loader>().set('json', parseJson).set('jsonc', parseJson);
  for (const [extension, load] of Object.entries(own)) loaders.set(extension.replace(/^\./, '').toLowerCase(), load);
  const extension = /[^\\/]\.([^.\\/]+)$/.exec(path)?.[1]?.toLowerCase() ?? 'json';
  return loaders.get(extension) ?? refuse(`its name must end in one of .${[...loaders.keys()].join(', .')}`);
}
