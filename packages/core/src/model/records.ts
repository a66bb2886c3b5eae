// The definitions as the core sees them: what plugins see (definitions.ts), and the parts that only the core needs.
import type { WholeIo } from '../io/io.js';
import type { Awaitable } from '../steps.js';
import type { HookContext } from './context.js';
import type { Argument, Command, ExclusiveGroup, Subcommand } from './definitions.js';
import type { HelpStyle } from './help.js';
import type { PluginModel } from './hooks.js';
import type { AnyOptions, GroupOptions, ParserOptions } from './options.js';

/** An argument, with the parts that only the core needs. */
export interface ArgumentModel extends Argument {
  name: string;
  flags: readonly string[];
  negativeFlags: readonly string[];
  default: unknown;
  /** The hidden and deprecated flags, and their `--no-…` forms. */
  unlisted: ReadonlyMap<string, { readonly off: boolean; readonly deprecated: boolean }>;
  readonly command: CommandModel;
  readonly exclusiveGroup: ExclusiveModel | undefined;
  readonly section: Section | undefined;
  /** The name that the default metavar is made from. */
  readonly label: string;
  /** Given values replace the default, and are not added to it. */
  readonly strictDefault: boolean;
  /** The argument comes from `addFlag`, so `--x=false` turns it off. */
  readonly isSwitch: boolean;
  /** If the argument is required, an empty list or dict does not satisfy it. */
  readonly nonEmpty: boolean;
  /** The options as given, for those that are read once and have no default. */
  readonly options: AnyOptions;
}

/** A titled part of the help. */
export type Section = Readonly<GroupOptions>;

export interface ExclusiveModel extends ExclusiveGroup {
  readonly arguments: ArgumentModel[];
}

export type Handler = (args: Record<string, unknown>, context: HookContext) => unknown;

/** A subcommand, whose own definitions are built when they are first needed. */
export interface SubcommandModel extends Subcommand {
  /** Makes the command under `parent`, and runs its builder. */
  build(parent: CommandModel): Awaitable<CommandModel>;
  /** The result of `build`, once that has been called. */
  built: Awaitable<CommandModel> | undefined;
}

/** Everything that has been defined for one command. It holds no state of any parse. */
export interface CommandModel extends Command {
  readonly options: ParserOptions<unknown>;
  readonly parent: CommandModel | undefined;
  readonly io: WholeIo;
  readonly arguments: readonly ArgumentModel[];
  readonly sections: readonly Section[];
  readonly exclusiveGroups: readonly ExclusiveModel[];
  /** The positional that chooses a subcommand. If only plugins have added commands, it is not among `arguments`. */
  readonly choice: ArgumentModel | undefined;
  /** Set for a plugin's own command, and for those below it. */
  readonly plugin: string | undefined;
  readonly subcommands: readonly SubcommandModel[];
  /** The subcommands, by name and by alias. */
  readonly subcommandsByName: ReadonlyMap<string, SubcommandModel>;
  /** Its own arguments, by their key in the result. */
  readonly byKey: ReadonlyMap<string, readonly ArgumentModel[]>;
  readonly defaults: ReadonlyMap<string, unknown>;
  /** Inherited plugins first, then its own, in `use` order. */
  readonly plugins: readonly PluginModel[];
  /** Its own flags, and the global ones that it inherits. */
  readonly flags: ReadonlyMap<string, ArgumentModel>;
  readonly flagValues: boolean;
  readonly usageExitCode: number;
  readonly helpStyle: HelpStyle;
  /** The functions that `beforeHandler` added to this command, in order. */
  readonly beforeHandlers: readonly Handler[];
  readonly handler: Handler | undefined;
}
