// Expands `@file` arguments: each stands for the arguments in that file, by default one to a line.
import { syntaxOf } from '../match/syntax.js';
import { type FlagCandidate, tokenize } from '../match/tokens.js';
import type { Wording } from '../model/error-info.js';
import { hasPrefix } from '../model/names.js';
import { namesArgumentFile } from '../model/predicates.js';
import type { CommandModel } from '../model/records.js';
import type { Steps } from '../steps.js';
import { decodeText } from '../utilities/decoding/decode.js';
import { LineCounter } from '../utilities/decoding/line-counter.js';
import { heapHasRoom } from '../utilities/io/heap.js';
import { expandHome } from '../utilities/io/paths.js';
import { reasonOf } from '../utilities/reason.js';
import { leadsToTakeover } from './commands.js';
import type { DroppedLine } from './errors/context.js';
import type { ParseState } from './state.js';

const MAX_DEPTH = 32;
const MAX_BYTES = 64 * 2 ** 20;
/** What a parse keeps on the heap for each word, and for each byte. They have a margin, so the whole heap may be counted. */
const [HEAP_PER_WORD, HEAP_PER_BYTE] = [250, 4];
const DASH = 0x2d;

/**
 * Replaces each `@file` by the words in that file, which may name more files. The words of an external command, or of
 * any other plugin's takeover, are left as they are.
 */
export function* expandArgumentFiles(
  state: ParseState,
  command: CommandModel,
  words: readonly string[],
  { keepsUnreadable = false } = {},
): Steps<readonly string[]> {
  const { fromfilePrefixChars: marks, splitArgumentFile } = command.options;
  const expanded: string[] = [];
  const reading: string[] = [];
  // Files that name each other many times over would otherwise be read millions of times before the limit is met.
  const known = new Map<string, { words: readonly string[]; size: number; count: number }>();
  let room = MAX_BYTES;
  let needed = 0;

  const throwUnreadable = (path: string, reason: Wording, cause?: unknown): never =>
    state.fail({ code: 'argument-file', text: path, reason, cause });
  const reserve = (path: string, size: number, count: number): void => {
    if ((room -= size) < 0) throwUnreadable(path, 'the argument files expand to more than 64 MiB');
    needed += size * HEAP_PER_BYTE + count * HEAP_PER_WORD;
    if (!heapHasRoom(needed, 1)) throwUnreadable(path, 'there are more arguments than this process has memory for');
  };
  const orThrow = <Result>(path: string, read: () => Result): Result => {
    try {
      return read();
    } catch (cause) {
      return throwUnreadable(path, reasonOf(cause), cause);
    }
  };

  function bytesOf(path: string): Uint8Array {
    const files = (state.main.argumentFiles ??= new Map<string, Uint8Array>());
    if (!files.has(path)) files.set(path, state.io.readFile(expandHome(path, state.io.env), room));
    return files.get(path)!;
  }

  function isReadable(path: string): boolean {
    try {
      bytesOf(path);
      return true;
    } catch {
      return false;
    }
  }

  function wordsOf(path: string): readonly string[] {
    const file = known.get(path);
    if (file) {
      reserve(path, file.size, file.count);
      return file.words;
    }
    const bytes = orThrow(path, () => bytesOf(path));
    const count = mostWordsIn(bytes, splitArgumentFile !== undefined);
    reserve(path, bytes.length, count);
    const text = orThrow(path, () => decodeText(bytes));
    if (text.includes('\0')) {
      const { line } = new LineCounter().add(text.slice(0, text.indexOf('\0')));
      throwUnreadable(path, `line ${line} holds NUL bytes, so it is not text, or is UTF-16 without a byte-order mark`);
    }
    const [words, dropped] = splitArgumentFile ? [splitArgumentFile(text)] : splitLines(text, path, command);
    if (dropped) state.droppedLines.push(dropped);
    known.set(path, { words, size: bytes.length, count });
    return words;
  }

  function expand(word: string): void {
    if (word === '' || !marks!.includes(word[0]!)) return void expanded.push(word);
    const path = word.slice(1);
    if (keepsUnreadable && !isReadable(path)) return void expanded.push(word);
    if (reading.includes(path)) throwUnreadable(path, 'it includes itself');
    if (reading.length === MAX_DEPTH) throwUnreadable(path, `argument files are nested more than ${MAX_DEPTH} deep`);
    reading.push(path);
    wordsOf(path).forEach(expand);
    reading.pop();
  }

  let isOurs = true;
  for (const word of words) {
    if (isOurs && namesArgumentFile(command, [word])) isOurs = !(yield* leadsToTakeover(state, command, expanded));
    if (isOurs) expand(word);
    else expanded.push(word);
  }
  return splitArgumentFile ? expanded : withFlagsTrimmed(command, expanded, words);
}

/**
 * Estimates a file's words from above, before any string is made. An option counts as three, since matching it costs
 * more. A program's own `splitArgumentFile` may cut at any blank.
 */
function mostWordsIn(bytes: Uint8Array, cutsAtBlanks: boolean): number {
  let count = 1;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at]!;
    if (
      byte === 0x0a ||
      (byte === 0x0d && bytes[at + 1] !== 0x0a) ||
      (cutsAtBlanks && (byte === 0x20 || byte === 0x09))
    )
      count += bytes[at + 1] === DASH ? 3 : 1;
  }
  return count;
}

/**
 * Cuts a file into lines. Blank lines at the end are dropped, and the first of them is returned too, in case it was
 * meant as an option's value.
 */
function splitLines(text: string, path: string, command: CommandModel): [string[], DroppedLine | undefined] {
  const content = text.trimEnd();
  const [restOfLast = '', blank, more] = text.slice(content.length).split(/\r\n?|\n/, 3);
  const lines = content === '' ? [] : (content + restOfLast).split(/\r\n?|\n/);
  const option = lines.findLast((line) => hasPrefix(line.trim(), command.prefixChars))?.trim();
  // What follows the last line end is a line only if it is not empty.
  const isDropped = option !== undefined && blank !== undefined && (blank !== '' || more !== undefined);
  return [lines, isDropped ? { path, number: lines.length + 1, text: blank, option } : undefined];
}

/**
 * Removes the blanks around flags from a file, which an editor does not show, and which would turn the flags into
 * values. Values keep their blanks, and so do the words in `typed`, which are from the command line.
 */
function withFlagsTrimmed(command: CommandModel, words: string[], typed: readonly string[]): string[] {
  const isPadded = (word: string): boolean => word !== word.trim() && hasPrefix(word.trim(), command.prefixChars);
  if (!words.some(isPadded)) return words;
  const asTyped = new Set(typed);
  const trimmed = words.map((word) => (isPadded(word) && !asTyped.has(word) ? word.trim() : word));
  const { candidates, terminator } = tokenize(trimmed, syntaxOf(command));
  // A subcommand's flags are not known before it is built, so after its name any word that looks like a flag counts.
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

/** Whether a short option's word includes a value: true for `-n3`, and false for a cluster such as `-vn`. */
function hasAttachedValue({ flags }: CommandModel, { flag, rest = '' }: FlagCandidate): boolean {
  const cluster = [flag, ...Array.from(rest, (letter) => flag[0]! + letter)];
  return cluster.slice(0, -1).some((one) => flags.get(one)?.nargs !== 0);
}
