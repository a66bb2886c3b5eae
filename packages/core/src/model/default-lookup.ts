// Which default applies at a command: the innermost one.
import type { ArgumentModel, CommandModel } from './records.js';

export interface Default {
  /** As the programmer wrote it. */
  readonly value: unknown;
  /** Whose type converts it, and whose `postProcess` applies. */
  readonly argument: ArgumentModel | undefined;
}

/** The default of a key of the result. */
export function defaultOfKey(innermost: CommandModel, dest: string): Default | undefined {
  for (let command: CommandModel | undefined = innermost; command; command = command.parent) {
    const argument = command.byKey.get(dest)?.find((argument) => argument.default !== undefined);
    if (argument) return { value: argument.default, argument };
    const value = command.defaults.get(dest);
    if (value !== undefined) return { value, argument: argumentForKey(innermost, dest) };
  }
  return undefined;
}

function argumentForKey({ byKey, parent }: CommandModel, dest: string): ArgumentModel | undefined {
  const candidates = byKey.get(dest) ?? [];
  return candidates.find(({ nargs }) => nargs !== 0) ?? candidates[0] ?? (parent && argumentForKey(parent, dest));
}

/** The default that an argument has at a command, which may be below its own. */
export function defaultAt(command: CommandModel | undefined, argument: ArgumentModel): unknown {
  if (!command || (command === argument.command && argument.default !== undefined)) return argument.default;
  const value = command.defaults.get(argument.dest!);
  return value === undefined ? defaultAt(command.parent, argument) : value;
}
