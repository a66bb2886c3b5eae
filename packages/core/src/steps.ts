// The pipeline is written once, as generators that yield each promise they meet.
// The two drivers here are the whole difference between the sync and async entry points.
import { DefinitionError } from './errors/classes.js';

export type Awaitable<T> = T | PromiseLike<T>;

interface Wait {
  promise: PromiseLike<unknown>;
  /** Who made the promise, for the error under a sync call. */
  origin: string;
}

export type Steps<T> = Generator<Wait, T, unknown>;

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as { then?: unknown } | null | undefined)?.then === 'function';
}

export function isAsyncFunction(value: object): boolean {
  return Reflect.get(value, Symbol.toStringTag) === 'AsyncFunction';
}

/** The pipeline's `await`. */
export function* awaitStep<T>(value: Awaitable<T>, origin: string): Steps<T> {
  return (isThenable(value) ? yield { promise: value, origin } : value) as T;
}

/** Runs steps that must not wait. `remedy` tells the programmer what to do if they try. */
export function runSync<T>(steps: Steps<T>, remedy: string): T {
  const step = steps.next();
  if (step.done) return step.value;
  // Nobody will await it, and its rejection must not hide this error.
  step.value.promise.then(undefined, () => {});
  throw new DefinitionError(`${step.value.origin} is async: ${remedy}`);
}

/** Runs steps, and returns a promise only if one of them waits. */
export function runMaybeAsync<T>(steps: Steps<T>): T | Promise<T> {
  const step = steps.next();
  return step.done ? step.value : resume(steps, step.value);
}

async function resume<T>(steps: Steps<T>, first: Wait): Promise<T> {
  let step: IteratorResult<Wait, T> = { done: false, value: first };
  while (!step.done) {
    step = await step.value.promise.then(
      (value) => steps.next(value),
      (error: unknown) => steps.throw(error),
    );
  }
  return step.value;
}
