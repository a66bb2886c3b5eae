// Reads an unknown option: which part of the word is its name, and which option was probably meant. Whatever else the
// word holds may be a secret, so messages show only the name.
import type { Hint } from '../../errors/classes.js';
import { suggest } from '../../errors/suggest.js';
import { isMatch, type MatchError, type Matching, type UnknownOption } from '../../match/events.js';
import { flagWithAsciiDashes } from '../../match/long-dashes.js';
import { builtinSpecs } from '../../model/builtin-specs.js';
import { hasPrefix, withoutPrefix } from '../../model/names.js';
import type { CommandModel } from '../../model/records.js';
import { HIDDEN } from '../../text/passwords.js';
import type { ErrorContext } from './context.js';

/** Two dashes and three letters. */
const SHORTEST_SHARED_START = 5;

/** Gives an unknown option's name, without a value that is attached to it: `--limt` of `--limt=3`, and `-x` of `-x3`. */
export function nameOfUnknown(state: ErrorContext, { word, words, at }: UnknownOption): string {
  const { prefixChars } = state.current;
  const name = /^.[^=:]*/s.exec(words[at]!)![0];
  const commands = [...state.matches.keys()];
  if (hasPrefix(name, prefixChars) && !hasPrefix(name.slice(1), prefixChars)) {
    // One dash starts a short option, unless the word is a long one that lacks its second dash: `-verbose`.
    const meant = commands.map((command) => flagMeant(command, name)).find(Boolean);
    const isLong = meant !== undefined && name.length <= meant.length && !hasSecretFlag(commands, word.slice(0, 2));
    return isLong ? name : String.fromCodePoint(word.codePointAt(0)!, word.codePointAt(1)!);
  }
  // A secret may have been typed straight after its flag or an abbreviation. One more letter is a typo, as in `--tokens`.
  for (const [flag, { secret }] of commands.flatMap(({ flags }) => [...flags])) {
    if (!secret || name.length <= flag.length + 1) continue;
    let shared = 0;
    while (shared < flag.length && name[shared] === flag[shared]) shared++;
    if (shared >= SHORTEST_SHARED_START && name[shared] !== '-') return name.slice(0, shared) + HIDDEN;
  }
  return name;
}

function hasSecretFlag(commands: readonly CommandModel[], flag: string): boolean {
  return commands.some(({ flags }) => flags.get(flag)?.secret);
}

/** Says what an unknown option's name was meant to be: an option of another command, or one that is spelt otherwise. */
export function hintForUnknown(state: ErrorContext, name: string): Hint | undefined {
  const { current, matches } = state;
  const ascii = flagWithAsciiDashes(current, name);
  if (ascii) return { kind: 'long-dash', flag: ascii };
  // The name is right, so what follows it in the word is wrong, as in `--port:80`.
  if (current.flags.has(name)) return { kind: 'joined', flag: name };
  const commands = [...matches.keys()];
  const owner = commands.find(({ flags }) => flags.get(name)?.hidden === false);
  if (owner && owner !== current) {
    const isAbove = owner.path.every((name, index) => name === current.path[index]);
    if (isAbove) return { kind: 'before-command', flag: name, command: current.path[owner.path.length]! };
    return { kind: 'after-command', flag: name, command: owner.path.join(' ') };
  }
  const word = [current, ...commands.reverse()].map((command) => flagMeant(command, name)).find(Boolean);
  return word === undefined ? undefined : { kind: 'similar', word };
}

/** Gives the errors of options that lack a value, each under the word that follows it and might be that value. */
export function lackingValueBefore(events: Matching['events']): Map<string, MatchError> {
  const errors = new Map<string, MatchError>();
  for (const event of events) {
    if (isMatch(event) || event.code !== 'missing-value' || event.text === undefined) continue;
    const { secret, spec, choices } = event.argument!;
    // Where it cannot be the value, `-pabc` is an unknown option with a value of its own, which must not be repeated.
    const cannotFit = spec === builtinSpecs.int || choices?.includes(event.text) === false;
    if (secret || !(cannotFit && /^-[a-z]./i.test(event.text))) errors.set(event.text, event);
  }
  return errors;
}

/** Gives the flag that an unknown option was probably a typo for, but never one that means the opposite. */
function flagMeant({ flags, prefixChars }: CommandModel, typed: string): string | undefined {
  if (flags.has(typed)) return undefined;
  const name = withoutPrefix(typed, prefixChars).toLowerCase();
  // One letter resembles nothing, but other programs print their version on `-v` or `-V`.
  if (typed.length <= 2) return name === 'v' && flags.get('--version')?.hidden === false ? '--version' : undefined;
  const isNegative = /^no[-_]/.test(name);
  const byName = new Map<string, string>();
  for (const [flag, { hidden, unlisted }] of flags) {
    const other = withoutPrefix(flag, prefixChars);
    // `--nocolor` and `--nornal` start alike, so without its dash `no` rules out only the flags that lack it.
    const fits = name.startsWith('no') && !isNegative ? other.startsWith('no') : other.startsWith('no-') === isNegative;
    if (fits && !hidden && !unlisted.has(flag) && (other.length > 1 || name.length === 1))
      byName.set(isNegative ? other.slice(3) : other, flag);
  }
  return byName.get(closestName(isNegative ? name.slice(3) : name, [...byName.keys()]) ?? '');
}

/** Gives the name that a text most likely means, in any letter case: the closest, or the only one that it abbreviates. */
export function closestName(text: string, names: readonly string[]): string | undefined {
  const typed = text.toLowerCase();
  const byLowerCase = new Map(names.map((name) => [name.toLowerCase(), name]));
  const longer = typed.length > 1 ? [...byLowerCase.keys()].filter((name) => name.startsWith(typed)) : [];
  return byLowerCase.get((longer.length === 1 ? longer[0] : suggest(typed, byLowerCase.keys())) ?? '');
}
