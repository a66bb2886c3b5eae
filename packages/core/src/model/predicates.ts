// Facts that several stages derive from the definitions.
import { defaultAt } from './default-lookup.js';
import type { Argument } from './definitions.js';
import { hasPrefix } from './names.js';
import { fewestWords } from './nargs.js';
import type { ArgumentModel, CommandModel, Handler } from './records.js';

/** Whether one use of the argument gives an array of values. */
export function takesMany({ nargs }: Argument): boolean {
  return nargs !== undefined && nargs !== '?' && nargs !== 0;
}

/** Gives the global options that a command inherits from the commands above it. */
export function inheritedOptions(command: CommandModel): ArgumentModel[] {
  return [...new Set(command.flags.values())].filter((argument) => argument.command !== command);
}

/** Gives the names and aliases of the subcommands that are not hidden. */
export function visibleNames(command: CommandModel): string[] {
  return command.subcommands.flatMap(({ name, aliases, hidden }) => (hidden ? [] : [name, ...aliases]));
}

/** Whether any of the words is an `@file` for this command. */
export function namesArgumentFile({ options }: CommandModel, words: readonly string[]): boolean {
  const marks = options.fromfilePrefixChars;
  return !!marks && words.some((word) => hasPrefix(word, marks));
}

/**
 * Gives the argument that chooses a command, if it exists only because plugins added commands to a program that has
 * none. Only the first word of the command line can then name a command.
 */
export function implicitSubcommandArg({ choice, arguments: own }: CommandModel): ArgumentModel | undefined {
  return choice && !own.includes(choice) ? choice : undefined;
}

/**
 * Gives the handler of a command, or of the nearest one above it. A plugin's command never gets the program's handler.
 */
export function nearestHandler({ handler, parent, plugin }: CommandModel): Handler | undefined {
  return handler ?? (parent && parent.plugin === plugin ? nearestHandler(parent) : undefined);
}

/** Whether an argument is a positional that takes options too: a remainder, a subcommand or a passthrough list. */
export function isRemainder({ flags, nargs, options }: ArgumentModel): boolean {
  return flags.length === 0 && (nargs === '...' || nargs === 'A...' || options.passthrough === true);
}

/**
 * Whether a positional starts at the first word that its command does not recognise, even an option: a passthrough
 * list, or the choice of commands when there is a default command.
 */
export function capturesUnknownOptions({ action, options }: ArgumentModel): boolean {
  return options.passthrough === true || (action === 'command' && options.default !== undefined);
}

/** Whether help and completion show this flag of the argument. `--no-x` shows only where it changes the default. */
export function isShown(command: CommandModel, argument: ArgumentModel, flag: string): boolean {
  if (argument.unlisted.has(flag)) return false;
  if (argument.hidden || !argument.isSwitch || !argument.negativeFlags.includes(flag)) return !argument.hidden;
  const fallback = defaultAt(command, argument);
  return fallback === true || fallback === null;
}

/** Whether this flag of the argument is a `--no-…` form. */
export function isNegative({ negativeFlags, unlisted }: ArgumentModel, flag: string): boolean {
  return negativeFlags.includes(flag) || unlisted.get(flag)?.off === true;
}

/** Whether help has spargear's own layout rather than argparse's. */
export function isCompact(command: CommandModel): boolean {
  return command.helpStyle.compact ?? true;
}

/** Whether a subcommand is the default and hidden. Users see such a command as the command above it. */
export function isHiddenDefault({ choice, subcommandsByName }: CommandModel, name: string): boolean {
  const subcommand = subcommandsByName.get(name);
  return !!subcommand?.hidden && subcommandsByName.get(choice?.options.default as string) === subcommand;
}

/** Gives the command whose help describes this one: itself, or its parent if it is a hidden default command. */
export function helpCommandFor(command: CommandModel): CommandModel {
  const { parent, path } = command;
  return parent && isHiddenDefault(parent, path.at(-1)!) ? parent : command;
}

/** Gives the flag that prints a command's help, preferably the long one. */
export function helpFlagOf({ flags }: CommandModel): string | undefined {
  return [...flags].findLast(([flag, { action, unlisted }]) => action === 'help' && !unlisted.has(flag))?.[0];
}

/**
 * Counts enough words for any one option and all the positionals. More words could not change which argument gets the
 * first.
 */
export function minArity({ arguments: own, flags }: CommandModel): number {
  const least = ({ nargs }: ArgumentModel): number => fewestWords(nargs);
  const positionals = own.filter((argument) => argument.flags.length === 0);
  return positionals.reduce((sum, argument) => sum + least(argument), Math.max(0, ...[...flags.values()].map(least)));
}

/** Gives the names, without aliases, of the subcommands that are not hidden. */
export function visibleCommands(command: CommandModel): string[] {
  return command.subcommands.flatMap(({ name, hidden }) => (hidden ? [] : name));
}
