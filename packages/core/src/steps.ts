// Code that may or may not be async is written once, as a generator that yields each promise it meets.
// The two drivers here are the whole difference between the sync and async entry points.
import { DefinitionError } from './errors/classes.js';

/** A value, or a promise of one. */
export type Awaitable<T> = T | PromiseLike<T>;

/** What a generator yields: a promise that its driver has to wait for. */
interface Wait {
  /** The driver resumes the generator with its result. */
  promise: PromiseLike<unknown>;
  /** Names the code that made the promise, for the error when a sync call cannot wait for it. */
  origin: string;
}

/** A generator that gives a `T`, and waits for promises with `awaitStep`. `runMaybeAsync` runs it. */
export type Steps<T> = Generator<Wait, T, unknown>;

/** Whether `await` would wait for a value. Unlike `instanceof Promise`, it holds for other realms' promises, as under Jest. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as { then?: unknown } | null | undefined)?.then === 'function';
}

export function isAsyncFunction(value: object): boolean {
  return Reflect.get(value, Symbol.toStringTag) === 'AsyncFunction';
}

/**
 * The `await` of a `Steps` generator: `yield* awaitStep(value)` waits only if the value is a promise. `origin` names the
 * code that gave the value, for the error when a sync call cannot wait.
 */
export function* awaitStep<T>(value: Awaitable<T>, origin = 'a step'): Steps<T> {
  return (isThenable(value) ? yield { promise: value, origin } : value) as T;
}

/** Runs steps that must not wait. `remedy` tells the programmer what to do if they try. */
export function runSync<T>(steps: Steps<T>, remedy: string): T {
  const step = steps.next();
  if (step.done) return step.value;
  // Nobody will await the promise, and its rejection must not hide this error.
  step.value.promise.then(undefined, () => {});
  throw new DefinitionError(`${step.value.origin} is async: ${remedy}`);
}

/**
 * Runs a `Steps` generator, and returns a promise only if it had to wait. A hook that is written this way works under
 * `parseArgs()` for as long as nothing that it calls is async.
 * @example
 * ```ts
 * function* helpLength(): Steps<number> {
 *   return (yield* awaitStep(context.formatHelp([]))).length;
 * }
 * const length = runMaybeAsync(helpLength());
 * ```
 */
export function runMaybeAsync<T>(steps: Steps<T>): T | Promise<T> {
  const step = steps.next();
  return step.done ? step.value : resume(steps, step.value);
}

/** Runs steps whose result is optional. If they have to wait and the caller cannot, the result is `undefined`. */
export function* skipIfAsync<T>(steps: Steps<T>, canWait: boolean): Steps<T | undefined> {
  if (canWait) return yield* steps;
  const result = runMaybeAsync(steps);
  if (!isThenable(result)) return result;
  result.then(undefined, () => {});
  return undefined;
}

async function resume<T>(steps: Steps<T>, first: Wait): Promise<T> {
  let step: IteratorResult<Wait, T> = { done: false, value: first };
  while (!step.done) {
    step = await Promise.resolve(step.value.promise).then(
      (value) => steps.next(value),
      (error: unknown) => steps.throw(error),
    );
  }
  return step.value;
}
