import { parseBoolean } from '@spargear/core';
import { checkOptions, type NoOptions } from './options.js';
import type { ValueSpec } from './value-spec.js';

/** Reads true/false, yes/no, on/off or 1/0, in any letter case. For an option without a value, use `addFlag`. */
export function booleanSpec(options: NoOptions = {}): ValueSpec<boolean> {
  checkOptions('booleanSpec', options);
  return {
    name: 'boolean',
    metavar: 'BOOL',
    help: 'true or false',
    fromString: parseBoolean,
    format: String,
    completer: (prefix) => (prefix === '' ? ['true', 'false'] : ['true', 'false', 'yes', 'no', 'on', 'off']),
  };
}
