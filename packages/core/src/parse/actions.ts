// Applies one match on the command line: converts its words, runs the argument's action, and stores the value.
import { helpText, versionText } from '../help/render.js';
import type { Match } from '../match/events.js';
import { defaultAt } from '../model/default-lookup.js';
import type { Occurrence, Subcommand } from '../model/definitions.js';
import type { ArgumentModel } from '../model/records.js';
import type { Spec } from '../model/spec.js';
import type { Given } from '../model/value-api.js';
import { awaitStep, type Steps } from '../steps.js';
import { Converter, type Entry } from './convert.js';
import type { ParseState } from './state.js';
import { type SourcedValue, validateExclusiveGroup } from './values/store.js';
import { warnOfDeprecatedCommand, warnOfDeprecatedUse } from './warnings.js';

const TYPED: Given = { source: 'argv', priority: Infinity, off: false };
const TYPED_OFF: Given = { ...TYPED, off: true };

/** Converts and stores one use of an argument. */
export function* applyMatch(state: ParseState, match: Match): Steps<void> {
  const { argument, flag, words, off = false } = match;
  const { context } = state;
  // An optional positional that got no words is left to plugins and its default.
  const given = flag !== undefined || words.length > 0;
  if (given && (argument.deprecated || argument.unlisted.has(flag!))) yield* warnOfDeprecatedUse(state, argument, flag);
  let value: unknown;
  if (given && !argument.isSwitch) value = off ? false : yield* new Converter(state, argument).words(words);
  const sourced = given ? argvValue(state, argument, off) : undefined;
  if (sourced) {
    validateExclusiveGroup(state, sourced);
    state.store.add(sourced);
  }
  const { onMatch } = argument.options;
  if (onMatch) yield* awaitStep(onMatch(occurrenceOf(state, match, value), context), `the onMatch of ${argument.name}`);

  if (argument.action === 'help') context.finish({ stdout: yield* helpText(state.current, state.contextAt) });
  else if (argument.action === 'version') context.finish({ stdout: versionText(argument) });
  else if (sourced) yield* storeValue(state, sourced, argument.isSwitch ? !off : value, flag);
}

/** Stores the name of the chosen command. `given` says who chose it, if the command line does not name it. */
export function* applyCommandMatch(
  state: ParseState,
  match: Match,
  subcommand: Subcommand,
  given: Given | undefined,
): Steps<void> {
  const { argument, words } = match;
  const { name, deprecated, plugin } = subcommand;
  if (deprecated) yield* warnOfDeprecatedCommand(state, given ? name : words[0]!, deprecated);
  // A plugin's command is not in the program's result.
  if (plugin) return;
  const effectivePriority = given?.source === 'default' ? -Infinity : Infinity;
  const sourced = {
    ...argvValue(state, argument, false),
    ...(given && { given }),
    effectivePriority,
    converted: { value: name },
  };
  state.store.add(sourced);
  if (state.store.winner(argument.dest) === sourced) state.values.set(sourced);
  const { onMatch } = argument.options;
  if (onMatch)
    yield* awaitStep(onMatch(occurrenceOf(state, match, name), state.context), `the onMatch of ${argument.name}`);
}

/** Describes a match to `onMatch`, with its positions counted on the whole command line. */
function occurrenceOf(
  { matches, current }: ParseState,
  { words, flag, flagAt, positions }: Match,
  value: unknown,
): Occurrence {
  const { offset } = matches.get(current)!;
  const first = flagAt ?? positions[0];
  const position = first === undefined ? -1 : offset + first;
  return { value, words, flag, position, positions: positions.map((each) => offset + each) };
}

/** Starts the record of a value from the command line. `off` is true for `--no-x`. */
export function argvValue({ innermost }: ParseState, argument: ArgumentModel, off: boolean): SourcedValue {
  // `--no-x` selects its exclusive group only if `x` is on by default.
  const selectsGroup = !off || defaultAt(innermost, argument) === true;
  return { argument, via: 'argv', given: off ? TYPED_OFF : TYPED, effectivePriority: Infinity, selectsGroup };
}

/** Applies one use on the command line, whose words were converted to `value`, to what its key holds so far. */
export function* storeValue(
  state: ParseState,
  sourced: SourcedValue,
  value: unknown,
  flag: string | undefined,
): Steps<void> {
  const { argument } = sourced;
  const { values, innermost } = state;
  const earlier = values.givenFor(argument.dest);
  let previous = earlier && values.args[argument.dest!];
  sourced.accumulation = earlier?.accumulation;
  if (!earlier && buildsOnDefault(argument)) {
    sourced.accumulation = { from: defaultAt(innermost, argument), uses: [] };
    previous = yield* new Converter(state, argument).default(sourced.accumulation.from);
  }
  sourced.accumulation?.uses.push([argument, value]);
  sourced.converted = { value: yield* runAction(state, argument, value, previous, flag) };
  values.set(sourced);
}

/** Whether the argument's action adds to its default, as a count does, rather than replacing it. */
function buildsOnDefault({ action, strictDefault }: ArgumentModel): boolean {
  return typeof action === 'function' || !(strictDefault || action.startsWith('store'));
}

/** Redoes counts and lists on the default of the subcommand just reached, so that `-v sub` gives what `sub -v` does. */
export function* replayOnDefault(state: ParseState): Steps<void> {
  for (const { sourced } of state.values.origins.values()) {
    const uses = sourced?.accumulation?.uses;
    // A custom action may have side effects, so it is not called again.
    if (!uses || uses.some(([{ action }]) => typeof action === 'function')) continue;
    const from = defaultAt(state.innermost, uses[0]![0]);
    if (from === sourced.accumulation!.from) continue;
    const start = yield* new Converter(state, uses[0]![0]).default(from);
    sourced.accumulation = { from, uses };
    sourced.converted = { value: uses.reduce((sum, [argument, value]) => applyAction(argument, value, sum), start) };
    state.values.set(sourced);
  }
}

/** Gives an argument's new value under its action, built-in or custom. */
export function* runAction(
  state: ParseState,
  argument: ArgumentModel,
  value: unknown,
  previous: unknown,
  flag: string | undefined,
): Steps<unknown> {
  const { action, name } = argument;
  if (typeof action !== 'function') return applyAction(argument, value, previous);
  const context = Object.assign(state.createContext(state), { flag });
  return yield* awaitStep(action(value, previous, context), `the action of ${name}`);
}

/** Gives an argument's new value under a built-in action. Lists and dicts belong to this parse, so they grow in place. */
export function applyAction(argument: ArgumentModel, value: unknown, previous: unknown): unknown {
  switch (argument.action) {
    case 'store_true':
      return value !== false;
    case 'store_false':
      return false;
    case 'count':
      return (typeof previous === 'number' ? previous : 0) + 1;
    case 'append':
    case 'append_const':
    case 'extend': {
      if (argument.action === 'extend' && argument.options.includeNegative && value === false) return [];
      const list: unknown[] = Array.isArray(previous) ? previous : [];
      if (argument.action !== 'extend' || !Array.isArray(value)) list.push(value);
      else if (list.length === 0) return value.slice();
      else for (const item of value) list.push(item);
      return list;
    }
    case 'dict': {
      const dict = previous instanceof Map ? previous : new Map<unknown, unknown>();
      for (const [key, item] of value as Entry[]) dict.set(keyIn(dict, key, argument.keySpec!), item);
      return dict;
    }
    default:
      return value;
  }
}

const keysByText = new WeakMap<object, Map<string, unknown>>();

/** Gives the key that a dict already has for an equal object, if any: two equal dates are two objects, but one key. */
function keyIn(dict: ReadonlyMap<unknown, unknown>, key: unknown, spec: Spec): unknown {
  if (typeof key !== 'object' || !spec.format) return key;
  let known = keysByText.get(dict);
  if (!known) keysByText.set(dict, (known = new Map(Array.from(dict.keys(), (each) => [spec.format!(each), each]))));
  const text = spec.format(key);
  if (!known.has(text)) known.set(text, key);
  return known.get(text);
}
