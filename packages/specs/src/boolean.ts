// The type `'boolean'`, for an option that takes true or false as its value.
import { parseBoolean } from '@spargear/core';
import { MESSAGES } from './messages.js';
import { type NoOptions, validateOptions } from './options.js';
import type { ValueSpec } from './value-spec.js';

/**
 * A type that reads true/false, yes/no, on/off or 1/0, in any letter case, as in `--cache no`.
 * For an option that takes no value, use `addFlag`.
 * @example
 * ```ts
 * parser.addOptional('--cache', { type: booleanSpec(), default: true });
 * ```
 */
export function booleanSpec(options: NoOptions = {}): ValueSpec<boolean> {
  validateOptions('booleanSpec', options, {});
  return {
    name: MESSAGES.booleanType,
    metavar: 'BOOL',
    help: MESSAGES.booleanHelp,
    fromString: parseBoolean,
    format: String,
    completer: (prefix) => (prefix === '' ? ['true', 'false'] : ['true', 'false', 'yes', 'no', 'on', 'off']),
  };
}
