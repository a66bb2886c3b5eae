// Prints an error that is found where it cannot be thrown: in an exit listener, or inside a call that must not fail.
import type { CliError } from '../../errors/classes.js';
import type { Io } from '../../io/io.js';
import { writeStderr } from '../../io/output.js';
import { processIo } from '../../io/process.js';
import { isExiting } from './on-exit.js';

/** The part of a hook's context that prints errors. */
interface Reporter {
  /** The streams of the parse. */
  readonly io: Io;
  /** Prints an error through the `formatError` hooks. */
  report?(error: CliError): void | Promise<void>;
}

/**
 * Prints an error on the process's stderr, and never throws, so it is safe in an {@link onExit} listener. It uses
 * `context.report` if it can. It prints a plain `prog: error:` line if there is no context, if the context has another
 * stderr, if a hook fails, or if the process is exiting and a hook is async. It leaves the exit code alone.
 * @example
 * ```ts
 * onExit(() => reportError(new CliError('the cache could not be saved'), context));
 * ```
 */
export function reportError(error: CliError, context?: Reporter): void {
  const printPlainly = (): void => {
    const prog = process.getBuiltinModule('node:path').basename(processIo.script);
    writeStderr(processIo, `${prog}: error: ${error.message}\n`);
  };
  const stderr = context?.io.stderr;
  if (!context?.report || (stderr !== processIo.stderr && stderr !== process.stderr)) return printPlainly();
  try {
    const pending = context.report(error);
    if (pending && isExiting()) printPlainly();
    else if (pending) pending.catch(printPlainly);
  } catch {
    printPlainly();
  }
}
