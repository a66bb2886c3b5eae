// Specs that are made of other specs: for a union such as `number | 'auto'`, and for a tuple such as `[number,
// string]`. A spec tells the core how to convert, check and complete a word of the command line.
import { type Completer, type Outcome, quote, type Spec } from '@spargear/core';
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
      return read(other, text, (reason) => `${reason}; also accepted: ${words.join(', ')}`);
    },
  };
}

/** Returns the placeholder of a union in help, such as `auto|JOBS`. In a dict, the other type is shown as `VALUE`. */
export function unionMetavar(slot: ArgumentPlan, { choices }: UnionOf<Reader>): string {
  const name = slot.keyReader ? 'VALUE' : metavarOf(slot.name, slot);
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
    return read(spec, word, (reason) => `invalid ${spec.name ? `${spec.name} ` : ''}value: ${quote(word)} (${reason})`);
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
      return values.some((value) => value instanceof Promise) ? Promise.all(values) : values;
    },
  };
}

/** Returns the `nargs` and `metavar` of a tuple's argument. */
export function tupleOptions(slot: ArgumentPlan, { items, least, variadic }: TupleOf<Reader>): object {
  const names = items.map(({ label, type }) => {
    if (type.kind === 'choice') return `{${type.choices.map(([word]) => word).join()}}`;
    const name = label ? kebabCase(label) : slot.name;
    return type.kind === 'union' ? unionMetavar({ ...slot, name }, type) : metavarOf(name, slot);
  });
  if (least === items.length) return { nargs: least, metavar: names };
  // For a variable number of words the core takes two metavars: one for the first word, and one for the rest.
  const further = variadic ? names.slice(least) : [names.slice(least).join(' ')];
  const first = names.slice(0, least).join(' ');
  return least > 0 ? { nargs: '+', metavar: [first, further.join(' ')] } : { nargs: '*', metavar: further.join(' ') };
}

function checkCount({ items, least, variadic }: TupleOf<Reader>, count: number): void {
  if (count >= least && (variadic || count <= items.length)) return;
  const range = variadic ? `at least ${least}` : least === items.length ? least : `${least} to ${items.length}`;
  throw new Error(`expected ${range} arguments, got ${count}`);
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
 * Converts, checks and post-processes one word, as the core would. `explain` words the reason for a failure. The result
 * is a promise only if the spec is async.
 */
function read(spec: Spec, text: string, explain: (reason: string) => string): unknown {
  const throwExplained = (cause: unknown): never => {
    throw cause instanceof Error ? new Error(explain(cause.message), { cause }) : cause;
  };
  const accept = (value: unknown): unknown => {
    const isChoice = !spec.choices || wordsOf(spec).includes(spec.format?.(value) ?? String(value));
    if (!isChoice) throw new Error(`expected one of ${wordsOf(spec).join(', ')}`);
    return spec.postProcess ? spec.postProcess(value) : value;
  };
  try {
    const value = spec.fromString(text);
    return value instanceof Promise ? value.then(accept).catch(throwExplained) : accept(value);
  } catch (cause) {
    return throwExplained(cause);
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
    return lists.some((list) => 'then' in list) ? Promise.all(lists).then(join) : join(lists as string[][]);
  };
}
