import type { Argument } from '@spargear/core';

/** An argument that is given, or with `off` one that is turned off, as by `--no-x`. */
export interface Use {
  readonly argument: Argument;
  readonly off: boolean;
}

/** A map whose keys are equal when they say the same of the same argument. */
export class UseMap<Value> {
  readonly #on = new Map<Argument, Value>();
  readonly #off = new Map<Argument, Value>();

  get({ argument, off }: Use): Value | undefined {
    return (off ? this.#off : this.#on).get(argument);
  }

  set({ argument, off }: Use, value: Value): void {
    (off ? this.#off : this.#on).set(argument, value);
  }
}

export function nameOf({ argument, off }: Use): string {
  return (off && argument.negativeFlags[0]) || argument.name;
}
