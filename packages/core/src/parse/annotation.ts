// Attaches data to a plain object as a private field. A hidden key would show in Bun's logs, and a WeakMap would make
// every parse much slower, by keeping its parser alive for the next garbage collection.

/** A constructor that returns another object makes its subclass put its fields on that object. */
class Target {
  constructor(target: object) {
    return target;
  }
}

class Annotated extends Target {
  readonly #data: unknown;

  constructor(target: object, data: unknown) {
    super(target);
    this.#data = data;
  }

  static read(target: object): unknown {
    return #data in target ? target.#data : undefined;
  }
}

/** Every copy of the core in a program uses the first one's class, so each can read what another wrote. */
function shared(): typeof Annotated {
  return ((globalThis as Record<symbol, typeof Annotated | undefined>)[Symbol.for('spargear.annotated')] ??= Annotated);
}

export function annotate(target: object, data: unknown): void {
  new (shared())(target, data);
}

export function annotationOf(target: object): unknown {
  return shared().read(target);
}
