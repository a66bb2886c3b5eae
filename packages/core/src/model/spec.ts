import type { WholeIo } from '../io/io.js';
import type { Outcome } from '../io/outcome.js';
import type { Awaitable } from '../steps.js';
import type { Completer } from './completion.js';
import type { HookContext } from './context.js';

/** A type of value: how to read it from text, and defaults for the arguments that use it. */
export interface Spec<Value = unknown> {
  /** Converts one word. An `Error` thrown here becomes a usage error, with its message as the reason. */
  fromString(text: string): Awaitable<Value>;
  /** For a type that needs the `io` of the call, as the file `-` does: the spec to convert, post-process and close with. */
  withIo?(io: WholeIo, context?: HookContext): Spec<Value>;
  /** Names the type in errors: `invalid date value`. */
  readonly name?: string;
  /** Flags, without dashes, for an argument that is given none. A positional takes the first. */
  readonly names?: readonly string[];
  /** Ignored by lists, dicts and required arguments. A string goes through `fromString`. */
  readonly default?: Value | string;
  readonly choices?: readonly Value[];
  readonly help?: string;
  readonly metavar?: string;
  readonly completer?: Completer;
  /** The text that stands for a value in help, errors and completion. */
  format?(value: Value): string;
  /** Tells an option that takes any number of values whether this word is still one of them. */
  accepts?(text: string): boolean;
  /** Turns one word of a list on the command line into several, before `fromString`. It may throw as that does. */
  expand?(text: string): readonly string[];
  /** Replaces an argument's whole value (one value, a list or a dict), once the parse has succeeded. */
  postProcess?(value: Value | Value[] | Map<unknown, Value>): unknown;
  /**
   * For a value that `close` makes public, as by replacing a file: does all that could fail beforehand. It is called in
   * the place of `close`, which then waits until every other value has been through one or the other.
   */
  beforeClose?(value: Value, outcome: Outcome): unknown;
  /** Called at the end of `run()` for each value made: `postProcess`'s result, or else each of `fromString`'s. */
  close?(value: Value, outcome: Outcome): unknown;
}

/**
 * Checks a spec and keeps its exact type, so that its names, default and `postProcess` shape the parser's result.
 * @example const port = defineSpec({ fromString: (text) => checkedPort(text), names: ['port', 'p'], default: '80' });
 */
export function defineSpec<Value, const Exact = Spec<Value>>(spec: Exact & Spec<Value>): Exact {
  return spec;
}

/** Specs are recognised by shape, so one made for another copy of the core works too. */
export function isSpec(value: unknown): value is Spec {
  return typeof value === 'object' && typeof (value as Partial<Spec> | null)?.fromString === 'function';
}

/** The text that stands for `value`, which a user could type. */
export function formatValue(spec: Spec, value: unknown): string {
  return spec.format ? spec.format(value) : String(value);
}
