// Runs the `postProcess` of arguments and specs, once the parse has succeeded.
import { ArgumentError, templateOf } from '../errors/classes.js';
import { isError } from '../errors/system.js';
import { setOwn } from '../model/plain-data.js';
import type { ArgumentModel, CommandModel } from '../model/records.js';
import { awaitStep, type Steps } from '../steps.js';
import { textsIn } from './errors/redact.js';
import type { ParseState } from './state.js';

/** Post-processes each value, in the order of definition, so that a `postProcess` can read the results of earlier ones. */
export function* postProcess(state: ParseState): Steps<void> {
  for (const argument of argumentsUpTo(state.innermost)) {
    if (!(argument.options.postProcess ?? argument.spec.postProcess)) continue;
    // Of the arguments that share a key, only the one that gave the value processes it.
    if (state.values.origins.get(argument.dest!)?.argument === argument)
      yield* processOne(state, argument, argument.dest!);
  }
}

/** Gives the arguments of a command and of all above it, whose global options it has even if the parse began below them. */
function argumentsUpTo({ parent, arguments: own }: CommandModel): readonly ArgumentModel[] {
  return parent ? [...argumentsUpTo(parent), ...own] : own;
}

function* processOne(state: ParseState, argument: ArgumentModel, dest: string): Steps<void> {
  const { options } = argument;
  const spec = state.bound(argument.spec);
  const value = state.values.args[dest];
  // A spec's `postProcess` does not expect the `false` that `--no-x` gives.
  if (value === undefined || (!options.postProcess && value === false && options.includeNegative)) return;
  try {
    const pending = options.postProcess ? options.postProcess(value, state.context) : spec.postProcess!(value);
    const result = yield* awaitStep(pending, `the postProcess of ${argument.name}`);
    if (spec.close && spec.postProcess && !options.postProcess) state.opened.push({ spec, value: result });
    if (argument.secret) state.noteSecrets(textsIn([result]));
    setOwn(state.values.args, dest, result);
  } catch (cause) {
    if (!isError(cause) || (cause instanceof ArgumentError && !argument.secret)) throw cause;
    state.fail({ code: 'custom', argument, reason: templateOf(cause) ?? cause.message, cause });
  }
}
