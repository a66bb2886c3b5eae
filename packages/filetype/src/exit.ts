// Finishes the outputs that `run()` did not: the program used `parseArgs()`, or called `process.exit`.
import { onExit, type Outcome, processIo } from '@spargear/core';

/** Both steps throw if the output is not what the program wrote, and the user may not know. */
export interface Unfinished {
  prepareAtExit(outcome: Outcome): void;
  finishAtExit(outcome: Outcome): void;
}

const unfinished = new Set<Unfinished>();
let stopWatching: (() => void) | undefined;

export function watch(output: Unfinished): void {
  if (unfinished.size === 0) stopWatching = onExit(finishAll);
  unfinished.add(output);
}

export function unwatch(output: Unfinished): void {
  if (unfinished.delete(output) && unfinished.size === 0) stopWatching!();
}

/** In two rounds, since the failure of any output is a reason to leave every atomic target alone. */
function finishAll(outcome: Outcome): void {
  const outputs = [...unfinished];
  for (const step of ['prepareAtExit', 'finishAtExit'] as const) {
    for (const output of outputs) {
      try {
        output[step](outcome);
      } catch (error) {
        const prog = process.getBuiltinModule('node:path').basename(processIo.script);
        outcome = { ...outcome, ok: false, exitCode: outcome.exitCode || 1 };
        processIo.exitCode = outcome.exitCode;
        processIo.stderr.write(`${prog}: error: ${(error as Error).message}\n`);
      }
    }
  }
}
