// What the line lacks, and what it has too much of.
import { helpText } from '../help/render.js';
import { nameOf } from '../model/labels.js';
import { nearestHandler, implicitSubcommandArg } from '../model/predicates.js';
import type { ArgumentModel, CommandModel, ExclusiveModel } from '../model/records.js';
import type { Steps } from '../steps.js';
import type { SourcedValue } from './values/store.js';
import type { ParseState } from './state.js';

export function missingIn(state: ParseState, command: CommandModel): (ArgumentModel | ExclusiveModel)[] {
  return [...command.arguments, ...command.exclusiveGroups].filter(
    (one) => isRequired(state, one) && !isSatisfied(state, one),
  );
}

export function isRequired({ required }: ParseState, one: ArgumentModel | ExclusiveModel): boolean {
  return required.get(one) ?? one.required;
}

export function validateRequired(state: ParseState, command: CommandModel): void {
  const missing = missingIn(state, command);
  if (missing.length > 0) throwMissing(state, command, missing);
}

/** The words that no argument took. */
export function extrasOf({ matches }: ParseState): string[] {
  return [...matches.values()].reduce<string[]>((all, { extras }) => all.concat(extras), []);
}

/** For a command that has neither a handler nor, on this line, a subcommand. */
export function validateCommandGiven(state: ParseState): void {
  const { innermost } = state;
  if (!lacksCommand(innermost)) return;
  state.fail({ code: 'missing-required', candidates: [nameOf({ ...innermost.choice!, dest: undefined })] });
}

export function lacksCommand(command: CommandModel): boolean {
  return !nearestHandler(command) && command.subcommands.length > 0 && !implicitSubcommandArg(command);
}

function isSatisfied({ store }: ParseState, one: ArgumentModel | ExclusiveModel): boolean {
  const valueOf = (argument: ArgumentModel): SourcedValue | undefined => {
    const sourced = store.of(argument);
    return sourced && store.satisfiesRequired(sourced) ? sourced : undefined;
  };
  if ('arguments' in one) return one.arguments.some((member) => valueOf(member)?.selectsGroup);
  const sourced = valueOf(one);
  if (!sourced?.converted || !one.nonEmpty || one.dest === undefined) return sourced !== undefined;
  const { value } = sourced.converted;
  return (value instanceof Map ? value.size : (value as unknown[]).length) !== 0;
}

function throwMissing(
  state: ParseState,
  command: CommandModel,
  missing: readonly (ArgumentModel | ExclusiveModel)[],
): never {
  const first = missing[0]!;
  const { extras } = state.matches.get(command)!;
  state.current = command;
  if ('arguments' in first) {
    const candidates = first.arguments.filter(({ hidden }) => !hidden).map(({ name }) => name);
    state.fail({ code: 'missing-one-of', candidates, extras });
  }
  state.fail({ code: 'missing-required', candidates: missing.filter((one) => 'flags' in one).map(nameOf), extras });
}

export function throwUnrecognized(state: ParseState, extras: readonly string[]): never {
  state.current = [...state.matches].find(([, match]) => match.extras[0] === extras[0])![0];
  state.fail({ code: 'unrecognized-arguments', text: extras[0], candidates: extras, extras });
}

export function* finishWithHelp({ current, context, contextAt }: ParseState): Steps<never> {
  return context.finish({ stderr: yield* helpText(current, contextAt, 'stderr'), exitCode: current.usageExitCode });
}
