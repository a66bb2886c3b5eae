// Reads config files, and parses each with the loader for its extension.
import { awaitStep, decodeText, type HookContext, quote, type Steps } from '@spargear/core';
import { BYTES_PER_VALUE, validateMemoryFor } from '../limits.js';
import { MESSAGES } from '../messages.js';
import type { ConfigOptions, Loader } from '../options.js';
import { isMissingFile, normalizeLineEnds, readFile } from '../read.js';
import { type Fail, failWithReason } from '../setting.js';
import { loadJson } from './json.js';
import { describeLoaderError } from './loader-error.js';
import { isPackageJson } from './locations.js';
import { JSON_LITERALS, literalsIn, type NumberLiterals } from './numbers.js';
import { isTable, type Table } from './table.js';

/** A config file that has been parsed, but whose keys have not been matched to arguments yet. */
export interface ConfigFile {
  readonly path: string;
  readonly table: Table;
  /** For a `package.json`, the key under which `table` was found. */
  readonly packageKey: string | undefined;
  readonly literals: NumberLiterals;
  /** Fails with a reason, after the words `config file 'app.json':`. */
  readonly fail: Fail;
}

/**
 * Loads the files at `paths`, in order. Files that the user `named` must all exist. Of those that are `searched` for,
 * missing ones are skipped, and only the first that exists is loaded unless the option `merge` is set.
 */
export function* loadFiles(
  paths: readonly string[],
  mode: 'named' | 'searched',
  options: ConfigOptions,
  context: HookContext,
): Steps<ConfigFile[]> {
  const files: ConfigFile[] = [];
  for (const path of paths) {
    const file = yield* loadFile(path, mode === 'named', options, context);
    if (!file) continue;
    files.push(file);
    if (mode === 'searched' && !options.merge) break;
  }
  return files;
}

function* loadFile(
  path: string,
  mustExist: boolean,
  options: ConfigOptions,
  context: HookContext,
): Steps<ConfigFile | undefined> {
  const fail: Fail = (text, values) =>
    context.fail(MESSAGES.configFileError, { values: { path: quote(path), reason: { text, values } } });
  const isSkipped = (code: string): boolean => !mustExist && isMissingFile(code, path);
  const text = readFile(path, context.io, (bytes) => normalizeLineEnds(decodeText(bytes)), isSkipped, fail);
  if (text === undefined) return undefined;

  const loader = loaderFor(path, options, fail);
  const packageKey = isPackageJson(path) ? options.packageKey : undefined;
  let content: unknown;
  if (text.trim() !== '')
    content = loader === 'json' ? loadJson(text, packageKey, fail) : yield* runLoader(loader, path, text, fail);
  // A file that has only comments is `undefined` as JSON, and `null` as YAML.
  content ??= {};
  if (!isTable(content)) return fail(MESSAGES.expectedTable);

  const file = { path, packageKey, literals: loader === 'json' ? JSON_LITERALS : literalsIn(text), fail };
  if (packageKey === undefined) return { ...file, table: content };
  const table = Object.hasOwn(content, packageKey) ? content[packageKey] : null;
  if (table === null) return mustExist ? fail(MESSAGES.noPackageKey, { key: quote(packageKey) }) : undefined;
  return isTable(table) ? { ...file, table } : fail(MESSAGES.keyIsNotTable, { key: quote(packageKey) });
}

/** The program's loader for the file's extension, or `'json'` for the built-in one. `.apprc` counts as `.json`. */
function loaderFor(path: string, options: ConfigOptions, fail: Fail): Loader | 'json' {
  const loaders = new Map<string, Loader | 'json'>().set('json', 'json').set('jsonc', 'json');
  for (const [extension, loader] of Object.entries(options.loaders ?? {}))
    loaders.set(extension.replace(/^\./, '').toLowerCase(), loader);
  const extension = /[^\\/]\.([^.\\/]+)$/.exec(path)?.[1]?.toLowerCase() ?? 'json';
  return (
    loaders.get(extension) ?? fail(MESSAGES.unknownExtension, { extensions: `.${[...loaders.keys()].join(', .')}` })
  );
}

function* runLoader(loader: Loader, path: string, text: string, fail: Fail): Steps<unknown> {
  validateMemoryFor(text, BYTES_PER_VALUE[/\.ya?ml$/i.test(path) ? 'yaml' : 'loader'], fail);
  try {
    return yield* awaitStep(loader(text));
  } catch (error) {
    return failWithReason(fail, describeLoaderError(error, text));
  }
}
