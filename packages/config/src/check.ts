// Mistakes in the plugin's options, which would otherwise leave a setting unread without a word.
import { type Command, DefinitionError } from '@spargear/core';
import { canonical, canonicalPath, namesOf } from './names.js';
import type { ConfigOptions } from './options.js';

const OPTIONS =
  'envPrefix variables envFiles files merge searchParents packageKey relativeTo loaders flags env file'.split(' ');

export function checkOptions(options: ConfigOptions): void {
  const stray = Object.keys(options).find((key) => !OPTIONS.includes(key));
  if (stray !== undefined) throw new DefinitionError(`config: unknown option '${stray}'`);
  const notList = (['files', 'envFiles'] as const).find((key) => !Array.isArray(options[key] ?? []));
  if (notList) throw new DefinitionError(`config: ${notList} must be an array`);
  if (![undefined, 'cwd', 'file'].includes(options.relativeTo)) {
    throw new DefinitionError("config: relativeTo must be 'cwd' or 'file'");
  }
  if (/^\d|\W/.test(options.envPrefix ?? '')) {
    throw new DefinitionError(`config: no shell can set a variable that starts with '${options.envPrefix}'`);
  }
}

/** Checks the keys of `variables` that lead to `command` or one above it. Other commands have not been built. */
export function checkVariables(options: ConfigOptions, command: Command): void {
  if (command.parent) checkVariables(options, command.parent);
  const here = command.path.map((name) => `${canonical(name)}.`).join('');
  for (const key of Object.keys(options.variables ?? {})) {
    const path = canonicalPath(key);
    if (!path.startsWith(here)) continue;
    const rest = path.slice(here.length);
    if (command.arguments.some((argument) => namesOf(argument).includes(rest))) continue;
    if (command.subcommands.some(({ name, plugin }) => !plugin && rest.startsWith(`${canonical(name)}.`))) continue;
    throw new DefinitionError(`config: '${key}' in variables names no argument; a command's is 'command.name'`);
  }
}
