// Finishes the outputs that `run()` did not: the program used `parseArgs()`, or called `process.exit`.
import { type Outcome, processIo } from '@spargear/core';

export interface Unfinished {
  readonly atomic: boolean;
  /** Throws if the output is not what the program wrote, and the user may not know. */
  finishAtExit(outcome: Outcome): void;
}

const unfinished = new Set<Unfinished>();
/** The reader of stdout went away, so an exit status of 0 does not mean that the work was done. */
let cutShort = false;

export function watch(output: Unfinished): void {
  if (unfinished.size === 0) listen('on');
  unfinished.add(output);
}

export function unwatch(output: Unfinished): void {
  unfinished.delete(output);
  if (unfinished.size === 0) listen('off');
}

function listen(method: 'on' | 'off'): void {
  process[method]('exit', finishAll);
  if (process.versions['bun']) process[method]('unhandledRejection', rethrow);
}

/** Bun tells exit listeners that the status is 0 when it dies of a rejection, but not when it dies of a throw. */
function rethrow(reason: unknown): void {
  if (process.listenerCount('unhandledRejection') === 1) throw reason;
}

function finishAll(code: number): void {
  // Atomic files go last, since the failure of any other is a reason to leave them alone.
  for (const output of [...unfinished].sort((a, b) => Number(a.atomic) - Number(b.atomic))) {
    const exitCode = processIo.exitCode || code;
    try {
      output.finishAtExit({ ok: exitCode === 0 && !cutShort, exitCode });
    } catch (error) {
      const prog = process.getBuiltinModule('node:path').basename(processIo.script);
      processIo.exitCode = exitCode || 1;
      processIo.stderr.write(`${prog}: error: ${(error as Error).message}\n`);
    }
  }
}

/** Does for any program what `run()` does when the reader of stdout has gone, as in `prog | head`. */
export function endQuietlyIfUncaught(brokenPipe: unknown): void {
  process.once('uncaughtExceptionMonitor', (error) => {
    if (error !== brokenPipe || process.listenerCount('uncaughtException') > 0) return;
    cutShort = true;
    process.exit(0);
  });
}
