import type { Spec } from '@spargear/core';

/** A spec that converts at once, and can write a value back as text. */
export interface ValueSpec<Value> extends Spec<Value> {
  fromString(text: string): Value;
  format(value: Value): string;
}

/** A spec that also supplies the flags, and so the key in the result, of an argument that is given none. */
export interface NamedSpec<Value, Names extends readonly string[]> extends ValueSpec<Value> {
  readonly names: Names;
}
