// Checks that a command line has every required argument, and no surplus ones.
import { helpText } from '../help/render.js';
import { metavarsOf, nameOf } from '../model/labels.js';
import { implicitSubcommandArg, nearestHandler, visibleCommands } from '../model/predicates.js';
import type { ArgumentModel, CommandModel, ExclusiveModel } from '../model/records.js';
import type { Steps } from '../steps.js';
import type { ParseState } from './state.js';
import type { SourcedValue } from './values/store.js';

type Requirement = ArgumentModel | ExclusiveModel;

/** Gives a command's required arguments and exclusive groups that have no value. */
export function missingIn(state: ParseState, command: CommandModel): Requirement[] {
  return [...command.arguments, ...command.exclusiveGroups].filter(
    (one) => isRequired(state, one) && !isSatisfied(state, one),
  );
}

/** Whether an argument or group is required in this parse, in which a plugin may have changed that. */
export function isRequired({ required }: ParseState, one: Requirement): boolean {
  return required.get(one) ?? one.required;
}

export function validateRequired(state: ParseState, command: CommandModel): void {
  const missing = missingIn(state, command);
  const [first] = missing;
  if (!first) return;
  state.current = command;
  if ('arguments' in first) {
    const candidates = first.arguments.filter(({ hidden }) => !hidden).map(({ name }) => name);
    state.fail({ code: 'missing-one-of', candidates });
  }
  throwMissing(
    state,
    missing.filter((one) => 'flags' in one),
  );
}

/** Throws if the command reached has no handler, and so needs the subcommand that the command line lacks. */
export function validateCommandGiven(state: ParseState): void {
  const { innermost } = state;
  if (lacksCommand(innermost)) throwMissing(state, [{ ...innermost.choice!, dest: undefined }]);
}

export function lacksCommand(command: CommandModel): boolean {
  return !nearestHandler(command) && command.subcommands.length > 0 && !implicitSubcommandArg(command);
}

function throwMissing(state: ParseState, missing: readonly ArgumentModel[]): never {
  const choice = missing.find(({ action }) => action === 'command');
  const commands = choice && (choice.hidden ? [] : visibleCommands(choice.command));
  const shownAs = missing.map((one) => (one === choice ? metavarsOf(one, true)[0]! : one.name));
  state.fail({ code: 'missing-required', candidates: missing.map(nameOf), shownAs, commands });
}

function isSatisfied({ store }: ParseState, one: Requirement): boolean {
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

/** Gives the words that no argument took. */
export function extrasOf({ matches }: ParseState): string[] {
  return [...matches.values()].reduce<string[]>((all, { extras }) => all.concat(extras), []);
}

/** Throws if there are words that no argument took. */
export function validateNoExtras(state: ParseState, extras: readonly string[]): void {
  if (extras.length === 0) return;
  state.current = [...state.matches].find(([, match]) => match.extras[0] === extras[0])![0];
  state.fail({ code: 'unrecognized-arguments', text: extras[0], candidates: extras });
}

/** Throws if a positional took a flag that was typed with a long dash. diagnose.ts words the error. */
export function validateNoLongDash(state: ParseState): void {
  for (const { longDash, extras } of state.matches.values()) {
    if (longDash && !extras.includes(longDash.word))
      state.fail({ code: 'unrecognized-arguments', text: longDash.word, candidates: [longDash.word] });
  }
}

/** Implements `helpOnEmpty`: prints the help as an error. */
export function* finishWithHelp({ current, context, contextAt }: ParseState): Steps<never> {
  return context.finish({ stderr: yield* helpText(current, contextAt, 'stderr'), exitCode: current.usageExitCode });
}
