// Specs: the objects that define a type of value.
import type { WholeIo } from '../io/io.js';
import type { Outcome } from '../io/outcome.js';
import type { Awaitable } from '../steps.js';
import type { Completer } from './completion.js';
import type { HookContext } from './context.js';

/**
 * A custom type of value: how to convert it from text, and defaults for the arguments that use it. Pass one as `type`.
 */
export interface Spec<Value = unknown> {
  /** Converts and validates one value. An `Error` thrown here becomes a usage error, with its message as the reason. */
  fromString(text: string): Awaitable<Value>;
  /**
   * Gives the spec to use in one parse, for a type that needs that call's `io`, as the file `-` does. The spec that it
   * returns converts, post-processes and closes the values.
   */
  withIo?(io: WholeIo, context?: HookContext): Spec<Value>;
  /** Names the type in errors: `invalid date value`. */
  readonly name?: string;
  /** The flags, without dashes, of an argument that is added with no name. A positional takes the first. */
  readonly names?: readonly string[];
  /** The default of arguments of this type, except lists, dicts and required ones. A string goes through `fromString`. */
  readonly default?: Value | string;
  /** The values that are allowed, unless the argument has `choices` of its own. */
  readonly choices?: readonly Value[];
  /** The help text of an argument that has none. */
  readonly help?: string;
  /** The placeholder for a value in help, such as `PORT`, unless the argument has one. */
  readonly metavar?: string;
  /** Suggests values for tab completion, unless the argument has a completer. */
  readonly completer?: Completer;
  /** Gives the text that stands for a value in help, errors and tab completion. Default `String(value)`. */
  format?(value: Value): string;
  /** Tells an option that takes any number of values whether this word is one more of them, or the next positional. */
  accepts?(text: string): boolean;
  /**
   * Turns one typed value of a list into several, before `fromString`, as a wildcard needs. It may throw as
   * `fromString` does.
   */
  expand?(text: string): readonly string[];
  /** Replaces an argument's whole value (one value, a list or a dict), once the parse has succeeded. */
  postProcess?(value: Value | Value[] | Map<unknown, Value>): unknown;
  /**
   * Prepares a value whose `close` publishes it, as by replacing a file: do here all that could fail. It is called when
   * `close` would be, and `close` then waits until every other value has been closed or prepared.
   */
  beforeClose?(value: Value, outcome: Outcome): unknown;
  /**
   * Releases a value at the end of `run()`. It gets `postProcess`'s result, or else each value that `fromString` made.
   */
  close?(value: Value, outcome: Outcome): unknown;
}

/**
 * Defines a custom type. It keeps the spec's exact type, so that its names, default and `postProcess` shape the result.
 * @example
 * ```ts
 * const hex = defineSpec({ name: 'hex', fromString: (text) => BigInt(`0x${text}`) });
 * parser.addOptional('--mask', { type: hex });
 * ```
 */
export function defineSpec<Value, const Exact = Spec<Value>>(spec: Exact & Spec<Value>): Exact {
  return spec;
}

/** Recognises a spec by its shape, so that one made for another copy of the core works too. */
export function isSpec(value: unknown): value is Spec {
  return typeof value === 'object' && typeof (value as Partial<Spec> | null)?.fromString === 'function';
}

/** Gives the text that stands for a value, as a user could type it. */
export function formatValue(spec: Spec, value: unknown): string {
  return spec.format ? spec.format(value) : String(value);
}
