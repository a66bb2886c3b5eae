export type Eventually<Value> = Value | Promise<Value>;

/** Waits only for a promise, so that the sync calls work while nothing is lazy. */
export function andThen<Value, Result>(
  value: Eventually<Value>,
  next: (value: Value) => Eventually<Result>,
): Eventually<Result> {
  return value instanceof Promise ? value.then(next) : next(value);
}
