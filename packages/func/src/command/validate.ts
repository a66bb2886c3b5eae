// Checks a command's plan against the running program, which alone knows whether a class or a plugin's type has a spec.
import { DefinitionError } from '@spargear/core';
import { pluginFor, pluginType } from '../plugin-types.js';
import type { Signatures } from '../signatures/format.js';
import type { WithSignatures } from '../signatures/load.js';
import {
  type ErrorInfo,
  hasBuiltInType,
  hasMissingType,
  noSpecError,
  pathOfParameter,
  type Reader,
  wordReadersOf,
} from './argument-plan.js';
import { type CommandPlan, type CommandSource, formatError, planCommand, type PlanError } from './plan.js';
import { coreTypeOf, type Resolver } from './specs.js';

/** Returns a command's plan, or throws a `DefinitionError` that lists all its errors. */
export async function validatedPlan(
  withSignatures: WithSignatures,
  sourceIn: (signatures: Signatures) => CommandSource,
  resolver: Resolver,
): Promise<CommandPlan> {
  const plan = await withSignatures(async (signatures) => {
    const source = sourceIn(signatures);
    const unchecked = planCommand(source);
    const needsNoSpecs = unchecked.arguments.every(hasBuiltInType) && !source.signature.overloads;
    if (needsNoSpecs && unchecked.errors.length === 0) return unchecked;
    const checked = await planWithSpecs(source, resolver);
    // An error thrown here runs the checker again. That is slow, and can help only if a type or a name was not found.
    if (checked.errors.some(({ path }) => !path) || checked.arguments.some(hasMissingType)) throwErrorsOf([checked]);
    return checked;
  });
  if (plan.errors.length > 0) throwErrorsOf([plan]);
  return plan;
}

/**
 * Plans a command, and looks up the spec of each class and plugin's type in it. A class without a spec is like any type
 * that cannot be read: its parameter may be left out or read another way, so the command is planned again. The same
 * goes for a missing plugin that only a yielding argument needs.
 */
export async function planWithSpecs(
  source: CommandSource,
  resolver: Resolver,
  unreadable = new Map<Reader, ErrorInfo>(),
): Promise<CommandPlan> {
  const plan = planCommand({ ...source, missingSpec: (type) => unreadable.get(type) });
  const knownCount = unreadable.size;
  const errors: PlanError[] = [...plan.errors];
  for (const argument of plan.arguments) {
    for (const reader of wordReadersOf(argument).filter((one) => !unreadable.has(one))) {
      const error = await specErrorOf(reader, resolver);
      if (!error) continue;
      if (argument.yields || (reader.kind === 'class' && !reader.hasSpec)) unreadable.set(reader, error);
      else errors.push({ ...error, path: pathOfParameter(argument) });
    }
  }
  return unreadable.size > knownCount ? planWithSpecs(source, resolver, unreadable) : { ...plan, errors };
}

/** Tells why a class or a plugin's type cannot be read in this program, if it cannot. */
async function specErrorOf(reader: Reader, resolver: Resolver): Promise<ErrorInfo | undefined> {
  if (reader.kind !== 'class' && reader.kind !== 'plugin') return undefined;
  try {
    if (reader.kind === 'plugin') {
      // The core can call `RegExp` by itself.
      if (reader.name === 'RegExp' || resolver.hasPluginSpec(pluginType(reader.name).type())) return undefined;
      return { reason: `the type ${reader.name} needs a plugin`, remedy: `add ${pluginFor(reader.name)} to plugins` };
    }
    const found = (await coreTypeOf(reader, resolver)) as object;
    const isConverter = !reader.takesNoText && worksWithoutNew(found);
    if (!('argSpec' in found) && !resolver.hasPluginSpec(found) && !isConverter) return noSpecError(reader);
    resolver.specOf(found);
    return undefined;
  } catch (cause) {
    if (cause instanceof DefinitionError) return { reason: cause.message };
    throw cause;
  }
}

/**
 * Whether a class is an ES5 constructor that is written to be called without `new`, as in `Decimal('1.5')`. The core
 * takes any ES5 constructor for a converter, but the others would crash, or return nothing.
 */
function worksWithoutNew(constructor: object): boolean {
  if (!Object.getOwnPropertyDescriptor(constructor, 'prototype')?.writable) return false;
  const code = Function.prototype.toString.call(constructor);
  return (
    /\breturn\b/.test(code) && (/\binstanceof\b|\bnew\.target\b|\breturn new\b/.test(code) || !/\bthis\b/.test(code))
  );
}

/** Throws the errors of all the plans at once, so that they can be fixed in one go. Does nothing if there are none. */
export function throwErrorsOf(plans: readonly CommandPlan[]): void {
  const messages = [...new Set(plans.flatMap(({ label, errors }) => errors.map((error) => formatError(label, error))))];
  if (messages.length === 1) throw new DefinitionError(messages[0]!);
  if (messages.length > 1) throw new DefinitionError([`${messages.length} problems:`, ...messages].join('\n  '));
}
