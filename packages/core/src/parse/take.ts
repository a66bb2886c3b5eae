// What one match on the command line does.
import { helpText, versionText } from '../help/render.js';
import type { Match } from '../match/events.js';
import type { Occurrence, Subcommand } from '../model/definitions.js';
import type { Given } from '../model/value-api.js';
import { awaitStep, type Steps } from '../steps.js';
import { Converter } from './convert.js';
import { warnOfDeprecatedCommand, warnOfDeprecatedUse } from './warnings.js';
import { validateExclusiveGroup } from './values/commit.js';
import type { ParseState } from './state.js';
import { storeValue, argvValue } from './actions.js';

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

/** `given` says who chose the command, if the line does not name it. */
export function* applyCommandMatch(
  state: ParseState,
  match: Match,
  subcommand: Subcommand,
  given: Given | undefined,
): Steps<void> {
  const { argument, words } = match;
  const { name, deprecated, plugin } = subcommand;
  if (deprecated) yield* warnOfDeprecatedCommand(state, given ? name : words[0]!, deprecated);
  // A plugin's command is none of the program's business.
  if (plugin) return;
  const rank = given?.source === 'default' ? -Infinity : Infinity;
  const sourced = { ...argvValue(state, argument, false), ...(given && { given }), rank, converted: { value: name } };
  state.store.add(sourced);
  if (state.store.winner(argument.dest) === sourced) state.values.set(sourced);
  const { onMatch } = argument.options;
  if (onMatch)
    yield* awaitStep(onMatch(occurrenceOf(state, match, name), state.context), `the onMatch of ${argument.name}`);
}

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
