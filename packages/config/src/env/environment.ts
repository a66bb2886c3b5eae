// Finds an argument's setting among the environment variables of one parse: the real ones, then each `.env` file's.
import {
  type Argument,
  type Command,
  decodeText,
  expandHome,
  type HookContext,
  type Message,
  quote,
} from '@spargear/core';
import { MESSAGES } from '../messages.js';
import { isConfigOption, type Name } from '../names/arguments.js';
import { commandChain } from '../names/commands.js';
import { valuesForDest } from '../names/dest.js';
import type { ConfigOptions } from '../options.js';
import { expandPaths, readFile, readVariable } from '../read.js';
import { type Fail, originFields, type Setting, splitItems, takesManyValues } from '../setting.js';
import { type DotenvValue, loadDotenv, throwDotenvError } from './dotenv.js';
import type { VariableNames } from './variables.js';

/** One set of variables: the real environment, or the `.env` file at `path`. */
interface Layer {
  readonly env: Readonly<Record<string, DotenvValue | undefined>>;
  readonly path?: string;
}

/** Which arguments read which variable, among those of `command` and the commands above it. */
interface VariableIndex {
  readonly command: Command;
  /** The argument whose primary variable has this name. */
  readonly owners: Map<string, Argument>;
  /** The options that take no value and share a dest, by the variable named after that dest, a space, and the dest. */
  readonly optionsByDest: Map<string, Argument[]>;
}

/** The text of a variable that is set, and where it was found. */
interface Found {
  readonly text: string;
  readonly origin: Message;
}

export class Environment {
  #layers: Layer[] | undefined;
  #index: VariableIndex | undefined;
  /** The text of each file that a `_FILE` variable names, by path. It may be a pipe, which can be read only once. */
  readonly #fileTexts = new Map<string, string>();

  constructor(
    private readonly options: ConfigOptions,
    private readonly names: VariableNames,
    private readonly context: HookContext,
  ) {}

  /** The setting from the first layer that has one of the argument's variables. An empty variable counts as unset. */
  settingFor(argument: Argument): Setting | undefined {
    const variables = this.names.of(argument);
    if (!variables) return undefined;
    for (const [depth, layer] of (this.#layers ??= this.#readLayers()).entries()) {
      for (const variable of variables.all) {
        const isPrimary = variable === variables.all[0];
        if (!this.#isSet(variable, argument, layer) || this.#belongsToAnother(variable, argument, isPrimary)) continue;
        const found = this.#read(variable, argument, layer);
        if (!found) continue;
        return {
          value: this.#valuesFrom(variable, argument, found).get(argument),
          source: 'env',
          ...originFields(found.origin),
          // Above 1 and at most 2, so that every layer overrides the later ones and all config files.
          priority: 1 + 1 / (depth + 1),
          replacement: variable.kind === 'deprecated' ? variables.shown : undefined,
        };
      }
    }
    return undefined;
  }

  /** The variable that help shows for an argument. For a secret, it also shows the `_FILE` variable. */
  helpTextFor(argument: Argument): string | undefined {
    const first = this.names.of(argument)?.shown;
    const second = first && argument.secret && this.#fileVariableOf(first, argument);
    return second ? this.context.translate(MESSAGES.or, { first, second }) : first;
  }

  #readLayers(): Layer[] {
    const { options, context } = this;
    const { env } = context.io;
    const paths = expandPaths(options.envFiles ?? [], env);
    return [{ env }, ...paths.map((path) => ({ path, env: loadDotenv(path, context) }))];
  }

  /** Whether the layer has the variable or its `_FILE` variable. */
  #isSet({ text: name }: Name, argument: Argument, { env }: Layer): boolean {
    const fileVariable = this.#fileVariableOf(name, argument);
    return !!(readVariable(env, name) || (fileVariable && readVariable(env, fileVariable)));
  }

  /**
   * Whether the variable is left to another argument, whose primary variable it is. Only a secondary name is given up,
   * or a primary name made from a dest that the other argument shares.
   */
  #belongsToAnother({ text, kind }: Name, argument: Argument, isPrimary: boolean): boolean {
    if (isPrimary && kind !== 'dest') return false;
    const owner = this.#currentIndex().owners.get(text);
    return owner !== undefined && (!isPrimary || owner.dest === argument.dest);
  }

  /** Reads a variable that is set, or the file that its `_FILE` variable names. An empty file counts as unset. */
  #read({ text: name }: Name, argument: Argument, layer: Layer): Found | undefined {
    const fileVariable = this.#fileVariableOf(name, argument);
    const [text, path] = [this.#textOf(name, layer), fileVariable && this.#textOf(fileVariable, layer)];
    if (!fileVariable || !path) return { text: text!, origin: originOf(name, layer) };
    if (text) this.context.fail(MESSAGES.bothVariablesSet, { values: { origin: originOf(name, layer), fileVariable } });
    const origin = originOf(fileVariable, layer);
    const content = this.#textOfFile(path, origin);
    return content ? { text: content, origin } : undefined;
  }

  /** A variable's text. It fails if the variable's line in a `.env` file is malformed. */
  #textOf(name: string, { env, path }: Layer): string | undefined {
    const value = readVariable(env, name);
    return typeof value === 'object' ? throwDotenvError(path!, value, this.context) : value;
  }

  /**
   * The name with `_FILE` added, if `fileVariables` is on. `--config` has none, since its value is a file already.
   * Nor has `--token` if the program also has a `--token-file`, which needs that name for itself.
   */
  #fileVariableOf(name: string, argument: Argument): string | undefined {
    if (!this.options.fileVariables || isConfigOption(argument)) return undefined;
    return this.#currentIndex().owners.has(`${name}_FILE`) ? undefined : `${name}_FILE`;
  }

  /** The text of the file that a `_FILE` variable names, without its last line break. */
  #textOfFile(path: string, origin: Message): string {
    const { context } = this;
    const fail: Fail = (text, values) =>
      context.fail(MESSAGES.variableFileError, { values: { path: quote(path), origin, reason: { text, values } } });
    const text =
      this.#fileTexts.get(path) ??
      readFile(expandHome(path, context.io.env), context.io, decodeText, () => false, fail)!;
    this.#fileTexts.set(path, text);
    return text.replace(/(?:\r\n|\r|\n)$/, '');
  }

  /** The value that a variable gives `argument`. One that is named after a dest gives values to all its options. */
  #valuesFrom(variable: Name, argument: Argument, { text, origin }: Found): Map<Argument, unknown> {
    if (variable.kind !== 'dest') return new Map([[argument, splitIfList(argument, text)]]);
    const { context } = this;
    const fail: Fail = (message, values) => context.fail(message, { values: { ...values, setting: origin } });
    const options = this.#currentIndex().optionsByDest.get(`${variable.text} ${argument.dest}`)!;
    return valuesForDest(options, text, context.values, fail);
  }

  /** The index for the command that the parse has reached. It is built again when the parse enters a subcommand. */
  #currentIndex(): VariableIndex {
    const command = this.context.parser;
    if (this.#index?.command === command) return this.#index;
    const { owners, optionsByDest } = (this.#index = { command, owners: new Map(), optionsByDest: new Map() });
    for (const argument of commandChain(command).flatMap((each) => each.arguments)) {
      for (const [position, { text, kind }] of (this.names.of(argument)?.all ?? []).entries()) {
        const key = `${text} ${argument.dest}`;
        if (kind === 'dest') optionsByDest.set(key, [...(optionsByDest.get(key) ?? []), argument]);
        else if (position === 0) owners.set(text, argument);
      }
    }
    return this.#index;
  }
}

function originOf(name: string, { path }: Layer): Message {
  return path
    ? { text: MESSAGES.envFileOrigin, values: { name, path: quote(path) } }
    : { text: MESSAGES.variableOrigin, values: { name } };
}

/**
 * Splits a list or a dict at commas, since a variable cannot be repeated as an option can. If the argument has a
 * `separator` of its own, the core splits at that instead. `false` stays whole where it stands for `--no-x`.
 */
function splitIfList(argument: Argument, text: string): string | string[] {
  const turnsOff = argument.negativeFlags.length > 0 && text.toLowerCase() === 'false';
  return takesManyValues(argument) && argument.separator === undefined && !turnsOff ? splitItems(text, ',') : text;
}
