import { exactValue, type JsonValue, stringifyExactly } from './exact.js';
import { exactNumber } from './exact-number.js';
import { checkOptions, type NoOptions } from '../options.js';
import type { NamedSpec } from '../value-spec.js';

function parseJson(text: string): JsonValue {
  try {
    JSON.parse(text);
  } catch (cause) {
    throw new Error(`expected JSON: ${(cause as Error).message}`, { cause });
  }
  return exactValue(text, exactNumber);
}

/** Reads strict JSON. To check its shape as well, see `schemaSpec`. */
export function jsonSpec(options: NoOptions = {}): NamedSpec<JsonValue, readonly ['json']> {
  checkOptions('jsonSpec', options);
  return {
    name: 'json',
    names: ['json'],
    metavar: 'JSON',
    help: 'a JSON value',
    format: stringifyExactly,
    fromString: parseJson,
  };
}
