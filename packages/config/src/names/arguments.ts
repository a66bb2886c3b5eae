// What an argument is called, in a file and in the name of a variable.
import type { Argument, Command } from '@spargear/core';
import { belongsToPlugin, entryOf, spellingsOf } from './commands.js';

/** The plugin's name, and its key in the result. */
export const NAME = 'config';

export interface Name {
  readonly text: string;
  /** `'dest'` is that of an option without a value: it is told what the result holds, and not whether it is given. */
  readonly kind: 'own' | 'dest' | 'hidden' | 'deprecated';
}

const SETS_A_STATE: readonly unknown[] = ['store_true', 'store_false', 'store_const', 'count'];

export function namesTheFile({ plugin }: Argument): boolean {
  return plugin === NAME;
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

/** What the keys of `variables` may start with for a command's arguments, such as `build-all.`. */
export function pathsOf(command: Command): string[] {
  if (!command.parent) return [''];
  const steps = spellingsOf(entryOf(command)!).map(canonical);
  return pathsOf(command.parent).flatMap((path) => steps.map((step) => `${path}${step}.`));
}

/** The canonical names of an argument, the main one first. None if it cannot be set. */
export function namesOf(argument: Argument): Name[] {
  const { flags, dest, action, nargs, command, hiddenFlags, deprecatedFlags } = argument;
  if (dest === undefined || action === 'command' || belongsToPlugin(command)) return [];
  const names = new Map<string, Name>();
  const add = (kind: Name['kind'], texts: readonly string[]): void => {
    for (const text of texts.map(canonical)) if (!names.has(text)) names.set(text, { text, kind });
  };
  add('own', wordsOf(argument, flags));
  const isLetterOfFlag = dest.length === 1 && flags.some((flag) => flag.slice(1) === dest);
  if (SETS_A_STATE.includes(action) && !isLetterOfFlag) add('dest', [dest]);
  else if (nargs !== 0 || names.size === 0) add('own', [dest]);
  add('hidden', wordsOf(argument, hiddenFlags));
  add('deprecated', wordsOf(argument, deprecatedFlags));
  return [...names.values()];
}

function wordsOf({ command }: Argument, flags: readonly string[]): string[] {
  const bare = flags.map((flag) => flag.slice(command.prefixChars.includes(flag[1]!) ? 2 : 1));
  return bare.filter((name) => name.length > 1);
}

/** The warning for a key or a variable that goes by a deprecated flag. */
export function deprecation(origin: string, present: string): string {
  return `${origin} is deprecated: use ${present}`;
}
