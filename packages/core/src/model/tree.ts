// Walks down the tree of commands. A subcommand's builder runs only when that command is first needed.
import { DefinitionError } from '../errors/classes.js';
import { awaitStep, skipIfAsync, type Steps } from '../steps.js';
import type { CommandModel, SubcommandModel } from './records.js';

/** Gives a subcommand's definitions. Its builder runs once, even under concurrent parses, unless it fails. */
export function* loadSubcommand(parent: CommandModel, subcommand: SubcommandModel): Steps<CommandModel> {
  try {
    const pending = (subcommand.built ??= subcommand.build(parent));
    const command = yield* awaitStep(pending, `the builder of command '${subcommand.name}'`);
    // Keep the command in place of its promise, so that a caller that cannot wait finds it from now on.
    if (subcommand.built === pending) subcommand.built = command;
    return command;
  } catch (error) {
    subcommand.built = undefined;
    throw error;
  }
}

/** Builds a subcommand, unless its builder is async and the caller cannot wait. */
export function tryLoadSubcommand(
  parent: CommandModel,
  subcommand: SubcommandModel,
  canWait: boolean,
): Steps<CommandModel | undefined> {
  return skipIfAsync(loadSubcommand(parent, subcommand), canWait);
}

/** Gives the command at the end of a path of names or aliases. */
export function* commandAt(command: CommandModel, path: readonly string[]): Steps<CommandModel> {
  for (const name of path) {
    const subcommand = command.subcommandsByName.get(name);
    if (!subcommand) throw new DefinitionError(`${command.prog} has no command named '${name}'`);
    command = yield* loadSubcommand(command, subcommand);
  }
  return command;
}
