// Describes an argparse parser to the core. This is done anew for each parse, since its actions can be changed.
import {
  type Argument,
  ArgumentParser as CoreParser,
  type Command,
  type HelpStyle,
  type Io,
  type ParseValues,
  type Plugin,
  PluginError,
} from '@spargear/core';
import { type Action, choicesOf } from '../classes/action.js';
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
import { type Keywords, snakeCase, splitLines } from '../python.js';

/** What a parse, or a help text, adds to the plain description. */
export interface CoreSetup {
  /** These run before the user's plugins. */
  readonly hooks?: Omit<Plugin, 'name'>;
  /** Leaves the user's plugins out. */
  readonly withoutPlugins?: boolean;
  readonly io?: Partial<Io>;
  readonly intermixed?: boolean;
  parserOptions?(parser: ArgumentParser): {
    helpStyle?: HelpStyle;
    usage?: string | false;
    description?: string;
    epilog?: string;
  };
  argumentOptions(action: Action, owner: ArgumentParser): Keywords;
  added?(action: Action, argument: Argument): void;
}

const OWN_PLUGIN = '@spargear/argparse';

/** A purpose's hooks run the user's formatters and types, whose errors must reach the user as they were thrown. */
export function unwrapPluginError(error: unknown): unknown {
  return error instanceof PluginError && error.plugin === OWN_PLUGIN ? error.cause : error;
}

export function toCoreParser(parser: ArgumentParser, setup: CoreSetup, actions = parser._actions): CoreParser {
  const core = new CoreParser({
    ...optionsOf(parser, setup),
    parents: [
      ...(setup.hooks ? [emptyCoreParser(parser, []).use({ name: OWN_PLUGIN, ...setup.hooks })] : []),
      ...(setup.withoutPlugins ? [] : extensionsOf(parser)),
    ],
    intermixed: setup.intermixed ?? false,
    exitOnError: false,
    io: setup.io,
  });
  addActions(core, parser, actions, setup);
  return core;
}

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
    // A positional that takes no words has no effect on the parse.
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

/** A program's own action may change what is required in mid-parse, as when `--list` makes the input unnecessary. */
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

/** Plugins show this text, as completion does, and know nothing of `%` formats. */
function helpForPlugins(parser: ArgumentParser, action: Action | undefined): string | undefined {
  if (!action?.help?.includes('%') || extensionsOf(parser).length === 0) return unlessSuppressed(action?.help);
  try {
    return formatterOf(parser)._expand_help(action);
  } catch {
    // A bad format spoils the help, and must not spoil a parse.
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
  // In argparse, a count takes even the parser's own flags as its values.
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
    // For the plain adders, `required: false` is what makes a positional optional.
    if (flags.length === 0 && !requiresValue(nargs)) options['required'] = Boolean(action.coreOptions['required']);
    target[action.adder](...names, { ...coreOptions, ...options, ...setup.argumentOptions(action, parser) });
  } else {
    options['dest'] ??= false;
    // In argparse, even a hidden option makes an abbreviation ambiguous.
    const base = { nargs, action: keepValue, yieldAbbrev: false };
    target.addArgument(...names, Object.assign(base, coreOptions, options, setup.argumentOptions(action, parser)));
  }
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

/** Those that the core has to know, by its keys. `command` is the core's side of `parser`. */
function sharedDefaults(parser: ArgumentParser, command: Command): Keywords {
  const { _defaults } = parser;
  const shared = globalDefaultsOf(parser).map((key) => [key, _defaults[key]]);
  for (let at: Command | undefined = command; at; at = at.parent) {
    for (const { plugin, dest } of at.arguments)
      if (plugin && dest && snakeCase(dest) in _defaults) shared.push([dest, _defaults[snakeCase(dest)]]);
  }
  return Object.fromEntries(shared) as Keywords;
}

/** The keys of the global options that a command has a default for. Unlike its other defaults, these yield to a value. */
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

/** Carries what a program's function threw or promised past the core, which would word the one and await the other. */
export class Opaque {
  constructor(readonly content: unknown) {}
}

export function unwrap(value: unknown): unknown {
  if (Array.isArray(value) && value.some((item) => item instanceof Opaque)) return value.map(unwrap);
  return value instanceof Opaque ? value.content : value;
}

export function wrapIfThenable(value: unknown): unknown {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function' ? new Opaque(value) : value;
}
