// Which variables an argument has.
import { type Argument, type Command, defineArgumentOption } from '@spargear/core';
import { entryOf, mainCommandOf, spellingsOf } from '../names/commands.js';
import { canonical, canonicalPath, type Name, namesOf, pathsOf } from '../names/arguments.js';
import type { ConfigOptions } from '../options.js';

/** The argument option `env`: a variable of the argument's own, or `false` for none. */
export const envOption = /* @__PURE__ */ defineArgumentOption('env', (name: string | false, argument) => {
  if (name === false) return;
  if (typeof name !== 'string' || !/^[^\s=$]+$/.test(name)) throw new Error("expected a variable's name, or false");
  if (namesOf(argument).length === 0) throw new Error('this argument takes no settings');
});

export interface Variables {
  /** The one that help shows. */
  readonly shown: string;
  /** The first that is set counts. All but the first give way to another argument's variable of the same name. */
  readonly all: readonly Name[];
}

/** The starts of the names of a command's variables. */
interface Stems {
  readonly shown: string;
  readonly all: readonly string[];
}

export class VariableNames {
  readonly #prefix: string | undefined;
  readonly #listed = new Map<string, string | false>();
  readonly #stems = new WeakMap<Command, Stems>();

  constructor(private readonly options: ConfigOptions) {
    const { envPrefix, variables = {} } = options;
    this.#prefix = !envPrefix || envPrefix.endsWith('_') ? envPrefix : `${envPrefix}_`;
    for (const [key, name] of Object.entries(variables).reverse()) this.#listed.set(canonicalPath(key), name || false);
  }

  of(argument: Argument): Variables | undefined {
    const [prefix, own] = [this.#prefix, envOption.of(argument)];
    if (this.options.env === false || (prefix === undefined && !own && this.#listed.size === 0)) return undefined;
    const names = namesOf(argument);
    if (names.length === 0) return undefined;

    for (const path of pathsOf(argument.command)) {
      const listed = names.find(({ text }) => this.#listed.has(path + text));
      if (listed) return only(this.#listed.get(path + listed.text)!, listed.kind === 'dest');
    }
    const stems = this.#stemsOf(argument.command);
    const dest = names.find(({ kind }) => kind === 'dest');
    if (own !== undefined)
      return only(own, !!dest && ['', ...stems.all].some((stem) => own === stem + spelt(dest.text)));
    if (prefix === undefined) return undefined;

    // Without a prefix, a dest such as `user` could be some other program's variable.
    const read = names.filter(({ kind }, rank) => rank === 0 || (kind === 'dest' ? prefix !== '' : kind !== 'own'));
    return {
      shown: stems.shown + spelt(names[0]!.text),
      all: stems.all.flatMap((stem) => read.map(({ text, kind }) => ({ text: stem + spelt(text), kind }))),
    };
  }

  #stemsOf(command: Command): Stems {
    if (!this.#stems.has(command)) this.#stems.set(command, this.#findStems(command));
    return this.#stems.get(command)!;
  }

  #findStems(command: Command): Stems {
    const prefix = this.#prefix ?? '';
    if (!command.parent) return { shown: prefix, all: [prefix] };
    const above = this.#stemsOf(command.parent);
    const entry = entryOf(command)!;
    const steps = spellingsOf(entry).map((name) => `${spelt(canonical(name))}_`);
    const isMain = prefix !== '' && mainCommandOf(command.parent) === entry;
    return {
      shown: isMain ? above.shown : above.shown + steps[0]!,
      all: above.all.flatMap((stem) => [...steps, ...(isMain ? [''] : [])].map((step) => stem + step)),
    };
  }
}

function only(text: string | false, isDest: boolean): Variables | undefined {
  return text ? { shown: text, all: [{ text, kind: isDest ? 'dest' : 'own' }] } : undefined;
}

function spelt(name: string): string {
  return name.replace(/\W/g, '_').toUpperCase();
}
