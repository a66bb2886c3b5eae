// Turns a number in a config file back into text, which the argument's type then converts. Nothing may be lost on the
// way: the version `1.10` is not `1.1`, and an id of 23 digits must not be rounded. The built-in JSON parser keeps the
// digits. Other loaders return only the number, so its digits are searched for in the file's text.
import type { Argument } from '@spargear/core';
import { isPathType } from './paths.js';

/** A number from the built-in JSON parser that JavaScript would print differently, such as `1.10`. */
export class RawNumber {
  constructor(readonly literal: string) {}
}

/** Looks up how a file wrote its numbers. More than one result means that the spelling is ambiguous. */
export interface NumberLiterals {
  /** The literals that may have given `value` under `key`. */
  ofValue(value: number, key: string): readonly string[];
  /** The literals that may have given `key`, if the loader read it as a number, as YAML does with `3.10: a`. */
  ofKey(key: string): readonly string[];
}

/** For the built-in JSON parser, which returns a plain number only if it prints as it was written. */
export const JSON_LITERALS: NumberLiterals = { ofValue: (value) => [String(value)], ofKey: () => [] };

/** A floating-point number holds any decimal of this many digits exactly enough to print it again. */
const EXACT_DIGITS = 15;

/** The text to give an argument for a number, or `undefined` if the file's exact number cannot be recovered. */
export function numberToText(
  number: number | RawNumber,
  { spec, nargs }: Pick<Argument, 'spec' | 'nargs'>,
  literalsOf: (value: number) => readonly string[],
): string | undefined {
  const isTextType = nargs !== 0 && (spec.name === 'string' || isPathType(spec));
  if (number instanceof RawNumber) return isTextType ? number.literal : normalizeLiteral(number.literal);

  const printed = String(number);
  const isSafe = Math.abs(number) <= Number.MAX_SAFE_INTEGER;
  if (!isTextType && (isSafe || (spec.name === 'float' && Number.isFinite(number)))) return printed;
  const literals = literalsOf(number);
  if (literals.length === 1) return isTextType ? literals[0] : normalizeLiteral(literals[0]!);
  // No literal is found if the file uses a form that only its loader knows, such as YAML's `.inf`.
  if (literals.length === 0) return isSafe || (!isTextType && !Number.isFinite(number)) ? printed : undefined;
  return undefined;
}

/**
 * Rewrites `1.0`, `1e3` and `0xff` as plain integers, which the type `int` accepts. Other literals keep their digits.
 * Returns `undefined` for a literal that overflows, or that underflows to 0.
 */
function normalizeLiteral(literal: string): string | undefined {
  if (/^0[xob]/i.test(literal)) return String(BigInt(literal));
  if (!/[.e]/i.test(literal)) return literal;
  const value = Number(literal);
  const digits = literal.replace(/e.*|\D/gi, '');
  if (!Number.isFinite(value) || (value === 0 && /[1-9]/.test(digits))) return undefined;
  return digits.length <= EXACT_DIGITS && /e|\.0*$/i.test(literal) ? String(value) : literal;
}

// A rough tokenizer for TOML, YAML and similar formats. A token is a comment, or a word with the `=` or `:` after it.
const COMMENT = /(?<![^\s,[\]])(?:#|\/\/).*/;
const QUOTED = /(?<![\w\\])(?:".*?(?<![^\\]\\)"|'.*?')/;
const BARE = /[^\s,:=#"'[\]{}]+/;
const TOKEN = new RegExp(`${COMMENT.source}|(${QUOTED.source}|${BARE.source})(?:[ \\t]*(=|:\\s?))?`, 'g');
const NUMBER = /^(?:0x[\da-f]+|0o[0-7]+|0b[01]+|[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)$/i;

type LiteralsByName = Map<string, Set<string>>;

interface LiteralIndex {
  /** Each literal is entered twice: under its value (`1.1`), and under the key before it and its value (`tag 1.1`). */
  readonly values: LiteralsByName;
  /** The keys that look like numbers, under the key that a loader would make of each. */
  readonly keys: LiteralsByName;
  /** The keys whose value has a YAML alias, and so may have been written anywhere in the file. */
  readonly keysWithAliases: Set<string>;
}

/** The number literals in a file that a loader has parsed. The text is scanned only if a literal is asked for. */
export function literalsIn(text: string): NumberLiterals {
  let index: LiteralIndex | undefined;
  return {
    ofValue(value, key) {
      const { values, keysWithAliases } = (index ??= indexLiterals(text));
      const underKey = keysWithAliases.has(key) ? undefined : values.get(`${key} ${value}`);
      return [...(underKey ?? values.get(`${value}`) ?? [])];
    },
    ofKey: (key) => (Number.isNaN(Number(key)) ? [] : [...((index ??= indexLiterals(text)).keys.get(key) ?? [])]),
  };
}

function indexLiterals(text: string): LiteralIndex {
  const index: LiteralIndex = { values: new Map(), keys: new Map(), keysWithAliases: new Set() };
  let key = '';
  // The separator after the first key shows the file's syntax, so that `a=1` and `host:80` are not keys in YAML.
  let keySeparator: string | undefined;
  for (const [, word, separator] of text.matchAll(TOKEN)) {
    if (word === undefined) continue;
    const isQuoted = /^["']/.test(word);
    keySeparator ??= separator;
    if (separator && separator[0] === keySeparator![0] && (isQuoted || separator.length >= keySeparator!.length)) {
      key = isQuoted ? word.slice(1, -1) : separator === '=' ? word.split('.').at(-1)! : word;
      if (NUMBER.test(key)) addLiteral(index.keys, isQuoted || separator === '=' ? key : String(Number(key)), key);
    } else if (word.startsWith('*')) {
      index.keysWithAliases.add(key);
    } else {
      const literal = word.replace(/(?<=[\da-f])_/gi, '');
      if (!NUMBER.test(literal)) continue;
      for (const name of [`${Number(literal)}`, `${key} ${Number(literal)}`]) addLiteral(index.values, name, literal);
    }
  }
  return index;
}

function addLiteral(literals: LiteralsByName, name: string, literal: string): void {
  literals.set(name, (literals.get(name) ?? new Set<string>()).add(literal));
}
