// What one parse has read. Nothing is read until a value is asked for, so `--help` works with a broken file.
import { type Argument, type Command, expandHome, type HookContext, type ResolvedValue } from '@spargear/core';
import { andThen, type Awaitable } from './and-then.js';
import { checkVariables } from './check.js';
import { loadEnvFile } from './env-file.js';
import { type Environment, fromVariable } from './environment.js';
import { type ConfigFile, loadFiles } from './file.js';
import { expandPlace, locationsOf } from './locations.js';
import { NAME, namesTheFile, variableOf } from './names.js';
import type { ConfigOptions } from './options.js';
import { type Settings, settingsOf } from './settings.js';

export class Sources {
  /** Each `--config` on the command line, the last one first. */
  readonly typed: string[] = [];
  #environments: Environment[] | undefined;
  #files: Awaitable<ConfigFile[]> | undefined;
  #settings: Awaitable<Settings | undefined>;
  /** The command that the settings are for. A plugin may choose one below it later, as by asking the user. */
  #command: Command | undefined;

  constructor(
    private readonly options: ConfigOptions,
    private readonly context: HookContext,
  ) {}

  valueFor(argument: Argument): Awaitable<ResolvedValue | undefined> {
    return andThen(
      this.#readSettings(),
      (settings) =>
        this.#fromVariable(argument) ??
        (namesTheFile(argument)
          ? andThen(this.mainPath(), (value) => ({ value, source: 'default' }))
          : settings?.get(argument)),
    );
  }

  /** The file that wins, once all have been read and checked. */
  mainPath(): Awaitable<string | undefined> {
    return andThen(this.#readSettings(), () => andThen(this.#files!, ([first]) => first?.path));
  }

  #fromVariable(argument: Argument): ResolvedValue | undefined {
    const variable = variableOf(argument, this.options);
    return variable ? fromVariable(argument, variable, (this.#environments ??= this.#readEnvironments())) : undefined;
  }

  #readEnvironments(): Environment[] {
    const { options, context } = this;
    const { io } = context;
    const paths = (options.envFiles ?? []).map((place) => expandPlace(place, io.env));
    return [{ env: io.env }, ...paths.map((path) => ({ path, env: loadEnvFile(path, context) }))];
  }

  #readSettings(): Awaitable<Settings | undefined> {
    const { parser } = this.context;
    if (this.#command === parser) return this.#settings;
    this.#command = parser;
    if (this.options.variables) checkVariables(this.options, parser);
    this.#files ??= this.options.file === false ? [] : this.#readFiles();
    return (this.#settings = andThen(this.#files, (files) =>
      files.length > 0 ? settingsOf(files, parser, this.options) : undefined,
    ));
  }

  #readFiles(): Awaitable<ConfigFile[]> {
    const { options, context } = this;
    const { io } = context;
    const named = this.#named().map((path) => expandHome(path, io.env));
    if (named.length > 0) return loadFiles(named, true, options, context);
    return loadFiles(locationsOf(options, io.env), false, options, context);
  }

  #named(): string[] {
    if (this.typed.length > 0) return this.typed;
    let program = this.context.parser;
    while (program.parent) program = program.parent;
    const path = this.context.args[NAME] ?? this.#fromVariable(program.arguments.find(namesTheFile)!)?.value;
    return typeof path === 'string' ? [path] : [];
  }
}
