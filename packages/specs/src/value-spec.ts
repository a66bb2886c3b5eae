// The types of the specs that this package makes.
// A spec is an object that tells the parser how to convert an argument's text, and how to describe it in help.
import type { Spec } from '@spargear/core';

/** A spec whose conversion is never async, and that can also write a value back as text. */
export interface ValueSpec<Value> extends Spec<Value> {
  /** Converts text to a value. For invalid text it throws an `Error` whose message is the reason. */
  fromString(text: string): Value;
  /** Writes a value as text that `fromString` accepts. Help uses it to show defaults and choices. */
  format(value: Value): string;
}

/** A spec that also has default flags, so that `addOptional({ type })` needs none of its own. */
export interface NamedSpec<Value, Names extends readonly string[]> extends ValueSpec<Value> {
  /** The default flags, without dashes. The first is also the argument's key in the result. */
  readonly names: Names;
}
