// The names by which an argument can be set: each is a key in a config file, and the end of a variable's name.
import type { Argument } from '@spargear/core';
import { isPluginCommand } from './commands.js';

/** The plugin's name, which is also the dest of its `--config` option. */
export const PLUGIN_NAME = 'config';

export interface Name {
  readonly text: string;
  /**
   * - `'own'`: a long flag, or the dest of an argument that takes a value.
   * - `'dest'`: the dest of an option that takes no value. Its setting is the dest's value (see dest.ts).
   * - `'hidden'`, `'deprecated'`: one of `hiddenFlags` or `deprecatedFlags`.
   */
  readonly kind: 'own' | 'dest' | 'hidden' | 'deprecated';
}

/** The actions that take no value from the command line, and leave a single value in their dest. */
const FLAG_ACTIONS: readonly Argument['action'][] = ['store_true', 'store_false', 'store_const', 'count'];

/** Whether this is the plugin's own `--config` option. */
export function isConfigOption({ plugin }: Argument): boolean {
  return plugin === PLUGIN_NAME;
}

/** Makes `dryRun`, `dry_run` and `dry-run` all `dry-run`. A single letter keeps its case, as `-v` and `-V` differ. */
export function toKebabCase(name: string): string {
  if (name.length === 1) return name;
  const lower = name === name.toLowerCase() ? name : name.replace(/([a-z\d])([A-Z])/g, '$1-$2').toLowerCase();
  return lower.replaceAll('_', '-');
}

/** An argument's names in kebab case, the main one first. It is empty for an argument that cannot be set. */
export function namesOf(argument: Argument): Name[] {
  const { flags, dest, action, nargs, command, hiddenFlags, deprecatedFlags } = argument;
  if (dest === undefined || action === 'command' || isPluginCommand(command)) return [];
  const names = new Map<string, Name>();
  const add = (kind: Name['kind'], texts: readonly string[]): void => {
    for (const text of texts.map(toKebabCase)) if (!names.has(text)) names.set(text, { text, kind });
  };
  add('own', longNames(argument, flags));
  // The dest `x` of a lone `-x` is just the flag's name, so `x: true` means that `-x` is given.
  const isLetterOfFlag = dest.length === 1 && flags.some((flag) => flag.slice(1) === dest);
  if (FLAG_ACTIONS.includes(action) && !isLetterOfFlag) add('dest', [dest]);
  else if (nargs !== 0 || names.size === 0) add('own', [dest]);
  add('hidden', longNames(argument, hiddenFlags));
  add('deprecated', longNames(argument, deprecatedFlags));
  return [...names.values()];
}

/** The flags that are longer than one letter, without their dashes. */
function longNames({ command }: Argument, flags: readonly string[]): string[] {
  const bare = flags.map((flag) => flag.slice(command.prefixChars.includes(flag[1]!) ? 2 : 1));
  return bare.filter((name) => name.length > 1);
}
