// What the variables say about the arguments of one parse.
import { type Argument, type Command, decodeText, expandHome, type HookContext, quote } from '@spargear/core';
import { lineage } from '../names/commands.js';
import { valuesForDest } from '../names/dest.js';
import { loadEnvFile, type Variable } from './dotenv.js';
import { holdsSeveral, splitItems } from '../lists.js';
import { expandPlace } from '../file/locations.js';
import { deprecation, type Name, namesTheFile } from '../names/arguments.js';
import type { ConfigOptions } from '../options.js';
import { readFile } from '../read.js';
import { readVariable } from '../read-variable.js';
import type { Setting } from '../setting.js';
import type { VariableNames } from './variables.js';

/** The real environment, or what the `.env` file at `path` holds. */
interface Layer {
  readonly env: Readonly<Record<string, Variable | undefined>>;
  readonly path?: string;
}

/** Who reads which variable, at one command. */
interface Claims {
  readonly command: Command;
  /** The argument whose first variable it is. */
  readonly owners: Map<string, Argument>;
  /** The options without a value whose dest it is named after. */
  readonly holders: Map<string, Argument[]>;
}

export class Environment {
  #layers: Layer[] | undefined;
  #claims: Claims | undefined;
  /** By path. A pipe can be read only once. */
  readonly #texts = new Map<string, string>();

  constructor(
    private readonly options: ConfigOptions,
    private readonly names: VariableNames,
    private readonly context: HookContext,
  ) {}

  /** The first layer that has one of the argument's variables gives the value. */
  settingFor(argument: Argument): Setting | undefined {
    const variables = this.names.of(argument);
    if (!variables) return undefined;
    for (const [rank, layer] of (this.#layers ??= this.#readLayers()).entries()) {
      for (const variable of variables.all) {
        const found = this.#find(variable, argument, layer, variable === variables.all[0]);
        if (!found) continue;
        const { text, origin } = found;
        return {
          value: variable.kind === 'dest' ? this.#fromDest(argument, variable, text, origin) : valueOf(argument, text),
          source: 'env',
          origin,
          // Between 1 and 2, so that any variable beats a config file in an exclusive group.
          priority: 1 + 1 / (rank + 1),
          warning: variable.kind === 'deprecated' ? deprecation(origin, variables.shown) : undefined,
        };
      }
    }
    return undefined;
  }

  /** Help names the `_FILE` variable where it is most wanted: for a secret. */
  noteOn(argument: Argument): string | undefined {
    const shown = this.names.of(argument)?.shown;
    const forFile = shown && argument.secret && this.#fileVariableOf(shown, argument);
    return forFile ? `${shown} or ${forFile}` : shown;
  }

  #find(
    variable: Name,
    argument: Argument,
    layer: Layer,
    isFirst: boolean,
  ): { text: string; origin: string } | undefined {
    const [name, forFile] = [variable.text, this.#fileVariableOf(variable.text, argument)];
    const isSet = readVariable(layer.env, name) || (forFile && readVariable(layer.env, forFile));
    if (!isSet || this.#belongsToAnother(variable, argument, isFirst)) return undefined;
    const [text, path] = [this.#read(name, layer), forFile && this.#read(forFile, layer)];
    if (!forFile || !path) return { text: text!, origin: originOf(name, layer) };
    if (text) this.context.fail(`${originOf(name, layer)} and ${forFile} are both set; remove one of them`);
    const origin = originOf(forFile, layer);
    const content = this.#textOfFile(path, origin);
    return content ? { text: content, origin } : undefined;
  }

  #read(name: string, { env, path }: Layer): string | undefined {
    const variable = readVariable(env, name);
    return typeof variable === 'object' ? this.context.fail(`env file ${quote(path!)}: ${variable.fault}`) : variable;
  }

  /** None for `--config`, whose value is a file already, nor if `--token-file` is an option itself. */
  #fileVariableOf(name: string, argument: Argument): string | undefined {
    if (!this.options.fileVariables || namesTheFile(argument)) return undefined;
    return this.#claimsNow().owners.has(`${name}_FILE`) ? undefined : `${name}_FILE`;
  }

  #textOfFile(path: string, origin: string): string {
    const { io, fail } = this.context;
    const refuse = (reason: string): never => fail(`file ${quote(path)} (from ${origin}): ${reason}`);
    const text = this.#texts.get(path) ?? readFile(expandHome(path, io.env), io, decodeText, () => false, refuse)!;
    this.#texts.set(path, text);
    return text.replace(/(?:\r\n|\r|\n)$/, '');
  }

  #belongsToAnother({ text, kind }: Name, argument: Argument, isFirst: boolean): boolean {
    if (isFirst && kind !== 'dest') return false;
    const owner = this.#claimsNow().owners.get(text);
    return owner !== undefined && (!isFirst || owner.dest === argument.dest);
  }

  #fromDest(argument: Argument, variable: Name, text: string, origin: string): unknown {
    const { values, fail } = this.context;
    const holders = this.#claimsNow().holders.get(`${variable.text} ${argument.dest}`)!;
    return valuesForDest(holders, text, values, (reason) => fail(`${origin} ${reason}`)).get(argument);
  }

  #claimsNow(): Claims {
    const command = this.context.parser;
    if (this.#claims?.command === command) return this.#claims;
    const { owners, holders } = (this.#claims = { command, owners: new Map(), holders: new Map() } as Claims);
    for (const argument of lineage(command).flatMap((each) => each.arguments)) {
      for (const [rank, { text, kind }] of (this.names.of(argument)?.all ?? []).entries()) {
        const key = `${text} ${argument.dest}`;
        if (kind === 'dest') holders.set(key, [...(holders.get(key) ?? []), argument]);
        else if (rank === 0) owners.set(text, argument);
      }
    }
    return this.#claims;
  }

  #readLayers(): Layer[] {
    const { options, context } = this;
    const { env } = context.io;
    const paths = (options.envFiles ?? []).flatMap((place) => expandPlace(place, env));
    return [{ env }, ...paths.map((path) => ({ path, env: loadEnvFile(path, context) }))];
  }
}

function originOf(name: string, { path }: Layer): string {
  return path ? `${name} in env file ${quote(path)}` : `environment variable ${name}`;
}

function valueOf(argument: Argument, text: string): string | string[] {
  const turnsOff = argument.negativeFlags.length > 0 && text.toLowerCase() === 'false';
  // A variable cannot be repeated, so several values need a separator even where the command line does not.
  return holdsSeveral(argument) && argument.separator === undefined && !turnsOff ? splitItems(text, ',') : text;
}
