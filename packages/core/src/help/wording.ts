import { ArgumentError } from '../errors/classes.js';
import { suggest } from '../errors/suggest.js';
import type { Command } from '../model/definitions.js';
import type { Nargs } from '../model/nargs.js';
import type { Problem } from '../model/problem.js';
import { escapeControls, quote } from '../text/quote.js';

/** `command` is the one being parsed, whose usage line goes with the error. */
export function usageError(command: Command, problem: Problem): ArgumentError {
  const { code, argument, text, candidates, origin, cause } = problem;
  const subject = argument ? `argument ${argument.name}${origin ? ` (from ${origin})` : ''}: ` : '';
  const hint = command.suggestOnError ? hintFor(problem) : undefined;
  const message = `${subject}${describe(problem)}${hint ? `; ${hint}` : ''}`;
  const details = { code, argument: argument?.name, text, candidates, origin, cause, commandPath: command.path };
  // Only the programmer's own message may have several lines.
  return new ArgumentError(escapeControls(message, { keepLines: code === 'custom' && cause === undefined }), details);
}

function describe({ code, argument, text = '', candidates = [], reason, type }: Problem): string {
  switch (code) {
    case 'unrecognized-arguments':
      return `unrecognized arguments: ${candidates.join(' ')}`;
    case 'ambiguous-option':
      return `ambiguous option: ${text} could match ${candidates.join(', ')}`;
    case 'missing-value':
      return `expected ${countOf(argument?.nargs)}`;
    case 'unexpected-value':
      return `ignored explicit argument ${quote(text)}`;
    case 'invalid-value':
      return `invalid ${type ? `${type} ` : ''}value: ${quote(text)}${reason ? ` (${reason})` : ''}`;
    case 'invalid-choice':
      return `invalid choice: ${quote(text)} (choose from ${candidates.map(quote).join(', ')})`;
    case 'missing-required':
      return `the following arguments are required: ${candidates.join(', ')}`;
    case 'missing-one-of':
      return `one of the arguments ${candidates.join(' ')} is required`;
    case 'conflict':
      return `not allowed with argument ${candidates.join(', ')}${reason ? ` (from ${reason})` : ''}`;
    case 'argument-file':
      return `cannot read arguments from ${quote(text)}: ${reason}`;
    case 'custom':
      return reason ?? '';
  }
}

function countOf(nargs: Nargs | undefined): string {
  if (typeof nargs === 'number') return `${nargs} argument${nargs === 1 ? '' : 's'}`;
  return nargs === undefined || nargs === '?' ? 'one argument' : 'at least one argument';
}

function hintFor({ code, argument, text, candidates = [], flag }: Problem): string | undefined {
  if (code === 'missing-value') {
    const fitsAfterEquals = text !== undefined && typeof argument?.nargs !== 'number';
    return fitsAfterEquals ? `if ${quote(text)} is the value, write ${flag}=${text}` : undefined;
  }
  const meant = code === 'invalid-choice' ? suggest(text ?? '', candidates) : flag;
  return meant === undefined ? undefined : `did you mean ${quote(meant)}?`;
}
