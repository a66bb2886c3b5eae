// The hooks that a plugin can have, and the answers that they give. hooks/driver.ts calls them.
import type { ArgumentError, CliError } from '../errors/classes.js';
import type { Awaitable } from '../steps.js';
import type { Candidates, CompletionRequest } from './completion.js';
import type { HookContext } from './context.js';
import type { Argument, Command, ExclusiveGroup } from './definitions.js';
import type { CommandDescription, Note } from './description.js';
import type { HelpDocument } from './help.js';
import type { Spec } from './spec.js';
import type { ParseValues, ResolvedValue } from './value-api.js';

/** What a hook returns: an answer or a promise of one, or nothing, to leave the question to other plugins. */
type Answer<T> = Awaitable<T | undefined | void>;

/** An answer of `resolveCommand` that handles the rest of the command line itself, as an external command does. */
export interface Takeover {
  /**
   * Gets the arguments after the command's name, and returns the exit code, which ends the parse. `before` holds the
   * options that preceded the name. `tryParseArgs` and tab completion never call it.
   */
  run(words: readonly string[], context: HookContext, before?: readonly TypedOption[]): Awaitable<number | void>;
}

/** One use of an option on the command line. */
export interface TypedOption {
  /** The option's definition. */
  readonly argument: Argument;
  /** The flag that was used, unabbreviated. */
  readonly flag: string;
  /** The option's values, as they were typed. */
  readonly words: readonly string[];
  /** Whether the value was in the flag's own word, as in `--x=1` and `-x1`. */
  readonly attached: boolean;
}

/** An answer of `resolveOption`: what to do with an option that the command does not have. */
export type OptionAnswer =
  | {
      /** The words to parse in its place. A function gets the next word, which must be a value, and replaces both. */
      readonly words: readonly string[] | ((value: string) => readonly string[]);
    }
  | {
      /** With `'?'`, the next word is the option's value, unless it looks like an option. */
      readonly nargs: 0 | '?';
      /** Receives the option, which is removed from the command line. Tab completion never calls it. */
      take(value: string | undefined, context: HookContext): unknown;
    };

/** The answer of `formatError` or `formatWarning` that replaces all that would be printed. */
interface WholeOutput {
  /** Goes to standard error as it is, with no usage line and no `prog: error: `. End it with a newline. */
  readonly output: string;
}

/** The hooks of a plugin. They run in the order of `use`, a parent command's plugins first. */
export interface Hooks {
  /** Names the plugin in errors. */
  readonly name: string;
  /** Rewrites the command line before it is parsed. Each hook gets what the one before it returned. */
  beforeParse?(argv: readonly string[], context: HookContext): Answer<readonly string[]>;
  /** Gives the spec for a `type`, while an argument is being added. The first answer is used. It cannot be async. */
  resolveType?(type: unknown, context: HookContext): Spec | undefined | void;
  /**
   * Says what a word that names no command stands for: a command's name, other words, or a takeover. The first answer is
   * used. It must have no side effects, since tab completion and error reports call it too.
   */
  resolveCommand?(
    word: string,
    context: HookContext,
  ): Answer<string | { readonly words: readonly string[] } | Takeover>;
  /** Lists the names that `resolveCommand` accepts at `command`, so that "did you mean" can suggest them after a typo. */
  commandNames?(command: Command, context: HookContext): Answer<readonly string[]>;
  /**
   * Says what to do with an option that the command does not have. The first `words` answer is used, or else the first
   * `take`. It must have no side effects, since tab completion and error reports call it too.
   */
  resolveOption?(word: string, context: HookContext): Answer<OptionAnswer>;
  /** Gives a value for an argument that is not on the command line, as from a variable. The first answer is used. */
  resolveValue?(argument: Argument, context: HookContext): Answer<ResolvedValue>;
  /** Checks or changes the values as a whole, after `resolveValue`. It runs again if `resolveMissing` supplies any. */
  reviewValues?(values: ParseValues, context: HookContext): unknown;
  /** Supplies missing required arguments through `context.values.supply`. It runs only if nothing else is wrong. */
  resolveMissing?(missing: readonly (Argument | ExclusiveGroup)[], context: HookContext): unknown;
  /** Acts on the result of a successful parse. */
  afterParse?(args: Record<string, unknown>, context: HookContext): unknown;
  /** Wraps the handler under `run()`, the first plugin outermost. `next` gives what the handler returned, or rejects. */
  aroundHandler?(next: () => Promise<unknown>, context: HookContext): unknown;
  /** Rewords an error before it is printed. A string goes on to the next hook; `{ output }` is all that is printed. */
  formatError?(message: string, error: ArgumentError | CliError, context: HookContext): Answer<string | WholeOutput>;
  /** Rewords a warning before it is printed. A string goes on to the next hook; `{ output }` is all that is printed. */
  formatWarning?(message: string, context: HookContext): Answer<string | WholeOutput>;
  /**
   * Gives the template to use for an English text, with the same `{placeholders}`. The first answer is used. `values` are
   * what will fill them in, for choosing a plural. It cannot be async.
   */
  translate?(
    text: string,
    values: Readonly<Record<string, string | number>>,
    context: HookContext,
  ): string | undefined | void;
  /** Gives remarks on an argument for help and `describe()`, such as `(env: APP_PORT)`. Every plugin's are shown. */
  argumentNotes?(argument: Argument, context: HookContext): Answer<readonly Note[]>;
  /** Changes the help before it is laid out. A document goes on to the next hook; a string is the finished help. */
  formatHelp?(document: HelpDocument, context: HookContext): Answer<HelpDocument | string>;
  /** Changes what `describe()` gives for a command. Each hook gets what the one before it returned. */
  describe?(description: CommandDescription, context: HookContext): Answer<CommandDescription>;
  /** Changes a completion request, as by removing flags. Each hook gets what the one before it returned. */
  beforeComplete?(request: CompletionRequest, context: HookContext): Answer<CompletionRequest>;
  /** Gives candidates for the word under the cursor. Every plugin's are offered. It must have no side effects. */
  complete?(request: CompletionRequest, context: HookContext): Answer<Candidates>;
}

/** An option that a plugin adds to every adder, as config adds `env`. `defineArgumentOption` makes one. */
export interface ArgumentOption<Name extends string = string, Value = unknown> {
  /** The option's key in an adder's options. */
  readonly name: Name;
  /** Validates the option as an argument that has it is added. An `Error` that it throws becomes a `DefinitionError`. */
  check(value: Value, argument: Argument): void;
  /** Gives the value that an argument has for this option, if any. */
  of(argument: Argument): Value | undefined;
}

/** A plugin's hooks, and the other members that the core reads after `use`. */
export interface PluginModel extends Hooks {
  /** Makes it a `DefinitionError` to use the plugin on a subcommand, unless the program has it too. */
  readonly programOnly?: boolean;
  /** The options that the plugin adds to every adder. */
  readonly argumentOptions?: readonly ArgumentOption[];
  /** Called once for each command that gets the plugin, by `use` or through `parents`, and not for those below it. */
  onJoin?(command: Command): unknown;
}
