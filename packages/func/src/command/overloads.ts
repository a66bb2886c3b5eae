// Makes one command of a function's overloads. It takes the arguments of all that fit together, and call.ts calls the
// first overload that accepts what was typed. So a command line that the first overload accepts always means that one.
import type { Choices } from '../signatures/format.js';
import { type ArgumentPlan, isNameInUse, isRequired, type Reader } from './argument-plan.js';
import type { CommandPlan, OverloadPlan } from './plan.js';

/** Starts from the arguments of `first`, and adds those of each other overload that can share a command line with it. */
export function mergeOverloads(
  first: OverloadPlan,
  others: readonly OverloadPlan[],
): Pick<CommandPlan, 'description' | 'arguments' | 'overloads'> {
  const overloads = [first];
  let merged = first.arguments;
  for (const other of others.filter((one) => isVariantOf(first, one))) {
    const wider = mergeArguments(merged, other.arguments);
    if (!wider) continue;
    merged = wider;
    overloads.push(other);
  }
  // The comment of an overload that takes nothing would not describe the command's arguments.
  const described = overloads.find((one) => one.declared.description && one.arguments.length > 0) ?? first;
  return { description: described.declared.description, arguments: merged, overloads };
}

/**
 * Whether one of two overloads requires all that the other does. `area(radius)` and `area(width, height)` are not
 * variants: one command for both would require nothing, and its help could not say what to type.
 */
function isVariantOf(one: OverloadPlan, other: OverloadPlan): boolean {
  const requiredBy = (overload: OverloadPlan): string[] =>
    overload.arguments.filter(isRequired).map(({ name }) => name);
  const [ours, theirs] = [requiredBy(one), requiredBy(other)];
  return ours.every((name) => theirs.includes(name)) || theirs.every((name) => ours.includes(name));
}

/** Merges two lists of arguments by name. Returns `undefined` if they disagree about what a word means. */
function mergeArguments(ours: readonly ArgumentPlan[], theirs: readonly ArgumentPlan[]): ArgumentPlan[] | undefined {
  const named = (list: readonly ArgumentPlan[], { name }: ArgumentPlan): ArgumentPlan | undefined =>
    list.find((one) => one.name === name);
  const added = theirs.filter((one) => !named(ours, one));
  const dropped = ours.filter((one) => !named(theirs, one));
  // A positional that only one side has must be a list, which can be empty, and must be the command's only positional list.
  if ([...added, ...dropped].some(({ positional, form }) => positional && form !== 'array')) return undefined;
  if (added.some((one) => one.positional) && ours.some((one) => one.positional && one.form !== 'one')) return undefined;

  if (added.some((one) => isNameInUse(one, ours))) return undefined;

  const kept = ours.map((one) => {
    const other = named(theirs, one);
    return other ? mergeArgument(one, other) : { ...one, optional: true };
  });
  if (!kept.every((one) => one !== undefined)) return undefined;
  return [...kept, ...added.map((one) => ({ ...asFlagIfBoolean(one), optional: true, yields: true }))];
}

/** Returns `ours`, widened so that it takes every word that either argument takes, with the same meaning. */
function mergeArgument(ours: ArgumentPlan, theirs: ArgumentPlan): ArgumentPlan | undefined {
  const isSameForm =
    ours.positional === theirs.positional &&
    asFlagIfBoolean(ours).form === asFlagIfBoolean(theirs).form &&
    (!ours.keyReader || isSameReader(ours.keyReader, theirs.keyReader!));
  if (!isSameForm) return undefined;
  // Only a single value is checked against each overload's own type, so the items of collections must agree.
  const isSingle = ours.form === 'one' || ours.form === 'flag';
  const reader = isSameReader(ours.reader, theirs.reader)
    ? ours.reader
    : isSingle && widerOf(ours.reader, theirs.reader);
  if (!reader) return undefined;
  const parameter = { ...ours.parameter, help: ours.parameter.help ?? theirs.parameter.help };
  return { ...ours, parameter, reader, optional: ours.optional || !isRequired(theirs) };
}

/** Returns a reader for the words of both: all their choices, or the plain type that has the other's choices in it. */
function widerOf(one: Reader, other: Reader): Reader | undefined {
  if (one.kind !== 'choice') return other.kind === 'choice' ? widerOf(other, one) : undefined;
  if (other.kind !== 'choice') return areAllOfKind(one.choices, other.kind) ? other : undefined;
  const choices = [...new Map([...one.choices, ...other.choices])];
  if (one.choices.some(([word, value]) => new Map(choices).get(word) !== value)) return undefined;
  return choices.length === 2 && areAllOfKind(choices, 'boolean') ? { kind: 'boolean' } : { kind: 'choice', choices };
}

/** Whether each choice is a plain string, number or boolean. An enum's member is not: its word is not its value. */
function areAllOfKind(choices: Choices, kind: string): boolean {
  return choices.every(([word, value]) => typeof value === kind && word === String(value));
}

/** In an overload, `{ async: true }` is written to be selected by a flag, though its type is a choice of one. */
function asFlagIfBoolean(plan: ArgumentPlan): ArgumentPlan {
  return isBooleanOption(plan) ? { ...plan, form: 'flag', reader: { kind: 'boolean' } } : plan;
}

/** Whether the argument is an option that takes a word, and that word can only be `true` or `false`. */
export function isBooleanOption({ form, positional, reader }: ArgumentPlan): boolean {
  const isBoolean = reader.kind === 'boolean' || (reader.kind === 'choice' && areAllOfKind(reader.choices, 'boolean'));
  return isBoolean && form === 'one' && !positional;
}

/** Whether two readers give the same value for every word. What their types are called does not matter. */
function isSameReader(one: Reader, other: Reader): boolean {
  if (one.kind === 'given' && other.kind === 'given') return one.type === other.type;
  const shapeOf = (reader: Reader): string =>
    JSON.stringify(reader, (key, value: unknown) =>
      ['names', 'text', 'alternatives'].includes(key) ? undefined : value,
    );
  return shapeOf(one) === shapeOf(other);
}
