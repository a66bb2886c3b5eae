// The type `'json'`, for strict JSON.
import { TranslatableError } from '@spargear/core';
import { MESSAGES } from '../messages.js';
import { type NoOptions, validateOptions } from '../options.js';
import type { NamedSpec } from '../value-spec.js';
import { exactNumber, type JsonValue, parseExactly, stringifyExactly } from './exact.js';

/** `JSON.parse` only checks the syntax, since its result may have lost digits or keys. */
function parseJson(text: string): JsonValue {
  try {
    JSON.parse(text);
  } catch (cause) {
    throw new TranslatableError(MESSAGES.expectedJson, { reason: (cause as Error).message }, { cause });
  }
  return parseExactly(text, exactNumber);
}

/**
 * A type that reads strict JSON. To validate the value's shape as well, pass it to `schemaSpec` as `from`.
 * @example
 * ```ts
 * parser.addOptional('--filter', { type: jsonSpec() }); // --filter '{"status":"open"}'
 * ```
 */
export function jsonSpec(options: NoOptions = {}): NamedSpec<JsonValue, readonly ['json']> {
  validateOptions('jsonSpec', options, {});
  return {
    name: MESSAGES.jsonType,
    names: ['json'],
    metavar: 'JSON',
    help: MESSAGES.jsonHelp,
    format: stringifyExactly,
    fromString: parseJson,
  };
}
