// The settings of one parse. It chooses the config files, caches what they hold, and gives each argument its
// environment variable or else its key from a file. Nothing is read until a value is needed, so `--help` works even
// with a broken file.
import {
  type Argument,
  awaitStep,
  type Command,
  expandHome,
  type HookContext,
  type ResolvedValue,
  sourceOf,
  type Steps,
} from '@spargear/core';
import { Environment } from './env/environment.js';
import { validateVariables, type VariableNames } from './env/variables.js';
import { type ConfigFile, loadFiles } from './file/load.js';
import { searchPaths } from './file/locations.js';
import { type Settings, settingsOf } from './file/settings.js';
import { MESSAGES } from './messages.js';
import { isConfigOption, PLUGIN_NAME } from './names/arguments.js';
import { commandChain } from './names/commands.js';
import type { ConfigOptions } from './options.js';
import { expandPaths } from './read.js';

/** Which config files to read. With neither kind, the `files` option is searched. */
interface FileSelection {
  /** The files that the command line, a variable or a rule names, highest priority first. They must exist. */
  readonly named: readonly string[];
  /** The default of `--config`, which is skipped if it does not exist. */
  readonly defaultPath?: string | undefined;
}

/** What has been read, and for what. During a parse, a plugin may still choose a subcommand or name another file. */
interface Loaded {
  readonly command: Command;
  /** The `FileSelection` as JSON, for comparison. */
  readonly selectionKey: string;
  readonly files: readonly ConfigFile[];
  readonly settings: Settings;
}

export class Sources {
  /** The value of each `--config` on the command line, the last one first. */
  readonly commandLinePaths: string[] = [];
  readonly environment: Environment;
  /** `--config`, or `undefined` under `file: false`. */
  readonly #configOption: Argument | undefined;
  #loaded: Loaded | undefined;

  constructor(
    private readonly options: ConfigOptions,
    names: VariableNames,
    private readonly context: HookContext,
  ) {
    this.environment = new Environment(options, names, context);
    this.#configOption = commandChain(context.parser)[0]!.arguments.find(isConfigOption);
  }

  /** The value for an argument that is not on the command line. `--config` falls back to the file that was found. */
  *valueFor(argument: Argument): Steps<ResolvedValue | undefined> {
    const { files, settings } = yield* this.#load();
    const setting = (yield* this.environment.settingFor(argument)) ?? settings.get(argument);
    if (!setting)
      return isConfigOption(argument) ? { value: files[0]?.path, source: 'default', priority: -Infinity } : undefined;
    const { replacement, ...resolved } = setting;
    if (replacement)
      yield* awaitStep(this.context.warn(MESSAGES.deprecated, { origin: setting.originMessage, replacement }));
    return resolved;
  }

  /** Reads and validates the config files, and returns the path of the one with the highest priority. */
  *mainPath(): Steps<string | undefined> {
    return (yield* this.#load()).files[0]?.path;
  }

  /**
   * Handles a file that another plugin's `resolveValue` named after the settings were read. Supplying that same value
   * for `--config` makes the core ask for every argument's value again, and the new file is then read.
   */
  *reloadIfFileChanged(): Steps<void> {
    const { args, values } = this.context;
    const option = this.#configOption;
    const given = option && values.given(option);
    if (!given || !this.#loaded || JSON.stringify(yield* this.#selectFiles()) === this.#loaded.selectionKey) return;
    // An infinite priority needs no reload: the command line was known from the start, and a rule supplies its value.
    if (Number.isFinite(given.priority))
      yield* awaitStep(values.supply(option, { ...given, value: args[PLUGIN_NAME] }));
  }

  /** Reads the files again only if the selection has changed, and matches their keys again if the command has. */
  *#load(): Steps<Loaded> {
    const { options, context } = this;
    const [command, previous] = [context.parser, this.#loaded];
    if (command !== previous?.command) validateVariables(options, command);
    const selection = yield* this.#selectFiles();
    const selectionKey = JSON.stringify(selection);
    const isSameSelection = selectionKey === previous?.selectionKey;
    if (isSameSelection && command === previous.command) return previous;
    const files = isSameSelection ? previous.files : yield* this.#readFiles(selection);
    return (this.#loaded = { command, selectionKey, files, settings: settingsOf(files, context, options) });
  }

  /** The command line comes first, then the higher of `APP_CONFIG` and another plugin's value, then the default. */
  *#selectFiles(): Steps<FileSelection> {
    const option = this.#configOption;
    if (!option || this.commandLinePaths.length > 0) return { named: this.commandLinePaths };
    const { args, values } = this.context;
    const variable = yield* this.environment.settingFor(option);
    const variableWins = variable && variable.priority >= (values.given(option)?.priority ?? -Infinity);
    const path = variableWins ? variable.value : sourceOf(args, PLUGIN_NAME) !== 'default' && args[PLUGIN_NAME];
    if (typeof path === 'string') return { named: [path] };
    const defaultPath = values.defaultOf(option);
    return { named: [], defaultPath: typeof defaultPath === 'string' ? defaultPath : undefined };
  }

  *#readFiles({ named, defaultPath }: FileSelection): Steps<ConfigFile[]> {
    const { options, context } = this;
    const { env } = context.io;
    if (!this.#configOption) return [];
    const namedPaths = named.map((path) => expandHome(path, env));
    if (namedPaths.length > 0) return yield* loadFiles(namedPaths, 'named', options, context);
    const files = yield* loadFiles(expandPaths(defaultPath ? [defaultPath] : [], env), 'searched', options, context);
    return files.length > 0 ? files : yield* loadFiles(searchPaths(options, env), 'searched', options, context);
  }
}
