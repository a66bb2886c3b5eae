import { DefinitionError, quote } from '@spargear/core';
import { checkOptions } from './options.js';
import type { NamedSpec } from './value-spec.js';

export interface RegexOptions {
  /** As for `new RegExp`: `'i'`, `'mu'`. */
  readonly flags?: string;
}

/**
 * Reads a JavaScript regular expression, written without slashes around it.
 * @example parser.addPositional('pattern', { type: regexSpec({ flags: 'i' }) })
 */
export function regexSpec(options: RegexOptions = {}): NamedSpec<RegExp, readonly ['regex']> {
  checkOptions('regexSpec', options, ['flags']);
  const { flags } = options;
  try {
    new RegExp('', flags);
  } catch {
    throw new DefinitionError(`regexSpec: ${quote(String(flags))} are not valid flags`);
  }
  return {
    name: 'regex',
    names: ['regex'],
    metavar: 'REGEX',
    help: 'a regular expression',
    format: (regex) => regex.source,
    fromString(text) {
      try {
        return new RegExp(text, flags);
      } catch (cause) {
        // The engine's message repeats the pattern before it gives the reason.
        const reason = (cause as Error).message.split(': ').at(-1)!;
        throw new Error(`expected a regular expression: ${reason[0]!.toLowerCase()}${reason.slice(1)}`, { cause });
      }
    },
  };
}
