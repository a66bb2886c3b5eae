// What one parse has read. Nothing is read until a value is asked for, so `--help` works with a broken file.
import {
  type Argument,
  type Command,
  expandHome,
  type HookContext,
  type ResolvedValue,
  sourceOf,
} from '@spargear/core';
import { andThen, type Awaitable } from './and-then.js';
import { checkVariables } from './check.js';
import { lineage } from './names/commands.js';
import { Environment } from './env/environment.js';
import { type ConfigFile, loadFiles } from './file/load.js';
import { expandPlace, locationsOf } from './file/locations.js';
import { NAME, namesTheFile } from './names/arguments.js';
import type { ConfigOptions } from './options.js';
import type { Setting } from './setting.js';
import { type Settings, settingsOf } from './file/settings.js';
import type { VariableNames } from './env/variables.js';

/** Files that somebody has named must exist. The default of `--config` is skipped if it does not. */
interface Choice {
  readonly named: readonly string[];
  readonly preset?: string | undefined;
}

export class Sources {
  /** Each `--config` on the command line, the last one first. */
  readonly typed: string[] = [];
  readonly #environment: Environment;
  readonly #fileOption: Argument | undefined;
  readonly #warned = new Set<string>();
  /** What the files and the settings were read for. Later, a plugin may choose a command or imply another file. */
  #basis: { readonly command: Command; readonly choice: string } | undefined;
  #files: Awaitable<ConfigFile[]> = [];
  #settings: Awaitable<Settings> = new Map();

  constructor(
    private readonly options: ConfigOptions,
    names: VariableNames,
    private readonly context: HookContext,
  ) {
    this.#environment = new Environment(options, names, context);
    this.#fileOption = lineage(context.parser)[0]!.arguments.find(namesTheFile);
  }

  valueFor(argument: Argument): Awaitable<ResolvedValue | undefined> {
    return andThen(this.#readSettings(), (settings) => {
      const setting = this.#environment.settingFor(argument) ?? settings.get(argument);
      if (setting) return this.#use(setting);
      if (!namesTheFile(argument)) return undefined;
      return andThen(this.mainPath(), (value) => ({ value, source: 'default', priority: -Infinity }));
    });
  }

  /** The file that wins, once all have been read and checked. */
  mainPath(): Awaitable<string | undefined> {
    return andThen(this.#readSettings(), () => andThen(this.#files, ([first]) => first?.path));
  }

  /** Another source may have named a file, after ours were read. Supplying it has the core ask for every value again. */
  review(): void | Promise<void> {
    const { args, values } = this.context;
    const option = this.#fileOption;
    const given = option && values.given(option);
    if (!given || !this.#basis || JSON.stringify(this.#choose(option)) === this.#basis.choice) return;
    // What is implied has been supplied already, and what is typed was known from the start.
    if (Number.isFinite(given.priority)) return values.supply(option, { ...given, value: args[NAME] });
  }

  /** The variables that help shows for an argument. */
  noteOn(argument: Argument): string | undefined {
    return this.#environment.noteOn(argument);
  }

  #use({ warning, ...answer }: Setting): ResolvedValue {
    const { io, parser } = this.context;
    if (warning === undefined || this.#warned.has(warning)) return answer;
    this.#warned.add(warning);
    io.stderr.write(`${parser.prog}: warning: ${warning}\n`);
    return answer;
  }

  #readSettings(): Awaitable<Settings> {
    const { options, context } = this;
    const [command, before] = [context.parser, this.#basis];
    if (command !== before?.command) checkVariables(options, command);
    const choice = this.#fileOption && this.#choose(this.#fileOption);
    this.#basis = { command, choice: JSON.stringify(choice ?? null) };
    if (choice && this.#basis.choice !== before?.choice) this.#files = this.#readFiles(choice);
    else if (command === before?.command) return this.#settings;
    return (this.#settings = andThen(this.#files, (files) => settingsOf(files, context, options)));
  }

  #choose(option: Argument): Choice {
    if (this.typed.length > 0) return { named: this.typed };
    const { args, values } = this.context;
    const given = values.given(option);
    const variable = this.#environment.settingFor(option);
    const variableWins = variable && variable.priority! >= (given?.priority ?? -Infinity);
    const path = variableWins ? variable.value : sourceOf(args, NAME) !== 'default' && args[NAME];
    if (typeof path === 'string') return { named: [path] };
    const preset = values.defaultOf(option);
    return { named: [], preset: typeof preset === 'string' ? preset : undefined };
  }

  #readFiles({ named, preset }: Choice): Awaitable<ConfigFile[]> {
    const { options, context } = this;
    const { env } = context.io;
    if (named.length > 0)
      return loadFiles(
        named.map((path) => expandHome(path, env)),
        true,
        options,
        context,
      );
    return andThen(loadFiles(preset ? expandPlace(preset, env) : [], false, options, context), (files) =>
      files.length > 0 ? files : loadFiles(locationsOf(options, env), false, options, context),
    );
  }
}
