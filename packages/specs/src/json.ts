import { type JsonValue, parseExactly, stringifyExactly } from './exact-json.js';
import { checkOptions, type NoOptions } from './options.js';
import type { NamedSpec } from './shapes.js';

/** Reads strict JSON. To check its shape as well, see `schemaSpec`. */
export function jsonSpec(options: NoOptions = {}): NamedSpec<JsonValue, readonly ['json']> {
  checkOptions('jsonSpec', options);
  return {
    name: 'json',
    names: ['json'],
    metavar: 'JSON',
    help: 'a JSON value',
    format: stringifyExactly,
    fromString(text) {
      try {
        return parseExactly(text, JSON.parse);
      } catch (cause) {
        throw new Error(`expected JSON: ${(cause as Error).message}`, { cause });
      }
    },
  };
}
