// `addSubparsers` and `addParser`: the positional argument that chooses a subcommand, and the subcommands, which are
// built lazily.
import { DefinitionError } from '../errors/classes.js';
import { MESSAGES } from '../messages.js';
import type { SubcommandOptions, SubparsersOptions } from '../model/options.js';
import { implicitSubcommandArg } from '../model/predicates.js';
import type { ArgumentParser } from '../parser.js';
import { isThenable } from '../steps.js';
import { createArgument, type Place } from './argument.js';
import { checkName, checkNames, checkSubcommandOptions, checkSubparsersOptions } from './checks.js';
import { CommandBuilder } from './command.js';
import type { Branch, BuilderResult, ParentTypes, Start, Typed } from './infer/commands.js';
import type { TypeRule } from './infer/values.js';

/** A function that adds a subcommand's arguments and handler to its parser. */
type Builder<Args, Types extends TypeRule, Result> = (parser: ArgumentParser<Args, Types>) => Result;

/**
 * What the callback of `addSubparsers` gets, to add commands to. `Base` is the parent's result, `Dest` the key for the
 * command's name, and `Results` the union of the results of the commands so far.
 */
export interface Subparsers<Base, Types extends TypeRule, Dest, Results = never> extends Typed<Results, Types> {
  /**
   * Adds a subcommand. `build` gets the command's own parser, and must return it for its arguments to be in the
   * result's type. It runs only when the command is needed, and may be async, as to `import()` the command's module.
   * @example
   * ```ts
   * parser.addSubparsers({ dest: 'command' }, (commands) =>
   *   commands.addParser('push', { help: 'upload commits' }, (push) => push.addFlag('--force')),
   * );
   * ```
   */
  addParser<const Name extends string, Result = void, const Parents extends readonly Typed[] = []>(
    name: Name,
    options: SubcommandOptions<Parents>,
    build?: Builder<Start<Base, Dest, Name, Parents>, Types | ParentTypes<Parents>, Result>,
  ): Subparsers<Base, Types, Dest, Results | BuilderResult<Start<Base, Dest, Name, Parents>, Dest, Result>>;
  /**
   * Adds a subcommand. `build` gets the command's own parser, and must return it for its arguments to be in the
   * result's type. It runs only when the command is needed, and may be async, as to `import()` the command's module.
   * @example
   * ```ts
   * parser.addSubparsers({ dest: 'command' }, (commands) =>
   *   commands.addParser('push', (push) => push.addFlag('--force')),
   * );
   * ```
   */
  addParser<const Name extends string, Result = void>(
    name: Name,
    build?: Builder<Branch<Base, Dest, Name>, Types, Result>,
  ): Subparsers<Base, Types, Dest, Results | BuilderResult<Branch<Base, Dest, Name>, Dest, Result>>;
}

const NO_ALIASES: readonly string[] = [];

type AnyBuilder = (parser: unknown) => unknown;

/** Makes a subcommand's parser. Passed in, since the parser class is built on this module. */
export type CreateParser = (command: CommandBuilder) => unknown;

/**
 * Adds the positional argument whose value is a subcommand's name, with its own section in the help if it has a title.
 */
export function addCommandChoice({ command, plugin }: Place<CommandBuilder>, options: SubparsersOptions): void {
  checkSubparsersOptions(options, 'addSubparsers');
  if (command.choice && !implicitSubcommandArg(command))
    throw new DefinitionError('a parser can have only one set of subcommands');
  const { title, description, dest, ...rest } = options;
  const required = options.default === undefined && (options.required ?? false);
  const section =
    (title ?? description) === undefined ? undefined : { title: title ?? MESSAGES.subcommandsTitle, description };
  const call = [dest ?? 'command', { ...rest, required, dest: dest ?? false }];
  command.add(createArgument({ command, section, plugin }, 'addSubparsers', call));
  if (section) command.sections.push(section);
}

/** Makes the `Subparsers` object that adds commands to `command`: the program's own, or those of `plugin`. */
export function subparsersOf(command: CommandBuilder, createParser: CreateParser, plugin?: string): object {
  const subparsers = {
    addParser(name: string, second?: SubcommandOptions<unknown> | AnyBuilder, third?: AnyBuilder): object {
      const options = typeof second === 'function' ? {} : (second ?? {});
      const builder = typeof second === 'function' ? second : third;
      checkName(name, 'addParser');
      checkSubcommandOptions(options, 'addParser');
      if (options.hiddenAliases !== undefined) checkNames(options.hiddenAliases, 'addParser: hiddenAliases');
      command.addSubcommand({
        name,
        aliases: options.aliases ?? NO_ALIASES,
        hiddenAliases: options.hiddenAliases ?? NO_ALIASES,
        help: options.help ?? options.description?.trim().split('\n', 1)[0],
        group: options.group,
        hidden: options.hidden ?? false,
        deprecated: options.deprecated ?? false,
        plugin,
        built: undefined,
        build(parent) {
          const child = new CommandBuilder(options, parent as CommandBuilder, this);
          const parser = createParser(child);
          const result = builder?.(parser);
          return isThenable(result) ? result.then(() => child) : child;
        },
      });
      return subparsers;
    },
  };
  return subparsers;
}

/**
 * The parser that a subcommand of `Root` starts as. Use it to define a command in a module of its own, with the types
 * of `Root`'s arguments, locals and plugins.
 * @example
 * ```ts
 * const root = new ArgumentParser().addFlag('--verbose', { global: true });
 * const push = (command: CommandOf<typeof root>) =>
 *   command.addFlag('--force').setHandler(({ verbose, force }) => console.log(verbose, force));
 * root.addSubparsers({}, (commands) => commands.addParser('push', push));
 * ```
 */
export type CommandOf<Root> = Root extends Typed<infer Args, infer Types> ? ArgumentParser<Args, Types> : never;
