// Finds the hint that goes with a usage error: what the user may have meant.
import type { Hint } from '../../errors/classes.js';
import { defaultCommandOf } from '../../match/default-command.js';
import { choiceIn, isMatch, type Match } from '../../match/events.js';
import { MESSAGES } from '../../messages.js';
import { builtinSpecs } from '../../model/builtin-specs.js';
import type { ErrorInfo } from '../../model/error-info.js';
import { hasPrefix } from '../../model/names.js';
import { fewestWords } from '../../model/nargs.js';
import { visibleNames } from '../../model/predicates.js';
import { HIDDEN } from '../../text/passwords.js';
import type { ErrorContext } from './context.js';
import { closestName, hintForUnknown, lackingValueBefore, nameOfUnknown } from './unknown-option.js';

/** Gives the first hint that applies, from the most certain to the least. */
export function hintFor(state: ErrorContext, info: ErrorInfo): Hint | undefined {
  const { code, argument, text, candidates = [], flag, origin } = info;
  if (code === 'missing-value') {
    const fitsAfterEquals = text !== undefined && typeof argument?.nargs !== 'number';
    // One of the command's own flags is a plausible value only for an option that takes any text.
    const isPlausible = !state.current.flags.has(text!) || argument?.spec === builtinSpecs.string;
    return fitsAfterEquals && isPlausible ? { kind: 'attach', flag: flag!, word: text } : undefined;
  }
  if (code === 'unrecognized-arguments' && flag !== undefined)
    return (
      hintForUnknown(state, flag) ??
      meantAsValue(state, text!, flag) ??
      similar(commandMeant(state, info)) ??
      belongsAfterDashes(state, flag)
    );
  const choices = argument?.action === 'command' ? [...candidates, ...(state.commandNames ?? [])] : candidates;
  const closestChoice = code === 'invalid-choice' ? closestName(text ?? '', choices) : undefined;
  if (origin !== undefined) return similar(closestChoice);

  const isMissing = code === 'missing-required' || code === 'missing-one-of';
  const isSurplus = code === 'unrecognized-arguments';
  const concernsPositionals = isMissing || isSurplus || argument?.flags.length === 0;
  return (
    curlyQuotes(isSurplus ? candidates : [text ?? '']) ??
    (concernsPositionals ? joinedFlag(state) : undefined) ??
    similar(closestChoice) ??
    (concernsPositionals ? misspeltOption(state) : undefined) ??
    similar(commandMeant(state, info)) ??
    (isMissing || isSurplus ? belongsAfterDashes(state) : undefined) ??
    (code === 'missing-required' ? swallowedWord(state, candidates) : undefined)
  );
}

/** Explains a missing value by a blank line at the end of an argument file, if that may have been meant as the value. */
export function withDroppedLine({ droppedLines }: ErrorContext, info: ErrorInfo): ErrorInfo {
  const { code, argument, flag } = info;
  if (code !== 'missing-value' || flag === undefined) return info;
  const endsCluster = (option: string): boolean =>
    flag.length === 2 && option[1] !== flag[0] && option.endsWith(flag[1]!);
  const dropped = droppedLines.find(({ option }) => flag.startsWith(option) || endsCluster(option));
  if (!dropped) return info;
  const origin = { text: MESSAGES.fromDroppedLine, values: { path: dropped.path, line: dropped.number } };
  const fitsAfterEquals = typeof argument?.nargs !== 'number' || argument.nargs === 1;
  return { ...info, origin, hint: fitsAfterEquals ? { kind: 'attach', flag, word: dropped.text } : undefined };
}

function similar(word: string | undefined): Hint | undefined {
  return word === undefined ? undefined : { kind: 'similar', word };
}

/** Suggests `=` for an unknown option that stands where a value is due, as in `--node-arg --stack-size=900`. */
function meantAsValue({ current, matches }: ErrorContext, word: string, name: string): Hint | undefined {
  const flag = lackingValueBefore(matches.get(current)?.events ?? []).get(word)?.flag;
  // What is attached to the name must not be repeated.
  const shown = name + (word[name.length] === '=' ? '=' : '') + HIDDEN;
  return flag === undefined ? undefined : { kind: 'attach', flag, word: shown };
}

/** A shell does not treat typographic quotes as quotes, so they stay in the value, and spaces between them split it. */
function curlyQuotes(words: readonly string[]): Hint | undefined {
  return words.some((word) => /^[\u2018-\u201f]|[\u2018-\u201f]$/.test(word)) ? { kind: 'curly-quotes' } : undefined;
}

/** Finds a flag and its value in one word, as `'--port 80'`, which the matcher takes for a positional. */
function joinedFlag({ current, matches }: ErrorContext): Hint | undefined {
  const { events = [], extras = [] } = matches.get(current) ?? {};
  const flagOf = (word: string): string => /^\S+(?=\s)/.exec(word)?.[0] ?? '';
  const positionals = events.flatMap((event) => (isMatch(event) && !event.flag ? event.words : []));
  const word = [...extras, ...positionals].find((each) => current.flags.has(flagOf(each)));
  return word === undefined ? undefined : { kind: 'joined', flag: flagOf(word) };
}

/** Under `parseKnownArgs` an unknown option is no error, but it may still be the cause of one. */
function misspeltOption(state: ErrorContext): Hint | undefined {
  const unknown = state.matches.get(state.current)?.unknown[0];
  return unknown && hintForUnknown(state, nameOfUnknown(state, unknown));
}

/** Gives the command that a word was a typo for, when the word went to the default command, which then failed. */
function commandMeant(
  { current, matches, commandNames = [] }: ErrorContext,
  { code, text }: ErrorInfo,
): string | undefined {
  const { parent } = current;
  const [outer, own] = [parent && matches.get(parent), matches.get(current)];
  const first = own?.words[0];
  const hasSurplus = code !== 'invalid-value' && code !== 'invalid-choice' && own?.extras.length;
  if (
    !parent ||
    !outer ||
    first === undefined ||
    hasPrefix(first, parent.prefixChars) ||
    (text !== first && !hasSurplus)
  )
    return undefined;
  const isUnnamed = defaultCommandOf(parent)?.name === current.path.at(-1) && choiceIn(outer)?.words[0] === first;
  if (!isUnnamed || parent.subcommandsByName.has(first)) return undefined;
  return closestName(first, [...visibleNames(parent), ...commandNames]);
}

/** Points out the missing `--`, where a command has surplus words and a list that takes only those after `--`. */
function belongsAfterDashes({ current, matches }: ErrorContext, unknownName?: string): Hint | undefined {
  const match = matches.get(current);
  const first = match?.extras[0];
  if (first === undefined || match!.words.includes('--')) return undefined;
  if (!current.arguments.some(({ options }) => options.afterDashes)) return undefined;
  // An unknown option may have a value attached, which must not be repeated.
  const word = first === match!.unknown[0]?.word ? unknownName : first;
  return word === undefined ? undefined : { kind: 'after-dashes', word };
}

/** Finds the last value of a list option, when a positional is missing that the value may have been meant for. */
function swallowedWord({ current, matches }: ErrorContext, missing: readonly string[]): Hint | undefined {
  if (missing.every((name) => hasPrefix(name, current.prefixChars))) return undefined;
  const { events = [], words = [] } = matches.get(current) ?? {};
  const match = events.filter(isMatch).findLast((event) => event.flag !== undefined && tookSpareWord(event, words));
  return match && { kind: 'swallowed', flag: match.flag!, word: match.words.at(-1)! };
}

/** Whether an option would still have enough values without its last. */
function tookSpareWord({ argument: { nargs }, flag, words }: Match, commandWords: readonly string[]): boolean {
  if (typeof nargs !== 'string' || words.length <= fewestWords(nargs)) return false;
  // Several uses of one list are matched as one, so look at what precedes the word to see if it was a use's only value.
  const place = commandWords.lastIndexOf(words.at(-1)!);
  return place > 0 && (fewestWords(nargs) === 0 || commandWords[place - 1] !== flag);
}
