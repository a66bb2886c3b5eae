// Keeps the values of `secret` arguments, and the passwords in URLs, out of errors.
import { suggest } from '../../errors/suggest.js';
import { builtinSpecs } from '../../model/builtin-specs.js';
import type { Argument } from '../../model/definitions.js';
import { hasPrefix } from '../../model/names.js';
import type { Problem } from '../../model/problem.js';
import type { Spec } from '../../model/spec.js';
import { HIDDEN, hidePasswordOfUrl, hidePasswords } from '../../text/passwords.js';
import type { Progress } from './progress.js';

/** A shorter secret is hidden only where it stands alone, or it would blot out parts of ordinary words. */
const SHORTEST_TO_SEARCH = 4;

export function withoutSecrets(state: Progress, problem: Problem): Problem {
  const { code, argument, text, candidates, hint, details } = problem;
  if (argument?.secret) return aboutSecret(problem, argument);
  const secrets = secretsOf(state);
  const hideWord = (word: string): string => {
    const value = word.slice(word.indexOf('=') + 1);
    return secrets.includes(word)
      ? HIDDEN
      : secrets.includes(value)
        ? word.slice(0, -value.length) + HIDDEN
        : hide(word, secrets);
  };
  // A password with a space in it can be told only while its URL is a word of its own.
  const plain = text ? problem.reason?.replaceAll(text, () => hidePasswordOfUrl(text)) : problem.reason;
  const reason = plain && hidePasswords(hide(plain, secrets));
  return {
    ...problem,
    text: text && hideWord(text),
    candidates: code === 'unrecognized-arguments' ? candidates?.map(hideWord) : candidates,
    hint: hint && 'word' in hint && hint.kind !== 'similar' ? { ...hint, word: hideWord(hint.word) } : hint,
    reason,
    details: details && { ...details, text: details.text && hideWord(details.text) },
    cause: plain && hide(plain, secrets) !== plain ? undefined : problem.cause,
  };
}

/** A converter may repeat any part of the text in any form, so only the core's own reasons are kept. */
function aboutSecret({ code, text, candidates, reason, hint, cause, ...rest }: Problem, argument: Argument): Problem {
  const isOurs =
    cause === undefined || (code === 'invalid-value' && Object.values<Spec>(builtinSpecs).includes(argument.spec));
  return {
    ...rest,
    code,
    text: text === undefined ? undefined : HIDDEN,
    candidates: code === 'invalid-choice' ? [] : candidates,
    reason: isOurs ? reason : code === 'custom' ? 'invalid value' : undefined,
    hint: hint?.kind === 'attach' ? { ...hint, word: HIDDEN } : undefined,
  };
}

/** A message of the program's or a plugin's own, as it may be printed. */
export function safeToPrint(state: Progress, message: string): string {
  return hidePasswords(hide(message, secretsOf(state)));
}

function hide(text: string, secrets: readonly string[]): string {
  return secrets.reduce(
    (rest, secret) => (secret.length < SHORTEST_TO_SEARCH ? rest : rest.replaceAll(secret, HIDDEN)),
    text,
  );
}

/** What secret arguments were given, and what was probably meant for them. The longest comes first. */
function secretsOf({ secrets, lines }: Progress): string[] {
  const all = [...lines.keys()].flatMap((command) => command.arguments);
  const hidden = all.filter(({ secret }) => secret);
  if (hidden.length === 0) return [];
  const found = new Set([...secrets, ...hidden.flatMap((argument) => [argument.default].flat())]);
  const secretFlags = hidden.flatMap(({ flags }) => flags);
  const openFlags = all.flatMap(({ secret, flags, negativeFlags }) => (secret ? [] : [...flags, ...negativeFlags]));
  for (const [command, { words, extras }] of lines) {
    const takesSecretWord = command.arguments.some(({ secret, flags }) => secret && flags.length === 0);
    for (const word of takesSecretWord ? extras : []) if (!suggest(word, openFlags)) found.add(word);
    let followsSecret = false;
    words.forEach((word, index) => {
      const name = word.split('=', 1)[0]!;
      const isOption = hasPrefix(word, command.prefixChars);
      // The rest of a password that has a space in it, and was not quoted.
      followsSecret = isOption ? secretFlags.includes(name) : followsSecret;
      if (followsSecret && !isOption && extras.includes(word)) found.add(word);
      if (!isOption || openFlags.includes(name)) return;
      if (word.length > 2 && secretFlags.includes(word.slice(0, 2))) found.add(word.slice(2));
      const abbreviates = name.length > 2 && secretFlags.some((flag) => flag.startsWith(name));
      if (!abbreviates && !secretFlags.includes(suggest(name, [...secretFlags, ...openFlags])!)) return;
      found.add(name === word ? words[index + 1] : word.slice(name.length + 1));
    });
  }
  const texts = [...found].filter((secret): secret is string => typeof secret === 'string' && secret !== '');
  return texts.sort((a, b) => b.length - a.length);
}
