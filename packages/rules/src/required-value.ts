// Decides whether an argument has the value that a rule such as `requires: { '--format': 'csv' }` asks for.
import { type Argument, awaitStep, DefinitionError, type HookContext, type Steps } from '@spargear/core';
import { acceptedValues, type ValuedTarget } from './rule.js';

/**
 * Compares the rule's value with the one that the program would get, so a default can meet the requirement.
 * The rule's value is converted by the argument's type first: `09` and `9` are the same `int`.
 * `owner` is the argument that has the rule, which is named if the rule's own value is invalid.
 */
export function* hasRequiredValue(target: ValuedTarget, owner: Argument, context: HookContext): Steps<boolean> {
  const { argument } = target;
  if (argument.nargs === 0) return flagMatches(target, context);
  for (const value of acceptedValues(target)) {
    const attempt = yield* awaitStep(context.values.attempt(argument, value));
    if (!attempt.ok) throw new DefinitionError(`${owner.name}: requires: ${attempt.error.message}`);
    if (valueMatches(argument, context.args[argument.dest!], attempt.value)) return true;
  }
  return false;
}

/** For an option that takes no value: whether it is on or off as required, or has the required count. */
function flagMatches({ argument, value, off }: ValuedTarget, { args, values }: HookContext): boolean {
  const { action, dest } = argument;
  const isGiven = values.given(argument)?.off === false;
  if (dest === undefined) return isGiven !== off;
  const actual = args[dest];
  switch (action) {
    case 'count':
      return typeof value === 'number' ? (actual ?? 0) === value : !actual === off;
    case 'store_true':
    case 'store_false':
      return (actual === (action === 'store_true')) !== off;
    case 'store_const':
      return isDeepEqual(actual, argument.const) !== off;
    default:
      return isGiven !== off;
  }
}

/** A single value must equal the required one. A list or a dict must contain the required items, and may have more. */
function valueMatches({ action, nargs, spec, keySpec }: Argument, actual: unknown, required: unknown): boolean {
  const isSame = (first: unknown, second: unknown, type = spec): boolean => {
    if (Array.isArray(first) && Array.isArray(second))
      return first.length === second.length && first.every((item, index) => isSame(item, second[index], type));
    if (!first || !second || typeof first !== 'object' || typeof second !== 'object') return first === second;
    return type.format ? type.format(first) === type.format(second) : isDeepEqual(first, second);
  };
  if (action === 'dict') {
    const entries = actual instanceof Map ? [...actual] : [];
    return [...(required as Map<unknown, unknown>)].every(([key, value]) =>
      entries.some((entry) => isSame(entry[0], key, keySpec) && isSame(entry[1], value)),
    );
  }
  const isList = action === 'extend' || action === 'append' || nargs === '*' || nargs === '+';
  if (!isList || !Array.isArray(required)) return isSame(actual, required);
  const items: unknown[] = Array.isArray(actual) ? actual : [];
  // An empty array asks for an empty list. As "contains none of these" it would be met by every list.
  return required.length === 0 ? items.length === 0 : required.every((one) => items.some((item) => isSame(item, one)));
}

function isDeepEqual(first: unknown, second: unknown): boolean {
  return process.getBuiltinModule('node:util').isDeepStrictEqual(first, second);
}
