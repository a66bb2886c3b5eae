// Finds flags that were typed with a typographic dash, as web pages and word processors turn `--dry-run` into `—dry-run`.
// Taken for a positional, such a flag would be ignored in silence.
import type { CommandModel } from '../model/records.js';
import { isMatch, type Matching, type UnknownOption } from './events.js';
import { matchWords } from './match.js';

/** Hyphens, figure, en and em dashes, the horizontal bar, the minus sign, and their small and full-width forms. */
const ANY_DASH = /[\u2010-\u2015\u2212\ufe58\ufe63\uff0d]/g;
/** A word that sorts before this cannot start with one of them. */
const FIRST_DASH = '\u2010';

/** Gives the command's flag that a word would be with ASCII dashes, if it is not that already. */
export function flagWithAsciiDashes({ flags }: CommandModel, word: string): string | undefined {
  const typed = word.split('=', 1)[0]!;
  const ascii = typed.replace(ANY_DASH, '-');
  // One long dash may stand for two hyphens.
  return ascii === typed ? undefined : [ascii, `-${ascii}`].find((flag) => flags.has(flag));
}

/** Finds the first word that was not matched as an option or its value, but would be a flag with ASCII dashes. */
export function findLongDashFlag(
  command: CommandModel,
  words: readonly string[],
  { events }: Matching,
  atCommand: boolean,
): UnknownOption | undefined {
  let optionValues: Set<string> | undefined;
  const at = words.findIndex((word) => {
    if (word < FIRST_DASH || !flagWithAsciiDashes(command, word)) return false;
    optionValues ??= new Set(events.flatMap((event) => (isMatch(event) && event.flag ? event.words : [])));
    return !optionValues.has(word);
  });
  if (at < 0 || words.lastIndexOf('--', at) >= 0) return undefined;
  // Among the words of a subcommand or a remainder, the flag itself would not be an option, and nor would a later one.
  const trial = matchWords(command, words.with(at, flagWithAsciiDashes(command, words[at]!)!), { atCommand });
  const isForeign = trial.events.some((event) => isMatch(event) && !event.flag && event.positions.includes(at));
  return isForeign ? undefined : { word: words[at]!, words, at };
}
