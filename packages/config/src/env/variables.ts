// Works out the names of an argument's environment variables. The plugin's `variables` option comes first, then the
// argument's own `env`, and otherwise the names are made of `envPrefix`, the command's path and the argument's name.
import { type Argument, type Command, defineArgumentOption, DefinitionError } from '@spargear/core';
import { type Name, namesOf, toKebabCase } from '../names/arguments.js';
import { entryOf, hiddenDefaultOf, nameAndHiddenAliases } from '../names/commands.js';
import type { ConfigOptions } from '../options.js';

/** The argument option `env`: the name of the argument's variable, or `false` for none. */
export const envOption = /* @__PURE__ */ defineArgumentOption('env', (name: string | false, argument) => {
  if (name === false) return;
  if (typeof name !== 'string' || !/^[^\s=$]+$/.test(name)) throw new Error("expected a variable's name, or false");
  if (namesOf(argument).length === 0) throw new Error('this argument takes no settings');
});

/** The environment variables of one argument. */
export interface Variables {
  /** The name that help shows. */
  readonly shown: string;
  /**
   * Every name, in the order in which they are tried. The first is the primary one. The others are secondary names,
   * made from the dest, a hidden or deprecated flag or a hidden alias, or by leaving out a hidden default command.
   */
  readonly all: readonly Name[];
  /** The program named the variable itself, with `env` or `variables`. */
  readonly isExplicit?: boolean;
}

/** What the variables of one command start with, such as `APP_BUILD_`. The fields are as in `Variables`. */
interface Prefixes {
  readonly shown: string;
  readonly all: readonly string[];
}

export class VariableNames {
  /** `envPrefix` with its closing underscore. */
  readonly #prefix: string | undefined;
  /** The `variables` option, with its keys in kebab case. */
  readonly #listed = new Map<string, string | false>();
  readonly #prefixesByCommand = new WeakMap<Command, Prefixes>();

  constructor(private readonly options: ConfigOptions) {
    const { envPrefix, variables = {} } = options;
    this.#prefix = !envPrefix || envPrefix.endsWith('_') ? envPrefix : `${envPrefix}_`;
    // In reverse, so that the first of two spellings of a key wins.
    for (const [key, name] of Object.entries(variables).reverse()) this.#listed.set(normalizeKey(key), name || false);
  }

  /** `undefined` for an argument that has no variable. */
  of(argument: Argument): Variables | undefined {
    const [prefix, own] = [this.#prefix, envOption.of(argument)];
    if (this.options.env === false || (prefix === undefined && !own && this.#listed.size === 0)) return undefined;
    const names = namesOf(argument);
    if (names.length === 0) return undefined;

    for (const path of keyPathsOf(argument.command)) {
      const listed = names.find(({ text }) => this.#listed.has(path + text));
      if (listed) return singleVariable(this.#listed.get(path + listed.text)!, listed.kind === 'dest');
    }
    const prefixes = this.#prefixesOf(argument.command);
    if (own !== undefined) {
      const dest = names.find(({ kind }) => kind === 'dest');
      const isNamedAfterDest = !!dest && ['', ...prefixes.all].some((start) => own === start + toEnvName(dest.text));
      return singleVariable(own, isNamedAfterDest);
    }
    if (prefix === undefined) return undefined;

    // A second long flag gets no variable. Nor does a dest without a prefix: `USER` is not meant for this program.
    const used = names.filter(({ kind }, index) => index === 0 || (kind === 'dest' ? prefix !== '' : kind !== 'own'));
    return {
      shown: prefixes.shown + toEnvName(names[0]!.text),
      all: prefixes.all.flatMap((start) => used.map(({ text, kind }) => ({ text: start + toEnvName(text), kind }))),
    };
  }

  #prefixesOf(command: Command): Prefixes {
    if (!this.#prefixesByCommand.has(command)) this.#prefixesByCommand.set(command, this.#makePrefixes(command));
    return this.#prefixesByCommand.get(command)!;
  }

  #makePrefixes(command: Command): Prefixes {
    const prefix = this.#prefix ?? '';
    if (!command.parent) return { shown: prefix, all: [prefix] };
    const parent = this.#prefixesOf(command.parent);
    const entry = entryOf(command)!;
    const segments = nameAndHiddenAliases(entry).map((name) => `${toEnvName(toKebabCase(name))}_`);
    // Users never see a hidden default command's name, so its variables work without that name too.
    const isOptional = prefix !== '' && hiddenDefaultOf(command.parent) === entry;
    return {
      shown: isOptional ? parent.shown : parent.shown + segments[0]!,
      all: parent.all.flatMap((start) => [...segments, ...(isOptional ? [''] : [])].map((segment) => start + segment)),
    };
  }
}

/**
 * Throws if a key of the `variables` option names no argument. Only the keys for `command` and the commands above it
 * are checked, because other subcommands have not been built.
 */
export function validateVariables(options: ConfigOptions, command: Command): void {
  if (!options.variables) return;
  if (command.parent) validateVariables(options, command.parent);
  const paths = keyPathsOf(command);
  const subcommands = command.subcommands.flatMap((entry) => (entry.plugin ? [] : nameAndHiddenAliases(entry)));
  const names = new Set(command.arguments.flatMap(namesOf).map(({ text }) => text));
  for (const key of Object.keys(options.variables)) {
    const normalized = normalizeKey(key);
    const path = paths.find((each) => normalized.startsWith(each));
    if (path === undefined) continue;
    const rest = normalized.slice(path.length);
    if (names.has(rest) || subcommands.some((name) => rest.startsWith(`${toKebabCase(name)}.`))) continue;
    throw new DefinitionError(`config: '${key}' in variables names no argument; a command's is 'command.name'`);
  }
}

/** A key of the `variables` option in kebab case: `buildAll.outDir` becomes `build-all.out-dir`. */
function normalizeKey(key: string): string {
  return key.split('.').map(toKebabCase).join('.');
}

/** What a key of the `variables` option starts with if it is for one of `command`'s arguments, such as `build-all.`. */
function keyPathsOf(command: Command): string[] {
  if (!command.parent) return [''];
  const names = nameAndHiddenAliases(entryOf(command)!).map(toKebabCase);
  return keyPathsOf(command.parent).flatMap((path) => names.map((name) => `${path}${name}.`));
}

function singleVariable(name: string | false, isDest: boolean): Variables | undefined {
  return name ? { shown: name, all: [{ text: name, kind: isDest ? 'dest' : 'own' }], isExplicit: true } : undefined;
}

/** `dry-run` becomes `DRY_RUN`. */
function toEnvName(name: string): string {
  return name.replace(/\W/g, '_').toUpperCase();
}
