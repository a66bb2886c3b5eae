// The `cwd` option. A process has one working directory, so calls that need different ones take turns.
import fs from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isMainThread } from 'node:worker_threads';
import { quote, systemReason } from '@spargear/core';
import { currentCall } from './call.js';

/** Calls that overlap, and share a working directory. */
interface Turn {
  /** Their `cwd` option. */
  readonly cwd: string | undefined;
  /** The test's own working directory, which it gets back when the turn ends. */
  readonly previous: string;
  /** Wakes the calls that are waiting for another directory. */
  readonly waiting: (() => void)[];
  calls: number;
}

let turn: Turn | undefined;

/** Checks the `cwd` option, and returns it as an absolute path without links, as `process.cwd()` will give it. */
export function resolveCwd(cwd: string | URL): string {
  // Under Jest, `instanceof URL` fails for a URL that Node made.
  if (typeof cwd !== 'string' && cwd?.protocol !== 'file:')
    throw new TypeError('invoke: cwd must be a path or a file URL');
  if (!isMainThread) {
    throw new Error("invoke: cwd cannot work in a worker thread; under vitest, use the default pool, 'forks'");
  }
  const base = turn && !currentCall() ? turn.previous : process.cwd();
  const path = resolve(base, typeof cwd === 'string' ? cwd : fileURLToPath(cwd.href));
  try {
    if (!fs.statSync(path).isDirectory()) throw new Error('not a directory');
    return fs.realpathSync(path);
  } catch (cause) {
    throw new Error(`invoke: cannot use ${quote(path)} as cwd: ${systemReason(cause)}`, { cause });
  }
}

/** Runs `work` in `cwd`, or without one in the test's directory. Afterwards, undoes any `process.chdir()` of its own. */
export async function inDirectory(cwd: string | undefined, work: () => Promise<void>): Promise<void> {
  while (turn && turn.cwd !== cwd) {
    // A call from inside another call would wait for itself.
    if (currentCall() && cwd === undefined) break;
    if (currentCall()) throw new Error('invoke: a call inside another call cannot have a different cwd');
    await new Promise<void>((wake) => turn!.waiting.push(wake));
  }
  const own = (turn ??= startTurn(cwd));
  own.calls++;
  try {
    await work();
  } finally {
    if (--own.calls === 0) endTurn(own);
  }
}

function startTurn(cwd: string | undefined): Turn {
  const previous = process.cwd();
  if (cwd !== undefined) process.chdir(cwd);
  return { cwd, previous, waiting: [], calls: 0 };
}

function endTurn({ cwd, previous, waiting }: Turn): void {
  turn = undefined;
  for (const wake of waiting) wake();
  // With a `cwd`, the program may have deleted its directory, and `process.cwd()` would throw.
  if (cwd !== undefined || process.cwd() !== previous) process.chdir(previous);
}
