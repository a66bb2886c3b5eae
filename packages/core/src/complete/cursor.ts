// Finds what can be typed at the cursor. Each question is put to the real matcher, with placeholders for the words not
// yet typed, so that completion cannot disagree with parsing.
import { type Accepts, isMatch, type Match } from '../match/events.js';
import { matchWords } from '../match/match.js';
import { acceptedBySpec } from '../match/option-matcher.js';
import { syntaxOf } from '../match/syntax.js';
import { tokenize } from '../match/tokens.js';
import { hasPrefix } from '../model/names.js';
import { fewestWords } from '../model/nargs.js';
import { capturesUnknownOptions, minArity } from '../model/predicates.js';
import type { ArgumentModel, CommandModel } from '../model/records.js';

// Placeholders for the word under the cursor and for later words. No real word can hold a NUL.
export const CURSOR = '\0cursor';
const LATER = '\0later';

/**
 * Gives the arguments that could receive `word`. Which one does can depend on how the word ends, and on how many follow
 * it.
 */
export function ownersOfNextWord(command: CommandModel, words: readonly string[], word: string): ArgumentModel[] {
  const owners = new Set<ArgumentModel>();
  for (let later = 0, most = minArity(command); later <= most; later++) {
    const line = [...words, CURSOR, ...Array<string>(later).fill(LATER)];
    for (const fits of [true, false]) {
      const accepts: Accepts = (argument, text) => {
        if (text !== CURSOR && text !== LATER) return acceptedBySpec(argument, text);
        return fits || (argument.action === 'dict' ? word.includes('=') : !argument.spec.accepts);
      };
      const { events } = matchWords(command, line, { accepts });
      const owner = events.find((event): event is Match => isMatch(event) && event.words.includes(CURSOR));
      if (!owner) continue;
      const { argument, flag } = owner;
      const place = owner.words.indexOf(CURSOR);
      // An option that still needs a value is the only owner: with fewer words it failed, and so left the word to a
      // positional.
      if (flag !== undefined && place < fewestWords(argument.nargs)) return [argument];
      if (argument.action !== 'command' || place === 0) owners.add(argument);
    }
  }
  return [...owners];
}

/**
 * Whether an option typed next would be read as one. It would not after `--`, in a remainder, or where a value is due.
 */
export function flagCanFollow(command: CommandModel, words: readonly string[]): boolean {
  if (tokenize(words, syntaxOf(command)).terminator >= 0) return false;
  const unknown = command.prefixChars[0]!.repeat(2) + CURSOR;
  const { events, extras } = matchWords(command, [...words, unknown, ...Array<string>(minArity(command)).fill(LATER)]);
  // Until a passthrough list or a default command has its first word, the command's own flags are still its own.
  const startsTail = events.some(
    (event) => isMatch(event) && capturesUnknownOptions(event.argument) && event.words[0] === unknown,
  );
  return (startsTail || extras.includes(unknown)) && !events.some((event) => 'code' in event && event.text === unknown);
}

export function looksLikeOption(command: CommandModel, word: string): boolean {
  if (!hasPrefix(word, command.prefixChars)) return false;
  return word.length === 1 || word === '--' || tokenize([word], syntaxOf(command)).candidates[0] !== undefined;
}

interface AttachedValue {
  readonly argument: ArgumentModel;
  /** Where in the word the value starts. */
  readonly start: number;
}

/** Finds the value in `--option=va`, `-ova` or `--flag=tr`, unless the word can still grow into a flag. */
export function attachedValue(command: CommandModel, word: string): AttachedValue | undefined {
  if ([...command.flags].some(([flag, { unlisted }]) => flag.startsWith(word) && !unlisted.has(flag))) return undefined;
  // A flag rejects half a boolean, so the word is also tried with a whole one.
  for (const tried of [word, word.replace(/=.*/s, '=true')]) {
    const { events } = matchWords(command, [tried]);
    const last = events.findLast((event): event is Match => isMatch(event) && !!event.flag);
    if (last?.words.length === 1) return { argument: last.argument, start: tried.length - last.words[0]!.length };
  }
  return undefined;
}
