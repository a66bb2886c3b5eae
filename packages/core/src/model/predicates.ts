// The small questions that several stages ask of the definitions.
import { defaultAt } from './default-lookup.js';
import type { Argument } from './definitions.js';
import { hasPrefix } from './names.js';
import type { ArgumentModel, CommandModel, Handler } from './records.js';

/** Whether one use of the argument gives an array of values. */
export function takesMany({ nargs }: Argument): boolean {
  return nargs !== undefined && nargs !== '?' && nargs !== 0;
}

/** The global options that reach a command from its parents. */
export function inheritedOptions(command: CommandModel): ArgumentModel[] {
  return [...new Set(command.flags.values())].filter((argument) => argument.command !== command);
}

/** The names and aliases that users are told about. */
export function visibleNames(command: CommandModel): string[] {
  return command.subcommands.flatMap(({ name, aliases, hidden }) => (hidden ? [] : [name, ...aliases]));
}

export function namesArgumentFile({ options }: CommandModel, words: readonly string[]): boolean {
  const marks = options.fromfilePrefixChars;
  return !!marks && words.some((word) => hasPrefix(word, marks));
}

/** The choice among plugins' commands, where the program has none. Only the first word can then name one. */
export function implicitSubcommandArg({ choice, arguments: own }: CommandModel): ArgumentModel | undefined {
  return choice && !own.includes(choice) ? choice : undefined;
}

/** The handler of a command, or of the nearest one above it. A plugin's command never gets the program's. */
export function nearestHandler({ handler, parent, plugin }: CommandModel): Handler | undefined {
  return handler ?? (parent && parent.plugin === plugin ? nearestHandler(parent) : undefined);
}

/** Whether it is a positional that swallows options too: a remainder, a subcommand or a passthrough list. */
export function isRemainder({ flags, nargs, options }: ArgumentModel): boolean {
  return flags.length === 0 && (nargs === '...' || nargs === 'A...' || options.passthrough === true);
}

/** Whether it gets the line from the first word that is not its command's, even if that is an option. */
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

export function isCompact(command: CommandModel): boolean {
  return command.helpStyle.compact ?? true;
}

/** A default command that is hidden is, to users, the command above it. */
export function isHiddenDefault({ choice, subcommandsByName }: CommandModel, name: string): boolean {
  const subcommand = subcommandsByName.get(name);
  return !!subcommand?.hidden && subcommandsByName.get(choice?.options.default as string) === subcommand;
}

/** The command whose help is this one's. */
export function helpCommandFor(command: CommandModel): CommandModel {
  const { parent, path } = command;
  return parent && isHiddenDefault(parent, path.at(-1)!) ? parent : command;
}

export function helpFlagOf({ flags }: CommandModel): string | undefined {
  return [...flags].findLast(([flag, { action, unlisted }]) => action === 'help' && !unlisted.has(flag))?.[0];
}
