// Holds a plan against the running program, which alone knows what plugins and classes can read.
import { DefinitionError } from '@spargear/core';
import { pluginFor } from '../plugin-types.js';
import type { Signatures } from '../signatures/format.js';
import type { WithSignatures } from '../signatures/load.js';
import { hasMissingType, wordReadersOf, type Reader } from './argument-plan.js';
import { type CommandPlan, planCommand, type CommandSource } from './plan.js';
import { coreTypeOf, type Resolver } from './specs.js';

/** A class that turns out to have no spec is like any type that cannot be read, so the plan is made again. */
export async function validatePlan(
  request: CommandSource,
  resolver: Resolver,
  missingSpec = new Map<Reader, string>(),
): Promise<CommandPlan> {
  const plan = planCommand(request, (type) => missingSpec.get(type));
  const registry = missingSpec.size;
  const errors = new Set(plan.errors);
  for (const slot of plan.slots) {
    for (const leaf of wordReadersOf(slot).filter((one) => !missingSpec.has(one))) {
      const reason = await specErrorOf(leaf, resolver);
      if (reason && leaf.kind === 'class' && !leaf.hasSpec) missingSpec.set(leaf, reason);
      else if (reason) errors.add(`${slot.where}: ${reason}`);
    }
  }
  return missingSpec.size > registry ? validatePlan(request, resolver, missingSpec) : { ...plan, errors: [...errors] };
}

export async function validatedPlan(
  withSignatures: WithSignatures,
  commandSourceIn: (found: Signatures) => CommandSource,
  resolver: Resolver,
): Promise<CommandPlan> {
  const plan = await withSignatures(async (found) => {
    const validated = await validatePlan(commandSourceIn(found), resolver);
    // An error in here is checked against the sources, which is slow, and helps only if a type was not found.
    if (validated.unknownKey ?? validated.slots.some(hasMissingType)) throwIfErrors(validated.errors);
    return validated;
  });
  throwIfErrors(plan.errors);
  return plan;
}

async function specErrorOf(reader: Reader, resolver: Resolver): Promise<string | undefined> {
  if (reader.kind !== 'class' && reader.kind !== 'plugin') return undefined;
  try {
    resolver.specOf(await coreTypeOf(reader, resolver));
    return undefined;
  } catch (cause) {
    if (cause instanceof DefinitionError) return reasonFor(reader, cause);
    throw cause;
  }
}

/** Reports all errors at once, so that they can be mended in one go. */
export function throwIfErrors(errors: readonly string[]): void {
  if (errors.length === 1) throw new DefinitionError(errors[0]!);
  if (errors.length > 1) throw new DefinitionError([`${errors.length} problems:`, ...errors].join('\n  '));
}

/** What to do about a class or a plugin's type that the core has refused. */
function reasonFor(reader: Extract<Reader, { kind: 'class' | 'plugin' }>, { message }: DefinitionError): string {
  if (!message.startsWith('unknown type')) return message;
  if (reader.kind === 'plugin')
    return `the type ${reader.name} needs a plugin; add ${pluginFor(reader.name)} to plugins`;
  return (
    `the class ${reader.name} has no spec; give it a static argSpec, register one in a plugin's setup, ` +
    `or pass one as types: { ${reader.name}: spec }`
  );
}
