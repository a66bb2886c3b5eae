// `ArgumentParser`: the methods that define a program, beyond the adders that it inherits, and the calls that parse and
// run. It holds only the definition. Each call makes its own `ParseState` and hands the work to run/.
import { Adders, ArgumentGroup, type GroupArgs, type GroupCall } from './define/adders.js';
import type { Place } from './define/argument.js';
import { checkGroupOptions, checkParserOptions } from './define/checks.js';
import { CommandBuilder } from './define/command.js';
import type { KeepingTexts } from './define/infer/calls.js';
import type {
  Empty,
  Flatten,
  ParentArgs,
  ParentTypes,
  Typed,
  WithCommands,
  WithDefaults,
} from './define/infer/commands.js';
import type { LocalsOf, WithLocals } from './define/infer/locals.js';
import type { TypeRule } from './define/infer/values.js';
import { inherit } from './define/parents.js';
import { type Plugin, typeNameHooks, type Usable } from './define/plugin.js';
import { addCommandChoice, type CreateParser, type Subparsers, subparsersOf } from './define/subcommands.js';
import { DefinitionError } from './errors/classes.js';
import { usageText } from './help/render.js';
import { toPluginError, hasHook } from './hooks/driver.js';
import { overrideIo, type WholeIo } from './io/io.js';
import type { Command } from './model/definitions.js';
import type { CommandDescription } from './model/description.js';
import type { HookContext } from './model/context.js';
import type { HandlerContext } from './model/handler-context.js';
import type { AddSubparsers, CallOptions, GroupOptions, ParserOptions, SubparsersOptions } from './model/options.js';
import type { Handler } from './model/records.js';
import { isSpec, type Spec } from './model/spec.js';
import { commandAt } from './model/tree.js';
import { createError } from './parse/errors/create.js';
import type { ParseState } from './parse/state.js';
import { exitWith, parseOrExit } from './run/calls.js';
import { helpAt, startParse } from './run/context.js';
import { tryParse, type ParseResult } from './run/try-parse.js';
import { run } from './run/run.js';
import { isThenable, runMaybeAsync, runSync } from './steps.js';
import type { MessageValues } from './text/template.js';

/* eslint-disable @typescript-eslint/ban-ts-comment -- only this form of the comment reaches the declaration file */
/**
 * The type of a parser. `Args` is its result, and `Types` what its plugins and `beforeHandler` functions have declared.
 */
export interface ArgumentParser<
  /** @ts-ignore A parser with more keys can stand in for one with fewer, which the compiler cannot prove. */
  out Args = Empty,
  /** @ts-ignore The same goes for one that knows more types. */
  in Types extends TypeRule = never,
> extends Parser<Args, Types> {}
/* eslint-enable @typescript-eslint/ban-ts-comment */

/** The class behind `ArgumentParser`. A subcommand's parser is made from its `CommandBuilder` instead of options. */
class Parser<Args, Types extends TypeRule> extends Adders<Args, Types, 'parser'> {
  readonly #command: CommandBuilder;
  /** Where the adders put new arguments. While a plugin's `setup` runs, it names that plugin. */
  readonly #place: { -readonly [Key in keyof Place]: Place<CommandBuilder>[Key] };

  constructor(options: ParserOptions<readonly Typed[]> | CommandBuilder = {}) {
    if (!(options instanceof CommandBuilder)) checkParserOptions(options, 'ArgumentParser');
    const command = options instanceof CommandBuilder ? options : new CommandBuilder(options, undefined);
    const place = { command };
    super(place);
    this.#place = place;
    this.#command = command;
    for (const parent of (command.options.parents ?? []) as { definition?: CommandBuilder }[]) {
      if (!parent?.definition) throw new DefinitionError('parents must be parsers');
      inherit(command, parent.definition);
    }
  }

  /** The arguments and subcommands that have been defined so far, as read-only data. */
  get definition(): Command {
    return this.#command;
  }

  /**
   * Adds a plugin, to this command and all below it. Call it before adding the arguments that need the plugin's types
   * or options. Using the same plugin object again does nothing.
   * @example
   * ```ts
   * parser.use(specs()).addOptional('--since', { type: 'date' }); // since: Date | undefined
   * ```
   */
  use<Added, More extends TypeRule>(given: Usable<Added, More>): ArgumentParser<Args & Added, Types | More> {
    const plugin = given as Plugin;
    if (typeof plugin !== 'object' || typeof plugin?.name !== 'string') {
      throw new DefinitionError('use() takes a plugin, an object with a name; for a function that makes one, call it');
    }
    if (this.#command.plugins.includes(plugin)) {
      this.#command.join(plugin);
      return this as never;
    }
    if (plugin.types) this.#command.addPlugin(typeNameHooks(plugin));
    this.#command.addPlugin(plugin);
    const outer = this.#place.plugin;
    this.#place.plugin = plugin.name;
    try {
      if (isThenable(plugin.setup?.(this as never))) throw new Error('it must not be async');
      if (hasHook(plugin, 'commands'))
        plugin.commands!(subparsersOf(this.#command, createParser, plugin.name) as never);
    } catch (thrown) {
      throw toPluginError(plugin, 'setup', thrown);
    } finally {
      this.#place.plugin = outer;
    }
    return this as never;
  }

  /**
   * Lets `type: key` stand for a spec, in later arguments and in subcommands. The key can be a name, a class or any
   * object.
   * @example
   * ```ts
   * parser
   *   .registerSpec('hex', { fromString: (text) => parseInt(text, 16) })
   *   .addOptional('--mask', { type: 'hex' }); // mask: number | undefined
   * ```
   */
  registerSpec<const Key, const Exact extends Spec>(
    key: Key,
    spec: Exact,
  ): ArgumentParser<Args, Types | TypeRule<KeyShape<Key>, Exact>> {
    if (!isSpec(spec)) throw new DefinitionError('registerSpec: a spec is an object with a fromString function');
    this.#command.specs.set(key, spec);
    return this as never;
  }

  /**
   * Adds a section to the help, for the arguments that the callback adds. The callback must return its group, or those
   * arguments are missing from the result's type.
   * @example
   * ```ts
   * parser.addArgumentGroup({ title: 'network' }, (group) => group.addOptional('--host').addOptional('--proxy'));
   * ```
   */
  addArgumentGroup<Group>(
    ...call: GroupCall<GroupOptions, Args, Types, Group>
  ): ArgumentParser<GroupArgs<Args, Group>, Types> {
    const [options, build] = call.length === 1 ? [{}, call[0]] : call;
    checkGroupOptions(options, 'addArgumentGroup');
    const section = { ...options };
    this.#command.sections.push(section);
    build(new ArgumentGroup({ ...this.#place, section }));
    return this as never;
  }

  /**
   * Adds subcommands, as in `git push`. The result is a union with a member for each command, which the key `dest`
   * tells apart.
   *
   * `build` must return its chain of `addParser` calls. With a block body and no `return`, the commands still work, but
   * they and their arguments are missing from the result's type.
   * @example
   * ```ts
   * const args = parser
   *   .addSubparsers({ dest: 'command', required: true }, (commands) =>
   *     commands
   *       .addParser('init', { help: 'start a project' })
   *       .addParser('push', { help: 'upload commits' }, (push) => push.addFlag('--force')),
   *   )
   *   .parseArgs();
   * if (args.command === 'push') console.log(args.force);
   * ```
   */
  addSubparsers<
    Commands,
    Dest extends string | undefined = undefined,
    Required extends boolean = false,
    Default extends string | undefined = undefined,
  >(
    options: AddSubparsers<Dest, Required, Default>,
    build: (subparsers: Subparsers<Args, Types, Dest>) => Commands,
  ): ArgumentParser<WithCommands<Args, Dest, undefined extends Default ? Required : true, Commands>, Types> {
    addCommandChoice(this.#place, options as SubparsersOptions);
    build(subparsersOf(this.#command, createParser) as never);
    return this as never;
  }

  /**
   * Sets the defaults of arguments, by their keys in the result. A key that no argument has is added to the result as
   * it is. A subcommand's defaults override those of the commands above it. `undefined` leaves a default as it was.
   * @example
   * ```ts
   * parser.addOptional('--host').setDefaults({ host: 'localhost', retries: 3 }); // host: string, retries: number
   * ```
   */
  setDefaults<Defaults extends object>(
    values: Defaults | (Defaults & { [Key in keyof Args]?: KeepingTexts }),
  ): ArgumentParser<WithDefaults<Args, Defaults>, Types> {
    for (const [dest, value] of Object.entries(values)) this.#command.setDefault(dest, value);
    return this as never;
  }

  /**
   * Adds a set-up function, which `run()` calls before the handler of this command and of every command below it. The
   * properties of an object that it returns are added to `context.locals`, with their types. It may be async, may call
   * `context.fail`, and may register a clean-up with `context.onClose`.
   *
   * It runs only after a successful parse, so not for `--help`, tab completion or a usage error. Outer commands'
   * functions run first, then in the order added. Add it before the handlers and subcommands that need its types.
   * Return a plain object such as `{ db }`: only its own properties are copied.
   * @example
   * ```ts
   * parser
   *   .addOptional('--url', { default: 'http://localhost', global: true })
   *   .beforeHandler(({ url }, { onClose }) => {
   *     const connection = new AbortController();
   *     onClose(() => connection.abort());
   *     return { get: (path: string) => fetch(url + path, { signal: connection.signal }) };
   *   })
   *   .setHandler(async (args, { locals }) => console.log((await locals.get('/status')).ok));
   * ```
   */
  beforeHandler<Result>(
    setUp: (args: Flatten<Args>, context: HandlerContext<LocalsOf<Types>>) => Result,
  ): ArgumentParser<Args, WithLocals<Types, Result>> {
    if (typeof setUp !== 'function') throw new DefinitionError('beforeHandler takes a function');
    this.#command.setUps.push({ run: setUp as unknown as Handler, plugin: this.#place.plugin });
    return this as never;
  }

  /**
   * Sets the function that `run()` calls for this command, and for subcommands that have none of their own. It may be
   * async. Its types come from what was defined before it, so call it last. To fail with a message and an exit code,
   * throw a `CliError`. What it returns is not the exit code.
   * @example
   * ```ts
   * await parser
   *   .addPositional('name')
   *   .setHandler(({ name }) => console.log(`hello, ${name}`))
   *   .run();
   * ```
   */
  setHandler(
    handler: (args: Flatten<Args>, context: HandlerContext<LocalsOf<Types>>) => unknown,
  ): ArgumentParser<Args, Types>;
  /** Sets a handler that needs only a `HookContext`. `Parameters<…>` reads this signature, since it is the last. */
  setHandler(handler: (args: Flatten<Args>, context: HookContext) => unknown): ArgumentParser<Args, Types>;
  setHandler(handler: (args: never, context: never) => unknown): ArgumentParser<Args, Types> {
    if (typeof handler !== 'function') throw new DefinitionError('setHandler takes a function');
    this.#command.handler = handler as unknown as Handler;
    return this as never;
  }

  /**
   * Parses the command line, and returns the values. For `--help` or a usage error, it prints and exits the process.
   * @param argv The arguments after the program's name. By default, those of the process.
   * @example
   * ```ts
   * const { verbose } = parser.addFlag('--verbose').parseArgs();
   * ```
   */
  parseArgs(argv?: readonly string[], options?: CallOptions): Flatten<Args> {
    return runSync(parseOrExit(this.#start(false, options), argv, false), 'call parseArgsAsync() or run()')[0] as never;
  }

  /**
   * Like `parseArgs`, but returns the arguments that it does not recognise, instead of reporting a usage error.
   * @example
   * ```ts
   * const [args, extras] = parser.addFlag('--watch').parseKnownArgs(['--watch', '--other']); // extras: ['--other']
   * ```
   */
  parseKnownArgs(argv?: readonly string[], options?: CallOptions): [args: Flatten<Args>, extras: string[]] {
    return runSync(parseOrExit(this.#start(false, options), argv, true), 'call parseKnownArgsAsync()') as never;
  }

  /** Like `parseArgs`, for a parser with async converters, plugins or subcommand builders, which it awaits. */
  async parseArgsAsync(argv?: readonly string[], options?: CallOptions): Promise<Flatten<Args>> {
    return (await runMaybeAsync(parseOrExit(this.#start(true, options), argv, false)))[0] as never;
  }

  /** Like `parseKnownArgs`, for a parser with async converters, plugins or subcommand builders, which it awaits. */
  async parseKnownArgsAsync(
    argv?: readonly string[],
    options?: CallOptions,
  ): Promise<[args: Flatten<Args>, extras: string[]]> {
    return runMaybeAsync(parseOrExit(this.#start(true, options), argv, true)) as never;
  }

  /**
   * Parses without printing or exiting. `--help` and usage errors give `ok: false`, with the exit code and the output.
   * @example
   * ```ts
   * const result = parser.addPositional('count', { type: 'int' }).tryParseArgs(['x']);
   * console.log(result.ok ? result.args.count : result.stderr);
   * ```
   */
  tryParseArgs(argv?: readonly string[], options?: CallOptions): ParseResult<Flatten<Args>> {
    return runSync(tryParse(this.#command, this.#ioFor(options), argv, false), 'call tryParseArgsAsync()') as never;
  }

  /** Like `tryParseArgs`, for a parser with async converters, plugins or subcommand builders, which it awaits. */
  async tryParseArgsAsync(argv?: readonly string[], options?: CallOptions): Promise<ParseResult<Flatten<Args>>> {
    return runMaybeAsync(tryParse(this.#command, this.#ioFor(options), argv, true)) as never;
  }

  /**
   * Runs the program: parses, awaits the `beforeHandler` functions and the chosen command's handler, and cleans up, as
   * by closing files. It prints help, usage errors and `CliError`s, sets `process.exitCode`, and resolves to that code.
   * Any other error that a handler throws rejects the promise.
   * @param argv The arguments after the program's name. By default, those of the process.
   * @example
   * ```ts
   * await parser.setHandler(() => console.log('done')).run();
   * ```
   */
  async run(argv?: readonly string[], options?: CallOptions): Promise<number> {
    return run(this.#command, this.#ioFor(options), argv);
  }

  /**
   * Returns the text of `--help`: this parser's, or that of the subcommand at `commandPath`, such as
   * `['remote', 'add']`.
   */
  formatHelp(commandPath: readonly string[] = [], options?: CallOptions): string {
    return runSync(helpAt(this.#start(false, options), commandPath), 'call formatHelpAsync()');
  }

  /** Like `formatHelp`, for a parser with async plugins or subcommand builders, which it awaits. */
  async formatHelpAsync(commandPath: readonly string[] = [], options?: CallOptions): Promise<string> {
    return runMaybeAsync(helpAt(this.#start(true, options), commandPath));
  }

  /**
   * Describes the program and all its subcommands as plain JSON data, as for generating docs. It runs every
   * subcommand's builder, but no handler, converter or `afterParse` hook.
   */
  describe(): Promise<CommandDescription> {
    return this.#start(true, undefined).context.describe();
  }

  /**
   * Gives an English text in the user's language, as `context.translate` does, for code outside hooks and handlers.
   * @example
   * ```ts
   * console.log(parser.translate('copied {count} files', { count: 3 }));
   * ```
   */
  translate(text: string, values?: MessageValues, options?: CallOptions): string {
    return this.#start(false, options).context.translate(text, values);
  }

  /** Returns the usage line: this parser's, or that of the subcommand at `commandPath`, such as `['remote', 'add']`. */
  formatUsage(commandPath: readonly string[] = [], options?: CallOptions): string {
    const command = runSync(commandAt(this.#command, commandPath), 'its usage is not known without waiting');
    return usageText(command, this.#start(false, options).contextAt(command), 'stdout');
  }

  /**
   * Reports a usage error of your own: prints the usage line and `message`, and exits. In a handler, use `context.fail`
   * instead, which lets `run()` clean up.
   * @example
   * ```ts
   * const { from, to } = parser.addPositional('from').addPositional('to').parseArgs();
   * if (from === to) parser.error('from and to must differ');
   * ```
   */
  error(message: string, options?: CallOptions): never {
    const state = this.#start(false, options);
    state.recallSecrets();
    return runSync(
      exitWith(state, createError(state, { code: 'custom', reason: message })),
      "call the context's fail() in a handler",
    );
  }

  #start(async: boolean, options: CallOptions | undefined): ParseState {
    return startParse(this.#command, this.#ioFor(options), async, 'parse');
  }

  #ioFor(options: CallOptions | undefined): WholeIo {
    return options?.io ? overrideIo(this.#command.io, options.io) : this.#command.io;
  }
}

/**
 * What `type` must be to match a registered key. A class is matched by its constructor alone, so that no inline
 * converter does.
 */
type KeyShape<Key> = Key extends abstract new (...args: never) => infer Instance
  ? abstract new (...args: never) => Instance
  : Key;

const createParser: CreateParser = (command) => new Parser(command);

// The cast gives the constructor a signature that derives `Args` and `Types` from `parents`, which a class cannot do.
/**
 * Defines a command line and parses it. Each defining method returns the parser with a wider result type, so keep the
 * calls in one chain. End it with `parseArgs()` to get the values, or with `setHandler()` and `run()`.
 * @example
 * ```ts
 * const args = new ArgumentParser({ prog: 'serve', description: 'Serve a folder.' })
 *   .addPositional('folder')
 *   .addOptional('-p', '--port', { type: 'int', default: 80 })
 *   .addFlag('--open')
 *   .parseArgs(); // { folder: string; port: number; open: boolean }
 * ```
 */
export const ArgumentParser = Object.defineProperty(Parser, 'name', { value: 'ArgumentParser' }) as {
  /**
   * Defines a command line and parses it. Each defining method returns the parser with a wider result type, so keep the
   * calls in one chain. End it with `parseArgs()` to get the values, or with `setHandler()` and `run()`.
   * @example
   * ```ts
   * const args = new ArgumentParser({ prog: 'serve', description: 'Serve a folder.' })
   *   .addPositional('folder')
   *   .addOptional('-p', '--port', { type: 'int', default: 80 })
   *   .addFlag('--open')
   *   .parseArgs(); // { folder: string; port: number; open: boolean }
   * ```
   */
  new <const Parents extends readonly Typed[] = []>(
    options?: ParserOptions<Parents>,
  ): ArgumentParser<ParentArgs<Parents>, ParentTypes<Parents>>;
  /** The methods that all parsers share. */
  readonly prototype: ArgumentParser<unknown>;
};
