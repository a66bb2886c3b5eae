// Builds a core parser from an argparse parser. This is done again for each parse and each help text, because a program
// may change its actions at any time.
import {
  type Argument,
  ArgumentParser as CoreParser,
  type Command,
  type HelpStyle,
  type HookContext,
  type Io,
  isThenable,
  type ParseValues,
  type Plugin,
  PluginError,
} from '@spargear/core';
import { type Action, choicesOf } from '../classes/action.js';
import { BooleanOptionalAction, isNegativeFlag } from '../classes/builtin-actions.js';
import { REMAINDER, SUPPRESS } from '../classes/constants.js';
import { formatterOf } from '../classes/formatters.js';
import type { ArgumentParser } from '../classes/shapes.js';
import { SubparsersAction } from '../classes/subparsers.js';
import { requiresValue } from '../define/create-action.js';
import {
  type Adders,
  coreAcceptsDefault,
  CoreAction,
  emptyCoreParser,
  extensionsOf,
  unlessSuppressed,
} from '../define/extensions.js';
import { argumentsOfLine } from '../older/camel-case-methods.js';
import { type Keywords, repr, snakeCase, splitLines } from '../python.js';

/** What differs between a core parser that is built for parsing and one that is built for help. */
export interface CoreSetup {
  /** Hooks that run before those of the program's plugins. */
  readonly hooks?: Omit<Plugin, 'name'>;
  /** Leaves the program's plugins out. */
  readonly withoutPlugins?: boolean;
  readonly io?: Partial<Io>;
  readonly intermixed?: boolean;
  /** More core options for a parser or a subcommand. */
  parserOptions?(parser: ArgumentParser): {
    helpStyle?: HelpStyle;
    usage?: string | false;
    description?: string;
    epilog?: string;
  };
  /** More core options for an action of the parser `owner`. */
  argumentOptions(action: Action, owner: ArgumentParser): Keywords;
  /** Called with the core's definition of each action, once it has been added. */
  added?(action: Action, argument: Argument): void;
}

const OWN_PLUGIN = '@spargear/argparse';

/** The drop-in is always in English. The first `translate` hook that answers wins, and this one runs before any other. */
const keepEnglish: Plugin['translate'] = (text) => text;

/**
 * Returns the original error if one of the drop-in's own hooks threw. Those hooks run the program's formatters and
 * converters, whose errors must reach the program unchanged and not inside a `PluginError`.
 */
export function unwrapPluginError(error: unknown): unknown {
  return error instanceof PluginError && error.plugin === OWN_PLUGIN ? error.cause : error;
}

/** Builds the core parser, with only the given `actions` if those are passed. It throws errors and never exits. */
export function toCoreParser(parser: ArgumentParser, setup: CoreSetup, actions = parser._actions): CoreParser {
  const core = new CoreParser({
    ...optionsOf(parser, setup),
    parents: [
      ...(setup.hooks
        ? [emptyCoreParser(parser, []).use({ name: OWN_PLUGIN, translate: keepEnglish, ...setup.hooks })]
        : []),
      ...(setup.withoutPlugins ? [] : extensionsOf(parser)),
    ],
    intermixed: setup.intermixed ?? false,
    exitOnError: false,
    argparseErrors: true,
    io: setup.io,
  });
  addActions(core, parser, actions, setup);
  return core;
}

/** The core's options that make it match a command line as argparse does. */
function optionsOf(parser: ArgumentParser, setup: CoreSetup): object {
  return {
    prog: parser.prog,
    addHelp: false,
    prefixChars: parser.prefix_chars,
    allowAbbrev: parser.allow_abbrev,
    strictAbbrev: true,
    flagValues: parser.flag_values,
    usageExitCode: parser.usage_exit_code,
    fromfilePrefixChars: parser.fromfile_prefix_chars,
    splitArgumentFile: (text: string) => splitLines(text).flatMap((line) => [...argumentsOfLine(parser, line)]),
    intermixed: false,
    suggestOnError: false,
    helpStyle: { compact: false },
    ...setup.parserOptions?.(parser),
  };
}

function addActions(core: CoreParser, parser: ArgumentParser, actions: readonly Action[], setup: CoreSetup): void {
  const groups = new Map<Action, unknown>();
  for (const { required, _group_actions } of parser._mutually_exclusive_groups) {
    core.addMutuallyExclusiveGroup({ required }, (group) =>
      _group_actions.forEach((action) => groups.set(action, group)),
    );
  }
  for (const action of actions) {
    // A positional argument that takes no values has no effect on the parse.
    if (action.nargs === SUPPRESS && action.option_strings.length === 0) continue;
    if (action instanceof SubparsersAction) addCommands(core, parser, action, setup);
    else addAction((groups.get(action) ?? core) as Adders, parser, action, setup);
    setup.added?.(action, core.definition.arguments.at(-1)!);
  }
  core.setDefaults(sharedDefaults(parser, core.definition));
}

function isRequired({ required, option_strings, nargs }: Action): boolean {
  return required && (option_strings.length > 0 || requiresValue(nargs));
}

/**
 * Tells the core again which arguments and groups are required. A custom action may change that during the parse, as
 * when `--list` makes an input file unnecessary.
 */
export function updateRequired(
  parser: ArgumentParser,
  coreArguments: ReadonlyMap<Action, Argument>,
  values: ParseValues,
): void {
  for (const [action, argument] of coreArguments) {
    if (!(action instanceof CoreAction)) values.setRequired(argument, isRequired(action));
  }
  for (const { required, _group_actions } of parser._mutually_exclusive_groups) {
    const group = coreArguments.get(_group_actions[0]!)?.exclusiveGroup;
    if (group) values.setRequired(group, required);
  }
}

function commonOptions(parser: ArgumentParser, action: Action): Keywords {
  return {
    dest: unlessSuppressed(action.dest),
    help: helpForPlugins(parser, action),
    hidden: action.help === SUPPRESS,
  };
}

/** An action's help with its `%` formats filled in, for plugins that show it, such as tab completion. */
function helpForPlugins(parser: ArgumentParser, action: Action | undefined): string | undefined {
  if (!action?.help?.includes('%') || extensionsOf(parser).length === 0) return unlessSuppressed(action?.help);
  try {
    return formatterOf(parser)._expand_help(action);
  } catch {
    // A bad format is reported when help is printed. It must not make a parse fail.
    return action.help;
  }
}

function addAction(target: Adders, parser: ArgumentParser, action: Action, setup: CoreSetup): void {
  const { option_strings: flags, dest, coreOptions } = action;
  const names = flags.length > 0 ? flags : [dest];
  const nargs = action.nargs === SUPPRESS ? 0 : action.nargs;
  const options = commonOptions(parser, action);
  options['deprecated'] = action.deprecated;
  options['required'] = isRequired(action);
  // In argparse, an option with a numeric `nargs` takes even the parser's own flags as its values.
  if (typeof nargs === 'number' && nargs > 0 && flags.length > 0) options['allowDash'] = true;
  if (nargs !== 0) {
    options['metavar'] = nargs === REMAINDER && Array.isArray(action.metavar) ? undefined : action.metavar;
    options['choices'] = choicesOf(action);
    if (action.completer) options['completer'] = action.completer;
  }
  if (action instanceof CoreAction) {
    options['default'] = coreAcceptsDefault(action.adder, action.default)
      ? unlessSuppressed(action.default)
      : undefined;
    // In the core's adders, a positional argument is optional only with `required: false`.
    if (flags.length === 0 && !requiresValue(nargs)) options['required'] = Boolean(action.coreOptions['required']);
    target[action.adder](...names, { ...coreOptions, ...options, ...setup.argumentOptions(action, parser) });
  } else {
    options['dest'] ??= false;
    // In argparse, even a hidden option makes an abbreviation ambiguous, hence `yieldAbbrev: false`.
    const base = { nargs, action: keepValue, yieldAbbrev: false };
    target.addArgument(
      ...names,
      Object.assign(base, coreOptions, unlistedFlagsFor(action), options, setup.argumentOptions(action, parser)),
    );
  }
}

/**
 * The deprecated `--no-…` flags of a `BooleanOptionalAction`. The core takes all of that action's flags for synonyms, so
 * its warning would advise `--color` for `--no-tint`. It is given these as hidden flags, and the drop-in warns instead.
 */
function deprecatedNegativesOf(action: Action): string[] {
  if (!(action instanceof BooleanOptionalAction) || action.deprecated) return [];
  return ((action.coreOptions?.['deprecatedFlags'] ?? []) as string[]).filter(isNegativeFlag);
}

/** The core options that turn an action's deprecated `--no-…` flags into hidden ones, if it has any. */
function unlistedFlagsFor(action: Action): Keywords | undefined {
  const negatives = deprecatedNegativesOf(action);
  if (negatives.length === 0) return undefined;
  const { hiddenFlags = [], deprecatedFlags = [] } = action.coreOptions as Record<string, string[] | undefined>;
  return {
    hiddenFlags: [...hiddenFlags, ...negatives],
    deprecatedFlags: deprecatedFlags.filter((flag) => !negatives.includes(flag)),
  };
}

/** Warns if `flag` is one of the action's deprecated `--no-…` flags, and names the current one. */
export function warnOfDeprecatedNegative(action: Action, flag: string, context: HookContext): void {
  if (!deprecatedNegativesOf(action).includes(flag)) return;
  const current = action.option_strings.find(isNegativeFlag);
  void context.warn(`option ${repr(flag)} is deprecated${current ? `: use ${repr(current)}` : ''}`);
}

function keepValue(value: unknown): unknown {
  return value;
}

function addCommands(core: CoreParser, owner: ArgumentParser, action: SubparsersAction, setup: CoreSetup): void {
  const options = {
    ...commonOptions(owner, action),
    required: action.required,
    metavar: action.metavar as string | undefined,
  };
  core.addSubparsers({ ...options, ...setup.argumentOptions(action, owner) }, (subparsers) => {
    for (const { name, parser, row, ...naming } of action.commands) {
      const parents = parser._extensions ? [parser._extensions] : [];
      const own = { ...optionsOf(parser, setup), ...naming, parents, help: helpForPlugins(owner, row) };
      subparsers.addParser(name, own, (command) => addActions(command, parser, parser._actions, setup));
    }
  });
}

/**
 * The values of `set_defaults` that the core must apply, by the core's keys: those for plugins' options, and for global
 * options of a parser above. `command` is the core's definition of `parser`.
 */
function sharedDefaults(parser: ArgumentParser, command: Command): Keywords {
  const { _defaults } = parser;
  const shared = globalDefaultsOf(parser).map((key) => [key, _defaults[key]]);
  for (let at: Command | undefined = command; at; at = at.parent) {
    for (const { plugin, dest } of at.arguments)
      if (plugin && dest && snakeCase(dest) in _defaults) shared.push([dest, _defaults[snakeCase(dest)]]);
  }
  return Object.fromEntries(shared) as Keywords;
}

/**
 * The keys for which a subcommand's `set_defaults` sets the default of a global option from above. Unlike the
 * subcommand's other defaults, these do not overwrite a value that was given.
 */
export function globalDefaultsOf({ _origin, _defaults, _actions }: ArgumentParser): string[] {
  return Object.keys(_defaults).filter(
    (key) => !_actions.some(({ dest }) => dest === key) && hasGlobal(_origin?.parser, key, _defaults[key]),
  );
}

function hasGlobal(parser: ArgumentParser | undefined, key: string, defaultValue: unknown): boolean {
  if (!parser || defaultValue === undefined || defaultValue === SUPPRESS) return false;
  const owner = parser._actions.find((action) => action.dest === key && action.coreOptions?.['global']);
  return owner instanceof CoreAction
    ? coreAcceptsDefault(owner.adder, defaultValue)
    : hasGlobal(parser._origin?.parser, key, defaultValue);
}

/**
 * Wraps a value so that it passes through the core untouched. The core would turn an error that a converter throws into
 * a usage error, and would await a promise, but argparse hands both to the program as they are.
 */
export class Opaque {
  constructor(readonly content: unknown) {}
}

/** Takes the value out of an `Opaque`, or out of each one in an array. */
export function unwrap(value: unknown): unknown {
  if (Array.isArray(value) && value.some((item) => item instanceof Opaque)) return value.map(unwrap);
  return value instanceof Opaque ? value.content : value;
}

export function wrapIfThenable(value: unknown): unknown {
  return isThenable(value) ? new Opaque(value) : value;
}
