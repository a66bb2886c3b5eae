// From the parsed values to the arguments of the call.
import { type Argument, type HookContext, sourceOf } from '@spargear/core';
import type { Parameter } from '../signatures/format.js';
import { hasNewDefault } from './define.js';
import type { Plan, Slot } from './plan.js';

interface Parsed {
  readonly slot: Slot;
  readonly argument: Argument;
  /** On the command line, through a plugin, or by `setDefaults`. */
  readonly given: boolean;
  readonly value: unknown;
}

type Fail = HookContext['fail'];

export function callArguments(
  { signature }: Plan,
  defined: ReadonlyMap<Slot, Argument>,
  args: Readonly<Record<string, unknown>>,
  fail: Fail,
): unknown[] {
  const parsed = [...defined].map(([slot, argument]): Parsed => {
    const dest = argument.dest!;
    return { slot, argument, given: sourceOf(args, dest) !== 'default' || hasNewDefault(argument), value: args[dest] };
  });
  return signature.parameters.flatMap((parameter) => {
    const whole = parsed.find(({ slot }) => slot.parameter === parameter);
    if (whole) return parameter.rest ? (valueOf(whole, fail) as unknown[]) : [valueOf(whole, fail)];
    const properties = parsed.filter(({ slot }) => slot.owner === parameter);
    return [objectOf(parameter, properties, fail)];
  });
}

function valueOf({ slot, argument, given, value }: Parsed, fail: Fail): unknown {
  const { optional, type } = slot.parameter;
  if (optional && !given) return undefined;
  if (slot.form === 'tuple') return value ?? [];
  if (slot.form === 'set') return new Set(value as unknown[]);
  if (slot.form !== 'record' || type.kind !== 'record') return value;

  const record = Object.fromEntries(value as Map<PropertyKey, unknown>);
  const wordFor = (key: string): string =>
    (type.key.kind === 'choice' && type.key.choices.find(([, choice]) => String(choice) === key)?.[0]) || key;
  const missing = type.needs?.filter((key) => !Object.hasOwn(record, key)).map(wordFor) ?? [];
  if (missing.length > 0) fail(`argument ${argument.name}: the following keys are required: ${missing.join(', ')}`);
  return record;
}

/** An absent property is left out rather than `undefined`, so that `{ ...defaults, ...options }` works. */
function objectOf(parameter: Parameter, properties: readonly Parsed[], fail: Fail): object | undefined {
  const reason = properties.find(({ given }) => given);
  if (parameter.optional && !reason) return undefined;
  const entries = properties.flatMap((property) => {
    const { slot, argument, given } = property;
    const { name, optional, fallback, computed } = slot.parameter;
    if (!given && fallback !== undefined) return [[name, structuredClone(fallback)]];
    if (!given && optional && !computed) return [];
    if (!given && parameter.optional && (computed || slot.form !== 'flag')) {
      fail(`argument ${argument.name}: required with argument ${reason!.argument.name}`);
    }
    return [[name, valueOf(property, fail)]];
  });
  return Object.fromEntries(entries) as object;
}
