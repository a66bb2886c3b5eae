// What is asked, whoever is there to answer.
import type { Argument, ExclusiveGroup } from '@spargear/core';
import { selectableCommands, selectableMembers } from './askable.js';
import { question } from './option.js';

export interface Choice {
  readonly value: unknown;
  readonly label: string;
  readonly hint?: string | undefined;
  /** What else it may be called. */
  readonly aliases?: readonly string[];
}

export interface Question {
  readonly message: string;
  /** Only the argument can judge a `'value'`, since its type may know more spellings than its choices show. */
  readonly kind: 'value' | 'name' | 'yes-no';
  readonly choices?: readonly Choice[] | undefined;
  readonly secret?: boolean;
  readonly several?: boolean;
  readonly separator?: string | undefined;
}

/** What has been picked from a list, and so needs no reading. */
export class Picked {
  constructor(readonly value: unknown) {}
}

/** Shows why the last reply was refused, if it was, and gets a reply: text, a `Picked`, or whatever a test gives. */
export type Asker = (question: Question, lastError: string | undefined) => Promise<unknown>;

/** The user has pressed Ctrl-D, or the terminal has gone. */
export class EndOfInput extends Error {}

export const REQUIRED = 'a value is required';

const YES_NO: readonly Choice[] = [
  { value: true, label: 'yes', aliases: ['true'] },
  { value: false, label: 'no', aliases: ['false', ''] },
];

export function questionForGroup(group: ExclusiveGroup): Question {
  const choices = selectableMembers(group).map((member) => ({
    value: member,
    label: member.name,
    hint: summaryOf(member),
    aliases: member.flags.flatMap((flag) => [flag, flag.replace(/^\W+/, '')]),
  }));
  return { kind: 'name', message: 'Which one?', choices };
}

export function questionFor(argument: Argument): Question {
  const { action, name, nargs, secret, separator } = argument;
  const summary = summaryOf(argument);
  const message = question.of(argument) || (summary ? `${name}: ${summary}` : name);
  if (action === 'command') {
    const choices = selectableCommands(argument).map((each) => ({
      value: each.name,
      label: each.name,
      hint: summaryOf(each),
      aliases: [...each.aliases, ...(each.hiddenAliases ?? [])],
    }));
    return { kind: 'name', message, choices };
  }
  if (nargs === 0) return { kind: 'yes-no', message, choices: YES_NO };
  return { kind: 'value', message, choices: choicesOf(argument), secret, several: takesSeveral(argument), separator };
}

/** The question with all that is needed to type a reply. */
export function withChoices({ message, choices, several, separator }: Question): string {
  const names = choices?.map(({ label }) => label).join(', ');
  const parting = several && `separate with ${separator === undefined ? 'spaces' : `'${separator}'`}`;
  const hints = [names, parting].filter(Boolean).join('; ');
  return hints ? `${message} (${hints})` : message;
}

/** The start of a line that the reply will follow. */
export function promptPrefix(message: string): string {
  return /[?:]$/.test(message) ? `${message} ` : `${message}: `;
}

function summaryOf({ help }: { help: string | undefined }): string | undefined {
  return help?.trim().split(/\r?\n/, 1)[0];
}

function takesSeveral({ action, nargs }: Argument): boolean {
  return action === 'extend' || action === 'append' || action === 'dict' || (nargs !== undefined && nargs !== '?');
}

/** Ticks can give neither keys, nor an order, nor the words that follow a choice. */
function choicesOf({ choices, spec, secret, action, nargs }: Argument): Choice[] | undefined {
  const isPickable = action !== 'dict' && [undefined, 1, '?', '*', '+'].includes(nargs);
  if (secret || !isPickable) return undefined;
  return choices?.map((choice) => spec.format?.(choice) ?? String(choice)).map((label) => ({ value: label, label }));
}
