import type { Hint } from '../../errors/classes.js';
import { suggest } from '../../errors/suggest.js';
import { defaultCommandOf } from '../../match/default-command.js';
import { choiceIn, type Match } from '../../match/events.js';
import { MESSAGES } from '../../messages.js';
import { hasPrefix, withoutPrefix } from '../../model/names.js';
import { fewestWords } from '../../model/nargs.js';
import type { ErrorInfo } from '../../model/error-info.js';
import { visibleNames } from '../../model/predicates.js';
import type { CommandModel } from '../../model/records.js';
import type { ErrorContext } from './context.js';

/** What the user may have meant. */
export function hintFor(state: ErrorContext, info: ErrorInfo): Hint | undefined {
  const { code, argument, text, candidates = [], flag, origin } = info;
  if (code === 'missing-value') {
    const fitsAfterEquals = text !== undefined && typeof argument?.nargs !== 'number';
    return fitsAfterEquals ? { kind: 'attach', flag: flag!, word: text } : undefined;
  }
  const { current, innermost } = state;
  const isOption = (word: string): boolean => word.length > 1 && hasPrefix(word, current.prefixChars);
  // What a positional refuses may be the value of an unknown option.
  const isTypedPositional = argument?.flags.length === 0 && origin === undefined;
  const extras = info.extras ?? (isTypedPositional ? state.matches.get(current)?.extras : undefined);
  const typed = extras?.find(isOption)?.split('=', 1)[0];
  const misplaced = typed === undefined ? undefined : misplacedFlag(state, typed);
  if (misplaced) return misplaced;
  const word =
    (code === 'invalid-choice' &&
      suggest(text ?? '', [
        ...candidates,
        ...((argument?.action === 'command' && state.commandNames.get(current)) || []),
      ])) ||
    (typed && (flagMeant(current, typed) ?? flagMeant(innermost, typed)));
  const meant = word || commandMeant(state, info);
  if (meant) return { kind: 'similar', word: meant };
  return code === 'missing-required' ? swallowedWord(state, candidates) : undefined;
}

/** A value may be missing because it was a blank line at the end of an argument file. */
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

/** A misspelt command goes to the default command, which then refuses the line. */
function commandMeant(state: ErrorContext, { text, extras = [] }: ErrorInfo): string | undefined {
  const { current, matches } = state;
  const { parent } = current;
  const line = parent && matches.get(parent);
  const first = matches.get(current)?.words[0];
  if (!line || first === undefined || (text !== first && extras.length === 0)) return undefined;
  const isUnnamed = defaultCommandOf(parent)?.name === current.path.at(-1) && choiceIn(line)?.words[0] === first;
  return isUnnamed && !parent.subcommandsByName.has(first)
    ? suggest(first, [...visibleNames(parent), ...(state.commandNames.get(parent) ?? [])])
    : undefined;
}

/** A flag that another command on the line would have taken. */
function misplacedFlag({ current, matches }: ErrorContext, flag: string): Hint | undefined {
  if (current.flags.has(flag)) return undefined;
  const owner = [...matches.keys()].find(({ flags }) => flags.get(flag)?.hidden === false);
  if (!owner) return undefined;
  if (owner.path.length > current.path.length) return { kind: 'after-command', flag, command: owner.path.join(' ') };
  return { kind: 'before-command', flag, command: current.path[owner.path.length]! };
}

/** The flag that an unknown option was probably a typo for, but never one that means the opposite. */
function flagMeant({ flags, prefixChars }: CommandModel, typed: string): string | undefined {
  if (typed.length <= 2 || flags.has(typed)) return undefined;
  const name = withoutPrefix(typed, prefixChars).toLowerCase();
  const isNegative = /^no[-_]/.test(name);
  const byName = new Map<string, string>();
  for (const [flag, { hidden, unlisted }] of flags) {
    const other = withoutPrefix(flag, prefixChars);
    // `--nocolor` and `--nornal` start alike, so without its dash `no` rules out only what lacks it.
    const fits = name.startsWith('no') && !isNegative ? other.startsWith('no') : other.startsWith('no-') === isNegative;
    if (fits && !hidden && !unlisted.has(flag)) byName.set(isNegative ? other.slice(3) : other, flag);
  }
  return byName.get(suggest(isNegative ? name.slice(3) : name, byName.keys()) ?? '');
}

/** The last word of an option that takes all it can, where a positional is missing. */
function swallowedWord({ current, matches }: ErrorContext, missing: readonly string[]): Hint | undefined {
  if (missing.every((name) => hasPrefix(name, current.prefixChars))) return undefined;
  const line = matches.get(current);
  const match = line?.events.findLast(
    (event): event is Match => 'words' in event && event.flag !== undefined && tookSpareWord(event, line.words),
  );
  return match && { kind: 'swallowed', flag: match.flag!, word: match.words.at(-1)! };
}

function tookSpareWord({ argument: { nargs }, flag, words }: Match, line: readonly string[]): boolean {
  if (typeof nargs !== 'string' || words.length <= fewestWords(nargs)) return false;
  // Uses of one list are matched as one, so the line has to say whether the word was a use's only value.
  const place = line.lastIndexOf(words.at(-1)!);
  return place > 0 && (fewestWords(nargs) === 0 || line[place - 1] !== flag);
}
