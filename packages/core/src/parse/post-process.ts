import { ArgumentError, templateOf } from '../errors/classes.js';
import { isError } from '../errors/system.js';
import { setOwn } from '../model/plain-data.js';
import type { ArgumentModel } from '../model/records.js';
import { awaitStep, type Steps } from '../steps.js';
import type { ParseState } from './state.js';

export function* postProcess(state: ParseState): Steps<void> {
  for (const [dest, { argument }] of state.values.origins) {
    if (argument?.options.postProcess ?? argument?.spec.postProcess) yield* processOne(state, argument!, dest);
  }
}

function* processOne(state: ParseState, argument: ArgumentModel, dest: string): Steps<void> {
  const { options } = argument;
  const spec = state.bound(argument.spec);
  const value = state.values.args[dest];
  // A spec knows nothing of the `false` that `--no-x` gives.
  if (value === undefined || (!options.postProcess && value === false && options.includeNegative)) return;
  try {
    const pending = options.postProcess ? options.postProcess(value, state.context) : spec.postProcess!(value);
    const result = yield* awaitStep(pending, `the postProcess of ${argument.name}`);
    if (spec.close && spec.postProcess && !options.postProcess) state.opened.push({ spec, value: result });
    setOwn(state.values.args, dest, result);
  } catch (cause) {
    if (!isError(cause) || (cause instanceof ArgumentError && !argument.secret)) throw cause;
    state.fail({ code: 'custom', argument, reason: templateOf(cause) ?? cause.message, cause });
  }
}
