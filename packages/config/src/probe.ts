// Most runs have no variable set and no file to read, and load none of the code that reads them.
import type { Command, HookContext } from '@spargear/core';
import { checkVariables } from './check.js';
import { expandPlace, locationsOf } from './locations.js';
import { NAME, readVariable, variableOf } from './names.js';
import type { ConfigOptions } from './options.js';

/** False only if no source can have a setting for the command that the parse has reached, or for one above it. */
export function mayFindSettings(options: ConfigOptions, { parser, args, io }: HookContext): boolean {
  if (options.variables) checkVariables(options, parser);
  if (args[NAME] !== undefined || hasVariableSet(parser, options, io.env)) return true;
  if (options.envFiles?.some((place) => io.mayExist(expandPlace(place, io.env)))) return true;
  const namesFiles = (options.files ?? options.packageKey) !== undefined && options.file !== false;
  return namesFiles && locationsOf(options, io.env).some((path) => io.mayExist(path));
}

function hasVariableSet(command: Command, options: ConfigOptions, env: HookContext['io']['env']): boolean {
  for (const argument of command.arguments) {
    const variable = variableOf(argument, options);
    if (variable && readVariable(env, variable)) return true;
  }
  return command.parent !== undefined && hasVariableSet(command.parent, options, env);
}
