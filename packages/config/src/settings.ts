// Gives each key of the config files to an argument of the chosen command, or of one above it.
import { type Argument, type Command, quote, type ResolvedValue, suggest } from '@spargear/core';
import type { ConfigFile } from './file.js';
import { isTable, type Table } from './kinds.js';
import { canonical, namesOf, namesTheFile } from './names.js';
import type { ConfigOptions } from './options.js';
import { withPathsFrom } from './relative.js';
import { textsOf } from './values.js';

export type Settings = ReadonlyMap<Argument, ResolvedValue>;

interface Found {
  readonly argument: Argument;
  readonly key: string;
  /** With the sections that lead to it, and in quotes. */
  readonly fullKey: string;
  readonly value: unknown;
}

/** An earlier file wins, key by key. */
export function settingsOf(files: readonly ConfigFile[], command: Command, { relativeTo }: ConfigOptions): Settings {
  const settings = new Map<Argument, ResolvedValue>();
  for (const [rank, file] of [...files.entries()].reverse()) {
    const { path, spellings } = file;
    // Between 0 and 1, which is above another plugin's default and below any variable.
    const priority = 1 / (rank + 1);
    for (const { argument, key, fullKey, value } of findSettings(file, file.settings, lineage(command))) {
      const refuse = (reason: string): never => file.refuse(`${fullKey} ${reason}`);
      const texts = textsOf(value, { key, argument, spellings, refuse });
      settings.set(argument, {
        value: relativeTo === 'file' ? withPathsFrom(path, argument, texts) : texts,
        source: 'config',
        origin: `${fullKey} in config file ${quote(path)}`,
        priority,
      });
    }
  }
  return settings;
}

/** The settings in the `table` of the first of `commands`, and then those in the section of the next, which win. */
function findSettings(file: ConfigFile, table: Table, commands: readonly Command[]): Found[] {
  const [command, ...inner] = commands as [Command, ...Command[]];
  const byName = argumentsByName(command);
  const sections = new Map(
    command.subcommands.flatMap(({ name, plugin }) => (plugin ? [] : [[canonical(name), name]])),
  );
  const inFull = (key: string): string => quote([file.within ?? [], command.path, key].flat().join('.'));
  const keys = new Map<Argument | string, string>();
  const found: Found[] = [];
  let section: Table | undefined;

  for (const [key, value] of Object.entries(table)) {
    if (!command.parent && key === '$schema') continue;
    const fullKey = inFull(key);
    const [name, argument] = [sections.get(canonical(key)), byName.get(canonical(key))];
    const target = name !== undefined && (isTable(value) || !argument) ? name : argument;
    if (target === undefined) {
      const advice = adviceFor(canonical(key), [...byName.keys(), ...sections.keys()], inner);
      return file.refuse(`unknown key ${inFull(withoutValue(key))}${advice}`);
    }
    if (keys.has(target)) file.refuse(`the keys ${keys.get(target)} and ${fullKey} set the same thing`);
    keys.set(target, fullKey);

    if (value === null || value === undefined) continue;
    if (typeof target !== 'string') found.push({ argument: target, key, fullKey, value });
    else if (!isTable(value)) file.refuse(`${fullKey} is a command, so it must hold keys and their values`);
    // Other commands have not been built, so their keys are checked when they run.
    else if (target === inner[0]?.path.at(-1)) section = value;
  }
  return section ? [...found, ...findSettings(file, section, inner)] : found;
}

/** YAML takes `{ token:abc }` for one key, whose end may be a secret. */
function withoutValue(key: string): string {
  return key.replace(/([:=\s]).+/s, '$1***');
}

function adviceFor(name: string, known: readonly string[], inner: readonly Command[]): string {
  const owner = inner.find((command) => argumentsByName(command).has(name));
  if (owner) return `; it belongs in the section ${quote(owner.path.join('.'))}`;
  const meant = suggest(name, known);
  return meant === undefined ? '' : `; did you mean ${quote(meant)}?`;
}

function lineage(command: Command): Command[] {
  return command.parent ? [...lineage(command.parent), command] : [command];
}

/**
 * What a command's section can set, global options too.
 * An argument's main name comes before another's second name, and an earlier argument before a later.
 */
function argumentsByName(command: Command): Map<string, Argument> {
  const above = lineage(command).slice(0, -1);
  const inherited = above.flatMap((outer) => outer.arguments.filter((argument) => argument.global));
  const all = [...command.arguments, ...inherited].filter((argument) => !namesTheFile(argument));
  const named = all.flatMap((argument) => namesOf(argument).map((name, rank) => ({ name, rank, argument })));
  const index = new Map<string, Argument>();
  for (const { name, argument } of named.sort((a, b) => a.rank - b.rank))
    if (!index.has(name)) index.set(name, argument);
  return index;
}
