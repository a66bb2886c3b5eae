// What one match on the command line does.
import { helpText, versionText } from '../help/text.js';
import type { Match } from '../match/match.js';
import type { Subcommand } from '../model/definitions.js';
import { settle, type Steps } from '../steps.js';
import { quote } from '../text/quote.js';
import { Converter } from './convert.js';
import type { ParseState } from './state.js';
import { store } from './store.js';

/** Converts and stores one use of an argument. */
export function* take(state: ParseState, { argument, flag, words }: Match): Steps<void> {
  const { context } = state;
  // An optional positional that got no words is left to plugins and its default.
  const given = flag !== undefined || words.length > 0;
  if (given && argument.deprecated) {
    warnOnce(state, flag ? `option ${quote(flag)}` : `argument ${quote(argument.label)}`, argument.deprecated);
  }
  const value = given ? yield* new Converter(state, argument).words(words) : undefined;
  const rival = given && state.noteUse(argument, argument.negativeFlags.includes(flag!));
  if (rival) state.fail({ code: 'conflict', argument, candidates: [rival.name] });
  const { onMatch } = argument.options;
  if (onMatch) yield* settle(onMatch({ value, words, flag }, context), `the onMatch of ${argument.name}`);

  if (argument.action === 'help') context.finish({ stdout: yield* helpText(state.current, context) });
  else if (argument.action === 'version') context.finish({ stdout: versionText(argument, state.io) });
  else if (given) yield* store(state, argument, value, flag, 'argv');
}

export function* takeCommand(
  state: ParseState,
  { argument, words }: Match,
  { name, deprecated, plugin }: Subcommand,
): Steps<void> {
  if (deprecated) warnOnce(state, `command ${quote(words[0]!)}`, deprecated);
  // A plugin's command is none of the program's business.
  if (plugin) return;
  state.noteUse(argument, false);
  if (argument.dest !== undefined) state.values.set(argument.dest, name, 'argv', argument);
  const occurrence = { value: name, words, flag: undefined };
  yield* settle(argument.options.onMatch?.(occurrence, state.context), `the onMatch of ${argument.name}`);
}

function warnOnce(state: ParseState, subject: string, advice: true | string): void {
  const warning = `${state.current.prog}: warning: ${subject} is deprecated${advice === true ? '' : `: ${advice}`}\n`;
  if (!state.warned.has(warning)) state.io.stderr.write(warning);
  state.warned.add(warning);
}
