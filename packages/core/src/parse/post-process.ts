import { ArgumentError } from '../errors/classes.js';
import { settle, type Steps } from '../steps.js';
import type { ParseState } from './state.js';

export function* postProcess(state: ParseState): Steps<void> {
  const { values } = state;
  for (const [dest, { source, argument }] of values.origins) {
    if (!argument || !(argument.options.postProcess ?? argument.spec.postProcess)) continue;
    const value = values.args[dest];
    if (value === undefined) continue;
    const { spec, options } = argument;
    // A spec knows nothing of the `false` that `--no-x` gives.
    if (!options.postProcess && value === false && options.includeNegative) continue;
    try {
      const pending = options.postProcess ? options.postProcess(value, state.context) : spec.postProcess!(value);
      const result = yield* settle(pending, `the postProcess of ${argument.name}`);
      if (spec.close && spec.postProcess && !options.postProcess) state.opened.push({ spec, value: result });
      values.set(dest, result, source, argument);
    } catch (cause) {
      if (!(cause instanceof Error) || (cause instanceof ArgumentError && !argument.secret)) throw cause;
      state.fail({ code: 'custom', argument, reason: cause.message, cause });
    }
  }
}
