// Prints warnings, and words the core's own: those for deprecated arguments and commands.
import { callWaterfall } from '../hooks/driver.js';
import { writeStderr } from '../io/output.js';
import { MESSAGES } from '../messages.js';
import type { Wording } from '../model/error-info.js';
import type { ArgumentModel } from '../model/records.js';
import type { Steps } from '../steps.js';
import { escapeControls, quote } from '../text/quote.js';
import type { Message } from '../text/template.js';
import { redactMessage } from './errors/redact.js';
import type { ParseState } from './state.js';
import { originOf } from './values/store.js';

/** Prints a warning through the `formatWarning` hooks, unless this call has printed the same one already. */
export function* warn(state: ParseState, wording: Wording): Steps<void> {
  const { context, current, innermost, main } = state;
  const text = typeof wording === 'string' ? wording : context.translate(wording.text, wording.values);
  const message = escapeControls(redactMessage(state, text), { keepLines: true });
  if (state.isLookahead || main.warned.has(message)) return;
  main.warned.add(message);
  const isOutput = (answer: unknown): boolean => typeof answer === 'object';
  const answer = yield* callWaterfall(innermost.plugins, 'formatWarning', [message, context], isOutput);
  const output =
    typeof answer === 'object'
      ? answer.output
      : `${current.prog}: ${context.translate(MESSAGES.warningLabel)} ${answer}\n`;
  writeStderr(state.io, output);
}

/** Warns of a deprecated argument on the command line, or of one of an argument's `deprecatedFlags`. */
export function* warnOfDeprecatedUse(
  state: ParseState,
  argument: ArgumentModel,
  flag: string | undefined,
): Steps<void> {
  if (argument.deprecated) return yield* warn(state, deprecatedArgument(argument, flag));
  const former = argument.unlisted.get(flag!);
  if (!former?.deprecated) return;
  const option = quote((former.off && mainFlag(argument.negativeFlags)) || mainFlag(argument.flags)!);
  yield* warn(state, deprecation(MESSAGES.deprecatedOption, flag!, { text: MESSAGES.useInstead, values: { option } }));
}

/** Warns of a deprecated command. `name` is the name or alias that was typed. */
export function warnOfDeprecatedCommand(state: ParseState, name: string, advice: true | string): Steps<void> {
  return warn(state, deprecation(MESSAGES.deprecatedCommand, name, advice));
}

/** Warns of deprecated arguments that plugins gave values. It runs late, since a value that is overridden needs no warning. */
export function* warnOfDeprecatedSettings(state: ParseState): Steps<void> {
  for (const sourced of state.store.all()) {
    const { argument, via, given } = sourced;
    if (via !== 'resolveValue' || !argument.deprecated) continue;
    if (given.source === 'default' || !state.store.isEffective(sourced)) continue;
    const warning = deprecatedArgument(argument, mainFlag(argument.flags));
    yield* warn(state, { text: MESSAGES.warningFrom, values: { warning, origin: originOf(given) } });
  }
}

function mainFlag(flags: readonly string[]): string | undefined {
  return flags.find(({ length }) => length > 2) ?? flags[0];
}

function deprecatedArgument({ label, deprecated }: ArgumentModel, flag: string | undefined): Message {
  return deprecation(flag ? MESSAGES.deprecatedOption : MESSAGES.deprecatedArgument, flag ?? label, deprecated);
}

/** `advice` is the `deprecated` option: a text to add to the warning, or just `true`. */
function deprecation(text: string, name: string, advice: boolean | string | Message): Message {
  const warning = { text, values: { name: quote(name) } };
  if (typeof advice === 'boolean') return warning;
  return {
    text: MESSAGES.withAdvice,
    values: { warning, advice: typeof advice === 'string' ? { text: advice } : advice },
  };
}
