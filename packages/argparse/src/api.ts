// The exports of npm's argparse. Each class can also be called without `new`, as its can.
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

export const ArgumentParser = callableWithoutNew(parser.ArgumentParser);
export type ArgumentParser = parser.ArgumentParser;
export type ArgumentParserConstructor = typeof ArgumentParser;

export const Namespace = callableWithoutNew(namespace.Namespace);
export type Namespace = namespace.Namespace;
export type NamespaceConstructor = typeof Namespace;

export const Action = callableWithoutNew(action.Action);
export type Action = action.Action;
export type ActionConstructor = typeof Action;

export const BooleanOptionalAction = callableWithoutNew(actions.BooleanOptionalAction);
export type BooleanOptionalAction = actions.BooleanOptionalAction;
export type BooleanOptionalActionConstructor = typeof BooleanOptionalAction;

export const FileType = callableWithoutNew(files.FileType);
export type FileType = files.FileType;
export type FileTypeConstructor = typeof FileType;

export const ArgumentError = callableWithoutNew(errors.ArgumentError);
export type ArgumentError = errors.ArgumentError;
export type ArgumentErrorConstructor = typeof ArgumentError;

export const ArgumentTypeError = callableWithoutNew(errors.ArgumentTypeError);
export type ArgumentTypeError = errors.ArgumentTypeError;
export type ArgumentTypeErrorConstructor = typeof ArgumentTypeError;

export const HelpFormatter = callableWithoutNew(formatters.HelpFormatter);
export type HelpFormatter = formatters.HelpFormatter;
export type HelpFormatterConstructor = typeof HelpFormatter;

export const RawDescriptionHelpFormatter = callableWithoutNew(formatters.RawDescriptionHelpFormatter);
export type RawDescriptionHelpFormatter = formatters.RawDescriptionHelpFormatter;

export const RawTextHelpFormatter = callableWithoutNew(formatters.RawTextHelpFormatter);
export type RawTextHelpFormatter = formatters.RawTextHelpFormatter;

export const ArgumentDefaultsHelpFormatter = callableWithoutNew(formatters.ArgumentDefaultsHelpFormatter);
export type ArgumentDefaultsHelpFormatter = formatters.ArgumentDefaultsHelpFormatter;

export const MetavarTypeHelpFormatter = callableWithoutNew(formatters.MetavarTypeHelpFormatter);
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
