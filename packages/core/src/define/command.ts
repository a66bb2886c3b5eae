// The mutable record of a command, the program or a subcommand, to which the parser's methods add arguments, plugins
// and subcommands. model/records.ts describes its fields.
import { DefinitionError } from '../errors/classes.js';
import { callPlugin, hasHook } from '../hooks/driver.js';
import { overrideIo, type WholeIo } from '../io/io.js';
import { processIo } from '../io/process.js';
import type { Subcommand } from '../model/definitions.js';
import type { HelpStyle } from '../model/help.js';
import type { PluginModel } from '../model/hooks.js';
import { progOfSubcommand } from '../model/labels.js';
import type { CommandDefaults, Example, ParserOptions } from '../model/options.js';
import { pushTo } from '../model/plain-data.js';
import type {
  ArgumentModel,
  CommandModel,
  ExclusiveModel,
  Handler,
  Section,
  SubcommandModel,
} from '../model/records.js';
import type { Spec } from '../model/spec.js';
import { createArgument } from './argument.js';
import { checkCommandDefaults, checkHelpStyle } from './checks.js';
import { checkKeyIsFree, checkPlaceOfPositional, resolveConflict } from './conflicts.js';
import { assertUniqueOptionNames } from './plugin-options.js';

/**
 * One call of `beforeHandler`. Parsers that inherit it share the object, which is how it is kept from running twice.
 */
interface SetUp {
  readonly run: Handler;
  /** The plugin whose `setup` made the call. */
  readonly plugin: string | undefined;
}

/** A command while it is being defined. The later stages see it as a read-only `CommandModel`. */
export class CommandBuilder implements CommandModel {
  readonly options: ParserOptions<unknown>;
  readonly path: readonly string[];
  readonly description: string | undefined;
  readonly prefixChars: string;
  readonly suggestOnError: boolean;
  readonly flagValues: boolean;
  readonly usageExitCode: number;
  readonly io: WholeIo;
  readonly arguments: ArgumentModel[] = [];
  readonly sections: Section[] = [];
  readonly exclusiveGroups: ExclusiveModel[] = [];
  readonly subcommands: SubcommandModel[] = [];
  readonly subcommandsByName = new Map<string, SubcommandModel>();
  readonly byKey = new Map<string, ArgumentModel[]>();
  readonly defaults = new Map<string, unknown>();
  readonly specs = new Map<unknown, Spec>();
  /** The plugins that were added to this command, without those of the commands above it. */
  readonly ownPlugins: PluginModel[] = [];
  readonly setUps: SetUp[] = [];
  readonly flags = new Map<string, ArgumentModel>();
  /** The `-h` that `addHelp` added, which a parser does not inherit from its `parents`. */
  readonly automaticHelp: ArgumentModel | undefined;
  readonly plugin: string | undefined;
  /** The plugins that `join` has been called for. */
  readonly #joined: PluginModel[] = [];
  choice: ArgumentModel | undefined;
  handler: Handler | undefined;

  constructor(
    given: ParserOptions<unknown>,
    readonly parent: CommandBuilder | undefined,
    subcommand?: Subcommand,
  ) {
    if (given.commandDefaults) checkCommandDefaults(given.commandDefaults, 'commandDefaults');
    const defaults = parent?.options.commandDefaults;
    const options = (this.options = defaults ? withDefaults(given, defaults) : given);
    this.path = parent ? [...parent.path, subcommand!.name] : [];
    this.plugin = subcommand?.plugin ?? parent?.plugin;
    this.description = options.description;
    this.prefixChars = options.prefixChars ?? '-';
    this.suggestOnError = options.suggestOnError ?? parent?.suggestOnError ?? true;
    this.flagValues = options.flagValues ?? parent?.flagValues ?? false;
    this.usageExitCode = options.usageExitCode ?? parent?.usageExitCode ?? 2;
    this.io = parent?.io ?? (options.io ? overrideIo(processIo, options.io) : processIo);
    if (this.prefixChars === '') throw new DefinitionError('prefixChars must not be empty');
    if (!Number.isInteger(this.usageExitCode) || this.usageExitCode < 1 || this.usageExitCode > 255) {
      throw new DefinitionError('usageExitCode must be a whole number from 1 to 255');
    }
    if (options.examples && !(Array.isArray(options.examples) && options.examples.every(isExample))) {
      throw new DefinitionError('examples must be an array of { command, help }');
    }
    if (options.helpStyle) checkHelpStyle(options.helpStyle, 'helpStyle');

    for (const [flag, argument] of parent?.flags ?? []) if (argument.global) this.flags.set(flag, argument);
    const prefix = this.prefixChars.includes('-') ? '-' : this.prefixChars[0]!;
    if (options.addHelp ?? true) {
      this.automaticHelp = createArgument({ command: this }, 'addArgument', [
        `${prefix}h`,
        `${prefix}${prefix}help`,
        { action: 'help' },
      ]);
      this.add(this.automaticHelp);
    }
    if (options.version !== undefined) {
      this.add(
        createArgument({ command: this }, 'addArgument', [
          `${prefix}${prefix}version`,
          { action: 'version', version: options.version },
        ]),
      );
    }
  }

  get prog(): string {
    if (this.options.prog !== undefined) return this.options.prog;
    return this.parent ? progOfSubcommand(this.parent, this.path.at(-1)!) : this.io.script.replace(/.*[\\/]/s, '');
  }

  get plugins(): readonly PluginModel[] {
    const { parent, ownPlugins } = this;
    if (!parent) return ownPlugins;
    return ownPlugins.length > 0 ? [...new Set([...parent.plugins, ...ownPlugins])] : parent.plugins;
  }

  get helpStyle(): HelpStyle {
    return { ...this.parent?.helpStyle, ...this.options.helpStyle };
  }

  get beforeHandlers(): readonly Handler[] {
    return this.setUps.map(({ run }) => run);
  }

  /** Whether this command or one above it has the set-up function already. */
  hasSetUp(setUp: SetUp): boolean {
    return this.setUps.includes(setUp) || (this.parent?.hasSetUp(setUp) ?? false);
  }

  /** Adds a plugin to this command, after checking that it may be used here. */
  addPlugin(plugin: PluginModel): void {
    const { plugins } = this;
    if (plugin.programOnly && this.parent && !plugins.some(({ name }) => name === plugin.name)) {
      throw new DefinitionError(`plugin '${plugin.name}' belongs on the program, not on a subcommand`);
    }
    assertUniqueOptionNames(plugin, plugins);
    this.ownPlugins.push(plugin);
    this.join(plugin);
  }

  /** Calls a plugin's `onJoin` hook, once for this command. That includes a plugin that a command above has already. */
  join(plugin: PluginModel): void {
    if (this.#joined.includes(plugin)) return;
    this.#joined.push(plugin);
    if (hasHook(plugin, 'resolveCommand')) this.#allowCommands();
    if (hasHook(plugin, 'onJoin')) callPlugin(plugin, 'onJoin', () => plugin.onJoin!(this));
  }

  /** Adds a subcommand. Plugins' commands are listed after the program's, whatever the order of `use`. */
  addSubcommand(subcommand: SubcommandModel): void {
    const { name, aliases, hiddenAliases = [] } = subcommand;
    for (const each of [name, ...aliases, ...hiddenAliases]) this.#claimName(each, subcommand);
    let place = this.subcommands.length;
    while (!subcommand.plugin && this.subcommands[place - 1]?.plugin) place--;
    this.subcommands.splice(place, 0, subcommand);
    this.#allowCommands();
  }

  /** Registers a subcommand's name or alias, and throws if it is taken. */
  #claimName(name: string, subcommand: SubcommandModel): void {
    const existing = this.subcommandsByName.get(name);
    if (existing) {
      const plugin = existing.plugin ?? subcommand.plugin;
      throw new DefinitionError(
        `there is already a command named '${name}'${plugin ? `; plugin '${plugin}' adds one` : ''}`,
      );
    }
    this.subcommandsByName.set(name, subcommand);
  }

  /**
   * Gives a program without `addSubparsers` an optional positional for a command's name, so that plugins' commands
   * work.
   */
  #allowCommands(): void {
    this.choice ??= createArgument({ command: this }, 'addSubparsers', ['command', { dest: false, required: false }]);
  }

  /** Adds an argument, after checking it against the earlier ones. */
  add(argument: ArgumentModel): void {
    const flags = allFlagsOf(argument);
    if (flags.length === 0) checkPlaceOfPositional(argument, this);
    for (const flag of flags) {
      const existing = this.flags.get(flag);
      if (existing) resolveConflict(this, flag, existing, argument);
    }
    if (this.plugins.length > 0) checkKeyIsFree(argument, this);
    for (const flag of flags) this.flags.set(flag, argument);
    this.arguments.push(argument);
    if (argument.dest !== undefined) pushTo(this.byKey, argument.dest, argument);
    if (argument.action === 'command') this.choice = argument;
    argument.exclusiveGroup?.arguments.push(argument);
    // A subcommand copies the global flags when it is built, so one that exists already must be built again.
    if (argument.global) for (const subcommand of this.subcommands) subcommand.built = undefined;
  }

  /** Sets the default for a key, and for the arguments that have that key already. */
  setDefault(dest: string, value: unknown): void {
    this.keepDefault(dest, value);
    if (value === undefined) return;
    for (const argument of this.byKey.get(dest) ?? []) argument.default = value;
  }

  /** Records a key's default for later arguments and for the result. `undefined` leaves an earlier default alone. */
  keepDefault(dest: string, value: unknown): void {
    if (value !== undefined || !this.defaults.has(dest)) this.defaults.set(dest, value);
  }
}

/** Every flag that an argument answers to: listed, negative, hidden and deprecated. */
function allFlagsOf({ flags, negativeFlags, unlisted }: ArgumentModel): readonly string[] {
  if (unlisted.size > 0) return [...flags, ...negativeFlags, ...unlisted.keys()];
  return negativeFlags.length > 0 ? [...flags, ...negativeFlags] : flags;
}

/** A subcommand's options on top of its parent's `commandDefaults`, which it also passes on to its own subcommands. */
function withDefaults(own: ParserOptions<unknown>, defaults: CommandDefaults): ParserOptions<unknown> {
  const stated = Object.fromEntries(Object.entries(own).filter(([, value]) => value !== undefined));
  const helpStyle = { ...defaults.helpStyle, ...own.helpStyle };
  return { ...defaults, ...stated, helpStyle, commandDefaults: { ...defaults, ...own.commandDefaults } };
}

function isExample(example: Partial<Example> | undefined): boolean {
  return typeof example?.command === 'string';
}
