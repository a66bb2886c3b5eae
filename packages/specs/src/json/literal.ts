import { type JsonValue, stringifyExactly } from './exact.js';
import { exactJson5 } from './json5.js';
import libraries from '../libraries.cjs';
import { checkOptions, type NoOptions } from '../options.js';
import type { NamedSpec } from '../value-spec.js';

/** Text that is certainly no JSON5 value, and so needs no quotes. */
const PLAIN_TEXT = /^(?!true|false|null|NaN|Infinity)[a-z]/i;

const WITH_EXPONENT = /^\s*[+-]?[\d.]+e[+-]?\d+\s*$/i;

function parseLiteral(text: string): JsonValue {
  // No number is as large as `1234e567`, but a short hash can look like that.
  if (WITH_EXPONENT.test(text) && !Number.isFinite(Number(text))) return text;
  // Outside the `try`: a library that fails to load must not turn every value into text.
  const parse = libraries.json5Parser();
  try {
    parse(text);
  } catch {
    return text;
  }
  return exactJson5(text, parse);
}

/**
 * Reads a JSON5 value, or else gives the text itself. Nothing is evaluated.
 * @example parser.addDict('--set', { type: literalSpec() }) // --set retries=3 tags=[1,2] name=web
 */
export function literalSpec(options: NoOptions = {}): NamedSpec<JsonValue, readonly ['literal']> {
  checkOptions('literalSpec', options);
  return {
    name: 'literal',
    names: ['literal'],
    metavar: 'VALUE',
    help: 'a JSON5 value, or else text',
    fromString: parseLiteral,
    format: (value) => (typeof value === 'string' && PLAIN_TEXT.test(value) ? value : stringifyExactly(value)),
  };
}
