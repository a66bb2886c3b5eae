// What the line lacks, and what it has too much of.
import { helpText } from '../help/render.js';
import { nameOf } from '../model/labels.js';
import { nearestHandler, spareChoice } from '../model/predicates.js';
import type { ArgumentModel, CommandModel, ExclusiveModel } from '../model/records.js';
import type { Steps } from '../steps.js';
import type { Offer } from './values/store.js';
import type { ParseState } from './state.js';

export function missingIn(state: ParseState, command: CommandModel): (ArgumentModel | ExclusiveModel)[] {
  return [...command.arguments, ...command.exclusiveGroups].filter(
    (one) => isRequired(state, one) && !isSatisfied(state, one),
  );
}

export function isRequired({ required }: ParseState, one: ArgumentModel | ExclusiveModel): boolean {
  return required.get(one) ?? one.required;
}

export function checkRequired(state: ParseState, command: CommandModel): void {
  const missing = missingIn(state, command);
  if (missing.length > 0) refuseMissing(state, command, missing);
}

/** The words that no argument took. */
export function extrasOf({ lines }: ParseState): string[] {
  return [...lines.values()].reduce<string[]>((all, { extras }) => all.concat(extras), []);
}

/** For a command that has neither a handler nor, on this line, a subcommand. */
export function refuseBareCommand(state: ParseState): void {
  const { innermost } = state;
  if (!lacksCommand(innermost)) return;
  state.fail({ code: 'missing-required', candidates: [nameOf({ ...innermost.choice!, dest: undefined })] });
}

export function lacksCommand(command: CommandModel): boolean {
  return !nearestHandler(command) && command.subcommands.length > 0 && !spareChoice(command);
}

function isSatisfied({ offers }: ParseState, one: ArgumentModel | ExclusiveModel): boolean {
  const standing = (argument: ArgumentModel): Offer | undefined => {
    const offer = offers.of(argument);
    return offer && offers.stands(offer) ? offer : undefined;
  };
  if ('arguments' in one) return one.arguments.some((member) => standing(member)?.chooses);
  const offer = standing(one);
  if (!offer?.converted || !one.nonEmpty || one.dest === undefined) return offer !== undefined;
  const { value } = offer.converted;
  return (value instanceof Map ? value.size : (value as unknown[]).length) !== 0;
}

function refuseMissing(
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

export function* refuseEmptyLine({ current, context, contextAt }: ParseState): Steps<never> {
  return context.finish({ stderr: yield* helpText(current, contextAt, 'stderr'), exitCode: current.usageExitCode });
}
