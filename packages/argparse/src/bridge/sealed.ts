/** Carries what a program's function threw or promised past the core, which would word the one and await the other. */
export class Opaque {
  constructor(readonly content: unknown) {}
}

export function unwrap(value: unknown): unknown {
  if (Array.isArray(value) && value.some((item) => item instanceof Opaque)) return value.map(unwrap);
  return value instanceof Opaque ? value.content : value;
}

export function wrapIfThenable(value: unknown): unknown {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function' ? new Opaque(value) : value;
}
