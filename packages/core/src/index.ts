// For programs.
export { ArgumentParser } from './parser.js';
export { sourceOf } from './parse/values.js';
export { defineSpec } from './specs/spec.js';
export { ArgumentError, CliError, DefinitionError, PluginError } from './errors/classes.js';
export type { ArgumentGroup } from './define/adders.js';
export type { ActionFunction, ActionName, Nargs, Occurrence } from './define/model.js';
export type { ParserOptions, SubcommandOptions, SubparsersOptions } from './define/options.js';
export type { Subparsers } from './define/subcommands.js';
export type { ErrorCode } from './errors/classes.js';
export type { HelpStyle, TextWrapper } from './help/style.js';
export type { Candidate, Candidates, Completer, CompletionRequest } from './hooks/completion.js';
export type { InferArgs } from './infer/commands.js';
export type { Io, Output } from './io.js';
export type { ParseResult } from './parse/entry-points.js';
export type { Outcome, Spec } from './specs/spec.js';

// For plugins.
export { definePlugin } from './hooks/plugin.js';
export { suggest } from './errors/suggest.js';
export { systemReason } from './errors/wording.js';
export { expandHome, processIo } from './io.js';
export { builtinSpecs, parseBoolean } from './specs/builtin.js';
export { createDecoder, decodeText } from './text/decode.js';
export { quote } from './text/quote.js';
export { wrapText } from './text/wrap.js';
export type { Argument, Command, ExclusiveGroup, Subcommand } from './define/model.js';
export type { HelpDocument, HelpEntry, HelpSection } from './help/document.js';
export type { UsageItem, UsageTerm } from './help/usage.js';
export type { Completion, HookContext } from './hooks/context.js';
export type { Plugin, ResolvedValue } from './hooks/plugin.js';
export type { TypeRule } from './infer/values.js';
export type { Decoder } from './text/decode.js';
