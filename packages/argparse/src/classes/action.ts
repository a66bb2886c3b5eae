import type { Completer, HookContext } from '@spargear/core';
import { Callable, INSPECT, type Keywords, keywords, membersOf, reprObject } from '../python.js';
import type { Namespace } from './namespace.js';
import type { ActionConstructorOptions, ArgumentOptions, ArgumentType, Nargs } from './options.js';
import type { ArgumentParser } from './shapes.js';

export const ACTION_FIELDS = [
  'option_strings',
  'dest',
  'nargs',
  'const',
  'default',
  'type',
  'choices',
  'required',
  'help',
  'metavar',
  'deprecated',
] as const;

// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- Callable makes it true
export interface Action {
  (parser: ArgumentParser, namespace: Namespace, values: unknown, option_string?: string): void;
}

/** One argument, and what to do when it is met. Its fields are read anew for each parse and each help text. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export class Action extends Callable {
  declare option_strings: string[];
  declare dest: string;
  declare nargs?: Nargs;
  declare const?: unknown;
  declare default?: unknown;
  declare type?: ArgumentType;
  declare choices?: ArgumentOptions['choices'];
  declare required: boolean;
  declare help?: string;
  declare metavar?: string | string[];
  declare deprecated: boolean;
  declare strict_default?: boolean;
  declare post_process?: (value: unknown, context: HookContext) => unknown;
  declare completer?: Completer;
  /** @internal The options that are for the core alone, in its spelling: `secret`, unlisted flags, and those of plugins. */
  declare readonly coreOptions?: Keywords;

  constructor(options: ActionConstructorOptions);
  constructor(...call: unknown[]) {
    super();
    const options = keywords(new.target.name, call, ACTION_FIELDS);
    if (!('option_strings' in options && 'dest' in options)) {
      throw new TypeError(`${new.target.name}() needs option_strings and dest`);
    }
    for (const field of ACTION_FIELDS) (this as Record<typeof field, unknown>)[field] = options[field];
    this.required ??= false;
    this.deprecated ??= false;
  }

  /** Subclasses override this to act on the converted `values`. */
  call(_parser: ArgumentParser, _namespace: Namespace, _values: unknown, _option_string?: string): void {
    throw new Error('.call() not defined');
  }

  /** How the usage line shows an option without a value. */
  format_usage(): string {
    return this.option_strings[0]!;
  }

  override toString(): string {
    return reprObject(
      this,
      ACTION_FIELDS.map((field) => [field, this[field]]),
    );
  }

  [INSPECT](): string {
    return this.toString();
  }
}

export function choicesOf({ choices }: Action): unknown[] | undefined {
  return choices === undefined ? undefined : membersOf(choices);
}

export const UNLISTED_FLAG_OPTIONS = ['hiddenFlags', 'deprecatedFlags'] as const;

/** @internal Its `option_strings`, and the hidden and deprecated flags, which are not among those. */
export function flagsOf({ option_strings, coreOptions }: Action): readonly string[] {
  if (!coreOptions) return option_strings;
  return [
    ...option_strings,
    ...UNLISTED_FLAG_OPTIONS.flatMap((key) => (coreOptions[key] as string[] | undefined) ?? []),
  ];
}
