// Real timers for `invoke`'s own waiting, which must not depend on a test's fake clock.
import timers from 'node:timers';

/** Node's timer functions, copied before a test can fake them. */
export const realTimers = { ...timers };

/** Resolves after the pending promises and `process.nextTick` callbacks have run. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => realTimers.setImmediate(resolve));
}
