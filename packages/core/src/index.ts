// For programs.
export { ArgumentParser } from './parser.js';
export { sourceOf } from './parse/values.js';
export { defineSpec } from './model/spec.js';
export { ArgumentError, CliError, DefinitionError, PluginError } from './errors/classes.js';
export type { ArgumentGroup } from './define/adders.js';
export type { ActionFunction, ActionName, Occurrence } from './model/definitions.js';
export type { Nargs } from './model/nargs.js';
export type { ParserOptions, SubcommandOptions, SubparsersOptions } from './model/options.js';
export type { Subparsers } from './define/subcommands.js';
export type { ErrorCode, Hint } from './errors/classes.js';
export type { HelpStyle, TextWrapper } from './model/help.js';
export type { Candidate, Candidates, Completer, CompletionRequest } from './model/completion.js';
export type { InferArgs } from './define/infer/commands.js';
export type { Input, Io, Output } from './io/io.js';
export type { ParseResult } from './run/calls.js';
export type { Outcome } from './io/outcome.js';
export type { Spec } from './model/spec.js';

// For plugins.
export { definePlugin } from './define/plugin.js';
export { suggest } from './errors/suggest.js';
export { systemReason } from './errors/system.js';
export { onExit } from './io/exit.js';
export { expandHome, processIo } from './io/process.js';
export { builtinSpecs, parseBoolean } from './model/builtin-specs.js';
export { createDecoder, decodeText } from './text/decode.js';
export { quote } from './text/quote.js';
export { wrapText } from './text/wrap.js';
export type { Argument, Command, ExclusiveGroup, Subcommand } from './model/definitions.js';
export type { HelpDocument, HelpEntry, HelpSection } from './model/help.js';
export type { UsageItem, UsageTerm } from './model/help.js';
export type { Completion, HookContext } from './model/context.js';
export type { Plugin } from './define/plugin.js';
export type { ResolvedValue } from './model/hooks.js';
export type { TypeRule } from './define/infer/values.js';
export type { Decoder } from './text/decode.js';
