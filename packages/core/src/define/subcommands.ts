import { DefinitionError } from '../errors/classes.js';
import type { SubcommandOptions, SubparsersOptions } from '../model/options.js';
import type { CommandModel, SubcommandModel } from '../model/records.js';
import type { ArgumentParser } from '../parser.js';
import { isPromise } from '../steps.js';
import { createArgument } from './argument.js';
import { checkName, checkSubcommandOptions, checkSubparsersOptions } from './checks.js';
import type { CommandBuilder } from './command.js';
import type { Branch, BuilderResult, ParentArgs, ParentTypes, Typed } from './infer/commands.js';
import type { TypeRule } from './infer/values.js';

/** Makes a subcommand's parser. Passed in, since the parser class is built on this module. */
export type CreateChild = (
  parent: CommandModel,
  name: string,
  options: SubcommandOptions<unknown>,
) => [unknown, CommandModel];

type Builder<Args, Types extends TypeRule, Result> = (parser: ArgumentParser<Args, Types>) => Result;

/** What `addSubparsers` hands to its callback. `Results` collects the result of each command. */
export interface Subparsers<Base, Types extends TypeRule, Dest, Results = never> extends Typed<Results, Types> {
  /**
   * Adds a command. `build` runs only when the command is needed, and may return a promise.
   * @example s.addParser('push', { help: 'upload commits' }, (p) => p.addFlag('--force'))
   */
  addParser<const Name extends string, Result = void, const Parents extends readonly Typed[] = []>(
    name: Name,
    options: SubcommandOptions<Parents>,
    build?: Builder<Branch<Base, Dest, Name> & ParentArgs<Parents>, Types | ParentTypes<Parents>, Result>,
  ): Subparsers<Base, Types, Dest, Results | BuilderResult<Branch<Base, Dest, Name> & ParentArgs<Parents>, Result>>;
  addParser<const Name extends string, Result = void>(
    name: Name,
    build?: Builder<Branch<Base, Dest, Name>, Types, Result>,
  ): Subparsers<Base, Types, Dest, Results | BuilderResult<Branch<Base, Dest, Name>, Result>>;
}

type AnyBuilder = (parser: unknown) => unknown;

/** Adds the positional that chooses a command, and returns the object that adds the commands. */
export function addCommandChoice(
  command: CommandBuilder,
  options: SubparsersOptions,
  createChild: CreateChild,
  plugin: string | undefined,
): object {
  checkSubparsersOptions(options, 'addSubparsers');
  if (command.arguments.some(({ action }) => action === 'command')) {
    throw new DefinitionError('a parser can have only one set of subcommands');
  }
  const { title, description, dest, required = false, ...rest } = options;
  const section = (title ?? description) === undefined ? undefined : { title: title ?? 'subcommands', description };
  const call = [dest ?? 'command', { ...rest, required, dest: dest ?? false }];
  command.add(createArgument({ command, section, plugin }, 'addSubparsers', call));
  if (section) command.sections.push(section);

  const subparsers = {
    addParser(name: string, second?: SubcommandOptions<unknown> | AnyBuilder, third?: AnyBuilder): object {
      const own = typeof second === 'function' ? {} : (second ?? {});
      registerSubcommand(
        command,
        createSubcommand(name, own, typeof second === 'function' ? second : third, createChild),
      );
      return subparsers;
    },
  };
  return subparsers;
}

function createSubcommand(
  name: string,
  options: SubcommandOptions<unknown>,
  builder: AnyBuilder | undefined,
  createChild: CreateChild,
): SubcommandModel {
  checkName(name, 'addParser');
  checkSubcommandOptions(options, 'addParser');
  return {
    name,
    aliases: options.aliases ?? [],
    help: options.help ?? options.description?.trim().split('\n', 1)[0],
    hidden: options.hidden ?? false,
    deprecated: options.deprecated ?? false,
    built: undefined,
    build(parent) {
      const [parser, command] = createChild(parent, name, options);
      const result = builder?.(parser);
      return isPromise(result) ? result.then(() => command) : command;
    },
  };
}

export function registerSubcommand(command: CommandBuilder, subcommand: SubcommandModel): void {
  const claim = (name: string): void => {
    if (command.subcommandsByName.has(name)) throw new DefinitionError(`there is already a command named '${name}'`);
    command.subcommandsByName.set(name, subcommand);
  };
  claim(subcommand.name);
  subcommand.aliases.forEach(claim);
  command.subcommands.push(subcommand);
}
