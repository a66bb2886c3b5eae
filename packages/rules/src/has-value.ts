// Whether an argument has the value that a rule requires.
import { type Argument, type Attempt, DefinitionError, type HookContext } from '@spargear/core';
import { alternativesOf, type Setting } from './rule.js';
import type { Steps } from './steps.js';

/** The value that the program would get, so a default counts. Both sides are converted: `09` is the number 9. */
export function* hasValue(setting: Setting, owner: Argument, context: HookContext): Steps<boolean> {
  const { argument } = setting;
  if (argument.nargs === 0) return isSwitchedAs(setting, context);
  for (const value of alternativesOf(setting)) {
    const attempt = (yield context.values.attempt(argument, value)) as Attempt;
    if (!attempt.ok) throw new DefinitionError(`${owner.name}: requires: ${attempt.error.message}`);
    if (matches(argument, context.args[argument.dest!], attempt.value)) return true;
  }
  return false;
}

function isSwitchedAs({ argument, value, off }: Setting, { args, values }: HookContext): boolean {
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

/** A list or a dict has to hold what is wanted, and may hold more. */
function matches({ action, nargs, spec, keySpec }: Argument, actual: unknown, wanted: unknown): boolean {
  const isSame = (first: unknown, second: unknown, type = spec): boolean => {
    if (Array.isArray(first) && Array.isArray(second))
      return first.length === second.length && first.every((item, index) => isSame(item, second[index], type));
    if (!first || !second || typeof first !== 'object' || typeof second !== 'object') return first === second;
    return type.format ? type.format(first) === type.format(second) : isDeepEqual(first, second);
  };
  if (action === 'dict') {
    const entries = actual instanceof Map ? [...actual] : [];
    return [...(wanted as Map<unknown, unknown>)].every(([key, value]) =>
      entries.some((entry) => isSame(entry[0], key, keySpec) && isSame(entry[1], value)),
    );
  }
  const isList = action === 'extend' || action === 'append' || nargs === '*' || nargs === '+';
  if (!isList || !Array.isArray(wanted)) return isSame(actual, wanted);
  const items: unknown[] = Array.isArray(actual) ? actual : [];
  return wanted.length === 0 ? items.length === 0 : wanted.every((one) => items.some((item) => isSame(item, one)));
}

function isDeepEqual(first: unknown, second: unknown): boolean {
  return process.getBuiltinModule('node:util').isDeepStrictEqual(first, second);
}
