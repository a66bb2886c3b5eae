// Adds a plan's arguments to a parser of the core.
import { type Argument, type ArgumentParser, type Command, DefinitionError } from '@spargear/core';
import { tupleOptions, unionMetavar } from './composite.js';
import { kebabCase, type Plan, type Slot } from './plan.js';
import { coreTypeOf, type Resolver } from './readers.js';
import { clash, explained } from './remedies.js';

type AdderName =
  'addPositional' | 'addPositionalList' | 'addOptional' | 'addFlag' | 'addList' | 'addDict' | 'addArgument';

/** The adders infer result types from literal options. These options are known only at run time. */
type Adders = Record<AdderName, (...call: unknown[]) => unknown>;

const initialDefaults = new WeakMap<Argument, unknown>();

/** Whether `setDefaults` has given it a default, which then takes the place of the function's. */
export function hasNewDefault(argument: Argument): boolean {
  return initialDefaults.get(argument) !== argument.default;
}

/** Returns the argument that was made for each slot. */
export async function defineArguments(
  parser: ArgumentParser<unknown>,
  { slots }: Plan,
  resolver: Resolver,
): Promise<Map<Slot, Argument>> {
  const command = parser.definition;
  const reserved = slots.flatMap(({ overrides: { short } }) => (short ? [`-${short}`] : []));
  const defined = new Map<Slot, Argument>();
  for (const slot of slots) {
    const { reader, keyReader } = slot;
    const others = argumentsInScope(command);
    const taken = others.flatMap(({ flags, negativeFlags }) => [...flags, ...negativeFlags]);
    const names = slot.positional ? [slot.name] : flagsOf(slot, [...taken, ...reserved]);
    const rival = others.find(({ flags, negativeFlags }) =>
      [...flags, ...negativeFlags].some((flag) => names.includes(flag)),
    );
    if (rival) throw clash(slot, rival);
    // The core refuses a plugin's key too, but its remedy, `dest`, is not one of the overrides.
    const keyHolder = others.find(({ plugin, dest }) => plugin && dest && kebabCase(dest) === slot.name);
    if (keyHolder) throw clash(slot, keyHolder);

    try {
      const type = slot.form === 'flag' ? undefined : await coreTypeOf(reader, resolver);
      const keyType = keyReader && (await coreTypeOf(keyReader, resolver));
      (parser as unknown as Adders)[adderOf(slot)](...names, { ...optionsOf(slot), ...layoutOf(slot), type, keyType });
    } catch (cause) {
      throw cause instanceof DefinitionError ? explained(slot, cause) : cause;
    }
    const argument = command.arguments.at(-1)!;
    const sharer = others.find(({ dest }) => dest === argument.dest);
    if (sharer) throw clash(slot, sharer);
    defined.set(slot, argument);
    initialDefaults.set(argument, argument.default);
  }
  return defined;
}

function argumentsInScope({ arguments: own, parent }: Command): Argument[] {
  return [...own, ...(parent ? argumentsInScope(parent).filter(({ global }) => global) : [])];
}

function flagsOf({ name, overrides }: Slot, taken: readonly string[]): string[] {
  const initial = /^[a-z]/i.exec(name)?.[0];
  const short = overrides.short ?? (!taken.includes(`-${initial}`) && initial);
  return short ? [`-${short}`, `--${name}`] : [`--${name}`];
}

function adderOf({ form, positional }: Slot): AdderName {
  if (form === 'flag') return 'addFlag';
  if (form === 'tuple') return 'addArgument';
  if (form === 'one') return positional ? 'addPositional' : 'addOptional';
  if (form === 'map' || form === 'record') return 'addDict';
  return positional ? 'addPositionalList' : 'addList';
}

/** The function's defaults stay out of the parser: they are expressions, which only a call can evaluate. */
function optionsOf({ parameter, owner, overrides, form, positional, reader }: Slot): object {
  const { help = parameter.help, hidden, choices, metavar, completer } = overrides;
  const common = { help, hidden, choices, metavar, completer, deprecated: parameter.deprecated };
  // Help shows the `--no-…` form of a flag that is on.
  if (form === 'flag') return { ...common, default: parameter.default === 'true' };
  const mayBeEmpty = reader.kind === 'tuple' ? reader.least === 0 : parameter.rest || (form === 'many' && positional);
  return { ...common, required: !(parameter.optional || owner?.optional || mayBeEmpty) };
}

/** How many words a tuple or a union takes, and what stands for them in help. */
function layoutOf(slot: Slot): object | undefined {
  const { reader, overrides } = slot;
  if (reader.kind === 'tuple') return tupleOptions(slot, reader);
  return reader.kind === 'union' && overrides.metavar === undefined
    ? { metavar: unionMetavar(slot, reader) }
    : undefined;
}
