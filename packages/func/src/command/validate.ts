// Holds a plan against the running program, which alone knows what plugins and classes can read.
import { DefinitionError } from '@spargear/core';
import { pluginFor } from '../plugin-types.js';
import type { Signatures } from '../signatures/format.js';
import type { WithSignatures } from '../signatures/load.js';
import { isUnknown, leavesOf, type Reader } from './argument-plan.js';
import { type Plan, planOf, type Request } from './plan.js';
import { coreTypeOf, type Resolver } from './specs.js';

/** A class that turns out to have no spec is like any type that cannot be read, so the plan is made again. */
export async function settle(
  request: Request,
  resolver: Resolver,
  specless = new Map<Reader, string>(),
): Promise<Plan> {
  const plan = planOf(request, (type) => specless.get(type));
  const known = specless.size;
  const flaws = new Set(plan.flaws);
  for (const slot of plan.slots) {
    for (const leaf of leavesOf(slot).filter((one) => !specless.has(one))) {
      const reason = await failureOf(leaf, resolver);
      if (reason && leaf.kind === 'class' && !leaf.hasSpec) specless.set(leaf, reason);
      else if (reason) flaws.add(`${slot.where}: ${reason}`);
    }
  }
  return specless.size > known ? settle(request, resolver, specless) : { ...plan, flaws: [...flaws] };
}

export async function soundPlan(
  withSignatures: WithSignatures,
  requestIn: (found: Signatures) => Request,
  resolver: Resolver,
): Promise<Plan> {
  const plan = await withSignatures(async (found) => {
    const settled = await settle(requestIn(found), resolver);
    // A refusal in here is checked against the sources, which is slow, and helps only if a type was not found.
    if (settled.stray ?? settled.slots.some(isUnknown)) refuseFlaws(settled.flaws);
    return settled;
  });
  refuseFlaws(plan.flaws);
  return plan;
}

async function failureOf(reader: Reader, resolver: Resolver): Promise<string | undefined> {
  if (reader.kind !== 'class' && reader.kind !== 'plugin') return undefined;
  try {
    resolver.specOf(await coreTypeOf(reader, resolver));
    return undefined;
  } catch (cause) {
    if (cause instanceof DefinitionError) return reasonFor(reader, cause);
    throw cause;
  }
}

/** Reports all flaws at once, so that they can be mended in one go. */
export function refuseFlaws(flaws: readonly string[]): void {
  if (flaws.length === 1) throw new DefinitionError(flaws[0]!);
  if (flaws.length > 1) throw new DefinitionError([`${flaws.length} problems:`, ...flaws].join('\n  '));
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
