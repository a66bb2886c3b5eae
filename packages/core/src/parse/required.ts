import { nameOf } from '../model/questions.js';
import type { ArgumentModel, CommandModel } from '../model/records.js';
import type { ParseState } from './state.js';

export function checkRequired(state: ParseState, command: CommandModel, extras: readonly string[]): void {
  const missing = command.arguments.filter((argument) => argument.required && !isSatisfied(state, argument));
  if (missing.length > 0) {
    const candidates = missing.map(nameOf);
    state.fail({ code: 'missing-required', candidates, extras });
  }
  for (const group of command.exclusiveGroups) {
    if (!group.required || state.chosen.has(group)) continue;
    const candidates = group.arguments.filter(({ hidden }) => !hidden).map(({ name }) => name);
    state.fail({ code: 'missing-one-of', candidates, extras });
  }
}

function isSatisfied({ given, values }: ParseState, argument: ArgumentModel): boolean {
  if (!given.has(argument)) return false;
  if (!argument.nonEmpty || argument.dest === undefined) return true;
  const value = values.args[argument.dest];
  return (value instanceof Map ? value.size : (value as unknown[]).length) !== 0;
}
