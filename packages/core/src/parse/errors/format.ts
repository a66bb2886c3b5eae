// Puts a usage error into words, by choosing the templates in messages.ts that its code and fields call for.
import type { Hint } from '../../errors/classes.js';
import { nearest } from '../../errors/suggest.js';
import { MESSAGES } from '../../messages.js';
import type { ErrorInfo, Wording } from '../../model/error-info.js';
import type { Nargs } from '../../model/nargs.js';
import { isNegative } from '../../model/predicates.js';
import type { ArgumentModel } from '../../model/records.js';
import { quote, quoteIfUnclear } from '../../text/quote.js';
import type { Message, MessageValues } from '../../text/template.js';

const LONGEST_TEXT = 1000;
const MOST_WORDS = 20;
const LONGEST_CHOICE_LIST = 100;
const LONGEST_COMMAND_LIST = 300;
const NEAREST_CHOICES = 5;

function message(name: keyof typeof MESSAGES, values?: MessageValues): Message {
  return { text: MESSAGES[name], values };
}

/** Says what is wrong and what may have been meant, without naming the argument. */
export function summaryOf(info: ErrorInfo<string>): Wording {
  const error = errorMessage(info);
  return info.hint ? message('withHint', { error, hint: hintMessage(info.hint) }) : error;
}

/** Puts the argument's name, and where its value came from, before a summary. */
export function withSubject({ argument, origin, commands }: ErrorInfo<string>, error: string): Wording {
  if (!argument || commands) return error;
  const values = { argument: argument.name, error };
  return origin ? message('aboutArgumentFrom', { ...values, origin }) : message('aboutArgument', values);
}

/** How many values an argument needs, as an error's `nargs` field gives it. */
export function countOf(nargs: Nargs | undefined): number | '+' {
  return typeof nargs === 'number' ? nargs : nargs === undefined || nargs === '?' ? 1 : '+';
}

function errorMessage(info: ErrorInfo<string>): Wording {
  const { code, argument, text = '', candidates = [], reason, type, otherOrigin, flag, commands } = info;
  switch (code) {
    case 'unrecognized-arguments': {
      if (flag !== undefined) return message('unknownOption', { option: truncate(quote(flag)) });
      const shown = candidates.slice(0, MOST_WORDS).map(quoteIfUnclear);
      return message('unrecognized', { arguments: partialList(shown, ' ', candidates.length) });
    }
    case 'ambiguous-option':
      return message('ambiguous', { option: text.split('=', 1)[0]!, matches: candidates.join(', ') });
    case 'missing-value':
      return expectedValues(argument?.nargs);
    case 'unexpected-value':
      return message(takesBoolean(info) ? 'expectedTrueOrFalse' : 'unexpectedValue', { value: truncate(quote(text)) });
    case 'invalid-value': {
      const value = truncate(quote(text));
      const error = type
        ? message('invalidTypedValue', { type: { text: type }, value })
        : message('invalidValue', { value });
      return reason ? message('withReason', { error, reason: truncate(reason) }) : error;
    }
    case 'invalid-choice':
      if (commands) return withCommands(message('unknownCommand', { command: truncate(quote(text)) }), info);
      return withChoices(message('invalidChoice', { value: truncate(quote(text)) }), text, candidates);
    case 'missing-required':
      if (commands && candidates.length === 1) return withCommands(message('commandRequired'), info);
      return message('required', { arguments: (info.shownAs ?? candidates).join(', ') });
    case 'missing-one-of':
      return message('requiredOneOf', { arguments: candidates.join(' ') });
    case 'conflict': {
      const other = candidates.join(', ');
      return otherOrigin ? message('conflictFrom', { other, origin: otherOrigin }) : message('conflict', { other });
    }
    case 'argument-file':
      return message('argumentFile', { path: quote(text), reason: reason ?? '' });
    case 'custom':
      return reason ?? message('invalidSecret');
  }
}

/** Whether the flag that was given a value accepts `=true` and `=false`. A `--no-…` form does not. */
function takesBoolean({ argument, flag }: ErrorInfo): boolean {
  const model = argument as ArgumentModel;
  return model.isSwitch && flag !== undefined && !isNegative(model, flag);
}

/** Whether an error's message lists the commands. With a suggestion it does not, so that the suggestion stands out. */
export function listsCommands({ code, commands, candidates, hint }: ErrorInfo): boolean {
  return !!commands?.length && hint?.kind !== 'similar' && (code === 'invalid-choice' || candidates?.length === 1);
}

function withCommands(error: Message, info: ErrorInfo): Message {
  return listsCommands(info) ? withChoices(error, info.text ?? '', info.commands!, LONGEST_COMMAND_LIST) : error;
}

/** Shortens a text that would flood the screen: a value may be a whole file's worth. */
function truncate(text: string): Wording {
  if (text.length <= LONGEST_TEXT) return text;
  return message('cutShort', { text: text.slice(0, LONGEST_TEXT), count: text.length });
}

function expectedValues(nargs: Nargs | undefined): Message {
  if (typeof nargs === 'number')
    return nargs === 1 ? message('expectedOnly') : message('expectedCount', { count: nargs });
  return message(countOf(nargs) === 1 ? 'expectedOne' : 'expectedSome');
}

/** Adds the choices to an error. Of a long list, only those most like `text` are shown. */
function withChoices(error: Message, text: string, choices: readonly string[], room = LONGEST_CHOICE_LIST): Message {
  if (choices.length === 0) return error;
  const fits = choices.join(', ').length <= room || choices.length <= NEAREST_CHOICES + 1;
  const shown = fits ? choices : nearest(text, choices, NEAREST_CHOICES);
  return message('withChoices', { error, choices: partialList(shown.map(quote), ', ', choices.length) });
}

function partialList(shown: readonly string[], separator: string, total: number): Wording {
  const list = shown.join(separator);
  return total > shown.length ? message('andMore', { list, count: total - shown.length }) : list;
}

function hintMessage(hint: Hint): Message {
  switch (hint.kind) {
    case 'similar':
      return message('similar', { word: quote(hint.word) });
    case 'attach':
      return message('attach', { word: quote(hint.word), usage: `${hint.flag}=${hint.word}` });
    case 'after-command':
      return message('afterCommand', { option: hint.flag, command: quote(hint.command) });
    case 'before-command':
      return message('beforeCommand', { option: hint.flag, command: quote(hint.command) });
    case 'swallowed':
      return message('swallowed', { option: hint.flag, word: quote(hint.word) });
    case 'long-dash':
      return message('longDash', { option: hint.flag });
    case 'joined':
      return message('joined', { option: hint.flag });
    case 'after-dashes':
      return message('afterDashes', { word: quote(hint.word) });
    case 'curly-quotes':
      return message('curlyQuotes');
  }
}
