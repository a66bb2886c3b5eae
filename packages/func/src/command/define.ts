// Adds a plan's arguments to a parser of the core.
import { type Argument, type ArgumentParser, type Command, DefinitionError } from '@spargear/core';
import { kebabCase, type Plan, type Reader, type Slot } from './plan.js';
import { coreTypeOf, type FindClass, remedyFor } from './readers.js';

type AdderName = 'addPositional' | 'addPositionalList' | 'addOptional' | 'addFlag' | 'addList' | 'addDict';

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
  findClass: FindClass,
): Promise<Map<Slot, Argument>> {
  const command = parser.definition;
  const reserved = slots.flatMap(({ overrides: { short } }) => (short ? [`-${short}`] : []));
  const defined = new Map<Slot, Argument>();
  for (const slot of slots) {
    const { reader, keyReader, where } = slot;
    const others = argumentsInScope(command);
    const taken = others.flatMap(({ flags, negativeFlags }) => [...flags, ...negativeFlags]);
    const names = slot.positional ? [slot.name] : flagsOf(slot, [...taken, ...reserved]);
    const type = slot.form === 'flag' ? undefined : await coreTypeOf(reader, where, findClass);
    const keyType = keyReader && (await coreTypeOf(keyReader, where, findClass));
    const rival = others.find(({ flags, negativeFlags }) =>
      [...flags, ...negativeFlags].some((flag) => names.includes(flag)),
    );
    if (rival) throw clash(slot, rival);
    // The core refuses a plugin's key too, but its remedy, `dest`, is not one of the overrides.
    const keyHolder = others.find(({ plugin, dest }) => plugin && dest && kebabCase(dest) === slot.name);
    if (keyHolder) throw clash(slot, keyHolder);

    try {
      (parser as unknown as Adders)[adderOf(slot)](...names, { ...optionsOf(slot), type, keyType });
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
  return [...own, ...(parent?.arguments.filter(({ global }) => global) ?? [])];
}

function flagsOf({ name, overrides }: Slot, taken: readonly string[]): string[] {
  const initial = /^[a-z]/i.exec(name)?.[0];
  const short = overrides.short ?? (!taken.includes(`-${initial}`) && initial);
  return short ? [`-${short}`, `--${name}`] : [`--${name}`];
}

function adderOf({ form, positional }: Slot): AdderName {
  if (form === 'flag') return 'addFlag';
  if (form === 'one') return positional ? 'addPositional' : 'addOptional';
  if (form === 'map' || form === 'record') return 'addDict';
  return positional ? 'addPositionalList' : 'addList';
}

/** The function's defaults stay out of the parser: they are expressions, which only a call can evaluate. */
function optionsOf({ parameter, owner, overrides, form, positional }: Slot): object {
  const { help = parameter.help, hidden, choices, metavar, completer } = overrides;
  const common = { help, hidden, choices, metavar, completer, deprecated: parameter.deprecated };
  // Help shows the `--no-…` form of a flag that is on.
  if (form === 'flag') return { ...common, default: parameter.default === 'true' };
  const mayBeEmpty = parameter.rest || (form === 'many' && positional);
  return { ...common, required: !(parameter.optional || owner?.optional || mayBeEmpty) };
}

function clash({ where, parameter }: Slot, rival: Argument): DefinitionError {
  const owner = rival.plugin ? ` of plugin '${rival.plugin}'` : '';
  return new DefinitionError(
    `${where}: it clashes with ${rival.name}${owner}; rename it with params: { ${parameter.name}: { name: … } }`,
  );
}

function explained({ where, reader, keyReader }: Slot, cause: DefinitionError): DefinitionError {
  const readers: Reader[] = keyReader ? [reader, keyReader] : [reader];
  const remedies = cause.message.startsWith('unknown type') ? readers.flatMap((one) => remedyFor(one) ?? []) : [];
  return new DefinitionError(`${where}: ${remedies.join(', or ') || cause.message}`, { cause });
}
