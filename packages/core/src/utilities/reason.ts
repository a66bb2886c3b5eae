// Takes the reason from a caught error in a form that can be translated, to nest it in another message.
import { templateOf } from '../errors/classes.js';
import { isError, systemReason } from '../errors/system.js';
import type { Message } from '../text/template.js';

/**
 * The reason in a caught error, as a value for a placeholder. That of a `TranslatableError`, a `CliError` with `values`
 * or a file system error is translated with the message around it. Any other is used as it is.
 * @example
 * ```ts
 * const cannotRead = (path: string, cause: unknown): CliError =>
 *   new CliError('cannot read {file}: {reason}', { values: { file: quote(path), reason: reasonOf(cause) }, cause });
 * ```
 */
export function reasonOf(error: unknown): Message | string {
  if (!isError(error)) return String(error);
  const reason = systemReason(error);
  // An ordinary error's message may hold what the user typed, which must never be looked up.
  return templateOf(error) ?? (reason === error.message ? reason : { text: reason });
}
