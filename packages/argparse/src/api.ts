// The exports of npm's argparse. Each class can also be called without `new`, as its can.
import * as action from './classes/action.js';
import * as actions from './classes/builtin-actions.js';
import { ONE_OR_MORE, OPTIONAL, PARSER, REMAINDER, SUPPRESS, ZERO_OR_MORE } from './classes/constants.js';
import * as errors from './classes/errors.js';
import * as files from './classes/file-type.js';
import * as formatters from './classes/formatters.js';
import * as namespace from './classes/namespace.js';
import { addNamespaceMethods } from './older/namespace-methods.js';
import { addFormerNames } from './older/camel-case-methods.js';
import * as container from './parser/container.js';
import * as parser from './parser/parser.js';
import { newOptional } from './python.js';

addFormerNames(parser.ArgumentParser, container.ActionsContainer, container.ArgumentGroup);
addNamespaceMethods();

export const ArgumentParser = newOptional(parser.ArgumentParser);
export type ArgumentParser = parser.ArgumentParser;
export type ArgumentParserConstructor = typeof ArgumentParser;

export const Namespace = newOptional(namespace.Namespace);
export type Namespace = namespace.Namespace;
export type NamespaceConstructor = typeof Namespace;

export const Action = newOptional(action.Action);
export type Action = action.Action;
export type ActionConstructor = typeof Action;

export const BooleanOptionalAction = newOptional(actions.BooleanOptionalAction);
export type BooleanOptionalAction = actions.BooleanOptionalAction;
export type BooleanOptionalActionConstructor = typeof BooleanOptionalAction;

export const FileType = newOptional(files.FileType);
export type FileType = files.FileType;
export type FileTypeConstructor = typeof FileType;

export const ArgumentError = newOptional(errors.ArgumentError);
export type ArgumentError = errors.ArgumentError;
export type ArgumentErrorConstructor = typeof ArgumentError;

export const ArgumentTypeError = newOptional(errors.ArgumentTypeError);
export type ArgumentTypeError = errors.ArgumentTypeError;
export type ArgumentTypeErrorConstructor = typeof ArgumentTypeError;

export const HelpFormatter = newOptional(formatters.HelpFormatter);
export type HelpFormatter = formatters.HelpFormatter;
export type HelpFormatterConstructor = typeof HelpFormatter;

export const RawDescriptionHelpFormatter = newOptional(formatters.RawDescriptionHelpFormatter);
export type RawDescriptionHelpFormatter = formatters.RawDescriptionHelpFormatter;

export const RawTextHelpFormatter = newOptional(formatters.RawTextHelpFormatter);
export type RawTextHelpFormatter = formatters.RawTextHelpFormatter;

export const ArgumentDefaultsHelpFormatter = newOptional(formatters.ArgumentDefaultsHelpFormatter);
export type ArgumentDefaultsHelpFormatter = formatters.ArgumentDefaultsHelpFormatter;

export const MetavarTypeHelpFormatter = newOptional(formatters.MetavarTypeHelpFormatter);
export type MetavarTypeHelpFormatter = formatters.MetavarTypeHelpFormatter;

export * from './classes/constants.js';
/** @deprecated Import the constants themselves. */
export const Const = { ONE_OR_MORE, OPTIONAL, PARSER, REMAINDER, SUPPRESS, ZERO_OR_MORE } as const;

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
