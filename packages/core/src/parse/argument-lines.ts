// The default reading of an argument file: a word to a line, with care for the blanks that an editor does not show.
import { syntaxOf } from '../match/syntax.js';
import { type FlagCandidate, tokenize } from '../match/tokens.js';
import { hasPrefix } from '../model/names.js';
import type { CommandModel } from '../model/records.js';
import type { DroppedLine } from './errors/context.js';

/** Blank lines at the end are dropped. The first is noted, in case it was meant as an option's value. */
export function splitLines(text: string, path: string, command: CommandModel): [string[], DroppedLine | undefined] {
  const content = text.trimEnd();
  const [restOfLast = '', blank, more] = text.slice(content.length).split(/\r\n?|\n/, 3);
  const lines = content === '' ? [] : (content + restOfLast).split(/\r\n?|\n/);
  const option = lines.findLast((line) => hasPrefix(line.trim(), command.prefixChars))?.trim();
  // What follows the last line end is a line only if it is not empty.
  const isDropped = option !== undefined && blank !== undefined && (blank !== '' || more !== undefined);
  return [lines, isDropped ? { path, number: lines.length + 1, text: blank, option } : undefined];
}

/** Takes the blanks from around flags, which would make values of them. Values keep theirs, as do `typed` words. */
export function withFlagsTrimmed(command: CommandModel, words: string[], typed: readonly string[]): string[] {
  const isPadded = (word: string): boolean => word !== word.trim() && hasPrefix(word.trim(), command.prefixChars);
  if (!words.some(isPadded)) return words;
  const asTyped = new Set(typed);
  const trimmed = words.map((word) => (isPadded(word) && !asTyped.has(word) ? word.trim() : word));
  const { candidates, terminator } = tokenize(trimmed, syntaxOf(command));
  // A subcommand's flags are not known before it is built, so there the look of a word has to do.
  const subcommandAt =
    command.choice?.options.default === undefined ? words.findIndex((word) => command.subcommandsByName.has(word)) : 0;
  return words.map((word, index) => {
    const bare = trimmed[index]!;
    const found = candidates[index];
    if (index === terminator) return bare;
    if (bare === word || !found) return word;
    const mayBeSubcommands = subcommandAt >= 0 && index >= subcommandAt && /^..?[a-z][\w.-]*(=|$)/i.test(bare);
    if (found.length === 0 && !mayBeSubcommands) return word;
    const hasValue = bare.includes('=') || found.some((candidate) => hasAttachedValue(command, candidate));
    return hasValue ? word.trimStart() : bare;
  });
}

/** True for `-n3`, and false for a cluster such as `-vn`. */
function hasAttachedValue({ flags }: CommandModel, { flag, rest = '' }: FlagCandidate): boolean {
  const cluster = [flag, ...Array.from(rest, (letter) => flag[0]! + letter)];
  return cluster.slice(0, -1).some((one) => flags.get(one)?.nargs !== 0);
}
