// The `ArgumentParser` class. It holds the definitions, and leaves parsing and help to bridge/, which runs them on the
// core. Its members are documented on the interface in classes/shapes.ts.
import {
  type ArgumentParser as CoreParser,
  CliError,
  type Plugin,
  processIo,
  type Spec,
  type TypeRule,
} from '@spargear/core';
import { reportExtras } from '../bridge/errors.js';
import { formatCommandPrefix, formatHelp, formatUsage } from '../bridge/help.js';
import { redactExtras, redactMessage } from '../bridge/redact.js';
import { latestContextOf, ParseSession } from '../bridge/session.js';
import type { Action } from '../classes/action.js';
import { BUILTIN_ACTIONS } from '../classes/builtin-actions.js';
import { BUILTIN_TYPES } from '../classes/builtin-types.js';
import { SUPPRESS } from '../classes/constants.js';
import { HelpFormatter } from '../classes/formatters.js';
import { Namespace } from '../classes/namespace.js';
import type {
  ActionConstructorOptions,
  ArgumentGroupOptions,
  ArgumentParserOptions,
  HelpFormatterFactory,
  MutuallyExclusiveGroupOptions,
  SnakeCaseSpec,
  SubparserOptions,
  Writable,
} from '../classes/options.js';
import type { WithOptionsOf } from '../classes/plugin-options.js';
import type * as shapes from '../classes/shapes.js';
import type { ExclusiveGroup, Group } from '../classes/shapes.js';
import { SubparsersAction } from '../classes/subparsers.js';
import { actionClassOf } from '../define/create-action.js';
import { emptyCoreParser } from '../define/extensions.js';
import { coreSpecOf } from '../define/types.js';
import { INSPECT, type Keywords, keywords, optionNames, reprObject, withoutUndefined } from '../python.js';
import { ActionsContainer, ArgumentGroup, GROUP_OPTIONS, inherit, MutuallyExclusiveGroup } from './container.js';

/** `version` and `debug` are options of argparse 2.x, which 3.x's types leave out. */
type ParserOptions = ArgumentParserOptions & { version?: string; debug?: boolean };

// The order of these names is that of Python's positional parameters.
const PARSER_OPTIONS = optionNames<ParserOptions>({
  prog: true,
  usage: true,
  description: true,
  epilog: true,
  parents: true,
  formatter_class: true,
  prefix_chars: true,
  fromfile_prefix_chars: true,
  argument_default: true,
  conflict_handler: true,
  add_help: true,
  allow_abbrev: true,
  exit_on_error: true,
  suggest_on_error: true,
  color: true,
  version: true,
  debug: true,
  usage_exit_code: true,
  flag_values: true,
});

/** Defines a command line and parses it. */
export class ArgumentParser extends ActionsContainer implements shapes.ArgumentParser {
  prog: string;
  usage?: string;
  epilog?: string;
  version?: string;
  debug?: boolean;
  formatter_class: HelpFormatterFactory;
  fromfile_prefix_chars?: string;
  add_help: boolean;
  allow_abbrev: boolean;
  exit_on_error: boolean;
  suggest_on_error: boolean;
  color: boolean;
  usage_exit_code?: number;
  flag_values?: boolean;

  _actions: Action[] = [];
  _action_groups: shapes.ArgumentGroup[] = [];
  _mutually_exclusive_groups: shapes.MutuallyExclusiveGroup[] = [];
  _option_string_actions = Object.create(null) as Record<string, Action>;
  _defaults = Object.create(null) as Keywords;
  _positionals: shapes.ArgumentGroup;
  _optionals: shapes.ArgumentGroup;
  _subparsers?: Group;

  readonly _parser: shapes.ArgumentParser = this;
  /** @internal */
  readonly _registries = new Map<string, ReadonlyMap<unknown, unknown>>([
    ['action', new Map<unknown, unknown>(BUILTIN_ACTIONS).set('parsers', SubparsersAction)],
    ['type', BUILTIN_TYPES],
  ]);
  /** @internal */
  _extensions?: CoreParser;
  /** @internal */
  readonly _plugins: Pick<Plugin, 'name' | 'formatError'>[] = [];
  /** @internal */
  _origin?: { parser: shapes.ArgumentParser; name: string };

  constructor(options?: ArgumentParserOptions);
  constructor(...call: unknown[]) {
    const options = keywords<ParserOptions>('ArgumentParser', call, PARSER_OPTIONS);
    super(options);
    this.prog = options.prog ?? processIo.script.replace(/.*[\\/]/s, '');
    this.usage = options.usage;
    this.epilog = options.epilog;
    this.formatter_class = options.formatter_class ?? HelpFormatter;
    this.fromfile_prefix_chars = options.fromfile_prefix_chars;
    this.add_help = options.add_help ?? true;
    this.allow_abbrev = options.allow_abbrev ?? true;
    this.exit_on_error = options.exit_on_error ?? true;
    this.suggest_on_error = options.suggest_on_error ?? false;
    this.color = options.color ?? true;
    this.usage_exit_code = validatedExitCode(options.usage_exit_code);
    this.flag_values = options.flag_values;
    this._positionals = this.add_argument_group('positional arguments') as ArgumentGroup;
    this._optionals = this.add_argument_group('options') as ArgumentGroup;

    const lead = this.prefix_chars.includes('-') ? '-' : this.prefix_chars[0]!;
    if (this.add_help) {
      this.add_argument(`${lead}h`, `${lead}${lead}help`, {
        action: 'help',
        default: SUPPRESS,
        help: 'show this help message and exit',
      });
    }
    // `debug` and `version` are options of argparse 2.x.
    this.debug = options.debug;
    if (options.version) {
      this.version = options.version;
      this.add_argument(`${lead}v`, `${lead}${lead}version`, { action: 'version', default: SUPPRESS });
    }
    for (const parent of options.parents ?? []) {
      if (!isParser(parent)) throw new TypeError('parents must be a list of ArgumentParser');
      inherit(this, parent);
    }
  }

  use<Types extends TypeRule>(plugin: Plugin<unknown, Types>): WithOptionsOf<Types> & this {
    (this._extensions ??= emptyCoreParser(this, [])).use(plugin);
    this._plugins.push(plugin);
    return this as never;
  }

  register_spec(key: unknown, spec: Spec | SnakeCaseSpec): this {
    (this._extensions ??= emptyCoreParser(this, [])).registerSpec(key, coreSpecOf(spec) as Spec);
    return this;
  }

  positional_dests(): string[] {
    return destsOf(positionalsOf(this));
  }

  optional_dests(): string[] {
    return destsOf(this._actions.filter(({ option_strings }) => option_strings.length > 0));
  }

  add_argument_group(options?: ArgumentGroupOptions): Group;
  add_argument_group(title?: string, description?: string): Group;
  add_argument_group(...call: unknown[]): Group {
    const group = new ArgumentGroup(this, keywords('add_argument_group', call, GROUP_OPTIONS));
    this._action_groups.push(group);
    return group;
  }

  add_mutually_exclusive_group(options?: MutuallyExclusiveGroupOptions): ExclusiveGroup;
  add_mutually_exclusive_group(...call: unknown[]): ExclusiveGroup {
    return new MutuallyExclusiveGroup(this, call);
  }

  add_subparsers(given: SubparserOptions = {}): SubparsersAction {
    const { title, description, action: kind = 'parsers', ...options } = withoutUndefined(given);
    if (this._subparsers) throw new TypeError('cannot have multiple subparser arguments');
    const positionals = positionalsOf(this);
    const prog = options.prog ?? (positionals.length > 0 ? formatCommandPrefix(this, positionals) : this.prog);
    const own = { parser_class: this.constructor, ...options, prog, option_strings: [] };
    const action = new (actionClassOf(this, kind))(own as unknown as ActionConstructorOptions) as SubparsersAction;
    action.owner = this;
    this._check_help(action);
    const hasSection = title !== undefined || description !== undefined;
    this._subparsers = hasSection ? this.add_argument_group(title ?? 'subcommands', description) : this._positionals;
    this._subparsers._add_action(action);
    return action;
  }

  _add_action(action: Action): Action {
    return (action.option_strings.length > 0 ? this._optionals : this._positionals)._add_action(action);
  }

  /** @internal */
  _check_help(action: Action): void {
    try {
      if (action.help?.includes('%')) this._get_formatter()._expand_help(action);
    } catch (cause) {
      throw cause instanceof TypeError ? new TypeError('badly formed help string', { cause }) : cause;
    }
  }

  parse_args<T extends object = Namespace>(args?: string[], namespace?: T): T {
    return parseAll(this, 'parse_known_args', args, namespace);
  }

  parse_known_args<T extends object = Namespace>(args?: string[], namespace?: T): [T, string[]] {
    return parseKnown(this, false, args, namespace);
  }

  parse_intermixed_args<T extends object = Namespace>(args?: string[], namespace?: T): T {
    return parseAll(this, 'parse_known_intermixed_args', args, namespace);
  }

  parse_known_intermixed_args<T extends object = Namespace>(args?: string[], namespace?: T): [T, string[]] {
    return parseKnown(this, true, args, namespace);
  }

  convert_arg_line_to_args(arg_line: string): string[] {
    return [arg_line];
  }

  format_usage(): string {
    return formatUsage(this);
  }

  format_help(): string {
    return formatHelp(this);
  }

  print_usage(file: Writable = process.stdout): void {
    this._print_message(this.format_usage(), file);
  }

  print_help(file: Writable = process.stdout): void {
    this._print_message(this.format_help(), file);
  }

  exit(status = 0, message?: string): void {
    if (message) this._print_message(status === 0 ? message : redactMessage(this, message), process.stderr);
    process.exit(status);
  }

  error(message: string): void {
    const shown = redactMessage(this, message);
    if (this.debug === true) throw new Error(shown);
    this.print_usage(process.stderr);
    this.exit(this.usage_exit_code ?? 2, `${this.prog}: error: ${shown}\n`);
  }

  _get_formatter(): HelpFormatter {
    const factory = this.formatter_class;
    const options = { prog: this.prog };
    return (
      factory.prototype ? Reflect.construct(factory, [options]) : Reflect.apply(factory, undefined, [options])
    ) as HelpFormatter;
  }

  _print_message(message: string | undefined, file: Writable = process.stderr): void {
    if (message) print(this, message, file);
  }

  override toString(): string {
    const fields = ['prog', 'usage', 'description', 'formatter_class', 'conflict_handler', 'add_help'] as const;
    return reprObject(
      this,
      fields.map((field) => [field, this[field]]),
    );
  }

  [INSPECT](): string {
    return this.toString();
  }
}

// This check is outside the class because a bundler renames a class that refers to itself, and `toString` shows the
// name.
function isParser(value: unknown): boolean {
  return value instanceof ArgumentParser;
}

function validatedExitCode(status: number | undefined): number | undefined {
  if (status === undefined || (Number.isInteger(status) && status >= 1 && status <= 255)) return status;
  throw new TypeError('usage_exit_code must be a whole number from 1 to 255');
}

function positionalsOf({ _actions }: ArgumentParser): Action[] {
  return _actions.filter(({ option_strings }) => option_strings.length === 0);
}

function destsOf(actions: readonly Action[]): string[] {
  return actions.map(({ dest }) => dest).filter((dest) => dest !== SUPPRESS);
}

/** The original methods, to tell whether a program has overridden them. */
const { parse_known_args, parse_known_intermixed_args } = ArgumentParser.prototype;

function parseKnown<T extends object>(
  parser: ArgumentParser,
  intermixed: boolean,
  args: string[] | undefined,
  namespace: T | undefined,
): [T, string[]] {
  const result = namespace ?? (new Namespace() as T);
  return [result, new ParseSession(parser, result).parse(args, { intermixed, allowExtras: true })];
}

/**
 * Parses, and reports unrecognized arguments as an error. In argparse, `parse_args` calls `parse_known_args`, so an
 * override of that method is called here too.
 */
function parseAll<T extends object>(
  parser: ArgumentParser,
  method: 'parse_known_args' | 'parse_known_intermixed_args',
  args: string[] | undefined,
  namespace: T | undefined,
): T {
  const intermixed = method !== 'parse_known_args';
  const isReplaced = parser[method] !== (intermixed ? parse_known_intermixed_args : parse_known_args);
  if (isReplaced) {
    const [result, extras] = parser[method](args, namespace);
    if (extras.length > 0) reportExtras(parser, redactExtras(parser, extras), latestContextOf(parser));
    return result;
  }
  const result = namespace ?? (new Namespace() as T);
  const extras = new ParseSession(parser, result).parse(args, { intermixed, allowExtras: false });
  if (extras.length > 0) reportExtras(parser, extras, latestContextOf(parser));
  return result;
}

/** Writes a message. If standard output cannot be written, as on a full disk, it reports that and exits with code 1. */
function print(parser: ArgumentParser, message: string, file: Writable): void {
  const target = writerFor(file);
  try {
    target.write(message);
  } catch (error) {
    if ((target !== processIo.stdout && target !== processIo.stderr) || !(error instanceof CliError)) throw error;
    // A failure to write to standard error cannot be reported, so it is ignored.
    if (target === processIo.stdout) parser.exit(1, `${parser.prog}: error: ${error.message}\n`);
  }
}

/** Replaces a standard stream by the core's writer for it, which makes sure that no output is lost at exit. */
function writerFor(file: Writable): Writable {
  return file === process.stderr ? processIo.stderr : file === process.stdout ? processIo.stdout : file;
}
