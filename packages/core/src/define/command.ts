import { DefinitionError } from '../errors/classes.js';
import type { HelpStyle } from '../help/style.js';
import { progOfSubcommand } from '../help/usage.js';
import type { HookContext } from '../hooks/context.js';
import type { Hooks } from '../hooks/plugin.js';
import { type Io, overrideIo, processIo } from '../io.js';
import type { Spec } from '../specs/spec.js';
import { type ArgumentModel, createArgument } from './argument.js';
import { checkHelpStyle } from './checks.js';
import type { Command, ExclusiveGroup } from './model.js';
import type { GroupOptions, ParserOptions } from './options.js';
import type { SubcommandModel } from './subcommands.js';

/** A titled part of the help. */
export type Section = Readonly<GroupOptions>;

export interface ExclusiveModel extends ExclusiveGroup {
  readonly arguments: ArgumentModel[];
}

export type Handler = (args: Record<string, unknown>, context: HookContext) => unknown;

/** Everything that has been defined for one command. It holds no state of any parse. */
export class CommandModel implements Command {
  readonly path: readonly string[];
  readonly description: string | undefined;
  readonly prefixChars: string;
  readonly suggestOnError: boolean;
  readonly io: Io;
  readonly arguments: ArgumentModel[] = [];
  readonly sections: Section[] = [];
  readonly exclusiveGroups: ExclusiveModel[] = [];
  readonly subcommands: SubcommandModel[] = [];
  /** By name and by alias. */
  readonly subcommandsByName = new Map<string, SubcommandModel>();
  readonly defaults = new Map<string, unknown>();
  readonly specs = new Map<unknown, Spec>();
  readonly ownPlugins: Hooks[] = [];
  /** Its own flags, and the global ones that it inherits. */
  readonly flags = new Map<string, ArgumentModel>();
  /** The `-h` that was added without being asked for. */
  readonly automaticHelp: ArgumentModel | undefined;
  handler: Handler | undefined;

  constructor(
    readonly options: ParserOptions<unknown>,
    readonly parent: CommandModel | undefined,
    name?: string,
  ) {
    this.path = parent ? [...parent.path, name!] : [];
    this.description = options.description;
    this.prefixChars = options.prefixChars ?? '-';
    this.suggestOnError = options.suggestOnError ?? parent?.suggestOnError ?? true;
    this.io = parent?.io ?? overrideIo(processIo, options.io);
    if (this.prefixChars === '') throw new DefinitionError('prefixChars must not be empty');
    if (options.helpStyle) checkHelpStyle(options.helpStyle, 'helpStyle');

    for (const [flag, argument] of parent?.flags ?? []) if (argument.global) this.flags.set(flag, argument);
    const lead = this.prefixChars.includes('-') ? '-' : this.prefixChars[0]!;
    if (options.addHelp ?? true) {
      this.automaticHelp = createArgument({ command: this }, 'addArgument', [
        `${lead}h`,
        `${lead}${lead}help`,
        { action: 'help' },
      ]);
      this.add(this.automaticHelp);
    }
    if (options.version !== undefined) {
      this.add(
        createArgument({ command: this }, 'addArgument', [
          `${lead}${lead}version`,
          { action: 'version', version: options.version },
        ]),
      );
    }
  }

  get prog(): string {
    if (this.options.prog !== undefined) return this.options.prog;
    return this.parent ? progOfSubcommand(this.parent, this.path.at(-1)!) : this.io.script.replace(/.*[\\/]/s, '');
  }

  /** Inherited plugins first, then its own, in `use` order. */
  get plugins(): readonly Hooks[] {
    return this.parent ? [...new Set([...this.parent.plugins, ...this.ownPlugins])] : this.ownPlugins;
  }

  get helpStyle(): HelpStyle {
    return { ...this.parent?.helpStyle, ...this.options.helpStyle };
  }

  add(argument: ArgumentModel): void {
    const flags = argument.negativeFlags.length > 0 ? [...argument.flags, ...argument.negativeFlags] : argument.flags;
    if (this.options.intermixed && takesTheRest(argument)) {
      throw new DefinitionError(`${argument.name} takes the rest of the line, so the parser cannot be intermixed`);
    }
    for (const flag of flags) {
      const holder = this.flags.get(flag);
      if (holder) this.#settleClash(flag, holder, argument);
    }
    if (this.plugins.length > 0) checkKeyIsFree(argument, this);
    for (const flag of flags) this.flags.set(flag, argument);
    this.arguments.push(argument);
    argument.exclusiveGroup?.arguments.push(argument);
    // A subcommand that was built earlier copied the global flags of that time.
    if (argument.global) for (const subcommand of this.subcommands) subcommand.built = undefined;
  }

  setDefault(dest: string, value: unknown): void {
    this.keepDefault(dest, value);
    if (value === undefined) return;
    for (const argument of this.arguments) if (argument.dest === dest) argument.default = value;
  }

  /** As with the `default` option, `undefined` is no default, and leaves an earlier one alone. */
  keepDefault(dest: string, value: unknown): void {
    if (value !== undefined || !this.defaults.has(dest)) this.defaults.set(dest, value);
  }

  #settleClash(flag: string, holder: ArgumentModel, newcomer: ArgumentModel): void {
    if (this.options.conflictHandler !== 'resolve') {
      const negative = holder.negativeFlags.includes(flag) || newcomer.negativeFlags.includes(flag);
      const owner = `${holder.global ? 'the global ' : ''}${holder.name}${holder.plugin ? ` of plugin '${holder.plugin}'` : ''}`;
      const remedy = negative ? '; includeNegative: false leaves a negative form out' : '';
      throw new DefinitionError(`${newcomer.name}: the flag ${flag} conflicts with ${owner}${remedy}`);
    }
    this.flags.delete(flag);
    // An inherited option is only shadowed here.
    if (holder.command !== this) return;
    holder.flags = holder.flags.filter((other) => other !== flag);
    holder.negativeFlags = holder.negativeFlags.filter((other) => other !== flag);
    holder.name = holder.flags.join('/');
    if (holder.flags.length > 0) return;
    for (const negative of holder.negativeFlags) this.flags.delete(negative);
    for (const list of [this.arguments, holder.exclusiveGroup?.arguments]) list?.splice(list.indexOf(holder), 1);
  }
}

/** A program's arguments may share a key, but a plugin reads its own back, and has to find what it put there. */
function checkKeyIsFree(argument: ArgumentModel, command: CommandModel): void {
  if (argument.dest === undefined) return;
  const holder = command.arguments.find(({ dest, plugin }) => dest === argument.dest && plugin !== argument.plugin);
  if (holder) {
    const [theirs, other] = holder.plugin === undefined ? [argument, holder] : [holder, argument];
    throw new DefinitionError(
      `${other.name} needs another dest: '${other.dest}' is the key of ${theirs.name} of plugin '${theirs.plugin}'`,
    );
  }
  if (command.parent) checkKeyIsFree(argument, command.parent);
}

/** Whether it is a positional that swallows options too: a remainder, or a subcommand. */
export function takesTheRest({ flags, nargs }: ArgumentModel): boolean {
  return flags.length === 0 && (nargs === '...' || nargs === 'A...');
}

/** The global options that reach a command from its parents. */
export function inheritedOptions(command: CommandModel): ArgumentModel[] {
  return [...new Set(command.flags.values())].filter((argument) => argument.command !== command);
}
