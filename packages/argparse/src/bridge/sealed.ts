/** Carries what a program's function threw or promised past the core, which would word the one and await the other. */
export class Sealed {
  constructor(readonly content: unknown) {}
}

export function unsealed(value: unknown): unknown {
  if (Array.isArray(value) && value.some((item) => item instanceof Sealed)) return value.map(unsealed);
  return value instanceof Sealed ? value.content : value;
}

export function sealedIfPromise(value: unknown): unknown {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function' ? new Sealed(value) : value;
}
