// The definitions as plugins see them: plain, read-only data.
import type { Added } from '../added.js';
import type { Completer } from './completion.js';
import type { HookContext } from './context.js';
import type { Nargs } from './nargs.js';
import type { Spec } from './spec.js';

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

/** One appearance of an argument on the command line. */
export interface Occurrence<Value = unknown> extends Added<Positions> {
  /** The converted value: an array under any `nargs` but `'?'`, and `const` where no word was given. */
  readonly value: Value;
  /** The words as typed. An optional positional can match none. */
  readonly words: readonly string[];
  /** The flag that was used, unabbreviated. */
  readonly flag: string | undefined;
}

interface Positions {
  /** The index on the whole line of the flag, or of a positional's first word: -1 if it has none. */
  readonly position: number;
  /** The index of each of those words on the whole line, once any `@files` in it have been read. */
  readonly positions: readonly number[];
}

/** A custom action: returns the argument's new value, given the one it had so far. */
export type ActionFunction<Value = unknown, Result = unknown> = (
  value: Value,
  previous: unknown,
  context: HookContext & { readonly flag: string | undefined },
) => Result;

export interface Argument extends Added<ArgumentDetails> {
  /** As messages name it: `-n/--count`, `infile`. */
  readonly name: string;
  /** Empty for a positional. */
  readonly flags: readonly string[];
  /** The `--no-…` forms of a flag. */
  readonly negativeFlags: readonly string[];
  /** Its key in the result, if it has one. */
  readonly dest: string | undefined;
  /** Flags are `'store_true'`, lists `'extend'`, and the choice of a subcommand `'command'`. */
  readonly action: ActionName | 'dict' | 'command' | ActionFunction;
  /** `undefined` is one word. */
  readonly nargs: Nargs | undefined;
  readonly spec: Spec;
  /** A dict's keys. */
  readonly keySpec: Spec | undefined;
  readonly default: unknown;
  readonly const: unknown;
  readonly choices: readonly unknown[] | undefined;
  readonly separator: string | undefined;
  readonly required: boolean;
  readonly global: boolean;
  readonly hidden: boolean;
  readonly deprecated: boolean | string;
  readonly help: string | undefined;
  readonly completer: Completer | undefined;
  /** The plugin that added it. */
  readonly plugin: string | undefined;
  readonly exclusiveGroup: ExclusiveGroup | undefined;
  /** The command that defines it. */
  readonly command: Command;
}

interface ArgumentDetails {
  /** Its flags that count only when typed whole, and must not be shown. */
  readonly hiddenFlags: readonly string[];
  readonly deprecatedFlags: readonly string[];
  /** Its value, default and choices must not be shown. */
  readonly secret: boolean;
  /** What it was given for the options that plugins declare. */
  readonly pluginOptions: Readonly<Record<string, unknown>>;
}

export interface ExclusiveGroup {
  readonly required: boolean;
  readonly arguments: readonly Argument[];
}

/** What is known of a subcommand before its builder has run. */
export interface Subcommand {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly hiddenAliases?: readonly string[];
  readonly help: string | undefined;
  /** The heading that it is listed under. */
  readonly group?: string | undefined;
  readonly hidden: boolean;
  readonly deprecated: boolean | string;
  /** Set for a plugin's own command. */
  readonly plugin?: string | undefined;
}

/** The program, or one of its subcommands. */
export interface Command {
  /** What the usage line starts with: `git`, `git remote add`. */
  readonly prog: string;
  /** The names of the subcommands that lead here. Empty for the program itself. */
  readonly path: readonly string[];
  readonly parent: Command | undefined;
  readonly description: string | undefined;
  readonly prefixChars: string;
  readonly suggestOnError: boolean;
  /** Its own arguments, in the order they were added. Inherited global options are on the parents. */
  readonly arguments: readonly Argument[];
  readonly subcommands: readonly Subcommand[];
  /** What `registerSpec` was given for this command. Inherited specs are on the parents. */
  readonly specs: ReadonlyMap<unknown, Spec>;
}
