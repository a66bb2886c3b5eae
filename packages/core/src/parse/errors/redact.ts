// Keeps secrets out of errors and warnings. There are three rules:
// 1. The value of a secret argument, and the password in a URL, are hidden everywhere.
// 2. A message never repeats a value that follows an unknown option or is attached to one, since the option may be a
//    misspelt or misplaced secret one.
// 3. If a command on the command line has a secret argument, surplus words are hidden too, and so are the values of
//    rule 2 in the error's fields.
import type { ArgumentErrorDetails } from '../../errors/classes.js';
import { isMatch } from '../../match/events.js';
import { builtinSpecs } from '../../model/builtin-specs.js';
import { defaultAt } from '../../model/default-lookup.js';
import type { ErrorInfo } from '../../model/error-info.js';
import { isPlainObject } from '../../model/plain-data.js';
import { namesArgumentFile } from '../../model/predicates.js';
import type { CommandModel } from '../../model/records.js';
import type { Spec } from '../../model/spec.js';
import { HIDDEN, hidePasswordOfUrl, hidePasswords } from '../../text/passwords.js';
import type { ErrorContext } from './context.js';
import { lackingValueBefore, nameOfUnknown } from './unknown-option.js';

/** A shorter secret is hidden only where it stands alone, or it would blot out parts of ordinary words. */
const SHORTEST_TO_SEARCH = 4;
/** An option and its value in one word with a space, which the matcher takes for a positional: `'--key a'`, `'--key=a b'`. */
const JOINED = /^(?=.* )(--[\w-]+(?=[\s=])|-[a-z])[\s=]*(.+)/is;
/** A word that is plainly a long option: two dashes and lower-case words. */
const PLAIN_NAME = /^--[a-z]+(?:-[a-z]+)*(?:=|$)/;

type Info = ErrorInfo<string>;

/** Hides the secrets in an error that is to become an `ArgumentError`'s message, or its fields. */
export function redactError(state: ErrorContext, info: Info, use: 'message' | 'fields'): Info {
  if (info.argument?.secret) return withoutOwnValue(info);
  const hasSecret = commandsOf(state).some((command) => command.arguments.some(({ secret }) => secret));
  const hidden = secretsOf(state);
  const unknownValue = hasSecret || use === 'message' ? valueOfUnknownOption(state, info) : undefined;
  if (unknownValue !== undefined) hidden.add(unknownValue);
  if (hasSecret) info = withoutSurplus(state, info);
  else if (use === 'message' && info.code === 'unrecognized-arguments')
    info = withTypedWords(info, (word) => withoutJoinedValue(state, word));

  const { text, reason, cause, details } = info;
  const hide = (words: string): string => (words === HIDDEN ? words : hideAll(words, hidden));
  // A password with a space in it can be recognised only while its URL is a word of its own.
  const plain = text ? reason?.replaceAll(text, () => hidePasswordOfUrl(text)) : reason;
  const mayEcho = (plain && hide(plain) !== plain) || (text !== undefined && hide(text) !== text);
  return {
    ...withTypedWords(info, hide),
    reason: hidden.has(text!) && !hasFixedReason(info) ? undefined : plain && hidePasswords(hide(plain)),
    cause: mayEcho ? undefined : cause,
    details: details && { ...withTypedWords(details, hide), ...(details.reason && { reason: hide(details.reason) }) },
  };
}

/** Hides the secrets in a message of the program's or a plugin's own. */
export function redactMessage(state: ErrorContext, message: string): string {
  return hidePasswords(hideAll(message, secretsOf(state)));
}

/** Hides the value that a secret argument rejected, its choices, and any reason that may repeat the value. */
function withoutOwnValue(info: Info): Info {
  const { code, text, candidates, reason, hint } = info;
  return {
    ...info,
    text: text === undefined ? undefined : HIDDEN,
    candidates: code === 'invalid-choice' ? [] : candidates,
    reason: hasFixedReason(info) ? reason : undefined,
    hint: hint?.kind === 'attach' ? { ...hint, word: HIDDEN } : undefined,
    cause: undefined,
  };
}

/** Whether the reason is the core's own. A program's converter may repeat any part of the value, in any form. */
function hasFixedReason({ code, argument, cause }: Info): boolean {
  if (cause === undefined || code === 'argument-file') return true;
  return code === 'invalid-value' && Object.values<Spec>(builtinSpecs).includes(argument!.spec);
}

/** Hides the words that no argument took, or that a hint suggests belong elsewhere. Option names stay. */
function withoutSurplus(state: ErrorContext, info: Info): Info {
  const { code, text, hint, details } = info;
  const matches = [...state.matches.values()];
  const names = new Map<string, string>();
  for (const { unknown, longDash, events } of matches) {
    const lackingBefore = lackingValueBefore(events);
    for (const option of unknown.concat(longDash ?? [])) {
      const { word, words, at } = option;
      const lacking = lackingBefore.get(word)?.argument;
      // What follows an unknown option or one that lacks its value may be that value, even if it starts with a dash.
      const mayBeValue = lacking || (names.has(words[at - 1]!) && !words[at - 1]!.includes('='));
      if (!mayBeValue || (PLAIN_NAME.test(word) && !lacking?.secret)) names.set(word, nameOfUnknown(state, option));
    }
  }
  const hide = (word: string): string => {
    const name = names.get(word);
    if (name === undefined) return word === info.flag ? word : HIDDEN;
    return word.length <= name.length || name.endsWith(HIDDEN)
      ? name
      : `${name}${word.includes('=') ? '=' : ''}${HIDDEN}`;
  };
  if (code === 'unrecognized-arguments') return withTypedWords(info, hide);
  if (details?.code === 'unrecognized-arguments') return { ...info, details: withTypedWords(details, hide) };
  if (code === 'ambiguous-option') return { ...info, text: text!.replace(/=.*/s, `=${HIDDEN}`) };
  if (code === 'missing-value')
    return matches.some(({ extras }) => extras.includes(text!)) ? withTypedWords(info, hide) : info;
  return hint?.kind === 'swallowed' || hint?.kind === 'after-dashes'
    ? { ...info, hint: { ...hint, word: HIDDEN } }
    : info;
}

/** Gives the value of an unknown option that an error could repeat, because a positional got it. */
function valueOfUnknownOption(state: ErrorContext, { argument, text }: Info): string | undefined {
  if (argument?.flags.length !== 0 || text === undefined) return undefined;
  const follows = [...state.matches.values()].some(({ unknown }) =>
    unknown.some(({ word, words, at }) => words[at + 1] === text && !word.includes('=')),
  );
  return follows ? text : joinedValue(state, text);
}

/** Gives the value in a word that holds both an unknown option and its value. */
function joinedValue({ current }: ErrorContext, word: string): string | undefined {
  const [, flag, value] = JOINED.exec(word) ?? [];
  return current.flags.has(flag!) ? undefined : value;
}

function withoutJoinedValue(state: ErrorContext, word: string): string {
  const value = joinedValue(state, word);
  return value === undefined ? word : word.slice(0, -value.length) + HIDDEN;
}

/** Changes every field that holds a word as the user typed it. */
function withTypedWords<Fields extends Info | ArgumentErrorDetails>(
  fields: Fields,
  change: (word: string) => string,
): Fields {
  const { code, text, candidates, hint } = fields;
  return {
    ...fields,
    ...(text && { text: change(text) }),
    ...(code === 'unrecognized-arguments' && { candidates: candidates?.map(change) }),
    ...(hint && 'word' in hint && hint.kind !== 'similar' && { hint: { ...hint, word: change(hint.word) } }),
  };
}

function hideAll(text: string, secrets: Iterable<string>): string {
  const present = [...secrets].filter((secret) => text.includes(secret) && secret.trim() !== '');
  for (const secret of present.sort((a, b) => b.length - a.length)) {
    text = text.replaceAll(secret, (_, at: number, whole: string) => {
      const neighbours = (whole[at - 1] ?? '') + (whole[at + secret.length] ?? '');
      return secret.length < SHORTEST_TO_SEARCH && /[\w-]/.test(neighbours) ? secret : HIDDEN;
    });
  }
  return text;
}

/** Gives the commands that the command line names, and those above them. */
function commandsOf({ innermost, matches }: ErrorContext): CommandModel[] {
  const commands = new Set(matches.keys());
  for (let command: CommandModel | undefined = innermost; command; command = command.parent) commands.add(command);
  return [...commands];
}

/** Gives every text of a secret argument: what it was given, and its default. */
function secretsOf(state: ErrorContext): Set<string> {
  const defaults = commandsOf(state).flatMap((command) =>
    command.arguments.flatMap((argument) => (argument.secret ? textsIn(defaultAt(state.innermost, argument)) : [])),
  );
  return new Set(state.secrets.concat(defaults));
}

/** Gives what the command line has for secret arguments, which a failed parse may not have come to. */
export function secretsOnCommandLine(matches: ErrorContext['matches']): string[] {
  const commands = [...matches.keys()];
  return [...matches].flatMap(([command, { events, words }]) => {
    const given = events.flatMap((event) => (isMatch(event) && event.argument.secret ? event.words : []));
    // A secret that starts with `@` is taken for the name of a file.
    const paths = given.flatMap((word) =>
      commands.some((each) => namesArgumentFile(each, [word])) ? word.slice(1) : [],
    );
    const joined = words.flatMap((word) => {
      const [, flag, value] = JOINED.exec(word) ?? [];
      return value !== undefined && command.flags.get(flag!)?.secret ? value : [];
    });
    return given.concat(paths, joined);
  });
}

/** Gives the texts that a value, or each item of a list or dict, would be printed as. Other objects have none that is known. */
export function textsIn(value: unknown): string[] {
  const items =
    value instanceof Map ? [...value.values()] : isPlainObject(value) ? Object.values(value) : [value].flat(2);
  return items.filter((item) => ['string', 'number', 'bigint'].includes(typeof item)).map(String);
}
