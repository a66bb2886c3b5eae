// Gives each key of a config file to an argument of the chosen command, or of one above it.
import { type Argument, type Command, type HookContext, quote, type ResolvedValue, suggest } from '@spargear/core';
import { holdsSeveral } from './environment.js';
import { type ConfigFile, isTable, type Table } from './file.js';
import { canonical, namesOf } from './names.js';

const PRIORITY = 1;

export type Settings = Map<Argument, ResolvedValue>;

/** `isSettable` keeps out the option that names the file. */
export function settingsOf(
  file: ConfigFile,
  context: HookContext,
  isSettable: (argument: Argument) => boolean,
): Settings {
  const settings: Settings = new Map();
  const commands = lineage(context.parser);
  let table: Table | undefined = file.settings;
  for (let depth = 0; table && depth < commands.length; depth++) {
    const command = commands[depth]!;
    // A global option can be set again in a command's section, and the inner setting wins.
    const inherited = commands
      .slice(0, depth)
      .flatMap((outer) => outer.arguments.filter((argument) => argument.global));
    const byName = indexByName([...command.arguments, ...inherited].filter(isSettable));
    const sections = new Map(command.subcommands.map(({ name }) => [canonical(name), name]));
    const keys = new Map<Argument | string, string>();
    const entries: [string, unknown][] = Object.entries(table);
    table = undefined;

    for (const [key, value] of entries) {
      if (depth === 0 && key === '$schema') continue;
      const fullKey = quote([...command.path, key].join('.'));
      const refuse = (reason: string): never => context.fail(`config file ${quote(file.path)}: ${reason}`);
      const [section, argument] = [sections.get(canonical(key)), byName.get(canonical(key))];
      const target = section !== undefined && (isTable(value) || !argument) ? section : argument;
      if (target === undefined) {
        const meant = suggest(canonical(key), [...byName.keys(), ...sections.keys()]);
        return refuse(`unknown key ${fullKey}${meant === undefined ? '' : `; did you mean ${quote(meant)}?`}`);
      }
      if (keys.has(target)) refuse(`the keys ${keys.get(target)} and ${fullKey} set the same thing`);
      keys.set(target, fullKey);

      if (value === null || value === undefined) continue;
      if (typeof target !== 'string') {
        if (hasRoundedNumber(value)) refuse(`the number in ${fullKey} is too large to read exactly; put it in quotes`);
        const origin = `${fullKey} in config file ${quote(file.path)}`;
        settings.set(target, { value: asTyped(target, value), source: 'config', origin, priority: PRIORITY });
      } else if (!isTable(value)) {
        refuse(`${fullKey} is a command, so it must hold keys and their values`);
      } else if (target === context.commandPath[depth]) {
        // Other commands have not been built, so their keys are checked when they run.
        table = value;
      }
    }
  }
  return settings;
}

function lineage(command: Command): Command[] {
  return command.parent ? [...lineage(command.parent), command] : [command];
}

/** An argument's main name comes before another's second name, and an earlier argument before a later. */
function indexByName(all: readonly Argument[]): Map<string, Argument> {
  const named = all.flatMap((argument) => namesOf(argument).map((name, rank) => ({ name, rank, argument })));
  const index = new Map<string, Argument>();
  for (const { name, argument } of named.sort((a, b) => a.rank - b.rank))
    if (!index.has(name)) index.set(name, argument);
  return index;
}

function hasRoundedNumber(value: unknown, seen = new Set<unknown>()): boolean {
  // Beyond 10^21 a number is printed with an exponent, as a float would have been written.
  if (typeof value === 'number') return Math.abs(value) > Number.MAX_SAFE_INTEGER && Math.abs(value) < 1e21;
  if (typeof value !== 'object' || value === null || seen.has(value)) return false;
  seen.add(value);
  return Object.values(value).some((item) => hasRoundedNumber(item, seen));
}

/** A type that reads JSON text may be given its value as nested settings. */
function asTyped(argument: Argument, value: unknown): unknown {
  if (argument.spec.name !== 'json' && argument.spec.name !== 'literal') return value;
  const toText = (item: unknown): unknown => (isTable(item) || Array.isArray(item) ? JSON.stringify(item) : item);
  if (!holdsSeveral(argument)) return toText(value);
  if (Array.isArray(value)) return value.map(toText);
  return isTable(value) ? new Map(Object.entries(value).map(([key, item]) => [key, toText(item)])) : value;
}
