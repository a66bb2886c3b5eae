// Runs an external command in the program's place.
import { CliError, type HookContext, quote, systemReason } from '@spargear/core';
import { blockOn, blockWithoutThread, waitFor } from './child.js';
import { launchOf } from './launch.js';
import type { Ending } from './thread.js';

/** Returns the child's status. If a signal ended it, the same one ends this process. */
export function runExternal(file: string, words: readonly string[], context: HookContext): number | Promise<number> {
  const { io } = context;
  function statusOf({ status, signal, error }: Ending): number {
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
  const launch = launchOf(file, words, io.env);
  if (process.permission?.has('worker') === false) return statusOf(blockWithoutThread(launch));
  return context.async ? waitFor(launch).then(statusOf) : statusOf(blockOn(launch));
}
