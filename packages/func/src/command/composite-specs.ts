// Specs that are made of other specs: for a union such as `number | 'auto'`, and for a tuple such as `[number,
// string]`. A spec tells the core how to convert, check and complete a word of the command line.
import {
  awaitStep,
  runMaybeAsync,
  type Steps,
  type Completer,
  isThenable,
  type Message,
  type Outcome,
  quote,
  type Spec,
  TranslatableError,
} from '@spargear/core';
import { MESSAGES } from '../messages.js';
import type { TupleOf, UnionOf } from '../signatures/format.js';
import type { Reader, ArgumentPlan } from './argument-plan.js';
import { kebabCase } from './names.js';

/** Returns a spec that reads the literals' words, and passes any other word to the spec `other`. */
export function unionSpec(literals: Spec, other: Spec): Spec {
  const words = wordsOf(literals);
  const finish = (step: 'beforeClose' | 'close'): Spec['close'] =>
    other[step] && ((value, outcome) => literals.choices!.includes(value) || other[step]!(value, outcome));
  return {
    name: other.name,
    help: other.help,
    completer: completerOf([literals, other]),
    beforeClose: finish('beforeClose'),
    close: finish('close'),
    fromString(text) {
      if (words.includes(text)) return literals.fromString(text);
      return read(other, text, { text: MESSAGES.alsoAccepted, values: { choices: words.join(', ') } });
    },
  };
}

/** Returns the placeholder of a union in help, such as `auto|JOBS`. In a dict, the other type is shown as `VALUE`. */
export function unionMetavar(plan: ArgumentPlan, { choices }: UnionOf<Reader>): string {
  const name = plan.keyReader ? 'VALUE' : metavarOf(plan.name, plan);
  return [...choices.map(([word]) => word), name].join('|');
}

/**
 * Returns the spec for a tuple. The core converts all the words of an argument with one spec, so a tuple of mixed types
 * keeps its words as text, and converts them in `postProcess`.
 */
export function tupleSpec(tuple: TupleOf<Reader>, specs: readonly Spec[]): Spec {
  const { items, least, variadic } = tuple;
  const isCountedByCore = variadic ? least <= 1 : least === items.length;
  const isUniform = items.every(({ type }) => isSameReader(type, items[0]!.type));
  if (isCountedByCore && isUniform && !specs[0]!.postProcess) return specs[0]!;

  const specAt = (index: number): Spec => specs[index] ?? specs.at(-1)!;
  const finish = async (step: 'beforeClose' | 'close', values: unknown, outcome: Outcome): Promise<void> => {
    for (const [index, value] of (values as unknown[]).entries()) await specAt(index)[step]?.(value, outcome);
  };
  const readAt = (word: unknown, index: number): unknown => {
    // `setDefaults` may have given the value itself.
    if (typeof word !== 'string') return word;
    const spec = specAt(index);
    const text = spec.name ? MESSAGES.invalidTypedItem : MESSAGES.invalidItem;
    return read(spec, word, { text, values: { type: { text: spec.name ?? '' }, value: quote(word) } });
  };
  return {
    fromString: (text) => text,
    completer: completerOf(specs),
    beforeClose: specs.some((spec) => spec.beforeClose) ? (...call) => finish('beforeClose', ...call) : undefined,
    close: specs.some((spec) => spec.close) ? (...call) => finish('close', ...call) : undefined,
    postProcess(given) {
      const words = given as unknown[];
      checkCount(tuple, words.length);
      const values = words.map(readAt);
      return values.some(isThenable) ? Promise.all(values) : values;
    },
  };
}

/** Returns the `nargs` and `metavar` of a tuple's argument. */
export function tupleOptions(plan: ArgumentPlan, { items, least, variadic }: TupleOf<Reader>): object {
  const names = items.map(({ label, type }) => {
    if (type.kind === 'choice') return `{${type.choices.map(([word]) => word).join()}}`;
    const name = label ? kebabCase(label) : plan.name;
    return type.kind === 'union' ? unionMetavar({ ...plan, name }, type) : metavarOf(name, plan);
  });
  if (least === items.length) return { nargs: least, metavar: names };
  // For a variable number of words the core takes two metavars: one for the first word, and one for the rest.
  const further = variadic ? names.slice(least) : [names.slice(least).join(' ')];
  const first = names.slice(0, least).join(' ');
  return least > 0 ? { nargs: '+', metavar: [first, further.join(' ')] } : { nargs: '*', metavar: further.join(' ') };
}

function checkCount({ items, least, variadic }: TupleOf<Reader>, count: number): void {
  const most = items.length;
  if (count >= least && (variadic || count <= most)) return;
  if (variadic) throw new TranslatableError(MESSAGES.expectedAtLeast, { least, count });
  if (least === most) throw new TranslatableError(MESSAGES.expectedCount, { expected: least, count });
  throw new TranslatableError(MESSAGES.expectedBetween, { least, most, count });
}

/** Returns the placeholder for a value in help: `dry-run` for a positional, and `DRY_RUN` for an option. */
export function metavarOf(name: string, { positional }: ArgumentPlan): string {
  return positional ? name : name.replaceAll('-', '_').toUpperCase();
}

function isSameReader(one: Reader, other: Reader): boolean {
  if (one.kind === 'given' && other.kind === 'given') return one.type === other.type;
  return JSON.stringify(one) === JSON.stringify(other);
}

/**
 * Converts, checks and post-processes one word, as the core would. The result is a promise only if the spec is async.
 * A failure is reported as the message `onError`, whose `{reason}` is the spec's own.
 */
function read(spec: Spec, text: string, onError: Message): unknown {
  return runMaybeAsync(readSteps(spec, text, onError));
}

function* readSteps(spec: Spec, text: string, onError: Message): Steps<unknown> {
  try {
    const value = yield* awaitStep(spec.fromString(text));
    const isChoice = !spec.choices || wordsOf(spec).includes(spec.format?.(value) ?? String(value));
    if (!isChoice) throw new TranslatableError(MESSAGES.expectedOneOf, { choices: wordsOf(spec).join(', ') });
    return spec.postProcess ? yield* awaitStep(spec.postProcess(value)) : value;
  } catch (cause) {
    if (!(cause instanceof Error)) throw cause;
    const reason = cause instanceof TranslatableError ? cause.template : { text: cause.message };
    throw new TranslatableError(onError.text, { ...onError.values, reason }, { cause });
  }
}

function wordsOf(spec: Spec): string[] {
  return spec.choices?.map((choice) => spec.format?.(choice) ?? String(choice)) ?? [];
}

/** Returns a completer that offers what any of the specs would. File names cannot be mixed with other candidates. */
function completerOf(specs: readonly Spec[]): Completer {
  const paths = specs.find(({ completer }) => typeof completer === 'string')?.completer;
  if (paths) return paths;
  return (...request) => {
    const lists = specs.map((spec) =>
      typeof spec.completer === 'function' ? spec.completer(...request) : wordsOf(spec),
    );
    const join = (all: Awaited<(typeof lists)[number]>[]): (typeof all)[number] =>
      new Set(all.flatMap((list) => [...list]));
    return lists.some(isThenable) ? Promise.all(lists).then(join) : join(lists as string[][]);
  };
}
