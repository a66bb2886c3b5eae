// Turns words into values: splits them at a separator, converts them with the argument's spec, and checks the choices.
import { ArgumentError, templateOf, TranslatableError } from '../errors/classes.js';
import { isError } from '../errors/system.js';
import { MESSAGES } from '../messages.js';
import { builtinSpecs } from '../model/builtin-specs.js';
import type { Wording } from '../model/error-info.js';
import { copyOf, isPlainObject } from '../model/plain-data.js';
import { takesMany } from '../model/predicates.js';
import type { ArgumentModel } from '../model/records.js';
import { formatValue, type Spec } from '../model/spec.js';
import { isThenable, awaitStep, type Steps } from '../steps.js';
import { textsIn } from './errors/redact.js';
import type { ParseState } from './state.js';

export type Entry = readonly [key: unknown, value: unknown];
/** A dict's entry as text. The value is `undefined` for a key without `=`, which gets the dict's `const`. */
type TextEntry = readonly [key: string, value: string | undefined];

/** Splits a word at each separator that no backslash precedes. */
export function splitItems(word: string, separator: string | undefined): string[] {
  if (separator === undefined) return [word];
  const items: string[] = [];
  let pending = '';
  const pieces = word.split(separator);
  pieces.forEach((piece, index) => {
    if (piece.endsWith('\\') && index < pieces.length - 1) {
      pending += piece.slice(0, -1) + separator;
    } else {
      items.push(pending + piece);
      pending = '';
    }
  });
  return items;
}

/** A typed text that is shorter may be a part of an ordinary word in a fixed reason. */
const SHORTEST_ECHO = 4;

/** Gives the reason in a converter's error. A reason that repeats what the user typed is not looked up for translation. */
function converterReason(cause: Error, typed: string): Wording {
  const { message } = cause;
  const repeatsTyped = typed.length < SHORTEST_ECHO ? message === typed : message.includes(typed);
  return templateOf(cause) ?? (repeatsTyped ? message : { text: message });
}

/** Converts the values of one argument, and reports each failure as a usage error. */
export class Converter {
  /** `origin` says where the text came from, if not from the command line. */
  constructor(
    readonly state: ParseState,
    readonly argument: ArgumentModel,
    readonly origin?: Wording,
  ) {}

  /** Gives the value of one use of the argument, from its words as typed. For a dict, it gives the entries. */
  *words(words: readonly string[]): Steps<unknown> {
    const { argument } = this;
    if (argument.nargs === 0) return copyOf(argument.const);
    if (words.length === 0 && !takesMany(argument)) return yield* this.constant(argument.const);
    const { separator } = argument;
    const texts = separator === undefined ? words : words.flatMap((word) => splitItems(word, separator));
    if (argument.action === 'dict') return yield* this.entries(texts.map((text) => this.cutEntry(text)));
    const items = yield* this.items(argument.spec.expand ? this.#expanded(texts) : texts);
    return takesMany(argument) || argument.action === 'extend' ? items : items[0];
  }

  /** Converts each text, and checks it against the choices. */
  *items(texts: readonly string[]): Steps<unknown[]> {
    const { choices, nargs, spec } = this.argument;
    const items = yield* this.#convert(spec, texts);
    // Choices do not apply to what follows a command's name, or to a remainder, which belongs to another program.
    const checked = nargs === '...' ? 0 : nargs === 'A...' ? 1 : items.length;
    for (let index = 0; choices && index < checked; index++)
      this.#checkChoice(spec, choices, items[index], texts[index]!);
    return items;
  }

  /** Converts the keys and values of a dict. */
  *entries(texts: readonly TextEntry[]): Steps<Entry[]> {
    const keySpec = this.argument.keySpec!;
    const keys = yield* this.#convert(
      keySpec,
      texts.map(([key]) => key),
    );
    if (keySpec.choices)
      keys.forEach((key, index) => this.#checkChoice(keySpec, keySpec.choices!, key, texts[index]![0]));
    const values = (yield* this.items(texts.flatMap(([, value]) => value ?? []))).values();
    const entries: Entry[] = [];
    for (const [index, key] of keys.entries()) {
      entries.push([
        key,
        texts[index]![1] === undefined ? yield* this.constant(this.argument.const) : values.next().value,
      ]);
    }
    return entries;
  }

  /** Cuts `KEY=VALUE` in two. */
  cutEntry(text: string): TextEntry {
    const cut = text.indexOf('=');
    if (cut < 0 && text !== '' && this.argument.const !== undefined) return [text, undefined];
    if (cut < 1) this.throwInvalid(text, new TranslatableError(MESSAGES.expectedEntry));
    return [text.slice(0, cut), text.slice(cut + 1)];
  }

  /** Gives a fresh copy of a default for the argument, with its texts converted. */
  *default(value: unknown): Steps<unknown> {
    const { action, keySpec, separator } = this.argument;
    if (action === 'count') return yield* this.constant(value, builtinSpecs.int);
    if (action === 'dict' && (value instanceof Map || isPlainObject(value))) {
      const entries = new Map<unknown, unknown>();
      for (const [key, item] of value instanceof Map ? value : Object.entries(value)) {
        entries.set(yield* this.constant(key, keySpec), yield* this.constant(item));
      }
      return entries;
    }
    if (action === 'dict' && typeof value === 'string') return new Map((yield* this.words([value])) as Entry[]);
    const isList =
      action === 'extend' ||
      action === 'append' ||
      action === 'append_const' ||
      (action === 'store' && takesMany(this.argument));
    if (!isList || (typeof value !== 'string' && !Array.isArray(value))) return yield* this.constant(value);
    const items: unknown[] = [];
    for (const item of typeof value === 'string' ? splitItems(value, separator) : value)
      items.push(yield* this.constant(item));
    return items;
  }

  /**
   * Gives a value that the programmer wrote. A string is converted, unless it is a choice itself, as an enum's values
   * are.
   */
  *constant(value: unknown, spec = this.argument.spec): Steps<unknown> {
    if (typeof value !== 'string' || (spec.format && spec.choices?.includes(value))) return copyOf(value);
    return (yield* this.#convert(spec, [value]))[0];
  }

  /**
   * Reports what a converter threw as a usage error. What is not an `Error` is control flow, such as `finish`, and is
   * rethrown.
   */
  throwInvalid(text: string, cause: unknown, type?: string): never {
    const { argument, origin } = this;
    if (!isError(cause) || (cause instanceof ArgumentError && !argument.secret)) throw cause;
    this.state.fail({
      code: 'invalid-value',
      argument,
      text,
      type,
      origin,
      reason: converterReason(cause, text),
      cause,
    });
  }

  /** Applies the spec's `expand`, where the argument can take any number of values. */
  #expanded(texts: readonly string[]): readonly string[] {
    const { spec, action, nargs } = this.argument;
    const hasRoom = nargs === '*' || nargs === '+' || (action === 'extend' && nargs === undefined);
    if (!hasRoom) return texts;
    return texts.flatMap((text) => {
      try {
        return spec.expand!(text);
      } catch (error) {
        return this.throwInvalid(text, error, spec.name);
      }
    });
  }

  *#convert(spec: Spec, texts: readonly string[]): Steps<unknown[]> {
    const isSecret = this.argument.secret && spec === this.argument.spec;
    if (isSecret) this.state.noteSecrets(texts);
    if (spec === builtinSpecs.string) return texts.slice();
    const bound = this.state.bound(spec);
    const values: unknown[] = [];
    for (let index = 0; index < texts.length; index++) {
      const text = texts[index]!;
      try {
        let value = bound.fromString(text);
        if (isThenable(value)) value = yield* awaitStep(value, `the type of ${this.argument.name}`);
        if (spec.close && !spec.postProcess) this.state.opened.push({ spec: bound, value });
        values.push(value);
      } catch (error) {
        // A spec that lists and names all its values, as an enum's does, fails only on a word that is none of them.
        const choices = spec === this.argument.spec ? this.argument.choices : spec.choices;
        if (spec.choices && spec.format && isError(error)) this.#throwInvalidChoice(spec, choices!, text);
        this.throwInvalid(text, error, spec.name);
      }
    }
    // A converted value may print differently from what was typed, as 0042 and 42 do.
    if (isSecret) for (const value of values) this.state.noteSecrets(textsIn([value]));
    return values;
  }

  #checkChoice(spec: Spec, choices: readonly unknown[], value: unknown, text: string): void {
    if (choices.includes(value)) return;
    // Compare texts too: two equal dates are two objects, but have one text.
    if (spec.format && choices.some((choice) => spec.format!(choice) === spec.format!(value))) return;
    this.#throwInvalidChoice(spec, choices, text);
  }

  #throwInvalidChoice(spec: Spec, choices: readonly unknown[], text: string): never {
    const candidates = choices.map((choice) => formatValue(spec, choice));
    this.state.fail({ code: 'invalid-choice', argument: this.argument, text, candidates, origin: this.origin });
  }
}
