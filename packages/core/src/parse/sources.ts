// Values that plugins supply for arguments that are not on the command line.
import { firstAnswer } from '../hooks/driver.js';
import type { ArgumentModel, CommandModel } from '../model/records.js';
import type { ResolvedValue } from '../model/values.js';
import type { Steps } from '../steps.js';
import { acceptAnswers } from './supplied.js';
import type { ParseState } from './state.js';

export function* resolveValues(state: ParseState, command: CommandModel): Steps<void> {
  const plugins = command.plugins.filter((plugin) => plugin.resolveValue);
  if (plugins.length === 0) return;
  const answers = new Map<ArgumentModel, ResolvedValue>();
  for (const argument of command.arguments) {
    if (!state.isOpen(argument) || (argument.exclusiveGroup && state.chosen.has(argument.exclusiveGroup))) continue;
    const answer = yield* firstAnswer(plugins, 'resolveValue', argument, state.context);
    if (answer?.value !== undefined && answer.value !== null) answers.set(argument, answer);
  }
  if (answers.size > 0) yield* acceptAnswers(state, answers);
}
