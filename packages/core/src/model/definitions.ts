// The definitions of arguments and commands as plugins see them: plain, read-only data.
import type { Added } from '../added.js';
import type { Completer } from './completion.js';
import type { HookContext } from './context.js';
import type { Nargs } from './nargs.js';
import type { Spec } from './spec.js';

/** What `addArgument` does when it meets an argument. The names are those of Python's argparse. */
export type ActionName =
  | 'store'
  | 'store_const'
  | 'store_true'
  | 'store_false'
  | 'append'
  | 'append_const'
  | 'extend'
  | 'count'
  | 'help'
  | 'version';

/** One use of an argument on the command line, as `onMatch` gets it. */
export interface Occurrence<Value = unknown> extends Added<Positions> {
  /** The converted value: an array under any `nargs` but `'?'`, and `const` where no value was typed. */
  readonly value: Value;
  /** The values as they were typed. An optional positional may have none. */
  readonly words: readonly string[];
  /** The flag that was used, unabbreviated. */
  readonly flag: string | undefined;
}

interface Positions {
  /** The index on the command line of the flag, or of a positional's first value: -1 if it has none. */
  readonly position: number;
  /** The index of each value on the command line, once any `@files` have been expanded. */
  readonly positions: readonly number[];
}

/** A custom action: returns the argument's new value, given the one it had so far. */
export type ActionFunction<Value = unknown, Result = unknown> = (
  value: Value,
  previous: unknown,
  context: HookContext & {
    /** The flag that was used, unabbreviated. `undefined` for a positional. */
    readonly flag: string | undefined;
  },
) => Result;

/** The definition of one option or positional. */
export interface Argument extends Added<ArgumentDetails> {
  /** Its name in messages: `-n/--count`, `infile`. */
  readonly name: string;
  /** Its flags, such as `-n` and `--count`. Empty for a positional. */
  readonly flags: readonly string[];
  /** The `--no-…` forms of a flag. */
  readonly negativeFlags: readonly string[];
  /** Its key in the result, if it has one. */
  readonly dest: string | undefined;
  /**
   * What it does with its values. Flags are `'store_true'`, lists `'extend'`, and the choice of a subcommand
   * `'command'`.
   */
  readonly action: ActionName | 'dict' | 'command' | ActionFunction;
  /** How many values it takes. `undefined` is exactly one. */
  readonly nargs: Nargs | undefined;
  /** The type of its values. */
  readonly spec: Spec;
  /** The type of a dict's keys. */
  readonly keySpec: Spec | undefined;
  /** Its default, as the programmer wrote it, before conversion. */
  readonly default: unknown;
  /** The value that it stores when it is given without one. */
  readonly const: unknown;
  /** The values that are allowed, from its options or its type. */
  readonly choices: readonly unknown[] | undefined;
  /** The text at which each of its values is split into items. */
  readonly separator: string | undefined;
  /** Whether it must be given. */
  readonly required: boolean;
  /** Whether subcommands accept it too. */
  readonly global: boolean;
  /** Whether help and tab completion leave it out. */
  readonly hidden: boolean;
  /** Whether using it prints a warning. A string is advice that the warning includes. */
  readonly deprecated: boolean | string;
  /** Its description in the help. */
  readonly help: string | undefined;
  /** What suggests its values for tab completion. */
  readonly completer: Completer | undefined;
  /** The name of the plugin that added it, if one did. */
  readonly plugin: string | undefined;
  /** The mutually exclusive group that it is a member of. */
  readonly exclusiveGroup: ExclusiveGroup | undefined;
  /** The command that defines it. */
  readonly command: Command;
}

interface ArgumentDetails {
  /** More flags for it, which cannot be abbreviated and must not be shown. */
  readonly hiddenFlags: readonly string[];
  /** More flags for it, like `hiddenFlags`, whose use prints a warning. */
  readonly deprecatedFlags: readonly string[];
  /** Whether its value, default and choices must be kept out of all output. */
  readonly secret: boolean;
  /** Its values for the options that plugins declare, such as `env`, by name. */
  readonly pluginOptions: Readonly<Record<string, unknown>>;
}

/** A group of arguments of which at most one may be given. */
export interface ExclusiveGroup {
  /** Whether one of them must be given. */
  readonly required: boolean;
  /** The members of the group. */
  readonly arguments: readonly Argument[];
}

/** What is known of a subcommand before its builder has run. */
export interface Subcommand {
  /** The name that is typed to choose it. */
  readonly name: string;
  /** Its other names, which help shows. */
  readonly aliases: readonly string[];
  /** Its other names that must not be shown. */
  readonly hiddenAliases?: readonly string[];
  /** Its line in the list of commands. */
  readonly help: string | undefined;
  /** The heading that it is listed under. */
  readonly group?: string | undefined;
  /** Whether help and tab completion leave it out. */
  readonly hidden: boolean;
  /** Whether using it prints a warning. A string is advice that the warning includes. */
  readonly deprecated: boolean | string;
  /** The name of the plugin that added it, if one did. */
  readonly plugin?: string | undefined;
}

/** The definition of the program, or of one of its subcommands. */
export interface Command {
  /** What the usage line starts with: `git`, `git remote add`. */
  readonly prog: string;
  /** The names of the subcommands that lead here. Empty for the program itself. */
  readonly path: readonly string[];
  /** The command above it. `undefined` for the program. */
  readonly parent: Command | undefined;
  /** The text that its help starts with. */
  readonly description: string | undefined;
  /** The characters that start an option, usually `'-'`. */
  readonly prefixChars: string;
  /** Whether its errors get hints, such as "did you mean". */
  readonly suggestOnError: boolean;
  /** Its own arguments, in the order they were added. Inherited global options are on the parents. */
  readonly arguments: readonly Argument[];
  /** The commands directly below it, as far as they are known without running their builders. */
  readonly subcommands: readonly Subcommand[];
  /** What `registerSpec` was given for this command. Inherited specs are on the parents. */
  readonly specs: ReadonlyMap<unknown, Spec>;
}
