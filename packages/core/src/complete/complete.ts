// Answers a TAB: reads the command line so far, finds what the word under the cursor could be, and asks the `complete`
// hooks. It calls none of the program's converters, actions or handlers, since pressing TAB must have no side effects.
import { callWaterfall, callAll } from '../hooks/driver.js';
import type { Candidate, CompletionRequest } from '../model/completion.js';
import type { Completion } from '../model/context.js';
import { isShown, namesArgumentFile, implicitSubcommandArg } from '../model/predicates.js';
import type { ArgumentModel, CommandModel } from '../model/records.js';
import { splitItems } from '../parse/convert.js';
import type { ParseState } from '../parse/state.js';
import type { Steps } from '../steps.js';
import { attachedValue, flagCanFollow, looksLikeOption, ownersOfNextWord } from './cursor.js';
import { type CompletionScope, readTypedWords } from './typed-words.js';

/** One thing that the word under the cursor could be: a flag, a value of some argument, or the name of an `@file`. */
interface Target extends Pick<CompletionRequest, 'prefix'>, Partial<Omit<CompletionRequest, 'prefix'>> {
  /** Where in the word the prefix starts. */
  readonly start: number;
}

export function* complete(state: ParseState, words: readonly string[], word: string): Steps<Completion> {
  const targets = (yield* readTypedWords(state, state.root, words)).flatMap((scope) => targetsOf(state, scope, word));
  const lead = word.slice(0, Math.min(word.length, ...targets.map(({ start }) => start)));
  const base = { argument: undefined, key: undefined, flags: new Map(), args: state.values.args, words };
  const candidates = new Map<string, Candidate>();
  for (const { start: _, ...target } of targets) {
    const { plugins } = state.innermost;
    const request = yield* callWaterfall(plugins, 'beforeComplete', [{ ...base, ...target }, state.context]);
    for (const answer of yield* callAll(plugins, 'complete', request, state.context)) {
      for (const offered of answer) {
        const candidate = normalized(offered, request);
        if (!candidate.value.startsWith(request.prefix)) continue;
        const value = word.slice(lead.length) + untypedPart(candidate, request);
        if (!candidates.has(value)) candidates.set(value, { ...candidate, value });
      }
    }
  }
  return { lead, candidates: [...candidates.values()] };
}

/** Finds what the word under the cursor could be for one command. */
function targetsOf(state: ParseState, { command, words, onlyFlags }: CompletionScope, word: string): Target[] {
  if (startsArgumentFile(command, word)) return [{ start: 1, prefix: word.slice(1), isArgumentFile: true }];

  const mayBeFlag = flagCanFollow(command, words);
  const flags = (): Target => ({ start: 0, prefix: word, flags: availableFlags(state, command) });
  if (mayBeFlag && looksLikeOption(command, word)) {
    const attached = attachedValue(command, word);
    return [attached ? valueTarget(attached.argument, word, attached.start) : flags()];
  }
  if (onlyFlags) return [];
  const owners = ownersOfNextWord(command, words, word).filter((owner) => !isRuledOut(state, owner));
  // A word without a dash brings up flags only where no value can be typed, since flags would bury the values.
  const targets = owners.length === 0 && mayBeFlag ? [flags()] : owners.map((owner) => valueTarget(owner, word, 0));
  const implicit = words.length === 0 && implicitSubcommandArg(command);
  return implicit ? [...targets, valueTarget(implicit, word, 0)] : targets;
}

/** Narrows the value at `from` to the last item of a separated list, and to the key or the value of a dict's entry. */
function valueTarget(argument: ArgumentModel, word: string, from: number): Target {
  const { separator, action } = argument;
  const item = splitItems(word.slice(from), separator).at(-1)!;
  const cut = action === 'dict' ? item.indexOf('=') : -1;
  const prefix = item.slice(cut + 1);
  const start = word.length - escapeSeparator(prefix, separator).length;
  return { start, prefix, argument, key: cut < 0 ? undefined : item.slice(0, cut) };
}

/** Makes a `Candidate` of a hook's answer, and adds the `=` to a dict's key. */
function normalized(offered: string | Candidate, { argument, key }: CompletionRequest): Candidate {
  const candidate = typeof offered === 'object' ? offered : { value: String(offered) };
  if (argument?.action !== 'dict' || key !== undefined || candidate.partial) return candidate;
  const value = candidate.value.includes('=') ? candidate.value : `${candidate.value}=`;
  return value.endsWith('=') ? { ...candidate, value, partial: true } : candidate;
}

function untypedPart({ value }: Candidate, { prefix, argument }: CompletionRequest): string {
  return escapeSeparator(value.slice(prefix.length), argument?.separator);
}

function escapeSeparator(text: string, separator: string | undefined): string {
  return separator === undefined ? text : text.split(separator).join(`\\${separator}`);
}

/** Whether another member of the argument's exclusive group has been typed. */
function isRuledOut({ store }: ParseState, argument: ArgumentModel): boolean {
  const competitor = store.winner(argument.exclusiveGroup)?.argument;
  return competitor !== undefined && competitor !== argument;
}

function availableFlags(state: ParseState, command: CommandModel): Map<string, ArgumentModel> {
  return new Map(
    [...command.flags].filter(([flag, argument]) => isShown(command, argument, flag) && !isRuledOut(state, argument)),
  );
}

function startsArgumentFile(command: CommandModel | undefined, word: string): boolean {
  return !!command && (namesArgumentFile(command, [word]) || startsArgumentFile(command.parent, word));
}
