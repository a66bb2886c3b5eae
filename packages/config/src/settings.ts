// Gives each key of a config file to an argument of the chosen command, or of one above it.
import { type Argument, type Command, type HookContext, quote, type ResolvedValue, suggest } from '@spargear/core';
import type { ConfigFile } from './file.js';
import { isTable, type Table } from './kinds.js';
import { canonical, namesOf } from './names.js';
import { textsOf } from './values.js';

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
        const texts = textsOf(value, {
          key,
          argument: target,
          spellings: file.spellings,
          refuse: (reason) => refuse(`${fullKey} ${reason}`),
        });
        const origin = `${fullKey} in config file ${quote(file.path)}`;
        settings.set(target, { value: texts, source: 'config', origin, priority: PRIORITY });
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
