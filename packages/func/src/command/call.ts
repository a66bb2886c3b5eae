// Turns the values of a parsed command line into the arguments of the function's call.
import { type Argument, type HookContext, sourceOf } from '@spargear/core';
import { MESSAGES } from '../messages.js';
import { type ArgumentPlan, isRequired } from './argument-plan.js';
import { type DefinedArguments, hasOverriddenDefault } from './define.js';
import type { CommandPlan, OverloadPlan, ParameterPlan } from './plan.js';

/** What the parse found for one argument. */
interface Parsed {
  readonly argument: Argument;
  /** Whether the value came from the command line, from a plugin, or from a default that replaces the function's. */
  readonly given: boolean;
  readonly value: unknown;
  /** See `ArgumentPlan.yields`. */
  readonly yields: boolean | undefined;
}

/** The parsed arguments by name, and the context in which to report a usage error. */
interface Parse {
  readonly values: ReadonlyMap<string, Parsed>;
  readonly context: Pick<HookContext, 'fail'>;
}

/** Returns the arguments to call the function with. */
export function callArguments(
  { overloads }: CommandPlan,
  defined: DefinedArguments,
  args: Readonly<Record<string, unknown>>,
  context: Parse['context'],
): unknown[] {
  const values = new Map<string, Parsed>();
  defined.forEach((argument, { name, yields }) => {
    const given = sourceOf(args, argument.dest!) !== 'default' || hasOverriddenDefault(argument);
    values.set(name, { argument, given, yields, value: args[argument.dest!] });
  });
  const parse = { values, context };
  const { parameters } = overloads.length > 1 ? chooseOverload(overloads, parse) : overloads[0]!;
  const lists = parameters.map((plan) => {
    const value = plan.properties ? objectOf(plan, parse) : valueOf(plan, parse);
    return plan.parameter.rest ? (value ?? []) : [value];
  });
  // Absent arguments at the end are left off, as in a written call: the function may look at `arguments.length`.
  const last = lists.findLastIndex((list, index) =>
    parameters[index]!.parameter.rest ? (list as unknown[]).length !== 0 : (list as unknown[])[0] !== undefined,
  );
  return lists.slice(0, last + 1).flat();
}

/** Returns the first overload that takes every argument that was given, and requires no other. */
function chooseOverload(overloads: readonly OverloadPlan[], { values, context }: Parse): OverloadPlan {
  const given = [...values].filter(([, parsed]) => parsed.given);
  const takesAll = (overload: OverloadPlan): boolean =>
    given.every(([name, { value }]) => overload.arguments.some((plan) => plan.name === name && accepts(plan, value)));
  const missingFrom = (overload: OverloadPlan): ArgumentPlan[] =>
    overload.arguments.filter((plan) => isRequired(plan) && !values.get(plan.name)?.given);
  // An overload is of no use if an argument that it requires was dropped, because another had its name.
  const candidates = overloads.filter((one) => takesAll(one) && missingFrom(one).every(({ name }) => values.has(name)));
  const chosen = candidates.find((overload) => missingFrom(overload).length === 0);
  if (chosen) return chosen;

  const names = candidates[0] ? missingFrom(candidates[0]).map(({ name }) => name) : given.map(([name]) => name);
  const shown = names.map((name) => values.get(name)!.argument.name).join(', ');
  return context.fail(candidates[0] ? MESSAGES.requiredArguments : MESSAGES.noOverload, {
    values: { arguments: shown },
  });
}

/** Whether a value fits one overload's own type. The command line's argument may have been widened for the others. */
function accepts({ reader, form, overrides }: ArgumentPlan, value: unknown): boolean {
  // An override can make a value that is none of the choices.
  if (reader.kind !== 'choice' || form !== 'one' || overrides.postProcess || overrides.nargs) return true;
  return value === overrides.default || reader.choices.some(([, one]) => one === value || typeof one === 'object');
}

/** Returns the value for a parameter or a property that is not an options object. */
function valueOf(plan: ParameterPlan, { values, context }: Parse): unknown {
  const parsed = plan.argument && values.get(plan.argument.name);
  if (!parsed) return leftOutValueOf(plan);
  const { parameter, form, positional, overrides } = plan.argument!;
  const { given, value } = parsed;
  if (parameter.optional && !given) return undefined;
  // A positional `FileInput` is never `null`: without files, it reads standard input.
  if (parameter.nullable && !given && !(form === 'many' && positional)) return null;
  if (overrides.postProcess) return value;
  if (form === 'flag') return value ?? (given ? value : false);
  if (form === 'tuple') return value ?? [];
  if (form === 'array' && parsed.yields) return oneOrMany(plan.argument!, value as unknown[]);
  if (form === 'set') return new Set(value as unknown[]);
  return form === 'record' ? recordOf(plan.argument!, parsed, context) : value;
}

/**
 * Passes the only item of a `T | T[]` as itself, as a programmer would. This is done only for a further overload's
 * argument: any other has always been passed as an array, and existing command lines must keep their meaning.
 */
function oneOrMany({ parameter, reader }: ArgumentPlan, items: readonly unknown[]): unknown {
  const takesOne = !parameter.rest && parameter.type.alternatives?.some(({ kind }) => kind === reader.kind);
  return takesOne && items.length === 1 ? items[0] : items;
}

/** Returns the value for a parameter that is not on the command line. */
function leftOutValueOf({ parameter, overrides }: ParameterPlan): unknown {
  if (overrides.default !== undefined) return overrides.default;
  return structuredClone(parameter.fallback) ?? (parameter.nullable ? null : undefined);
}

/** Converts a dict's `Map` to an object, and checks that it has the keys that a `Record<'a' | 'b', V>` requires. */
function recordOf({ type }: ArgumentPlan, { argument, value }: Parsed, context: Parse['context']): unknown {
  if (type.kind !== 'record') return value;
  const record = Object.fromEntries(value as Map<PropertyKey, unknown>);
  const wordFor = (key: string): string =>
    (type.key.kind === 'choice' && type.key.choices.find(([, choice]) => String(choice) === key)?.[0]) || key;
  const missing = type.needs?.filter((key) => !Object.hasOwn(record, key)).map(wordFor) ?? [];
  if (missing.length === 0) return record;
  return context.fail(MESSAGES.requiredKeys, { values: { argument: argument.name, keys: missing.join(', ') } });
}

/**
 * Builds an options object. An optional one is absent until one of its options is given. An absent property is left
 * out and not set to `undefined`, so that `{ ...defaults, ...options }` works.
 */
function objectOf({ parameter, properties = [] }: ParameterPlan, parse: Parse): object | null | undefined {
  const parsedOf = ({ argument }: ParameterPlan): Parsed | undefined => argument && parse.values.get(argument.name);
  const firstGiven = properties.map(parsedOf).find((parsed) => parsed?.given);
  const hasDefault = properties.some(({ overrides }) => overrides.default !== undefined);
  if (parameter.optional && !firstGiven && !hasDefault) return parameter.nullable ? null : undefined;

  const entries = properties.flatMap((plan) => {
    const { name, optional, nullable, fallback, computed } = plan.parameter;
    const parsed = parsedOf(plan);
    if (!parsed) return leftOutValueOf(plan) === undefined ? [] : [[name, leftOutValueOf(plan)]];
    if (parsed.given) return [[name, valueOf(plan, parse)]];
    if (fallback !== undefined) return [[name, structuredClone(fallback)]];
    if ((optional && !computed) || plan.overrides.required === false) return nullable ? [[name, null]] : [];
    // The core could not require this option, because it is needed only once the object is.
    if (parameter.optional && (computed || (plan.argument!.form !== 'flag' && !nullable))) {
      const values = { argument: parsed.argument.name, other: firstGiven?.argument.name ?? '' };
      parse.context.fail(firstGiven ? MESSAGES.requiredWith : MESSAGES.required, { values });
    }
    return [[name, valueOf(plan, parse)]];
  });
  return Object.fromEntries(entries) as object;
}
