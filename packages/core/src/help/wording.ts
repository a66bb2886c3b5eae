import { ArgumentError, type Hint } from '../errors/classes.js';
import type { Command } from '../model/definitions.js';
import type { Nargs } from '../model/nargs.js';
import type { Problem } from '../model/problem.js';
import { hidePasswordOfUrl, hidePasswords } from '../text/passwords.js';
import { escapeControls, quote } from '../text/quote.js';

/** `command` is the one being parsed, whose usage line goes with the error. */
export function usageError(command: Command, problem: Problem): ArgumentError {
  const { code, argument, origin, cause } = problem;
  const nargs = code === 'missing-value' ? countOf(argument?.nargs) : undefined;
  const details = { ...problem, argument: argument?.name, nargs, ...problem.details, commandPath: command.path };
  const subject = argument ? `argument ${argument.name}${origin ? ` (from ${origin})` : ''}: ` : '';
  const message = `${subject}${complaint(problem)}${problem.hint ? `; ${advice(problem.hint)}` : ''}`;
  // Only the programmer's own message may have several lines.
  const keepLines = code === 'custom' && cause === undefined;
  return new ArgumentError(escapeControls(hidePasswords(message), { keepLines }), details);
}

function countOf(nargs: Nargs | undefined): number | '+' {
  return typeof nargs === 'number' ? nargs : nargs === undefined || nargs === '?' ? 1 : '+';
}

function complaint({ code, argument, text = '', candidates = [], reason, type, otherOrigin }: Problem): string {
  switch (code) {
    case 'unrecognized-arguments':
      return `unrecognized arguments: ${candidates.map(hidePasswordOfUrl).join(' ')}`;
    case 'ambiguous-option':
      return `ambiguous option: ${hidePasswordOfUrl(text)} could match ${candidates.join(', ')}`;
    case 'missing-value':
      return `expected ${countText(argument?.nargs)}`;
    case 'unexpected-value':
      return `ignored explicit argument ${quote(text)}`;
    case 'invalid-value':
      return `invalid ${type ? `${type} ` : ''}value: ${quote(text)}${reason ? ` (${reason})` : ''}`;
    case 'invalid-choice':
      return `invalid choice: ${quote(text)}${choiceList(candidates)}`;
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

function countText(nargs: Nargs | undefined): string {
  if (typeof nargs === 'number') return `${nargs} argument${nargs === 1 ? '' : 's'}`;
  return countOf(nargs) === 1 ? 'one argument' : 'at least one argument';
}

function choiceList(choices: readonly string[]): string {
  return choices.length > 0 ? ` (choose from ${choices.map(quote).join(', ')})` : '';
}

function advice(hint: Hint): string {
  switch (hint.kind) {
    case 'similar':
      return `did you mean ${quote(hint.word)}?`;
    case 'attach':
      return `if ${quote(hint.word)} is the value, write ${hint.flag}=${hint.word}`;
  }
}
