// What one match on the command line does.
import { helpText, versionText } from '../help/text.js';
import type { Match } from '../match/events.js';
import type { Occurrence, Subcommand } from '../model/definitions.js';
import { settle, type Steps } from '../steps.js';
import { quote } from '../text/quote.js';
import { Converter } from './convert.js';
import type { ParseState } from './state.js';
import { store } from './store.js';

/** Converts and stores one use of an argument. */
export function* take(state: ParseState, match: Match): Steps<void> {
  const { argument, flag, words, off = false } = match;
  const { context } = state;
  // An optional positional that got no words is left to plugins and its default.
  const given = flag !== undefined || words.length > 0;
  if (given && argument.deprecated) {
    warnOnce(state, flag ? `option ${quote(flag)}` : `argument ${quote(argument.label)}`, argument.deprecated);
  }
  let value: unknown;
  if (given && !argument.isSwitch) value = off ? false : yield* new Converter(state, argument).words(words);
  const rival = given && state.noteUse(argument, off);
  if (rival) state.fail({ code: 'conflict', argument, candidates: [rival.name] });
  const { onMatch } = argument.options;
  if (onMatch) yield* settle(onMatch(occurrenceOf(state, match, value), context), `the onMatch of ${argument.name}`);

  if (argument.action === 'help') context.finish({ stdout: yield* helpText(state.current, context) });
  else if (argument.action === 'version') context.finish({ stdout: versionText(argument, state.io) });
  else if (given) yield* store(state, argument, argument.isSwitch ? !off : value, flag, 'argv');
}

/** `named` is false for a default command. */
export function* takeCommand(state: ParseState, match: Match, subcommand: Subcommand, named: boolean): Steps<void> {
  const { argument, words } = match;
  const { name, deprecated, plugin } = subcommand;
  if (deprecated) warnOnce(state, `command ${quote(named ? words[0]! : name)}`, deprecated);
  // A plugin's command is none of the program's business.
  if (plugin) return;
  if (named) state.noteUse(argument, false);
  if (argument.dest !== undefined) state.values.set(argument.dest, name, named ? 'argv' : 'default', argument);
  const { onMatch } = argument.options;
  if (onMatch)
    yield* settle(onMatch(occurrenceOf(state, match, name), state.context), `the onMatch of ${argument.name}`);
}

function occurrenceOf({ lines, current }: ParseState, { words, flag, positions }: Match, value: unknown): Occurrence {
  const { offset } = lines.get(current)!;
  return { value, words, flag, positions: positions.map((position) => offset + position) };
}

export function warnOnce(state: ParseState, subject: string, advice: true | string): void {
  const warning = `${state.current.prog}: warning: ${subject} is deprecated${advice === true ? '' : `: ${advice}`}\n`;
  if (!state.warned.has(warning)) state.io.stderr.write(warning);
  state.warned.add(warning);
}
