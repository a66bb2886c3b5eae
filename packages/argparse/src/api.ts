// The public API: the exports of npm's argparse, and the types of our additions. As in that package, each class can
// also be called without `new`.
import * as action from './classes/action.js';
import * as actions from './classes/builtin-actions.js';
import { ONE_OR_MORE, OPTIONAL, PARSER, REMAINDER, SUPPRESS, ZERO_OR_MORE } from './classes/constants.js';
import * as errors from './classes/errors.js';
import * as files from './classes/file-type.js';
import * as formatters from './classes/formatters.js';
import * as namespace from './classes/namespace.js';
import { addNamespaceMethods } from './older/namespace-methods.js';
import { addCamelCaseMethods } from './older/camel-case-methods.js';
import * as container from './parser/container.js';
import * as parser from './parser/parser.js';
import { callableWithoutNew } from './python.js';

addCamelCaseMethods(parser.ArgumentParser, container.ActionsContainer, container.ArgumentGroup);
addNamespaceMethods();

/**
 * Defines a command line and parses it, as in npm's argparse.
 * @example
 * ```ts
 * import { ArgumentParser } from '@spargear/argparse';
 *
 * const cli = new ArgumentParser({ description: 'Copy a file.' });
 * cli.add_argument('source');
 * cli.add_argument('-f', '--force', { action: 'store_true', help: 'overwrite the target' });
 * const { source, force } = cli.parse_args();
 * ```
 */
export const ArgumentParser = callableWithoutNew(parser.ArgumentParser);
/** A parser: the instance type of the `ArgumentParser` class. */
export type ArgumentParser = parser.ArgumentParser;
/** The type of the `ArgumentParser` class itself. */
export type ArgumentParserConstructor = typeof ArgumentParser;

/** The class of a parse's result, which has one property for each argument. It takes initial values as an object. */
export const Namespace = callableWithoutNew(namespace.Namespace);
/** The result of a parse: one property for each argument. */
export type Namespace = namespace.Namespace;
/** The type of the `Namespace` class itself. */
export type NamespaceConstructor = typeof Namespace;

/**
 * The base class of actions. Extend it and override `call` to decide what an argument does when it is given.
 * @example
 * ```ts
 * import { Action, ArgumentParser, type Namespace } from '@spargear/argparse';
 *
 * class Upper extends Action {
 *   override call(_: ArgumentParser, namespace: Namespace, value: unknown): void {
 *     namespace[this.dest] = String(value).toUpperCase();
 *   }
 * }
 * new ArgumentParser().add_argument('--name', { action: Upper });
 * ```
 */
export const Action = callableWithoutNew(action.Action);
/** One argument, as `add_argument` returns it. Changes to its fields take effect in the next parse. */
export type Action = action.Action;
/** The type of the `Action` class itself. */
export type ActionConstructor = typeof Action;

/** An `action` that adds `--no-x` beside `--x`. It stores `true` for `--x` and `false` for `--no-x`. */
export const BooleanOptionalAction = callableWithoutNew(actions.BooleanOptionalAction);
/** An argument that was added with `action: BooleanOptionalAction`. */
export type BooleanOptionalAction = actions.BooleanOptionalAction;
/** The type of the `BooleanOptionalAction` class itself. */
export type BooleanOptionalActionConstructor = typeof BooleanOptionalAction;

/**
 * A `type` that opens a file during the parse and gives its stream. `-` is standard input or output. To open the file
 * only when it is used, see `@spargear/filetype`.
 * @example
 * ```ts
 * import { ArgumentParser, FileType } from '@spargear/argparse';
 *
 * new ArgumentParser().add_argument('--log', { type: new FileType('a') });
 * ```
 */
export const FileType = callableWithoutNew(files.FileType);
/** A `type` that opens a file during the parse and gives its stream. */
export type FileType = files.FileType;
/** The type of the `FileType` class itself. */
export type FileTypeConstructor = typeof FileType;

/**
 * An error in the command line. Throw one from an action to report a usage error for that argument. The parser throws
 * it to you if `exit_on_error` is `false`.
 */
export const ArgumentError = callableWithoutNew(errors.ArgumentError);
/** An error in the command line. */
export type ArgumentError = errors.ArgumentError;
/** The type of the `ArgumentError` class itself. */
export type ArgumentErrorConstructor = typeof ArgumentError;

/**
 * Throw this from a `type` function to reject a value with your own message.
 * @example
 * ```ts
 * import { ArgumentParser, ArgumentTypeError } from '@spargear/argparse';
 *
 * function even(text: string): number {
 *   if (Number(text) % 2 !== 0) throw new ArgumentTypeError(`${text} is not even`);
 *   return Number(text);
 * }
 * new ArgumentParser().add_argument('--size', { type: even });
 * ```
 */
export const ArgumentTypeError = callableWithoutNew(errors.ArgumentTypeError);
/** The error with which a `type` function rejects a value. */
export type ArgumentTypeError = errors.ArgumentTypeError;
/** The type of the `ArgumentTypeError` class itself. */
export type ArgumentTypeErrorConstructor = typeof ArgumentTypeError;

/** The default `formatter_class`, which wraps all text. Extend it to change the width or the wrapping of the help. */
export const HelpFormatter = callableWithoutNew(formatters.HelpFormatter);
/** Chooses the texts of the help, and wraps them. */
export type HelpFormatter = formatters.HelpFormatter;
/** The type of the `HelpFormatter` class itself. */
export type HelpFormatterConstructor = typeof HelpFormatter;

/** A `formatter_class` that keeps the line breaks of the description and the epilog. */
export const RawDescriptionHelpFormatter = callableWithoutNew(formatters.RawDescriptionHelpFormatter);
/** A formatter that keeps the line breaks of the description and the epilog. */
export type RawDescriptionHelpFormatter = formatters.RawDescriptionHelpFormatter;

/** A `formatter_class` that keeps the line breaks of all text, including each argument's help. */
export const RawTextHelpFormatter = callableWithoutNew(formatters.RawTextHelpFormatter);
/** A formatter that keeps the line breaks of all text. */
export type RawTextHelpFormatter = formatters.RawTextHelpFormatter;

/** A `formatter_class` that adds `(default: …)` to each argument's help. */
export const ArgumentDefaultsHelpFormatter = callableWithoutNew(formatters.ArgumentDefaultsHelpFormatter);
/** A formatter that adds each argument's default to its help. */
export type ArgumentDefaultsHelpFormatter = formatters.ArgumentDefaultsHelpFormatter;

/** A `formatter_class` that uses the name of each argument's `type` as its placeholder, as in `--size int`. */
export const MetavarTypeHelpFormatter = callableWithoutNew(formatters.MetavarTypeHelpFormatter);
/** A formatter that uses the name of each argument's `type` as its placeholder. */
export type MetavarTypeHelpFormatter = formatters.MetavarTypeHelpFormatter;

export * from './classes/constants.js';
/**
 * The constants, grouped as in argparse 1.x.
 * @deprecated Import the constants themselves.
 */
export const Const = {
  /** The `nargs` for at least one value. */
  ONE_OR_MORE,
  /** The `nargs` for one value or none. */
  OPTIONAL,
  /** The `nargs` of subcommands. */
  PARSER,
  /** The `nargs` for all the remaining arguments. */
  REMAINDER,
  /** Hides an argument from the help, or leaves its key out of the result. */
  SUPPRESS,
  /** The `nargs` for any number of values. */
  ZERO_OR_MORE,
} as const;

export type * from './classes/options.js';
export type {
  ActionsContainer,
  ExclusiveGroup as MutuallyExclusiveGroup,
  Group as ArgumentGroup,
} from './classes/shapes.js';
export type { FileTypeOptions, FileTypeResult } from './classes/file-type.js';
export type {
  AddersWithPluginOptions,
  GroupWithPluginOptions,
  ParserWithPluginOptions,
} from './classes/plugin-options.js';
export type { SubparsersAction, SubparsersAction as SubParser } from './classes/subparsers.js';
