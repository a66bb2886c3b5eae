import { ArgumentError, type Hint } from '../../errors/classes.js';
import { nearest } from '../../errors/suggest.js';
import type { Command } from '../../model/definitions.js';
import type { Nargs } from '../../model/nargs.js';
import type { ErrorInfo } from '../../model/error-info.js';
import { hidePasswordOfUrl, hidePasswords } from '../../text/passwords.js';
import { escapeControls, quote, quoteIfUnclear } from '../../text/quote.js';

const LONGEST_TEXT = 1000;
const MOST_WORDS = 20;
const LONGEST_CHOICE_LIST = 100;
const NEAREST_CHOICES = 5;

/** `command` is the one being parsed, whose usage line goes with the error. */
export function usageError(command: Command, info: ErrorInfo): ArgumentError {
  const { code, argument, origin, cause } = info;
  const nargs = code === 'missing-value' ? countOf(argument?.nargs) : undefined;
  const details = { ...info, argument: argument?.name, nargs, ...info.details, commandPath: command.path };
  const subject = argument ? `argument ${argument.name}${origin ? ` (from ${origin})` : ''}: ` : '';
  const message = `${subject}${complaint(info)}${info.hint ? `; ${advice(info.hint)}` : ''}`;
  // Only the programmer's own message may have several lines.
  const keepLines = code === 'custom' && cause === undefined;
  return new ArgumentError(escapeControls(hidePasswords(message), { keepLines }), details);
}

function countOf(nargs: Nargs | undefined): number | '+' {
  return typeof nargs === 'number' ? nargs : nargs === undefined || nargs === '?' ? 1 : '+';
}

function complaint({ code, argument, text = '', candidates = [], reason, type, otherOrigin }: ErrorInfo): string {
  switch (code) {
    case 'unrecognized-arguments':
      return `unrecognized arguments: ${candidates.slice(0, MOST_WORDS).map(quoteIfUnclear).join(' ')}${andMore(candidates, MOST_WORDS)}`;
    case 'ambiguous-option':
      return `ambiguous option: ${hidePasswordOfUrl(text)} could match ${candidates.join(', ')}`;
    case 'missing-value':
      return `expected ${countText(argument?.nargs)}`;
    case 'unexpected-value':
      return `ignored explicit argument ${quote(text)}`;
    case 'invalid-value':
      return `invalid ${type ? `${type} ` : ''}value: ${cut(quote(text))}${reason ? ` (${cut(reason)})` : ''}`;
    case 'invalid-choice':
      return `invalid choice: ${cut(quote(text))}${choiceList(text, candidates)}`;
    case 'missing-required':
      return `the following arguments are required: ${candidates.join(', ')}`;
    case 'missing-one-of':
      return `one of the arguments ${candidates.join(' ')} is required`;
    case 'conflict':
      return `not allowed with argument ${candidates.join(', ')}${otherOrigin ? ` (from ${otherOrigin})` : ''}`;
    case 'argument-file':
      return `cannot read arguments from ${quote(text)}: ${reason}`;
    case 'custom':
      return reason ?? '';
  }
}

/** A value may be a whole file's worth. */
function cut(text: string): string {
  return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}… (${text.length} characters)` : text;
}

function countText(nargs: Nargs | undefined): string {
  if (typeof nargs === 'number') return `${nargs} argument${nargs === 1 ? '' : 's'}`;
  return countOf(nargs) === 1 ? 'one argument' : 'at least one argument';
}

function choiceList(text: string, choices: readonly string[]): string {
  if (choices.length === 0) return '';
  const fits = choices.join(', ').length <= LONGEST_CHOICE_LIST || choices.length <= NEAREST_CHOICES + 1;
  const shown = fits ? choices : nearest(text, choices, NEAREST_CHOICES);
  return ` (choose from ${shown.map(quote).join(', ')}${andMore(choices, shown.length)})`;
}

function andMore({ length }: readonly string[], shown: number): string {
  return length > shown ? ` and ${length - shown} more` : '';
}

function advice(hint: Hint): string {
  switch (hint.kind) {
    case 'similar':
      return `did you mean ${quote(hint.word)}?`;
    case 'attach':
      return `if ${quote(hint.word)} is the value, write ${hint.flag}=${hint.word}`;
    case 'after-command':
      return `${hint.flag} is an option of ${quote(hint.command)}, so it goes after that`;
    case 'before-command':
      return `${hint.flag} goes before ${quote(hint.command)}`;
    case 'swallowed':
      return `${hint.flag} took ${quote(hint.word)}; if that is not its value, put it before ${hint.flag}`;
  }
}
