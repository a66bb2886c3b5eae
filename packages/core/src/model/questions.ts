// The small questions that several stages ask of the definitions.
import type { Argument } from './definitions.js';
import { hasPrefix } from './names.js';
import type { ArgumentModel, CommandModel, Handler } from './records.js';

/** Whether one use of the argument gives an array of values. */
export function takesMany({ nargs }: Argument): boolean {
  return nargs !== undefined && nargs !== '?' && nargs !== 0;
}

/** Whether it is a positional that swallows options too: a remainder, or a subcommand. */
export function takesTheRest({ flags, nargs }: ArgumentModel): boolean {
  return flags.length === 0 && (nargs === '...' || nargs === 'A...');
}

/** The global options that reach a command from its parents. */
export function inheritedOptions(command: CommandModel): ArgumentModel[] {
  return [...new Set(command.flags.values())].filter((argument) => argument.command !== command);
}

/** Whether help and completion show this flag of the argument. */
export function isShown(argument: ArgumentModel, flag: string): boolean {
  return !argument.hidden && (argument.default === true || !argument.negativeFlags.includes(flag));
}

/** The names and aliases that users are told about. */
export function visibleNames(command: CommandModel): string[] {
  return command.subcommands.flatMap(({ name, aliases, hidden }) => (hidden ? [] : [name, ...aliases]));
}

/** A choice of commands that has neither dest nor metavar goes by its commands. */
export function nameOf({ action, dest, options, name, command }: ArgumentModel): string {
  const nameless = action === 'command' && dest === undefined && options.metavar === undefined;
  return nameless ? `{${visibleNames(command).join(',')}}` : name;
}

export function namesArgumentFile({ options }: CommandModel, words: readonly string[]): boolean {
  const marks = options.fromfilePrefixChars;
  return !!marks && words.some((word) => hasPrefix(word, marks));
}

/** The choice among plugins' commands, where the program has none. Only the first word can then name one. */
export function spareChoice({ choice, arguments: own }: CommandModel): ArgumentModel | undefined {
  return choice && !own.includes(choice) ? choice : undefined;
}

/** The handler of a command, or of the nearest one above it. A plugin's command never gets the program's. */
export function nearestHandler({ handler, parent, plugin }: CommandModel): Handler | undefined {
  return handler ?? (parent && parent.plugin === plugin ? nearestHandler(parent) : undefined);
}
