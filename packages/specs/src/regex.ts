// The type `'regex'`, for regular expressions.
import { DefinitionError, quote, TranslatableError } from '@spargear/core';
import { MESSAGES } from './messages.js';
import { validateOptions } from './options.js';
import type { NamedSpec } from './value-spec.js';

/** The options of {@link regexSpec}. */
export interface RegexOptions {
  /** The flags of the resulting `RegExp`, such as `'i'` or `'mu'`. By default it has none. */
  readonly flags?: string;
}

/**
 * A type that reads a JavaScript regular expression, written without slashes around it, as a `RegExp`.
 * @example
 * ```ts
 * parser.addPositional('pattern', { type: regexSpec({ flags: 'i' }) });
 * ```
 */
export function regexSpec(options: RegexOptions = {}): NamedSpec<RegExp, readonly ['regex']> {
  validateOptions('regexSpec', options, { flags: true });
  const { flags } = options;
  try {
    new RegExp('', flags);
  } catch {
    throw new DefinitionError(`regexSpec: ${quote(String(flags))} are not valid flags`);
  }
  return {
    name: MESSAGES.regexType,
    names: ['regex'],
    metavar: 'REGEX',
    help: MESSAGES.regexHelp,
    format: (regex) => regex.source,
    fromString(text) {
      try {
        return new RegExp(text, flags);
      } catch (cause) {
        // The engine's message repeats the pattern before it gives the reason.
        const detail = (cause as Error).message.split(': ').at(-1)!;
        const reason = detail[0]!.toLowerCase() + detail.slice(1);
        throw new TranslatableError(MESSAGES.expectedRegex, { reason }, { cause });
      }
    },
  };
}
