import { ArgumentError, CliError, Finished } from '../errors/classes.js';
import { errorLead, usageText } from '../help/render.js';
import { callWaterfall } from '../hooks/driver.js';
import type { Io } from '../io/io.js';
import { redactMessage } from '../parse/errors/redact.js';
import type { ParseState } from '../parse/state.js';
import type { Steps } from '../steps.js';
import { escapeControls } from '../text/quote.js';

/** Prints what the user should see of an expected failure, and returns the exit status. Rethrows any other. */
export function* report(state: ParseState, thrown: unknown): Steps<number> {
  if (!(thrown instanceof CliError || thrown instanceof ArgumentError)) throw thrown;
  const isUsage = thrown instanceof ArgumentError;
  // A `CliError` without a message only sets the status.
  if (isUsage || thrown.message) writeStderr(state.io, yield* textFor(state, thrown));
  return isUsage ? state.current.usageExitCode : thrown.exitCode;
}

function* textFor(state: ParseState, error: ArgumentError | CliError): Steps<string> {
  const { io, root, current, context } = state;
  const clean = (text: string): string => escapeControls(redactMessage(state, text), { keepLines: true });
  const isOutput = (answer: unknown): boolean => typeof answer === 'object';
  let answer;
  try {
    answer = yield* callWaterfall(
      state.innermost.plugins,
      'formatError',
      [clean(error.message), error, context],
      isOutput,
    );
  } catch (thrown) {
    // A hook that calls `finish` has said all, but cannot make a success of it.
    if (thrown instanceof Finished) return '';
    writeStderr(io, `${errorLead(root, io)}${clean(error.message)}\n`);
    throw thrown;
  }
  if (typeof answer === 'object') return redactMessage(state, answer.output);
  // A hook may add colour, but what it copied from the error's fields is still the user's text.
  const typed = error instanceof ArgumentError ? [error.text ?? '', error.reason ?? '', ...error.candidates] : [];
  const message = typed.some((text) => escapeControls(text) !== text) ? clean(answer) : redactMessage(state, answer);
  if (error instanceof CliError) return `${errorLead(root, io)}${message}\n`;
  return `${usageText(current, io, io.stderr, true)}${errorLead(current, io)}${message}\n`;
}

export function writeStderr(io: Io, text: string): void {
  try {
    io.stderr.write(text);
  } catch (error) {
    // With standard error gone too, only the status is left to say it.
    if (!(error instanceof CliError)) throw error;
  }
}
