import type { ArgumentError, CliError } from '../errors/classes.js';
import type { Awaitable } from '../steps.js';
import type { Candidates, CompletionRequest } from './completion.js';
import type { HookContext } from './context.js';
import type { Argument, Command, ExclusiveGroup } from './definitions.js';
import type { CommandDescription, Note } from './description.js';
import type { HelpDocument } from './help.js';
import type { Spec } from './spec.js';
import type { ParseValues, ResolvedValue } from './value-api.js';

/** A hook may return nothing, to pass. */
type Answer<T> = Awaitable<T | undefined | void>;

/** Takes over the rest of the line, and so ends the parse. `tryParseArgs` and TAB never call `run`. */
export interface Takeover {
  /** Gets the words after the command's name, and returns the exit status. `before` are the options before that name. */
  run(words: readonly string[], context: HookContext, before?: readonly TypedOption[]): Awaitable<number | void>;
}

/** One use of an option on the command line. */
export interface TypedOption {
  readonly argument: Argument;
  /** Unabbreviated. */
  readonly flag: string;
  readonly words: readonly string[];
  /** Its value was in the flag's own word, as in `--x=1` and `-x1`. */
  readonly attached: boolean;
}

/** What an option that the command does not have stands for. */
export type OptionAnswer =
  /** Words in its place. A function is given the next word, which has to be a value, and stands for both. */
  | { readonly words: readonly string[] | ((value: string) => readonly string[]) }
  /** Takes it off the line, and with `nargs: '?'` the next word too, if that is a value. TAB never calls `take`. */
  | { readonly nargs: 0 | '?'; take(value: string | undefined, context: HookContext): unknown };

export interface Hooks {
  readonly name: string;
  /** Chained. Returns other words to parse. */
  beforeParse?(argv: readonly string[], context: HookContext): Answer<readonly string[]>;
  /** First answer. Returns the spec for a `type`, while the argument is being added. */
  resolveType?(type: unknown, context: HookContext): Spec | undefined | void;
  /** First answer, for a word that names no command: a command's name, other words, or a takeover. It must have no effects. */
  resolveCommand?(
    word: string,
    context: HookContext,
  ): Answer<string | { readonly words: readonly string[] } | Takeover>;
  /** First answer, for an option that the command reached does not have; but words come before a `take`. It must have no effects. */
  resolveOption?(word: string, context: HookContext): Answer<OptionAnswer>;
  /** First answer. Supplies an argument that is not on the command line. */
  resolveValue?(argument: Argument, context: HookContext): Answer<ResolvedValue>;
  /** Each, once every source has been heard, and again after `resolveMissing` has supplied anything. */
  reviewValues?(values: ParseValues, context: HookContext): unknown;
  /** Each, when nothing is wrong with the line but that these are missing. It answers through `context.values.supply`. */
  resolveMissing?(missing: readonly (Argument | ExclusiveGroup)[], context: HookContext): unknown;
  /** Each. Acts on a successful parse. */
  afterParse?(args: Record<string, unknown>, context: HookContext): unknown;
  /** Nested, the first plugin outermost, under `run()`. `next` gives what the handler returned, or rejects. */
  aroundHandler?(next: () => Promise<unknown>, context: HookContext): unknown;
  /** Chained. Returns another message, or `{ output }`: all that goes to stderr, which ends the chain. */
  formatError?(
    message: string,
    error: ArgumentError | CliError,
    context: HookContext,
  ): Answer<string | { readonly output: string }>;
  /** Collected. Returns remarks on an argument, for help and `describe()`. */
  argumentNotes?(argument: Argument, context: HookContext): Answer<readonly Note[]>;
  /** Chained. Returns a changed document, or the finished text, which ends the chain. */
  formatHelp?(document: HelpDocument, context: HookContext): Answer<HelpDocument | string>;
  /** Chained, for each command under `describe()`. Returns a changed description. */
  describe?(description: CommandDescription, context: HookContext): Answer<CommandDescription>;
  /** Chained. Returns a changed request, such as one with fewer flags. */
  beforeComplete?(request: CompletionRequest, context: HookContext): Answer<CompletionRequest>;
  /** Collected. Returns candidates for the word under the cursor. */
  complete?(request: CompletionRequest, context: HookContext): Answer<Candidates>;
}

/** An option that a plugin adds to every adder. `defineArgumentOption` makes one. */
export interface ArgumentOption<Name extends string = string, Value = unknown> {
  readonly name: Name;
  /** Called as an argument that has the option is added. An `Error` that it throws becomes a `DefinitionError`. */
  check(value: Value, argument: Argument): void;
  /** What the argument was given for this option. */
  of(argument: Argument): Value | undefined;
}

/** A plugin, as far as it matters once it has been set up. */
export interface PluginModel extends Hooks {
  /** The core refuses it on a subcommand, unless the program has it too. */
  readonly programOnly?: boolean;
  readonly argumentOptions?: readonly ArgumentOption[];
  /** Once for each command that gets the plugin, by `use` or through `parents`, and not for those below it. */
  onJoin?(command: Command): unknown;
}
