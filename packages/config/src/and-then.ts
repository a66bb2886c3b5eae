export type Awaitable<Value> = Value | Promise<Value>;

/** Waits only if it has to, so that the sync calls work with every loader that is not async. */
export function andThen<Value, Result>(
  value: Awaitable<Value>,
  next: (value: Value) => Awaitable<Result>,
): Awaitable<Result> {
  return value instanceof Promise ? value.then(next) : next(value);
}
