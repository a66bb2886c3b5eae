// Adds a plan's arguments to a parser of the core.
import { type Argument, type ArgumentParser, type Command, DefinitionError } from '@spargear/core';
import type { ArgumentPlan } from './argument-plan.js';
import { metavarOf, tupleOptions, unionMetavar } from './composite-specs.js';
import { kebabCase } from './names.js';
import type { CommandPlan } from './plan.js';
import { coreTypeOf, type Resolver } from './specs.js';

type AdderName =
  'addPositional' | 'addPositionalList' | 'addOptional' | 'addFlag' | 'addList' | 'addDict' | 'addArgument';

/** The adders infer result types from literal options. These options are known only at run time. */
type Adders = Record<AdderName, (...call: unknown[]) => unknown>;

const OWN_OVERRIDES = ['positional', 'name', 'short', 'skip'];

const initialDefaults = new WeakMap<Argument, unknown>();

/** Whether `setDefaults` or an override has given it a default, which then takes the place of the function's. */
export function hasOverriddenDefault(argument: Argument): boolean {
  return initialDefaults.get(argument) !== argument.default;
}

/** Returns the argument that was made for each slot. */
export async function defineArguments(
  parser: ArgumentParser<unknown>,
  { slots }: CommandPlan,
  resolver: Resolver,
): Promise<Map<ArgumentPlan, Argument>> {
  const command = parser.definition;
  const reserved = slots.flatMap(({ overrides: { short } }) => (short ? [`-${short}`] : []));
  const defined = new Map<ArgumentPlan, Argument>();
  for (const [index, planned] of slots.entries()) {
    const { reader, keyReader } = planned;
    const others = argumentsInScope(command);
    const taken = others.flatMap(({ flags, negativeFlags }) => [...flags, ...negativeFlags]);
    // A plugin may have the flag that a better name would give.
    const slot =
      planned.legacyName && taken.includes(`--${planned.name}`)
        ? { ...planned, name: planned.legacyName, legacyName: undefined }
        : planned;
    const names = slot.positional ? [slot.name] : flagsOf(slot, [...taken, ...reserved]);
    const existing = others.find(({ flags, negativeFlags }) =>
      [...flags, ...negativeFlags].some((flag) => names.includes(flag)),
    );
    if (existing) throw conflictError(slot, existing);
    // The core refuses a plugin's key too, but its remedy, `dest`, is not one of the overrides.
    const keyHolder = others.find(({ plugin, dest }) => plugin && dest && kebabCase(dest) === slot.name);
    if (keyHolder) throw conflictError(slot, keyHolder);

    try {
      const type = slot.form === 'flag' ? undefined : await coreTypeOf(reader, resolver);
      const keyType = keyReader && (await coreTypeOf(keyReader, resolver));
      const options = {
        ...optionsOf(slot, slots.slice(0, index)),
        ...layoutOf(slot),
        ...adderOverridesOf(slot),
        type,
        keyType,
      };
      (parser as unknown as Adders)[adderOf(slot)](...names, options);
    } catch (cause) {
      throw cause instanceof DefinitionError
        ? new DefinitionError(`${slot.where}: ${cause.message}`, { cause })
        : cause;
    }
    const argument = command.arguments.at(-1)!;
    const sharer = others.find(({ dest }) => dest === argument.dest);
    if (sharer) throw conflictError(slot, sharer);
    defined.set(planned, argument);
    if (slot.overrides.default === undefined) initialDefaults.set(argument, argument.default);
  }
  return defined;
}

function argumentsInScope({ arguments: own, parent }: Command): Argument[] {
  return [...own, ...(parent ? argumentsInScope(parent).filter(({ global }) => global) : [])];
}

function flagsOf({ name, overrides }: ArgumentPlan, taken: readonly string[]): string[] {
  const initial = /^[a-z]/i.exec(name)?.[0];
  const short = overrides.short ?? (!taken.includes(`-${initial}`) && initial);
  return short ? [`-${short}`, `--${name}`] : [`--${name}`];
}

function adderOf({ form, positional }: ArgumentPlan): AdderName {
  if (form === 'flag') return 'addFlag';
  if (form === 'tuple') return 'addArgument';
  if (form === 'one') return positional ? 'addPositional' : 'addOptional';
  if (form === 'map' || form === 'record') return 'addDict';
  return positional ? 'addPositionalList' : 'addList';
}

/** The function's defaults stay out of the parser: they are expressions, which only a call can evaluate. */
function optionsOf(slot: ArgumentPlan, before: readonly ArgumentPlan[]): object {
  const { parameter, overrides, form, positional } = slot;
  const common = { help: parameter.help, deprecated: parameter.deprecated };
  // Help shows the `--no-…` form of a flag that is on.
  if (form === 'flag') return { ...common, default: parameter.default === 'true' };
  // Were it optional, a positional of open length before it would take its word.
  const mayBeNull = parameter.nullable && !(positional && before.some(isOpenPositional));
  return { ...common, required: !(mayBeAbsent(slot) || mayBeNull || overrides.default !== undefined) };
}

function mayBeAbsent({ parameter, owner, form, positional, reader }: ArgumentPlan): boolean {
  const mayBeEmpty = reader.kind === 'tuple' ? reader.least === 0 : parameter.rest || (form === 'many' && positional);
  return Boolean(parameter.optional || owner?.optional || mayBeEmpty);
}

function isOpenPositional(slot: ArgumentPlan): boolean {
  const { positional, form, reader } = slot;
  const isCounted = reader.kind === 'tuple' ? reader.least === reader.items.length : form === 'one';
  return positional && (mayBeAbsent(slot) || !isCounted);
}

/** The overrides that are the adder's, and what keeps a former name working. */
function adderOverridesOf({ overrides, legacyName, positional }: ArgumentPlan): object {
  const stated = Object.entries(overrides).filter(
    ([key, value]) => value !== undefined && !OWN_OVERRIDES.includes(key),
  );
  if (legacyName === undefined) return Object.fromEntries(stated);
  const dest = legacyName.replace(/-(.)/g, (_, initial: string) => initial.toUpperCase());
  const hiddenFlags = positional ? undefined : [...(overrides.hiddenFlags ?? []), `--${legacyName}`];
  return { dest, ...Object.fromEntries(stated), hiddenFlags };
}

/** How many words it takes, and what stands for them in help. */
function layoutOf(slot: ArgumentPlan): object | undefined {
  const { name, legacyName, reader, keyReader, overrides } = slot;
  if (reader.kind === 'tuple') return tupleOptions(slot, reader);
  if (reader.kind === 'union') return { metavar: unionMetavar(slot, reader) };
  // The core would name the value after `dest`, which follows the former name.
  const isUnnamed =
    ['string', 'number', 'int', 'bigint', 'numeric'].includes(reader.kind) && !keyReader && !overrides.choices;
  return legacyName && isUnnamed ? { metavar: metavarOf(name, slot) } : undefined;
}

function conflictError({ where, parameter }: ArgumentPlan, existing: Argument): DefinitionError {
  const owner = existing.plugin ? ` of plugin '${existing.plugin}'` : '';
  return new DefinitionError(
    `${where}: it clashes with ${existing.name}${owner}; rename it with params: { ${parameter.name}: { name: … } }`,
  );
}
