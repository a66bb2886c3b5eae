// Mistakes in the plugin's options, which would otherwise leave a setting unread without a word.
import { type Command, DefinitionError } from '@spargear/core';
import { spellingsOf } from './names/commands.js';
import { canonical, canonicalPath, namesOf, pathsOf } from './names/arguments.js';
import type { ConfigOptions } from './options.js';

const OPTIONS =
  'envPrefix variables fileVariables envFiles files merge searchParents packageKey relativeTo loaders flags env file'.split(
    ' ',
  );

export function checkOptions(options: ConfigOptions): void {
  for (const key of Object.keys(options)) {
    if (!OPTIONS.includes(key)) throw new DefinitionError(`config: unknown option '${key}'`);
    const isList = key === 'files' || key === 'envFiles';
    if (isList && !Array.isArray(options[key] ?? [])) throw new DefinitionError(`config: ${key} must be an array`);
  }
  if (![undefined, 'cwd', 'file'].includes(options.relativeTo)) {
    throw new DefinitionError("config: relativeTo must be 'cwd' or 'file'");
  }
  if (options.envPrefix && /^\d|\W/.test(options.envPrefix)) {
    throw new DefinitionError(`config: no shell can set a variable that starts with '${options.envPrefix}'`);
  }
}

/** Checks the keys of `variables` that lead to `command` or one above it. Other commands have not been built. */
export function checkVariables(options: ConfigOptions, command: Command): void {
  if (!options.variables) return;
  if (command.parent) checkVariables(options, command.parent);
  const starts = pathsOf(command);
  const below = command.subcommands.flatMap((entry) => (entry.plugin ? [] : spellingsOf(entry).map(canonical)));
  const names = new Set(command.arguments.flatMap(namesOf).map(({ text }) => text));
  for (const key of Object.keys(options.variables)) {
    const path = canonicalPath(key);
    const here = starts.find((start) => path.startsWith(start));
    if (here === undefined) continue;
    const rest = path.slice(here.length);
    if (names.has(rest)) continue;
    if (below.some((name) => rest.startsWith(`${name}.`))) continue;
    throw new DefinitionError(`config: '${key}' in variables names no argument; a command's is 'command.name'`);
  }
}
