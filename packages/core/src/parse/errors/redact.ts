// Keeps the values that `secret` arguments were given, and the passwords in URLs, out of messages.
import type { ArgumentErrorDetails } from '../../errors/classes.js';
import { builtinSpecs } from '../../model/builtin-specs.js';
import { defaultAt } from '../../model/default-lookup.js';
import type { Argument } from '../../model/definitions.js';
import { isPlainObject } from '../../model/plain-data.js';
import type { ErrorInfo } from '../../model/error-info.js';
import type { CommandModel } from '../../model/records.js';
import type { Spec } from '../../model/spec.js';
import { HIDDEN, hidePasswordOfUrl, hidePasswords } from '../../text/passwords.js';
import type { ErrorContext } from './context.js';

/** A shorter secret is hidden only where it stands alone, or it would blot out parts of ordinary words. */
export const SHORTEST_TO_SEARCH = 4;

export function redactError(state: ErrorContext, info: ErrorInfo<string>, invalid: string): ErrorInfo<string> {
  const { argument, text, reason } = info;
  if (argument?.secret) return aboutSecret(info, argument, invalid);
  const secrets = secretsOf(state);
  const hide = (words: string): string => hideAll(words, secrets);
  // A password with a space in it can be told only while its URL is a word of its own.
  const plain = text ? reason?.replaceAll(text, () => hidePasswordOfUrl(text)) : reason;
  const cause = plain && hide(plain) !== plain ? undefined : info.cause;
  return { ...withTypedWords(info, hide), reason: plain && hidePasswords(hide(plain)), cause };
}

/** Changes every field that holds a word as the user gave it. */
export function withTypedWords<Fields extends ErrorInfo<string> | ArgumentErrorDetails>(
  fields: Fields,
  change: (word: string) => string,
): Fields {
  const { code, text, candidates, hint } = fields;
  return {
    ...fields,
    ...(text && { text: change(text) }),
    ...(code === 'unrecognized-arguments' && { candidates: candidates?.map(change) }),
    ...(hint && 'word' in hint && hint.kind !== 'similar' && { hint: { ...hint, word: change(hint.word) } }),
    ...('details' in fields && fields.details && { details: withTypedWords(fields.details, change) }),
  };
}

/** A converter may repeat any part of the text in any form, so only the core's own reasons are kept. */
function aboutSecret(
  { code, text, candidates, reason, hint, cause, ...rest }: ErrorInfo<string>,
  argument: Argument,
  invalid: string,
): ErrorInfo<string> {
  const isOurs =
    cause === undefined || (code === 'invalid-value' && Object.values<Spec>(builtinSpecs).includes(argument.spec));
  return {
    ...rest,
    code,
    text: text === undefined ? undefined : HIDDEN,
    candidates: code === 'invalid-choice' ? [] : candidates,
    reason: isOurs ? reason : code === 'custom' ? invalid : undefined,
    hint: hint?.kind === 'attach' ? { ...hint, word: HIDDEN } : undefined,
  };
}

/** A message of the program's or a plugin's own, as it may be printed. */
export function redactMessage(state: ErrorContext, message: string): string {
  return hidePasswords(hideAll(message, secretsOf(state)));
}

export function hideAll(text: string, secrets: Iterable<string>): string {
  const present = [...secrets].filter((secret) => secret.trim() !== '' && text.includes(secret));
  for (const secret of present.sort((a, b) => b.length - a.length)) {
    text = text.replaceAll(secret, (_, at: number, whole: string) => {
      const neighbours = (whole[at - 1] ?? '') + (whole[at + secret.length] ?? '');
      return secret.length < SHORTEST_TO_SEARCH && /[\w-]/.test(neighbours) ? secret : HIDDEN;
    });
  }
  return text;
}

function secretsOf({ secrets, innermost }: ErrorContext): Set<string> {
  const found = new Set(secrets);
  for (let command: CommandModel | undefined = innermost; command; command = command.parent) {
    for (const argument of command.arguments)
      if (argument.secret) textsIn(defaultAt(innermost, argument)).forEach((text) => found.add(text));
  }
  return found;
}

/** The texts that a value, or each item of a list or dict, would be printed as. Other objects have none that is known. */
export function textsIn(value: unknown): string[] {
  const items =
    value instanceof Map ? [...value.values()] : isPlainObject(value) ? Object.values(value) : [value].flat(2);
  return items.filter((item) => ['string', 'number', 'bigint'].includes(typeof item)).map(String);
}
