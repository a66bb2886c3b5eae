// From the parsed values to the arguments of the call.
import { type Argument, type HookContext, sourceOf } from '@spargear/core';
import type { ArgumentPlan } from './argument-plan.js';
import { hasOverriddenDefault } from './define.js';
import type { ParameterPlan, CommandPlan } from './plan.js';

interface Parsed {
  readonly slot: ArgumentPlan;
  readonly argument: Argument;
  /** On the command line, through a plugin, or by a default that replaces the function's. */
  readonly given: boolean;
  readonly value: unknown;
}

type Fail = HookContext['fail'];

export function callArguments(
  { parts }: CommandPlan,
  defined: ReadonlyMap<ArgumentPlan, Argument>,
  args: Readonly<Record<string, unknown>>,
  fail: Fail,
): unknown[] {
  const parsedOf = ({ slot }: ParameterPlan): Parsed | undefined => {
    if (!slot) return undefined;
    const argument = defined.get(slot)!;
    const dest = argument.dest!;
    return {
      slot,
      argument,
      given: sourceOf(args, dest) !== 'default' || hasOverriddenDefault(argument),
      value: args[dest],
    };
  };
  return parts.flatMap((part) => {
    if (part.properties) return [objectOf(part, parsedOf, fail)];
    const parsed = parsedOf(part);
    const value = parsed ? valueOf(parsed, fail) : absentValueOf(part);
    return part.parameter.rest ? (value ?? []) : [value];
  });
}

/** The value of what is not on the command line. */
function absentValueOf({ parameter, overrides }: ParameterPlan): unknown {
  if (overrides.default !== undefined) return overrides.default;
  return structuredClone(parameter.fallback) ?? (parameter.nullable ? null : undefined);
}

function valueOf({ slot, argument, given, value }: Parsed, fail: Fail): unknown {
  const { parameter, type, form, positional, overrides } = slot;
  if (parameter.optional && !given) return undefined;
  // No files, as a positional, means standard input.
  if (parameter.nullable && !given && !(form === 'many' && positional)) return null;
  if (overrides.postProcess) return value;
  if (form === 'tuple') return value ?? [];
  if (form === 'set') return new Set(value as unknown[]);
  if (form !== 'record' || type.kind !== 'record') return value;

  const record = Object.fromEntries(value as Map<PropertyKey, unknown>);
  const wordFor = (key: string): string =>
    (type.key.kind === 'choice' && type.key.choices.find(([, choice]) => String(choice) === key)?.[0]) || key;
  const missing = type.needs?.filter((key) => !Object.hasOwn(record, key)).map(wordFor) ?? [];
  if (missing.length > 0) fail(`argument ${argument.name}: the following keys are required: ${missing.join(', ')}`);
  return record;
}

/** An absent property is left out rather than `undefined`, so that `{ ...defaults, ...options }` works. */
function objectOf(
  whole: ParameterPlan,
  parsedOf: (part: ParameterPlan) => Parsed | undefined,
  fail: Fail,
): object | null | undefined {
  const { parameter, properties = [] } = whole;
  const reason = properties.map(parsedOf).find((parsed) => parsed?.given);
  const hasDefault = properties.some(({ overrides }) => overrides.default !== undefined);
  if (parameter.optional && !reason && !hasDefault) return parameter.nullable ? null : undefined;
  const entries = properties.flatMap((part) => {
    const { name, optional, nullable, fallback, computed } = part.parameter;
    const parsed = parsedOf(part);
    if (!parsed) return absentValueOf(part) === undefined ? [] : [[name, absentValueOf(part)]];
    const { slot, argument, given } = parsed;
    if (given) return [[name, valueOf(parsed, fail)]];
    if (fallback !== undefined) return [[name, structuredClone(fallback)]];
    if ((optional && !computed) || slot.overrides.required === false) return nullable ? [[name, null]] : [];
    if (parameter.optional && (computed || (slot.form !== 'flag' && !nullable))) {
      fail(`argument ${argument.name}: required${reason ? ` with argument ${reason.argument.name}` : ''}`);
    }
    return [[name, valueOf(parsed, fail)]];
  });
  return Object.fromEntries(entries) as object;
}
