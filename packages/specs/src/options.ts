// Validates the options of the functions that make specs. JavaScript callers get no compile errors, and a misspelt
// limit must not silently mean no limit.
import { DefinitionError, quote, suggest } from '@spargear/core';

/** The options of a function that has none. Having the parameter makes `type: jsonSpec`, without `()`, a compile error. */
export type NoOptions = Readonly<Record<string, never>>;

/**
 * Throws unless `options` is an object whose keys are all in `known`. `factory` is the name of the calling function.
 * `known` is an object rather than an array, so that the compiler reports a missing name as well as an unknown one.
 */
export function validateOptions<Options>(
  factory: string,
  options: Options,
  known: Readonly<Record<keyof NoInfer<Options>, true>>,
): void {
  if (typeof options !== 'object' || options === null) {
    throw new DefinitionError(`${factory} makes a spec: write ${factory}() or ${factory}({ … })`);
  }
  for (const name of Object.keys(options)) {
    if (Object.hasOwn(known, name)) continue;
    const similar = suggest(name, Object.keys(known));
    throw new DefinitionError(
      `${factory} has no option ${quote(name)}${similar ? `; did you mean '${similar}'?` : ''}`,
    );
  }
}

/** Throws unless an option's `value` is absent or one of `allowed`. `option` names it in the error. */
export function validateOneOf(option: string, value: unknown, allowed: readonly unknown[]): void {
  if (value === undefined || allowed.includes(value)) return;
  throw new DefinitionError(`${option} must be ${allowed.map((one) => JSON.stringify(one)).join(' or ')}`);
}
