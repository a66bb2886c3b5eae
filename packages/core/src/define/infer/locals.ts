// Infers the type of `context.locals` from what `beforeHandler` functions return. Each key is one rule in the parser's
// `Types`, so locals reach subcommands, `CommandOf`, `parents` and generic functions as plugins' types and options do.
import type { Typed } from './commands.js';
import type { Safe, TypeRule } from './values.js';

/**
 * Tells the compiler that `context.locals[Name]` is a `Value`. `definePlugin` infers it from what `setup` returns, so
 * it is needed only where a plugin's type is written out.
 * @example
 * ```ts
 * const login: Plugin<{}, LocalRule<'user', string>> = {
 *   name: 'login',
 *   setup: (parser) => parser.beforeHandler(() => ({ user: 'root' })),
 * };
 * ```
 */
export interface LocalRule<Name extends PropertyKey, Value> extends TypeRule<never, never> {
  /** The key and its type. It exists only for the compiler. */
  readonly local: [Name, Value];
}

/**
 * The type of `context.locals`: one property for each `LocalRule` in `Types`. The condition keeps this name out of
 * errors.
 */
export type LocalsOf<Types> = [Types] extends [unknown]
  ? {
      [Rule in Types as Rule extends LocalRule<infer Name, unknown> ? Name : never]: Rule extends LocalRule<
        PropertyKey,
        infer Value
      >
        ? Value
        : never;
    }
  : never;

/** `Types` after a `beforeHandler` function that returns `Result`. A key that it always sets loses its earlier type. */
export type WithLocals<Types extends TypeRule, Result> =
  | Exclude<Types, LocalRule<AlwaysSet<Returned<Result>>, unknown>>
  | RulesFor<Returned<Result>, KeysOfAny<Returned<Result>>>;

/** The `LocalRule`s of the parser that a plugin's `setup` returns. */
export type LocalRulesOf<Parser> =
  Parser extends Typed<unknown, infer Types> ? Extract<Types, LocalRule<PropertyKey, unknown>> : never;

/** What the function gives once it is awaited. `any` becomes `unknown`, which has no keys. */
type Returned<Result> = Safe<Awaited<Result>>;

/** The keys of every object in a union. Anything else that is returned is ignored. */
type KeysOfAny<Value> = Value extends object ? keyof Value : never;

/** The keys that every member of a union has, and that are not optional. */
type AlwaysSet<Value, Key = keyof Value> = Key extends PropertyKey
  ? [Value] extends [Record<Key, unknown>]
    ? string extends Key
      ? never
      : Key
    : never
  : never;

/** One rule for each key. */
type RulesFor<Value, Key> = Key extends PropertyKey ? LocalRule<Key, ValueAt<Value, Key>> : never;

/** The type of a key across a union, with `undefined` for the members that lack it. */
type ValueAt<Value, Key> = Value extends unknown ? (Key extends keyof Value ? Value[Key] : undefined) : never;
