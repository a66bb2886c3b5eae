// Lets plugins say what the options that a command does not have stand for. Parsing and completion both start here.
import { callPlugin, callFirst, hasHook } from '../hooks/driver.js';
import type { HookContext } from '../model/context.js';
import type { Hooks, OptionAnswer } from '../model/hooks.js';
import { hasPrefix } from '../model/names.js';
import { isWords } from '../model/plain-data.js';
import { capturesUnknownOptions } from '../model/predicates.js';
import type { CommandModel } from '../model/records.js';
import { loadSubcommand } from '../model/tree.js';
import { awaitStep, type Steps } from '../steps.js';
import { defaultCommandOf } from './default-command.js';
import { matchWords } from './match.js';
import { CONSUMED } from './option-matcher.js';
import { nextInCluster, syntaxOf } from './syntax.js';
import { tokenize } from './tokens.js';

/** An answer's words are asked about too, so two plugins could rewrite each other's for ever. */
const MOST_REWRITES = 32;

export interface Resolved {
  readonly words: readonly string[];
  /** What plugins take off the line, and how to tell them. */
  readonly consumed: readonly { readonly word: string; notifyPlugin(): Steps<unknown> }[];
  /** An option that a plugin knows, and that lacks its value. */
  readonly bare?: string;
}

export function* resolveOptions(
  command: CommandModel,
  typed: readonly string[],
  context: HookContext,
  atCommand = false,
): Steps<Resolved> {
  if (!command.plugins.some((plugin) => hasHook(plugin, 'resolveOption'))) return { words: typed, consumed: [] };
  const words = [...typed];
  const consumed: Resolved['consumed'][number][] = [];
  const placeholder = command.prefixChars[0]!.repeat(2) + CONSUMED;
  // What has been asked since the last typed word, and how many typed words are yet to come.
  const asked = new Set<string>();
  let left = words.length;
  /** The line before the word that starts a default command or a passthrough list was rewritten. */
  let untouched: { words: string[]; at: number } | undefined;
  for (let at = 0; at < words.length && words[at] !== '--'; at++) {
    if (words.length - at <= left) asked.clear();
    left = Math.min(left, words.length - at - 1);
    const [own, word] = cutAtUnknown(command, words[at]!);
    if (word === undefined || asked.has(word) || asked.size === MOST_REWRITES) continue;
    asked.add(word);
    const place = yield* placeOf(command, words, at, atCommand);
    const [plugin, answer] = place ? yield* ask(command, word, context) : [];
    const next = valueAt(command, words, at + 1);
    if (answer && 'words' in answer) {
      const count = typeof answer.words === 'function' ? 2 : 1;
      if (count === 2 && next === undefined) return { words, consumed, bare: word };
      if (place === 'tail') untouched ??= { words: [...words], at };
      left = Math.min(left, words.length - at - count);
      words.splice(at--, count, ...own, ...callPlugin(plugin!, 'resolveOption', () => wordsFor(answer, next!)));
    } else if (answer && place === 'unmatched') {
      // What starts a default command or a passthrough list is theirs to keep.
      const value = answer.nargs === '?' && !command.subcommandsByName.has(next!) ? next : undefined;
      const places = value === undefined ? [placeholder] : [placeholder, placeholder];
      const take = (): unknown => callPlugin(plugin!, 'resolveOption', () => answer.take(value, context));
      consumed.push({ word, notifyPlugin: () => awaitStep(take(), `the take of plugin '${plugin!.name}'`) });
      words.splice(at, places.length, ...own, ...places);
      at += own.length + places.length - 1;
      asked.delete(word);
    }
  }
  // Those get it as it was typed, unless it has turned out to be this command's own.
  const isTheirs = untouched && cutAtUnknown(command, words[untouched.at] ?? '')[1] !== undefined;
  return { words: isTheirs ? untouched!.words : words, consumed };
}

/** The first plugin that has words for an option, or else the first that takes it. */
function* ask({ plugins }: CommandModel, word: string, context: HookContext): Steps<[Hooks?, OptionAnswer?]> {
  let taker: [Hooks, OptionAnswer] | undefined;
  for (const plugin of plugins) {
    const answer = yield* callFirst([plugin], 'resolveOption', word, context);
    if (answer && 'words' in answer) return [plugin, answer];
    taker ??= answer && [plugin, answer];
  }
  return taker ?? [];
}

/** Parts a word into the command's own flags, as at the start of a cluster, and the option that it does not have. */
function cutAtUnknown(command: CommandModel, word: string): [own: string[], unknown?: string] {
  if (word.length < 2 || !hasPrefix(word, command.prefixChars)) return [[]];
  const candidates = tokenize([word], syntaxOf(command)).candidates[0] ?? [];
  if (candidates.length !== 1) return candidates.length === 0 ? [[], word] : [[]];
  for (let candidate = candidates[0]!, next; (next = nextInCluster(command, candidate)); candidate = next) {
    if (!command.flags.has(next.flag)) return [[word.slice(0, -candidate.rest!.length)], word[0]! + candidate.rest!];
  }
  return [[]];
}

/** Asks the matcher whether a word is loose on this command's line, and not a value, or a part of another's line. */
function* placeOf(
  command: CommandModel,
  words: readonly string[],
  at: number,
  atCommand: boolean,
): Steps<'unmatched' | 'tail' | undefined> {
  const looksLikeValue = valueAt(command, words, at) !== undefined;
  const probe = (word: string): ReturnType<typeof matchWords> =>
    matchWords(command, words.with(at, word), { atCommand });
  const marker = `${command.prefixChars[0]!.repeat(2)}\0unknown`;
  // A negative number, or a word with a space, is an option's value wherever it can be.
  if (
    looksLikeValue &&
    probe('\0value').events.some((event) => 'words' in event && event.flag && event.words.includes('\0value'))
  )
    return undefined;
  const { events, extras } = probe(marker);
  if (extras.includes(marker)) return 'unmatched';
  const tail = events.find(
    (event) => 'words' in event && capturesUnknownOptions(event.argument) && event.words[0] === marker,
  );
  if (!tail) return undefined;
  const fallback = defaultCommandOf(command);
  const isTheirs = fallback && cutAtUnknown(yield* loadSubcommand(command, fallback), words[at]!)[1] === undefined;
  return isTheirs ? undefined : 'tail';
}

function valueAt(command: CommandModel, words: readonly string[], at: number): string | undefined {
  const word = words[at];
  return word === undefined || word === '--' || tokenize([word], syntaxOf(command)).candidates[0] ? undefined : word;
}

function wordsFor({ words }: Extract<OptionAnswer, { words: unknown }>, value: string): readonly string[] {
  const made: unknown = typeof words === 'function' ? words(value) : words;
  if (!isWords(made)) throw new Error('words must return an array of strings');
  return made;
}
