// What an argument is called in a file and in the environment.
import { type Argument, type Command, defineArgumentOption, type Io } from '@spargear/core';
import type { ConfigOptions } from './options.js';

/** The plugin's name, and its key in the result. */
export const NAME = 'config';

/** The argument option `env`: a variable of the argument's own, or `false` for none. */
export const envOption = /* @__PURE__ */ defineArgumentOption('env', (name: string | false, argument) => {
  if (name === false) return;
  if (typeof name !== 'string' || !/^[^\s=$]+$/.test(name)) throw new Error("expected a variable's name, or false");
  if (namesOf(argument).length === 0) throw new Error('this argument takes no settings');
});

export function namesTheFile({ plugin }: Argument): boolean {
  return plugin === NAME;
}

/** A plugin's own command acts as `--help` does, and takes no settings. */
export function belongsToPlugin({ parent, path }: Command): boolean {
  if (!parent) return false;
  return parent.subcommands.some(({ name, plugin }) => plugin && name === path.at(-1)) || belongsToPlugin(parent);
}

/** `dryRun`, `dry_run` and `dry-run` are one name. `v` and `V` stay two, as the flags are. */
export function canonical(name: string): string {
  if (name.length === 1) return name;
  const parted = name === name.toLowerCase() ? name : name.replace(/([a-z\d])([A-Z])/g, '$1-$2').toLowerCase();
  return parted.replaceAll('_', '-');
}

/** A key of the `variables` option, such as `buildAll.outDir`. */
export function canonicalPath(key: string): string {
  return key.split('.').map(canonical).join('.');
}

/** The canonical names of an argument, the main one first. None if it cannot be set. */
export function namesOf({ flags, dest, action, nargs, command }: Argument): string[] {
  if (dest === undefined || action === 'command' || belongsToPlugin(command)) return [];
  const bare = flags.map((flag) => flag.slice(command.prefixChars.includes(flag[1]!) ? 2 : 1));
  const words = bare.filter((name) => name.length > 1);
  // Several options without a value can share a dest, which would then not say which is meant.
  const names = nargs === 0 && words.length > 0 ? words : [...words, dest];
  return names.map(canonical);
}

export function variableOf(argument: Argument, options: ConfigOptions): string | undefined {
  const isNamed = (options.envPrefix ?? options.variables ?? envOption.of(argument)) !== undefined;
  return isNamed && (options.env ?? true) ? nameOfVariable(argument, options) : undefined;
}

function nameOfVariable(argument: Argument, { envPrefix, variables }: ConfigOptions): string | undefined {
  const paths = namesOf(argument).map((name) => [...argument.command.path.map(canonical), name].join('.'));
  if (paths.length === 0) return undefined;
  const listed = variables && Object.entries(variables).find(([key]) => paths.includes(canonicalPath(key)));
  const own = listed ? listed[1] || false : envOption.of(argument);
  if (own !== undefined) return own || undefined;
  if (envPrefix === undefined) return undefined;
  const prefix = envPrefix === '' || envPrefix.endsWith('_') ? envPrefix : `${envPrefix}_`;
  return prefix + paths[0]!.replace(/\W/g, '_').toUpperCase();
}

export function readVariable(env: Io['env'], name: string): string | undefined {
  if (Object.hasOwn(env, name)) return env[name];
  // Windows ignores the case of names, but a copy of `process.env` does not, and nor does a worker's.
  if (process.platform !== 'win32') return undefined;
  return Object.entries(env).find(([key]) => key.toUpperCase() === name.toUpperCase())?.[1];
}
