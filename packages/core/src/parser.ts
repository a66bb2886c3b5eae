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
import type { HandlerContext } from './model/handler-context.js';
import type { CallOptions, GroupOptions, ParserOptions, SubparsersOptions } from './model/options.js';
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
/** Defines a command line and parses it. Every defining method returns the parser, with a wider result type. */
export interface ArgumentParser<
  /** @ts-ignore A parser with more keys can stand in for one with fewer, which the compiler cannot prove. */
  out Args = Empty,
  /** @ts-ignore The same goes for one that knows more types. */
  in Types extends TypeRule = never,
> extends Parser<Args, Types> {}
/* eslint-enable @typescript-eslint/ban-ts-comment */

class Parser<Args, Types extends TypeRule> extends Adders<Args, Types, 'parser'> {
  readonly #command: CommandBuilder;
  /** Shared with the adders. It names a plugin while that plugin's `setup` runs. */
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

  /** What has been defined so far, as plugins see it. */
  get definition(): Command {
    return this.#command;
  }

  /**
   * Adds a plugin. Its type names are known to the arguments added after it, and to all subcommands.
   * @example parser.use(specs()).addOptional('--since', { type: 'date' })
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
   * Lets `type: key` stand for a spec, here and in subcommands. The key can be a name, a class or any object.
   * @example parser.registerSpec('port', portSpec).addOptional('--port', { type: 'port' })
   */
  registerSpec<const Key, const Exact extends Spec>(
    key: Key,
    spec: Exact,
  ): ArgumentParser<Args, Types | TypeRule<KeyShape<Key>, Exact>> {
    if (!isSpec(spec)) throw new DefinitionError('registerSpec: a spec is an object with a fromString function');
    this.#command.specs.set(key, spec);
    return this as never;
  }

  /** Adds a section to the help, with the arguments that `build` adds. */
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
   * Adds subcommands. The result is a union, told apart by `dest`.
   * @example parser.addSubparsers({ dest: 'command', required: true }, (s) => s.addParser('init').addParser('push'))
   */
  addSubparsers<
    Commands,
    Dest extends string | undefined = undefined,
    Required extends boolean = false,
    Default extends string | undefined = undefined,
  >(
    options: SubparsersOptions<Dest, Required, Default>,
    build: (subparsers: Subparsers<Args, Types, Dest>) => Commands,
  ): ArgumentParser<WithCommands<Args, Dest, undefined extends Default ? Required : true, Commands>, Types> {
    addCommandChoice(this.#place, options as SubparsersOptions);
    build(subparsersOf(this.#command, createParser) as never);
    return this as never;
  }

  /** Sets the defaults of arguments, and adds any other keys to the result as they are. */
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
   * It runs only after a successful parse, so not for `--help`, tab completion or a usage error. Outer commands' functions
   * run first, then in the order added. Add it before the handlers and subcommands that need its types. Return a plain
   * object such as `{ db }`: only its own properties are copied.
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

  /** Sets the function that `run()` calls for this command, and for subcommands that have none of their own. */
  setHandler(
    handler: (args: Flatten<Args>, context: HandlerContext<LocalsOf<Types>>) => unknown,
  ): ArgumentParser<Args, Types> {
    if (typeof handler !== 'function') throw new DefinitionError('setHandler takes a function');
    this.#command.handler = handler as unknown as Handler;
    return this as never;
  }

  /** Parses the process's arguments, or `argv`. On `--help` or a mistake, prints and exits. */
  parseArgs(argv?: readonly string[], options?: CallOptions): Flatten<Args> {
    return runSync(parseOrExit(this.#start(false, options), argv, false), 'call parseArgsAsync() or run()')[0] as never;
  }

  /** As `parseArgs`, but returns the words that no argument took instead of refusing them. */
  parseKnownArgs(argv?: readonly string[], options?: CallOptions): [args: Flatten<Args>, extras: string[]] {
    return runSync(parseOrExit(this.#start(false, options), argv, true), 'call parseKnownArgsAsync()') as never;
  }

  /** As `parseArgs`, and awaits async converters, hooks and builders. */
  async parseArgsAsync(argv?: readonly string[], options?: CallOptions): Promise<Flatten<Args>> {
    return (await runMaybeAsync(parseOrExit(this.#start(true, options), argv, false)))[0] as never;
  }

  /** As `parseKnownArgs`, and awaits async converters, hooks and builders. */
  async parseKnownArgsAsync(
    argv?: readonly string[],
    options?: CallOptions,
  ): Promise<[args: Flatten<Args>, extras: string[]]> {
    return runMaybeAsync(parseOrExit(this.#start(true, options), argv, true)) as never;
  }

  /** Parses without printing or exiting. Help and mistakes come back as `{ ok: false }`, with their output. */
  tryParseArgs(argv?: readonly string[], options?: CallOptions): ParseResult<Flatten<Args>> {
    return runSync(tryParse(this.#command, this.#ioFor(options), argv, false), 'call tryParseArgsAsync()') as never;
  }

  /** As `tryParseArgs`, and awaits async converters, hooks and builders. */
  async tryParseArgsAsync(argv?: readonly string[], options?: CallOptions): Promise<ParseResult<Flatten<Args>>> {
    return runMaybeAsync(tryParse(this.#command, this.#ioFor(options), argv, true)) as never;
  }

  /** Parses, awaits the chosen command's handler, closes values such as files, and sets and returns the exit status. */
  async run(argv?: readonly string[], options?: CallOptions): Promise<number> {
    return run(this.#command, this.#ioFor(options), argv);
  }

  /** The help of this parser, or of the subcommand that `commandPath` names. */
  formatHelp(commandPath: readonly string[] = [], options?: CallOptions): string {
    return runSync(helpAt(this.#start(false, options), commandPath), 'call formatHelpAsync()');
  }

  /** As `formatHelp`, and awaits async builders and hooks. */
  async formatHelpAsync(commandPath: readonly string[] = [], options?: CallOptions): Promise<string> {
    return runMaybeAsync(helpAt(this.#start(true, options), commandPath));
  }

  /** Every command, lazy ones too, as plain JSON data. It runs builders, but no handler, converter or `afterParse`. */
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

  /** The usage line of this parser, or of the subcommand that `commandPath` names. */
  formatUsage(commandPath: readonly string[] = [], options?: CallOptions): string {
    const command = runSync(commandAt(this.#command, commandPath), 'its usage is not known without waiting');
    return usageText(command, this.#start(false, options).contextAt(command), 'stdout');
  }

  /** Reports a mistake as the parser does: prints the usage and `message`, and exits. */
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

/** A class as a key is matched by its instances: its call signature would blur the type of an inline converter. */
type KeyShape<Key> = Key extends abstract new (...args: never) => infer Instance
  ? abstract new (...args: never) => Instance
  : Key;

const createParser: CreateParser = (command) => new Parser(command);

// A class cannot derive its type parameters from its constructor's arguments, as `parents` needs.
export const ArgumentParser = Object.defineProperty(Parser, 'name', { value: 'ArgumentParser' }) as {
  new <const Parents extends readonly Typed[] = []>(
    options?: ParserOptions<Parents>,
  ): ArgumentParser<ParentArgs<Parents>, ParentTypes<Parents>>;
  readonly prototype: ArgumentParser<unknown>;
};
