// `Action`, the object that stands for one argument, and helpers that read its flags and choices.
import type { Argument, Completer, HookContext } from '@spargear/core';
import { Callable, INSPECT, type Keywords, keywords, membersOf, reprObject } from '../python.js';
import type { Namespace } from './namespace.js';
import type { ActionConstructorOptions, ArgumentOptions, ArgumentType, Nargs } from './options.js';
import type { ArgumentParser } from './shapes.js';

/** The options that `Action`'s constructor stores as fields, in the order of Python's parameters. */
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
] as const satisfies readonly (keyof ActionConstructorOptions)[];

// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- Callable makes it true
export interface Action {
  (parser: ArgumentParser, namespace: Namespace, values: unknown, option_string?: string): void;
}

/**
 * One argument: its definition, and the `call` method that runs when the argument is on the command line. The fields
 * are read again for each parse and each help text, so a program may change them.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export class Action extends Callable {
  /** The flags, such as `['-v', '--verbose']`. Empty for a positional argument. */
  declare option_strings: string[];
  /** The key of the value in the result. */
  declare dest: string;
  /** How many values the argument takes. `undefined` means exactly one. */
  declare nargs?: Nargs;
  /** The value that `store_const` stores, or that `nargs: '?'` gives when the flag has no value. */
  declare const?: unknown;
  /** The value when the argument is not given. */
  declare default?: unknown;
  /** Converts each value from text. */
  declare type?: ArgumentType;
  /** The values that are allowed. */
  declare choices?: ArgumentOptions['choices'];
  /** Whether leaving the argument out is an error. */
  declare required: boolean;
  /** The description in the help. `SUPPRESS` hides the argument. */
  declare help?: string;
  /** The placeholder for the value in the help. */
  declare metavar?: string | string[];
  /** Whether using the argument prints a warning. */
  declare deprecated: boolean;
  /** Whether the values of an appending action replace its default, instead of being added to it. */
  declare strict_default?: boolean;
  /** Replaces the final value after a successful parse. */
  declare post_process?: (value: unknown, context: HookContext) => unknown;
  /** Suggests values for tab completion. */
  declare completer?: Completer;
  /**
   * @internal The options that only the core understands, in camelCase: `secret`, unlisted flags, and plugins' options.
   */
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

  /** Runs each time the argument is matched. Override it to store the converted `values` in `namespace`. */
  call(_parser: ArgumentParser, _namespace: Namespace, _values: unknown, _option_string?: string): void {
    throw new Error('.call() not defined');
  }

  /** The text that the usage line shows for an option that takes no value. By default, the first flag. */
  format_usage(): string {
    return this.option_strings[0]!;
  }

  /** The class name and the fields, as Python prints an action. */
  override toString(): string {
    return reprObject(
      this,
      ACTION_FIELDS.map((field) => [field, this[field]]),
    );
  }

  /** Makes `console.log` print the same as `toString`. */
  [INSPECT](): string {
    return this.toString();
  }
}

/** An action's `choices` as an array, whichever kind of container they were given in. */
export function choicesOf({ choices }: Action): unknown[] | undefined {
  return choices === undefined ? undefined : membersOf(choices);
}

/** The core's options for unlisted flags: flags that work, but that help and tab completion leave out. */
export const UNLISTED_FLAG_OPTIONS = ['hiddenFlags', 'deprecatedFlags'] as const satisfies readonly (keyof Argument)[];

/** @internal All the flags of an action: its `option_strings`, and its unlisted flags. */
export function flagsOf({ option_strings, coreOptions }: Action): readonly string[] {
  if (!coreOptions) return option_strings;
  return [
    ...option_strings,
    ...UNLISTED_FLAG_OPTIONS.flatMap((key) => (coreOptions[key] as string[] | undefined) ?? []),
  ];
}
