// Runs an external command in the program's place.
import { CliError, type HookContext, quote, systemReason } from '@spargear/core';
import { runBlocking, runWithoutThread, runAsync } from './child.js';
import { spawnArgsFor } from './launch.js';
import type { ExitStatus } from './thread.js';

/** Returns the child's status. If a signal ended it, the same one ends this process. */
export function runExternal(file: string, words: readonly string[], context: HookContext): number | Promise<number> {
  const { io } = context;
  function toExitCode({ status, signal, error }: ExitStatus): number {
    if (error) {
      const cause = error instanceof Error ? error : Object.assign(new Error(), error);
      // The file was there a moment ago, so what is missing is the program that its first line names.
      const reason = error.code === 'ENOENT' ? 'its interpreter was not found' : systemReason(cause);
      throw new CliError(`cannot run ${quote(file)}: ${reason}`, { exitCode: 126, cause });
    }
    if (!signal) return status ?? 1;
    io.kill(signal);
    return 128 + process.getBuiltinModule('node:os').constants.signals[signal];
  }
  const spawnArgs = spawnArgsFor(file, words, io.env);
  if (process.permission?.has('worker') === false) return toExitCode(runWithoutThread(spawnArgs));
  return context.async ? runAsync(spawnArgs).then(toExitCode) : toExitCode(runBlocking(spawnArgs));
}
