import { DefinitionError, suggest } from '@spargear/core';
import type { Completer, ParserOptions, Plugin, SubcommandOptions, TypeRule } from '@spargear/core';

export type AnyFunction = (...args: never) => unknown;
export type AnyPlugin = Plugin<unknown, TypeRule>;

/** What the core takes as `type`: a name, a function of the text, a spec, a class, or whatever a plugin resolves. */
export type CoreType = string | ((text: string) => unknown) | object;

/** Changes how one parameter, or one property of an options object, appears on the command line. */
export interface ParamOverrides {
  /** Takes it by position instead of by flag. */
  positional?: boolean;
  /** Its name on the command line, without dashes. */
  name?: string;
  /** The letter of its short flag, or `false` for none. */
  short?: string | false;
  /** Reads the value instead of the declared type. For a list or a dict, it reads each value; a tuple, from one word. */
  type?: CoreType;
  choices?: readonly unknown[];
  help?: string;
  /** Stands for the value in help. For a tuple, an array names each value. */
  metavar?: string | readonly string[];
  hidden?: boolean;
  completer?: Completer;
}

export type Params = Readonly<Record<string, ParamOverrides>>;

export interface SharedOptions<Plugins> extends Omit<ParserOptions, 'parents' | 'prefixChars'> {
  /** The words to parse. By default, the process's. */
  argv?: readonly string[];
  /** Added before the parameters, so they resolve types and keep their own flags. */
  plugins?: Plugins;
  /**
   * What reads each type, by the type's name.
   * @example types: { Point, Port: portSpec, Path: 'path' }
   */
  types?: Readonly<Record<string, CoreType>>;
  /** The parsed contents of a file from `spargear-func build`, for a program that carries them inside. */
  signatures?: unknown;
}

/** For `singleMain` and `funcParser`. Also takes the options of the core's `ArgumentParser`. */
export interface FuncOptions<
  Plugins extends readonly AnyPlugin[] = readonly AnyPlugin[],
> extends SharedOptions<Plugins> {
  /** By the name of a parameter or a property. `'options.port'` tells two of one name apart. */
  params?: Params;
}

/** Changes one of `main`'s commands, or a group of them. Also takes the options of the core's `addParser`. */
export interface CommandOverrides<Functions = Record<string, unknown>> extends Omit<
  SubcommandOptions,
  'parents' | 'prefixChars'
> {
  /** By default, the function's key in kebab-case. */
  name?: string;
  /** For a function. */
  params?: Params;
  /** For a group, by the keys in it. */
  commands?: OverridesFor<Functions>;
}

type OverridesFor<Functions> = { readonly [Key in keyof Functions]?: CommandOverrides<NonNullable<Functions[Key]>> };

/** For `main`. Also takes the options of the core's `ArgumentParser`. */
export interface MainOptions<Functions = Record<string, unknown>> extends SharedOptions<readonly AnyPlugin[]> {
  /** By the key of a function or a group. */
  commands?: OverridesFor<Functions>;
}

/** An override under a misspelt key would otherwise do nothing, silently. */
export function checkKeys(given: object, known: readonly string[], complaint: string): void {
  const stray = Object.keys(given).find((key) => !known.includes(key));
  if (stray === undefined) return;
  const meant = suggest(stray, known);
  throw new DefinitionError(`${complaint} '${stray}'${meant ? `; did you mean '${meant}'?` : ''}`);
}

export function own<Value>(record: Readonly<Record<string, Value>> | undefined, key: string): Value | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}
