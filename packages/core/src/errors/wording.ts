import type { Argument, Command, Nargs } from '../define/model.js';
import { escapeControls, quote } from '../text/quote.js';
import { ArgumentError, type ErrorCode } from './classes.js';
import { suggest } from './suggest.js';

/** A mistake in the command line, before it is put into words. */
export interface Problem {
  code: ErrorCode;
  argument?: Argument;
  text?: string;
  candidates?: readonly string[];
  /** Why, in the words of a converter, a plugin or the system. */
  reason?: string;
  /** The name of the type that refused `text`. */
  type?: string;
  /** A flag that the user may have meant, or did give. */
  flag?: string;
  origin?: string;
  cause?: unknown;
}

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

/**
 * The reason in an error from the file system, without the code and path that Node puts around it.
 * @example systemReason(error) // 'no such file or directory'
 */
export function systemReason(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  if ((error as { code?: unknown } | null)?.code === 'EISDIR') return 'is a directory';
  return /^E[A-Z]+: ([^,]+),/.exec(message)?.[1] ?? message;
}
