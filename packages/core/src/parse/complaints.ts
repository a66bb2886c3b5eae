// What a parse tells the user when the line is not as it should be.
import { helpText } from '../help/text.js';
import { nameOf } from '../model/labels.js';
import type { ArgumentModel, CommandModel, ExclusiveModel } from '../model/records.js';
import type { Steps } from '../steps.js';
import type { ParseState } from './state.js';

export function refuseMissing(
  state: ParseState,
  command: CommandModel,
  missing: readonly (ArgumentModel | ExclusiveModel)[],
): never {
  const first = missing[0]!;
  const { extras } = state.lines.get(command)!;
  state.current = command;
  if ('arguments' in first) {
    const candidates = first.arguments.filter(({ hidden }) => !hidden).map(({ name }) => name);
    state.fail({ code: 'missing-one-of', candidates, extras });
  }
  state.fail({ code: 'missing-required', candidates: missing.filter((one) => 'flags' in one).map(nameOf), extras });
}

export function refuseExtras(state: ParseState, extras: readonly string[]): never {
  state.current = [...state.lines].find(([, line]) => line.extras[0] === extras[0])![0];
  state.fail({ code: 'unrecognized-arguments', text: extras[0], candidates: extras, extras });
}

export function* refuseEmptyLine({ current, context, io }: ParseState): Steps<never> {
  return context.finish({ stderr: yield* helpText(current, context, io.stderr), exitCode: 2 });
}

export function warnOnce(state: ParseState, subject: string, advice: true | string): void {
  const warning = `${state.current.prog}: warning: ${subject} is deprecated${advice === true ? '' : `: ${advice}`}\n`;
  if (!state.warned.has(warning)) state.io.stderr.write(warning);
  state.warned.add(warning);
}
