// Turns a missing argument or exclusive group into a question, in the user's language. A question is plain data, so
// the same one can be put to a terminal or to a test's scripted answers.
import {
  type Argument,
  dedent,
  defineArgumentOption,
  type ExclusiveGroup,
  type HookContext,
  quote,
  type Subcommand,
} from '@spargear/core';
import { MESSAGES } from './messages.js';

/** One of the answers that a question offers. */
export interface Choice {
  readonly value: unknown;
  /** The name that is shown, and that the user can type. */
  readonly label: string;
  /** A line of help, shown beside the label. */
  readonly hint?: string | undefined;
  /** Other names that the user can type. */
  readonly aliases?: readonly string[];
}

export interface Question {
  readonly message: string;
  /**
   * A reply to `'name'` (a subcommand, or a member of a group) or to `'yes-no'` must name one of the choices. A reply
   * to `'value'` is left for the argument to check, since its type may accept more spellings than the choices show.
   */
  readonly kind: 'value' | 'name' | 'yes-no';
  readonly choices?: readonly Choice[] | undefined;
  /** The reply must not be shown. */
  readonly secret?: boolean;
  /** The argument takes a list of values. */
  readonly several?: boolean;
  /** What separates those values. By default, spaces do. */
  readonly separator?: string | undefined;
}

/** A reply that was picked from a list, and so needs no parsing. */
export class Picked {
  constructor(
    readonly value: unknown,
    /** What stays on the screen as the answer. */
    readonly label: string,
  ) {}
}

/**
 * Asks a question, after showing why the previous reply was rejected, if it was. Resolves to the typed text, to a
 * `Picked`, or to whatever a test has scripted.
 */
export type Asker = (question: Question, lastError: string | undefined) => Promise<unknown>;

/** Thrown by an `Asker` when no reply will come: the user has pressed Ctrl-D, or the terminal has closed. */
export class EndOfInput extends Error {}

/** The argument option `prompt`: the question to ask, or `false` for an argument that is never asked for. */
export const promptOption = defineArgumentOption('prompt', (text: string | false) => {
  if (text !== false && (typeof text !== 'string' || text === '')) throw new Error('expected a question, or false');
});

/** False if the program has set `prompt: false`, or if there would be nothing to choose from. */
export function canAsk(missing: Argument | ExclusiveGroup): boolean {
  if ('arguments' in missing) return selectableMembers(missing).length > 0;
  if (missing.action === 'command') return selectableCommands(missing).length > 0;
  return promptOption.of(missing) !== false && missing.choices?.length !== 0;
}

function selectableMembers(group: ExclusiveGroup): Argument[] {
  return group.arguments.filter((member) => !member.hidden && canAsk(member));
}

/** The program's own visible subcommands. One that a plugin adds, such as `help`, is not what the program lacks. */
function selectableCommands({ command, hidden }: Argument): Subcommand[] {
  return hidden ? [] : command.subcommands.filter((each) => !each.hidden && each.plugin === undefined);
}

/** Asks which member of a required exclusive group to use. The value of each choice is the member's `Argument`. */
export function questionForGroup(group: ExclusiveGroup, context: HookContext): Question {
  const choices = selectableMembers(group).map((member) => ({
    value: member,
    label: member.name,
    hint: firstLineOfHelp(member, context),
    aliases: member.flags.flatMap((flag) => [flag, flag.replace(/^\W+/, '')]),
  }));
  return { kind: 'name', message: context.translate(MESSAGES.whichMember), choices };
}

/** Asks for a subcommand, for yes or no if the argument is a flag, or else for the argument's value. */
export function questionFor(argument: Argument, context: HookContext): Question {
  const { action, nargs, secret, separator } = argument;
  const message = messageFor(argument, context);
  if (action === 'command') {
    const choices = selectableCommands(argument).map((each) => ({
      value: each.name,
      label: each.name,
      hint: firstLineOfHelp(each, context),
      aliases: [...each.aliases, ...(each.hiddenAliases ?? [])],
    }));
    return { kind: 'name', message, choices };
  }
  if (nargs === 0) return { kind: 'yes-no', message, choices: yesAndNo(context) };
  return { kind: 'value', message, choices: choicesOf(argument), secret, several: takesSeveral(argument), separator };
}

function messageFor(argument: Argument, context: HookContext): string {
  const custom = promptOption.of(argument);
  if (custom) return context.translate(custom);
  const help = firstLineOfHelp(argument, context);
  return help ? `${argument.name}: ${help}` : argument.name;
}

/** The whole help is translated before it is cut, because the whole dedented text is the key of its translation. */
function firstLineOfHelp({ help }: { help: string | undefined }, context: HookContext): string | undefined {
  return help && context.translate(dedent(help)).trim().split(/\r?\n/, 1)[0];
}

/** The English replies work in every language, and so does a label without its accents. An empty reply means no. */
function yesAndNo(context: HookContext): Choice[] {
  const choice = (value: boolean, label: string, english: string[]): Choice => {
    const unaccented = label.normalize('NFD').replace(/[\u0300-\u036f]/g, '');
    return { value, label, aliases: [...english, unaccented] };
  };
  return [
    choice(true, context.translate(MESSAGES.yes), ['y', 'yes', 'true']),
    choice(false, context.translate(MESSAGES.no), ['n', 'no', 'false', '']),
  ];
}

function takesSeveral({ action, nargs }: Argument): boolean {
  return action === 'extend' || action === 'append' || action === 'dict' || (nargs !== undefined && nargs !== '?');
}

/**
 * The argument's choices, if they can be picked from a list. A list cannot give a dict's keys, a fixed number of
 * values with repeats, or the rest of a command line; and it would reveal a secret.
 */
function choicesOf({ choices, spec, secret, action, nargs }: Argument): Choice[] | undefined {
  const isPickable = action !== 'dict' && [undefined, 1, '?', '*', '+'].includes(nargs);
  if (secret || !isPickable) return undefined;
  return choices?.map((choice) => spec.format?.(choice) ?? String(choice)).map((label) => ({ value: label, label }));
}

/** The question for a reply that has to be typed: `--tags (a, b; separate with spaces)`. */
export function withInstructions({ message, choices, several, separator }: Question, context: HookContext): string {
  const labels = choices?.map(({ label }) => label).join(', ');
  const howToSeparate =
    separator === undefined
      ? context.translate(MESSAGES.separateWithSpaces)
      : context.translate(MESSAGES.separateWith, { separator: quote(separator) });
  const instructions = [labels, several && howToSeparate].filter(Boolean).join('; ');
  return instructions ? `${message} (${instructions})` : message;
}

/** The question as the start of a line on which the reply follows: `Who? ` or `--name: `. */
export function promptPrefix(message: string): string {
  return /[?:？：]$/.test(message) ? `${message} ` : `${message}: `;
}
