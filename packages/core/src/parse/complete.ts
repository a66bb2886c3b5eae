// Finds what the word under the cursor would be, by running the real matcher on the line so far.
// Nothing here calls a user's converter, action or handler: pressing TAB must have no effects.
import { type ArgumentModel, takesMany } from '../define/argument.js';
import type { CommandModel } from '../define/command.js';
import { hasPrefix } from '../define/names.js';
import { enter } from '../define/subcommands.js';
import type { Candidate, CompletionRequest } from '../hooks/completion.js';
import type { Completion } from '../hooks/context.js';
import { collected } from '../hooks/driver.js';
import { builtinSpecs } from '../specs/builtin.js';
import type { Spec } from '../specs/spec.js';
import type { Steps } from '../steps.js';
import { expandArgumentFiles } from './argument-files.js';
import { splitItems } from './convert.js';
import { acceptedBySpec, isShown, type Match, matchWords, syntaxOf } from './match.js';
import { boundsOf } from './share.js';
import type { ParseState } from './state.js';
import { applyAction } from './store.js';
import { tokenize } from './tokens.js';

// No real word holds a NUL, so these can stand for the word being typed and for words yet to come.
const CURSOR = '\0cursor';
const LATER = '\0later';

export function* complete(state: ParseState, words: readonly string[], word: string): Steps<Completion> {
  const rest = yield* descend(state, state.root, words, word);
  const command = state.innermost;
  const base = { args: state.values.args, words, key: undefined, flags: new Map<string, ArgumentModel>() };
  const requests: CompletionRequest[] = [];
  let lead = '';
  const askForValue = (argument: ArgumentModel, text: string): void => {
    const { prefix, key } = partBeingTyped(argument, text);
    requests.push({ ...base, argument, prefix, key });
  };

  if (rest) {
    const owners = ownersOfNextWord(command, rest);
    const optionsEnded = rest.includes('--') || owners.some(swallowsOptions);
    const isOption = !optionsEnded && looksLikeOption(command, word);
    const attached = isOption ? attachedValue(command, rest, word) : undefined;
    if (attached) askForValue(attached.argument, attached.words[0]!);
    else if (!isOption)
      for (const argument of new Set(owners.map((owner) => owner.argument))) askForValue(argument, word);
    if (!attached && !optionsEnded && (isOption || (word === '' && owners.length === 0))) {
      requests.push({ ...base, argument: undefined, prefix: word, flags: flagsOnOffer(state, command) });
    }
    lead = word.slice(0, word.length - Math.max(0, ...requests.map(({ prefix }) => prefix.length)));
  }

  const candidates = new Map<string, Candidate>();
  for (const request of requests) {
    const head = word.slice(lead.length, word.length - request.prefix.length);
    for (const answer of yield* collected(command.plugins, 'complete', request, state.context)) {
      for (const offered of answer) {
        const candidate = typeof offered === 'string' ? { value: offered } : offered;
        const value = head + candidate.value;
        if (candidate.value.startsWith(request.prefix) && !candidates.has(value))
          candidates.set(value, { ...candidate, value });
      }
    }
  }
  return { lead, candidates: [...candidates.values()] };
}

/** Follows subcommands and notes what was typed. Returns the innermost command's words, unless it is unknown. */
function* descend(
  state: ParseState,
  command: CommandModel,
  typed: readonly string[],
  word: string,
): Steps<readonly string[] | undefined> {
  state.current = state.innermost = command;
  const words = expandArgumentFiles(state, command, typed);
  const line = [...words, hasPrefix(word, command.prefixChars) ? word : CURSOR];
  for (const event of matchWords(command, line).events) {
    if ('code' in event) continue;
    const { argument } = event;
    if (argument.action !== 'command' || event.words.length < 2) continue;
    note(state, matchWords(command, words.slice(0, line.length - event.words.length)).events);
    const subcommand = command.subcommandsByName.get(event.words[0]!);
    if (!subcommand) return undefined;
    if (argument.dest !== undefined) state.values.set(argument.dest, subcommand.name, 'argv');
    return yield* descend(state, yield* enter(command, subcommand), event.words.slice(1, -1), word);
  }
  note(state, matchWords(command, words).events);
  return words;
}

function note(state: ParseState, events: ReturnType<typeof matchWords>['events']): void {
  for (const event of events) {
    if ('code' in event || (event.flag === undefined && event.words.length === 0)) continue;
    const { argument, flag } = event;
    const { dest, action, exclusiveGroup } = argument;
    if (exclusiveGroup) state.chosen.set(exclusiveGroup, argument);
    if (dest === undefined || action === 'command') continue;
    const previous = state.values.isSupplied(dest) ? state.values.args[dest] : undefined;
    state.values.set(dest, applyAction(argument, valueSoFar(event), previous, flag), 'argv');
  }
}

function valueSoFar({ argument, words }: Match): unknown {
  const { spec, keySpec, separator, action } = argument;
  const texts = words.flatMap((word) => splitItems(word, separator));
  if (keySpec) {
    const pairs = texts.map((text) => text.split(/=(.*)/s));
    return pairs.map(([key, value = '']) => [safelyConverted(keySpec, key!), safelyConverted(spec, value)]);
  }
  const items = texts.map((text) => safelyConverted(spec, text));
  return takesMany(argument) || action === 'extend' ? items : (items[0] ?? argument.const);
}

function safelyConverted(spec: Spec, text: string): unknown {
  try {
    return Object.values<Spec>(builtinSpecs).includes(spec) ? spec.fromString(text) : text;
  } catch {
    return text;
  }
}

/** The matches that could receive one more word. Which does can depend on the word, and on how many follow it. */
function ownersOfNextWord(command: CommandModel, words: readonly string[]): Match[] {
  const demand = [...new Set([...command.arguments, ...command.flags.values()])]
    .filter(({ flags, nargs }) => flags.length === 0 || typeof nargs === 'number')
    .reduce((sum, { nargs }) => sum + boundsOf(nargs)[0], 0);
  const owners: Match[] = [];
  for (let later = 0; later <= demand; later++) {
    for (const fits of [true, false]) {
      const line = [...words, CURSOR, ...Array<string>(later).fill(LATER)];
      const { events } = matchWords(command, line, (argument, word) => {
        const isChoosy = argument.action === 'dict' || argument.spec.accepts !== undefined;
        return word === CURSOR || word === LATER ? fits || !isChoosy : acceptedBySpec(argument, word);
      });
      const owner = events.find((event): event is Match => 'words' in event && event.words.includes(CURSOR));
      const isCommandsWord = owner?.argument.action === 'command' && owner.words[0] !== CURSOR;
      if (owner && !isCommandsWord) owners.push(owner);
    }
  }
  return owners;
}

/** Whether the cursor is inside a remainder, where a dash starts no option of ours. */
function swallowsOptions({ argument, flag, words }: Match): boolean {
  return argument.nargs === '...' && (flag !== undefined || words[0] !== CURSOR);
}

function looksLikeOption(command: CommandModel, word: string): boolean {
  if (!hasPrefix(word, command.prefixChars)) return false;
  return word.length === 1 || word === '--' || tokenize([word], syntaxOf(command)).readings[0] !== undefined;
}

/** The match for `--option=va` or `-ova`, unless the word can still grow into a flag. */
function attachedValue(command: CommandModel, words: readonly string[], word: string): Match | undefined {
  if ([...command.flags.keys()].some((flag) => flag.startsWith(word))) return undefined;
  const last = matchWords(command, [word]).events.findLast((event): event is Match => 'words' in event && !!event.flag);
  return last?.words.length === 1 && !words.includes('--') ? last : undefined;
}

/** The last item of a separated list, and of a dict's entry the key or the value. */
function partBeingTyped(
  { separator, action }: ArgumentModel,
  text: string,
): { prefix: string; key: string | undefined } {
  let start = 0;
  for (let at = -1; separator && (at = text.indexOf(separator, at + 1)) >= 0;) {
    if (text[at - 1] !== '\\') start = at + separator.length;
  }
  const item = text.slice(start);
  const cut = action === 'dict' ? item.indexOf('=') : -1;
  return { prefix: item.slice(cut + 1), key: cut < 0 ? undefined : item.slice(0, cut) };
}

function flagsOnOffer({ chosen }: ParseState, command: CommandModel): Map<string, ArgumentModel> {
  const offered = [...command.flags].filter(([flag, argument]) => {
    const rival = argument.exclusiveGroup && chosen.get(argument.exclusiveGroup);
    return isShown(argument, flag) && (rival ?? argument) === argument;
  });
  return new Map(offered);
}
