// Finds an argument's setting among the environment variables of one parse: the real ones, then each `.env` file's.
import {
  type Argument,
  ArgumentError,
  awaitStep,
  type Command,
  decodeText,
  expandHome,
  type HookContext,
  type Message,
  type Note,
  quote,
  type Steps,
} from '@spargear/core';
import { MESSAGES } from '../messages.js';
import { isConfigOption, type Name } from '../names/arguments.js';
import { commandChain } from '../names/commands.js';
import { valuesForDest } from '../names/dest.js';
import type { ConfigOptions } from '../options.js';
import { expandPaths, readFile, readVariable } from '../read.js';
import { type Fail, listOf, originFields, type Setting, splitItems, takesManyValues } from '../setting.js';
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

/** A variable that is set. */
interface Found {
  readonly text: string;
  /** The value for each argument that reads it. There are several only if the variable is named after their dest. */
  readonly values: ReadonlyMap<Argument, unknown>;
  readonly origin: Message;
}

export class Environment {
  #layers: Layer[] | undefined;
  #index: VariableIndex | undefined;
  /** The text of each file that a `_FILE` variable names, by path. It may be a pipe, which can be read only once. */
  readonly #fileTexts = new Map<string, string>();
  /** Whether each text that has been tried is valid for an argument. The core may ask twice, and converters have effects. */
  readonly #validity = new Map<Argument, Map<string, boolean>>();

  constructor(
    private readonly options: ConfigOptions,
    private readonly names: VariableNames,
    private readonly context: HookContext,
  ) {}

  /** The setting from the first layer that has one of the argument's variables. An empty variable counts as unset. */
  *settingFor(argument: Argument): Steps<Setting | undefined> {
    const variables = this.names.of(argument);
    if (!variables) return undefined;
    for (const [depth, layer] of (this.#layers ??= this.#readLayers()).entries()) {
      for (const variable of variables.all) {
        const isPrimary = variable === variables.all[0];
        if (!this.#isSet(variable, argument, layer) || this.#belongsToAnother(variable, argument, isPrimary)) continue;
        const found = this.#mayBeForeign(variable, argument)
          ? yield* this.#readIfValid(variable, argument, layer)
          : this.#read(variable, argument, layer);
        if (!found) continue;
        return {
          value: found.values.get(argument),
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

  /** The note in help that names an argument's variable. For a secret, it also names the `_FILE` variable. */
  noteFor(argument: Argument): Note | undefined {
    const first = this.names.of(argument)?.shown;
    if (!first) return undefined;
    const second = argument.secret && this.#fileVariableOf(first, argument);
    if (!second) return { label: MESSAGES.envLabel, text: first };
    const textMessage = { text: MESSAGES.or, values: { first, second } };
    return { label: MESSAGES.envLabel, text: this.context.translate(MESSAGES.or, textMessage.values), textMessage };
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

  /** The arguments that a variable sets: `argument`, or all the options that share the dest that it is named after. */
  #readersOf({ text, kind }: Name, argument: Argument): readonly Argument[] {
    return kind === 'dest' ? this.#currentIndex().optionsByDest.get(`${text} ${argument.dest}`)! : [argument];
  }

  /**
   * Whether the variable may be another program's, for every argument that it sets: it is a secondary name, or it is made
   * from the dest of a count, as `APP_LOG_LEVEL` is for a lone `-v`.
   */
  #mayBeForeign(variable: Name, argument: Argument): boolean {
    return this.#readersOf(variable, argument).every((reader) => {
      const { all, isExplicit } = this.names.of(reader)!;
      return all[0]!.text !== variable.text || (!isExplicit && variable.kind === 'dest' && reader.action === 'count');
    });
  }

  /**
   * Reads a variable that may be meant for another program, as is the `APP_PORT=tcp://…` that Kubernetes sets
   * for a service called `app`. So an invalid value is ignored, with a warning. The warning shows neither the value nor
   * the reason, which could repeat it, because another program's variable may hold a secret.
   */
  *#readIfValid(variable: Name, argument: Argument, layer: Layer): Steps<Found | undefined> {
    try {
      const found = this.#read(variable, argument, layer);
      if (!found || (yield* this.#isValid(argument, found))) return found;
    } catch (error) {
      if (!(error instanceof ArgumentError)) throw error;
    }
    const origin = originOf(readVariable(layer.env, variable.text) ? variable.text : `${variable.text}_FILE`, layer);
    const names = this.#readersOf(variable, argument).map(({ name }) => name);
    yield* awaitStep(this.context.warn(MESSAGES.ignoredVariable, { origin, argument: listOf(names, 'or') }));
    return undefined;
  }

  /** Tries the values against their arguments' types. The core keeps a successful conversion, and does not repeat it. */
  *#isValid(argument: Argument, { text, values }: Found): Steps<boolean> {
    const known = this.#validity.get(argument) ?? new Map<string, boolean>();
    if (known.has(text)) return known.get(text)!;
    let isValid = true;
    for (const [reader, value] of values)
      if (value !== undefined) isValid &&= (yield* awaitStep(this.context.values.attempt(reader, value))).ok;
    this.#validity.set(argument, known.set(text, isValid));
    return isValid;
  }

  /** Reads a variable that is set, and works out the value that it gives to each of its arguments. */
  #read(variable: Name, argument: Argument, layer: Layer): Found | undefined {
    const { text, origin } = this.#readText(variable.text, argument, layer);
    if (!text) return undefined;
    if (variable.kind !== 'dest') return { text, origin, values: new Map([[argument, splitIfList(argument, text)]]) };
    const { context } = this;
    const fail: Fail = (message, values) => context.fail(message, { values: { ...values, setting: origin } });
    return { text, origin, values: valuesForDest(this.#readersOf(variable, argument), text, context.values, fail) };
  }

  /** The text of a variable, or of the file that its `_FILE` variable names. */
  #readText(name: string, argument: Argument, layer: Layer): { text: string | undefined; origin: Message } {
    const fileVariable = this.#fileVariableOf(name, argument);
    const [text, path] = [this.#textOf(name, layer), fileVariable && this.#textOf(fileVariable, layer)];
    if (!fileVariable || !path) return { text, origin: originOf(name, layer) };
    if (text) this.context.fail(MESSAGES.bothVariablesSet, { values: { origin: originOf(name, layer), fileVariable } });
    const origin = originOf(fileVariable, layer);
    return { text: this.#textOfFile(path, origin), origin };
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
