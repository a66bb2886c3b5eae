import { copyOf } from '../model/plain-data.js';
import type { CommandModel } from '../model/records.js';
import type { Steps } from '../steps.js';
import { Converter } from './convert.js';
import type { ParseState } from './state.js';

/** Inner commands come first, so their defaults win; a value that was given always stays. */
export function* applyDefaults(state: ParseState, command: CommandModel): Steps<void> {
  const { values } = state;
  for (const argument of command.arguments) {
    const { dest, default: preset } = argument;
    if (dest === undefined || preset === undefined || values.origins.has(dest)) continue;
    const isFinal = typeof preset !== 'string' && typeof preset !== 'object';
    const isEmptyList = argument.action === 'extend' && Array.isArray(preset) && preset.length === 0;
    const value = isFinal ? preset : isEmptyList ? [] : yield* new Converter(state, argument, 'its default').default();
    values.set(dest, value, 'default', argument);
  }
  for (const [dest, preset] of command.defaults) {
    if (preset === undefined) values.declare(dest);
    else if (!values.origins.has(dest)) values.set(dest, copyOf(preset), 'default');
  }
}
