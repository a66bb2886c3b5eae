// Finds the default that applies at a command. An inner command's default overrides an outer one's.
import type { ArgumentModel, CommandModel } from './records.js';

export interface Default {
  /** The default as the programmer wrote it. */
  readonly value: unknown;
  /** The argument whose type converts the default, and whose `postProcess` applies to it. */
  readonly argument: ArgumentModel | undefined;
}

/** Gives the default of a key of the result, from an argument's `default` or from `setDefaults`. */
export function defaultOfKey(innermost: CommandModel, dest: string): Default | undefined {
  for (let command: CommandModel | undefined = innermost; command; command = command.parent) {
    const argument = command.byKey.get(dest)?.find((argument) => argument.default !== undefined);
    if (argument) return { value: argument.default, argument };
    const value = command.defaults.get(dest);
    if (value !== undefined) return { value, argument: argumentForKey(innermost, dest) };
  }
  return undefined;
}

/** Finds the nearest argument that writes to a key, and prefers one that takes a value, since only that has a type. */
function argumentForKey({ byKey, parent }: CommandModel, dest: string): ArgumentModel | undefined {
  const candidates = byKey.get(dest) ?? [];
  return candidates.find(({ nargs }) => nargs !== 0) ?? candidates[0] ?? (parent && argumentForKey(parent, dest));
}

/** Gives the default that an argument has at a command, which may be below the one that defines it. */
export function defaultAt(command: CommandModel | undefined, argument: ArgumentModel): unknown {
  if (!command || (command === argument.command && argument.default !== undefined)) return argument.default;
  const value = command.defaults.get(argument.dest!);
  return value === undefined ? defaultAt(command.parent, argument) : value;
}
