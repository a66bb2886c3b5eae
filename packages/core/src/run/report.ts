import { ArgumentError, CliError } from '../errors/classes.js';
import { usageText } from '../help/text.js';
import type { Io } from '../io/io.js';
import { safeToPrint } from '../parse/mistakes/secrets.js';
import type { ParseState } from '../parse/state.js';
import { escapeControls } from '../text/quote.js';

/** Prints what the user should see of an expected failure, and returns the exit status. Rethrows any other. */
export function report(state: ParseState, thrown: unknown): number {
  const { io, root, current } = state;
  if (!(thrown instanceof CliError || thrown instanceof ArgumentError)) throw thrown;
  const message = escapeControls(safeToPrint(state, thrown.message), { keepLines: true });
  if (thrown instanceof ArgumentError) {
    tell(io, `${usageText(current, io, io.stderr)}${current.prog}: error: ${message}\n`);
    return 2;
  }
  if (message) tell(io, `${root.prog}: error: ${message}\n`);
  return thrown.exitCode;
}

export function tell(io: Io, text: string): void {
  try {
    io.stderr.write(text);
  } catch (error) {
    // With standard error gone too, only the status is left to say it.
    if (!(error instanceof CliError)) throw error;
  }
}
