// Gives each key of the config files to an argument of the chosen command, or of one above it.
import { type Argument, type Command, type HookContext, quote, suggest } from '@spargear/core';
import { entryOf, lineage, mainCommandOf } from '../names/commands.js';
import { valuesForDest } from '../names/dest.js';
import type { ConfigFile } from './load.js';
import { type Key, keysOf, sectionsOf } from './keys.js';
import { COMMENT_KEY, isTable, type Table } from './table.js';
import { canonical, deprecation, namesOf } from '../names/arguments.js';
import type { ConfigOptions } from '../options.js';
import { withPathsFrom } from './relative-paths.js';
import type { Setting } from '../setting.js';
import { textsOf } from './values.js';

export type Settings = ReadonlyMap<Argument, Setting>;

interface Found extends Key {
  readonly key: string;
  /** With the sections that lead to it, and in quotes. */
  readonly fullKey: string;
  readonly value: unknown;
}

/** The whole of a file's settings, or one section. */
interface Part {
  readonly table: Table;
  /** The keys that lead to it. */
  readonly path: readonly string[];
}

/** An earlier file wins, key by key. */
export function settingsOf(files: readonly ConfigFile[], context: HookContext, options: ConfigOptions): Settings {
  const settings = new Map<Argument, Setting>();
  for (const [rank, file] of [...files.entries()].reverse()) {
    // Between 0 and 1, which is above another plugin's default and below any variable.
    const priority = 1 / (rank + 1);
    const whole = { table: file.settings, path: file.within === undefined ? [] : [file.within] };
    for (const found of findSettings(file, whole, lineage(context.parser), context)) {
      const origin = `${found.fullKey} in config file ${quote(file.path)}`;
      for (const [argument, value] of valuesOf(found, file, context, options)) {
        const warning =
          found.kind === 'deprecated' ? deprecation(origin, quote(namesOf(argument)[0]!.text)) : undefined;
        settings.set(argument, { value, source: 'config', origin, priority, warning });
      }
    }
  }
  return settings;
}

function valuesOf(
  { kind, holders, key, fullKey, value }: Found,
  file: ConfigFile,
  { values }: HookContext,
  { relativeTo }: ConfigOptions,
): Iterable<[Argument, unknown]> {
  const [argument] = holders;
  const refuse = (reason: string): never => file.refuse(`${fullKey} ${reason}`);
  const texts = textsOf(value, { key, argument, spellings: file.spellings, refuse });
  if (kind === 'dest') return valuesForDest(holders, texts, values, refuse);
  return [[argument, relativeTo === 'file' ? withPathsFrom(file.path, argument, texts) : texts]];
}

/** The settings for the first of `commands`, and then those in the section of the next, which win. */
function findSettings(file: ConfigFile, part: Part, commands: readonly Command[], context: HookContext): Found[] {
  const [command, ...inner] = commands as [Command, ...Command[]];
  const main = mainCommandOf(command);
  const runsMain = main !== undefined && inner[0] !== undefined && entryOf(inner[0]) === main;
  const keys = new Map([...(runsMain ? keysOf(inner[0]!) : []), ...keysOf(command)]);
  const sections = sectionsOf(command);
  const isForIdleMain = main && !runsMain ? keyTestOf([...command.path, main.name], context) : () => false;
  const inFull = (key: string): string => quote([...part.path, key].join('.'));
  const taken = new Map<Argument | string, string>();
  const found: Found[] = [];
  let next: Part | undefined;

  for (const [key, value] of Object.entries(part.table)) {
    if (key.startsWith(COMMENT_KEY) || (!command.parent && key === '$schema')) continue;
    const [name, fullKey] = [canonical(key), inFull(key)];
    const [section, known] = [sections.get(name), keys.get(name)];
    const isSection = section !== undefined && (!known || (isTable(value) && !section.isAlias));
    if (!known && !(isSection && isTable(value)) && isForIdleMain(name)) continue;
    if (!isSection && !known) {
      const listed = [...keys].filter(([, key]) => isListed(key)).map(([text]) => text);
      for (const [text, { hidden }] of sections) if (!hidden) listed.push(text);
      return file.refuse(`unknown key ${inFull(withoutValue(key))}${adviceFor(name, listed, inner)}`);
    }
    for (const target of isSection ? [section.name] : known!.holders) {
      if (taken.has(target)) file.refuse(`the keys ${taken.get(target)} and ${fullKey} set the same thing`);
      taken.set(target, fullKey);
    }

    if (value === null || value === undefined) continue;
    if (!isSection) found.push({ ...known!, key, fullKey, value });
    else if (!isTable(value)) file.refuse(`${fullKey} is a command, so it must hold keys and their values`);
    // Other commands have not been built, so their keys are checked when they run.
    else if (section.name === inner[0]?.path.at(-1)) next = { table: value, path: [...part.path, key] };
  }
  return next ? [...found, ...findSettings(file, next, inner, context)] : found;
}

/** Tells the keys of a command that does not run. It is built only if need be, and an async builder is not awaited. */
function keyTestOf(path: readonly string[], context: HookContext): (name: string) => boolean {
  let keys: ReadonlyMap<string, Key> | undefined;
  return (name) => {
    const command = context.commandAt(path);
    if (!(command instanceof Promise)) return (keys ??= keysOf(command)).has(name);
    command.catch(() => {});
    return true;
  };
}

function isListed({ kind }: Key): boolean {
  return kind === 'own' || kind === 'dest';
}

/** YAML takes `{ token:abc }` for one key, whose end may be a secret. */
function withoutValue(key: string): string {
  return key.replace(/([:=\s]).+/s, '$1***');
}

function adviceFor(name: string, known: readonly string[], inner: readonly Command[]): string {
  const owner = inner.find((command) => keysOf(command).has(name));
  if (owner) return `; it belongs in the section ${quote(owner.path.join('.'))}`;
  const meant = suggest(name, known);
  return meant === undefined ? '' : `; did you mean ${quote(meant)}?`;
}
