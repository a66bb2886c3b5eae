// Walking down the tree of commands, whose branches are built when they are first entered.
import { DefinitionError } from '../errors/classes.js';
import { isThenable, runMaybeAsync, awaitStep, type Steps } from '../steps.js';
import type { CommandModel, SubcommandModel } from './records.js';

/** A subcommand's definitions. Its builder runs once, even under concurrent parses, unless it fails. */
export function* loadSubcommand(parent: CommandModel, subcommand: SubcommandModel): Steps<CommandModel> {
  try {
    subcommand.built ??= subcommand.build(parent);
    return yield* awaitStep(subcommand.built, `the builder of command '${subcommand.name}'`);
  } catch (error) {
    subcommand.built = undefined;
    throw error;
  }
}

/** For where a command would only be good to know. Unless the caller can wait, an async builder gives nothing. */
export function* tryLoadSubcommand(
  parent: CommandModel,
  subcommand: SubcommandModel,
  canWait: boolean,
): Steps<CommandModel | undefined> {
  if (canWait) return yield* loadSubcommand(parent, subcommand);
  const built = runMaybeAsync(loadSubcommand(parent, subcommand));
  if (!isThenable(built)) return built;
  built.then(undefined, () => {});
  return undefined;
}

/** The command at the end of a path of names. */
export function* commandAt(command: CommandModel, path: readonly string[]): Steps<CommandModel> {
  for (const name of path) {
    const subcommand = command.subcommandsByName.get(name);
    if (!subcommand) throw new DefinitionError(`${command.prog} has no command named '${name}'`);
    command = yield* loadSubcommand(command, subcommand);
  }
  return command;
}
