// What the variables say about the arguments of one parse.
import { type Argument, type Command, type HookContext, type Io, quote } from '@spargear/core';
import { lineage } from './commands.js';
import { valuesForDest } from './dest.js';
import { loadEnvFile } from './env-file.js';
import { holdsSeveral, splitItems } from './lists.js';
import { expandPlace } from './locations.js';
import { deprecation, type Name } from './names.js';
import type { ConfigOptions } from './options.js';
import { readVariable } from './read-variable.js';
import type { Setting } from './setting.js';
import type { VariableNames } from './variables.js';

/** The real environment, or what the `.env` file at `path` holds. */
interface Layer {
  readonly env: Io['env'];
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

  constructor(
    private readonly options: ConfigOptions,
    private readonly names: VariableNames,
    private readonly context: HookContext,
  ) {}

  /** The first layer that has one of the argument's variables gives the value. */
  settingFor(argument: Argument): Setting | undefined {
    const variables = this.names.of(argument);
    if (!variables) return undefined;
    for (const [rank, { env, path }] of (this.#layers ??= this.#readLayers()).entries()) {
      for (const variable of variables.all) {
        const text = readVariable(env, variable.text);
        if (!text || this.#belongsToAnother(variable, argument, variable === variables.all[0])) continue;
        const origin = path ? `${variable.text} in env file ${quote(path)}` : `environment variable ${variable.text}`;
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
    const paths = (options.envFiles ?? []).map((place) => expandPlace(place, env));
    return [{ env }, ...paths.map((path) => ({ path, env: loadEnvFile(path, context) }))];
  }
}

function valueOf(argument: Argument, text: string): string | string[] {
  const turnsOff = argument.negativeFlags.length > 0 && text.toLowerCase() === 'false';
  // A variable cannot be repeated, so several values need a separator even where the command line does not.
  return holdsSeveral(argument) && argument.separator === undefined && !turnsOff ? splitItems(text, ',') : text;
}
