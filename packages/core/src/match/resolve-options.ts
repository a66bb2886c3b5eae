// Asks the `resolveOption` hooks about each option that a command does not have, and rewrites the words as they answer.
// It runs before the matcher, for parsing and tab completion alike.
import { callFirst, callPlugin, hasHook } from '../hooks/driver.js';
import type { HookContext } from '../model/context.js';
import type { Hooks, OptionAnswer } from '../model/hooks.js';
import { hasPrefix } from '../model/names.js';
import { mostWords } from '../model/nargs.js';
import { isWords } from '../model/plain-data.js';
import { capturesUnknownOptions, isRemainder, minArity } from '../model/predicates.js';
import type { CommandModel } from '../model/records.js';
import { loadSubcommand } from '../model/tree.js';
import { awaitStep, type Steps } from '../steps.js';
import { defaultCommandOf } from './default-command.js';
import { isMatch, type Match, type Matching } from './events.js';
import { matchOptions, matchWords } from './match.js';
import { CONSUMED } from './option-matcher.js';
import { nextInCluster, syntaxOf } from './syntax.js';
import { tokenize } from './tokens.js';

/** The words of an answer are asked about too, so without a limit two plugins could rewrite each other's for ever. */
const MOST_REWRITES = 32;

/** An option that a plugin removes from the command line. */
interface ConsumedOption {
  readonly word: string;
  /** Calls the plugin's `take`. Only a real parse does that. */
  notifyPlugin(): Steps<unknown>;
}

export interface ResolvedWords {
  readonly words: readonly string[];
  readonly consumed: readonly ConsumedOption[];
  /** An option that a plugin knows, and that lacks its value. */
  readonly bare?: string;
}

/** Gives the words as the hooks rewrite them. Most programs have no such hook, and Node then never compiles the rest. */
export function* resolveOptions(
  command: CommandModel,
  typed: readonly string[],
  context: HookContext,
  atCommand = false,
): Steps<ResolvedWords> {
  const hasHooks = command.plugins.some((plugin) => hasHook(plugin, 'resolveOption'));
  return hasHooks ? yield* rewrite(command, typed, context, atCommand) : { words: typed, consumed: [] };
}

function* rewrite(
  command: CommandModel,
  typed: readonly string[],
  context: HookContext,
  atCommand: boolean,
): Steps<ResolvedWords> {
  const done: string[] = [];
  /** The words still to look at, the next one last. */
  const pending = typed.toReversed();
  const allWords = (...current: string[]): string[] => done.concat(current, pending.toReversed());
  const consumed: ConsumedOption[] = [];
  const locator = new Locator(command, atCommand, done, pending);
  /** The options asked about since the last word that the user typed. */
  const asked = new Set<string>();
  let typedLeft = pending.length;
  /** The words as they were before the first word of a default command or a passthrough list was rewritten. */
  let beforeTail: { words: string[]; at: number } | undefined;

  while (pending.length > 0 && pending.at(-1) !== '--') {
    if (pending.length <= typedLeft) asked.clear();
    const word = pending.pop()!;
    typedLeft = Math.min(typedLeft, pending.length);
    const [own, option] = cutAtUnknown(command, word);
    const isNew = option !== undefined && !asked.has(option) && asked.size < MOST_REWRITES;
    const place = isNew ? yield* locator.placeOf(word) : undefined;
    const [plugin, answer] = place === 'unmatched' || place === 'tail' ? yield* ask(command, option!, context) : [];
    const next = answer && asValue(command, pending.at(-1));
    if (answer && 'words' in answer) {
      const takesValue = typeof answer.words === 'function';
      if (takesValue && next === undefined) return { words: allWords(word), consumed, bare: option };
      if (place === 'tail') beforeTail ??= { words: allWords(word), at: done.length };
      if (takesValue) pending.pop();
      typedLeft = Math.min(typedLeft, pending.length);
      asked.add(option!);
      pending.push(...callPlugin(plugin!, 'resolveOption', () => wordsFor(answer, next!)).toReversed(), ...own);
    } else if (answer && place === 'unmatched') {
      const value = answer.nargs === '?' && !command.subcommandsByName.has(next!) ? next : undefined;
      const take = (): unknown => callPlugin(plugin!, 'resolveOption', () => answer.take(value, context));
      consumed.push({ word: option!, notifyPlugin: () => awaitStep(take(), `the take of plugin '${plugin!.name}'`) });
      // Placeholders keep the positions of later words, and still end the values of an earlier option.
      const placeholder = command.prefixChars[0]!.repeat(2) + CONSUMED;
      done.push(...own, placeholder);
      if (value === undefined) continue;
      pending.pop();
      done.push(placeholder);
    } else {
      done.push(word);
      if (place === 'foreign') break;
      if (place === 'list') while (asValue(command, pending.at(-1)) !== undefined) done.push(pending.pop()!);
    }
  }
  const words = allWords();
  // A default command or a passthrough list gets its words as they were typed, unless the first became this command's own.
  const staysInTail = beforeTail && cutAtUnknown(command, words[beforeTail.at] ?? '')[1] !== undefined;
  return { words: staysInTail ? beforeTail!.words : words, consumed };
}

/** Gives the first plugin that has words for an option, or else the first that takes it, with its answer. */
function* ask({ plugins }: CommandModel, word: string, context: HookContext): Steps<[Hooks?, OptionAnswer?]> {
  let taker: [Hooks, OptionAnswer] | undefined;
  for (const plugin of plugins) {
    const answer = yield* callFirst([plugin], 'resolveOption', word, context);
    if (answer && 'words' in answer) return [plugin, answer];
    taker ??= answer && [plugin, answer];
  }
  return taker ?? [];
}

/** Cuts a word into the command's own flags, as at the start of a cluster, and the option that the command does not have. */
function cutAtUnknown(command: CommandModel, word: string): [own: string[], unknown?: string] {
  if (word.length < 2 || !hasPrefix(word, command.prefixChars)) return [[]];
  const candidates = tokenize([word], syntaxOf(command)).candidates[0] ?? [];
  if (candidates.length !== 1) return candidates.length === 0 ? [[], word] : [[]];
  for (let candidate = candidates[0]!, next; (next = nextInCluster(command, candidate)); candidate = next) {
    if (!command.flags.has(next.flag)) return [[word.slice(0, -candidate.rest!.length)], word[0]! + candidate.rest!];
  }
  return [[]];
}

/** Gives the word if it would be read as a value, and not as an option or as `--`. */
function asValue(command: CommandModel, word: string | undefined): string | undefined {
  return word === undefined || word === '--' || tokenize([word], syntaxOf(command)).candidates[0] ? undefined : word;
}

function wordsFor({ words }: Extract<OptionAnswer, { words: unknown }>, value: string): readonly string[] {
  const made: unknown = typeof words === 'function' ? words(value) : words;
  if (!isWords(made)) throw new Error('words must return an array of strings');
  return made;
}

/** What the matcher would do with a word that is not one of the command's options. */
type Place =
  /** No argument takes it. */
  | 'unmatched'
  /** It is the first word of a default command or a passthrough list. */
  | 'tail'
  /** It is the value of an option, or of a remainder that leaves the last words to another positional. */
  | 'value'
  /** It is a value of a list option, and so are all the values that follow it. */
  | 'list'
  /** It belongs to a subcommand or to another program, as do all later words. */
  | 'foreign';

/**
 * Finds the place of a word by matching a trial command line, with a marker instead of the word. To keep the time linear,
 * the trial leaves out the earlier words that cannot matter, and has only as many later words as an argument could need.
 */
class Locator {
  /** Earlier words, some of which are for positionals. They decide where a subcommand or a remainder starts. */
  #kept: string[] = [];
  /** The index in `done` of the first word that has not been kept or left out yet. */
  #from = 0;
  readonly #lookahead: number;
  readonly #hasRemainder: boolean;

  constructor(
    private readonly command: CommandModel,
    private readonly atCommand: boolean,
    private readonly done: readonly string[],
    private readonly pending: readonly string[],
  ) {
    this.#lookahead = minArity(command) + 1;
    this.#hasRemainder = command.arguments.some(isRemainder);
  }

  *placeOf(word: string): Steps<Place> {
    const { command } = this;
    const open = this.#try('\0value')
      .events.filter(isMatch)
      .find(({ flag, words }) => flag && words.includes('\0value'));
    // A negative number, or a word with a space, is an option's value wherever it can be.
    if (open && asValue(command, word) !== undefined) {
      const { nargs, action, spec } = open.argument;
      this.#advance(open);
      return mostWords(nargs) === Infinity && action !== 'dict' && !spec.accepts ? 'list' : 'value';
    }
    const marker = `${command.prefixChars[0]!.repeat(2)}\0unknown`;
    const matching = this.#try(marker);
    const owner = matching.events.filter(isMatch).find(({ words }) => words.includes(marker));
    if (owner?.flag) {
      this.#advance(owner);
      return 'value';
    }
    if (!owner && !matching.extras.includes(marker)) return 'value';
    if (owner && !(capturesUnknownOptions(owner.argument) && owner.words[0] === marker))
      return owner.argument === command.arguments.findLast(({ flags }) => flags.length === 0) ? 'foreign' : 'value';
    // An option that could take more values still matters, since a plugin may remove the word or make a value of it.
    this.#advance(open);
    if (!owner) return 'unmatched';
    const fallback = defaultCommandOf(command);
    const isFlagOfDefault = fallback && cutAtUnknown(yield* loadSubcommand(command, fallback), word)[1] === undefined;
    return isFlagOfDefault ? 'foreign' : 'tail';
  }

  #try(marker: string): Matching {
    const later = this.pending.slice(-this.#lookahead).reverse();
    const words = this.#kept.concat(this.done.slice(this.#from), marker, later);
    return matchWords(this.command, words, { atCommand: this.atCommand });
  }

  /** Leaves the words so far, or those before the option `open`, out of later trials, unless one is for a positional. */
  #advance(open: Match | undefined): void {
    const recent = this.done.slice(this.#from);
    // Several uses of a list are matched as one, and only the last of them is still open.
    const count = open ? recent.lastIndexOf(recent[open.flagAt! - this.#kept.length]!) : recent.length;
    if (count <= 0) return;
    const passed = recent.slice(0, count);
    this.#from += count;
    if (!this.#hasRemainder) return;
    const { extras, unknown } = matchOptions(this.command, passed);
    if (extras.length > unknown.length) this.#kept = this.#kept.concat(passed);
  }
}
