// Prints an error: the usage line, `prog: error: ` and the message, as the `formatError` hooks leave it.
import { ArgumentError, CliError, Finished, templateOf } from '../errors/classes.js';
import { errorLead, usageText } from '../help/render.js';
import { callWaterfall } from '../hooks/driver.js';
import { writeStderr } from '../io/output.js';
import { sourceOfError } from '../parse/errors/create.js';
import { redactMessage } from '../parse/errors/redact.js';
import type { ParseState } from '../parse/state.js';
import type { Steps } from '../steps.js';
import { escapeControls } from '../text/quote.js';

/** Prints an expected failure, and returns its exit code. Any other error is rethrown. */
export function* report(state: ParseState, thrown: unknown): Steps<number> {
  if (!(thrown instanceof CliError || thrown instanceof ArgumentError)) throw thrown;
  yield* printError(state, thrown);
  return thrown instanceof ArgumentError ? state.current.usageExitCode : thrown.exitCode;
}

/** Prints an error through the `formatError` hooks. A `CliError` without a message only sets the exit code. */
export function* printError(state: ParseState, error: ArgumentError | CliError): Steps<void> {
  if (error instanceof ArgumentError || error.message) writeStderr(state.io, yield* textFor(state, error));
}

function* textFor(state: ParseState, error: ArgumentError | CliError): Steps<string> {
  const { io, root, current, context } = state;
  const clean = (text: string): string => escapeControls(redactMessage(state, text), { keepLines: true });
  const isOutput = (answer: unknown): boolean => typeof answer === 'object';
  const template = templateOf(error);
  const original = clean(template ? context.translate(template.text, template.values) : error.message);
  let answer;
  try {
    answer = yield* callWaterfall(state.innermost.plugins, 'formatError', [original, error, context], isOutput);
  } catch (thrown) {
    // A hook that calls `finish` has printed the error itself, but cannot turn it into a success.
    if (thrown instanceof Finished) return '';
    writeStderr(io, `${errorLead(root, context)}${original}\n`);
    throw thrown;
  }
  if (typeof answer === 'object') return redactMessage(state, answer.output);
  // Keep a hook's colours, unless the user's text has control characters, which the hook may have copied from the
  // fields.
  const typed = error instanceof ArgumentError ? [error.text ?? '', error.reason ?? '', ...error.candidates] : [];
  const message = typed.some((text) => escapeControls(text) !== text) ? clean(answer) : redactMessage(state, answer);
  if (error instanceof CliError) return `${errorLead(root, context)}${message}\n`;
  return `${usageText(current, context, 'stderr', { pointsToHelp: true, elidesCommands: sourceOfError(error)?.listsCommands })}${errorLead(current, context)}${message}\n`;
}
