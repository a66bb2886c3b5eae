// The built-in actions, such as `'store'` and `'append'`. They write straight to the namespace, as argparse's do,
// because a program's own actions read and write the same namespace during the parse.
import type { ActionName } from '@spargear/core';
import { keywords, repr } from '../python.js';
import { Action, ACTION_FIELDS, flagsOf } from './action.js';
import { OPTIONAL, SUPPRESS } from './constants.js';
import { type Namespace, getOwn, setOwn } from './namespace.js';
import type { ActionClass, ActionConstructorOptions as Options } from './options.js';
import type { ArgumentParser } from './shapes.js';

/** Validates the options of an action that takes values. */
function withValues(name: string, given: Options): Options {
  const options = keywords<Options>(name, [given], ACTION_FIELDS);
  if (options.nargs === 0) throw new TypeError(`nargs for ${name} actions must be != 0`);
  if (options.const !== undefined && options.nargs !== OPTIONAL)
    throw new TypeError("nargs must be '?' to supply const");
  return options;
}

/** The options that every action without values accepts. */
const WITHOUT_VALUES: readonly (keyof Options)[] = [
  'option_strings',
  'dest',
  'default',
  'required',
  'help',
  'deprecated',
];

/** Validates the options of an action that takes no values. `more` names the further options that it accepts. */
function withoutValues(name: string, given: Options, more: readonly (keyof Options)[] = []): Options {
  return { nargs: 0, ...keywords<Options>(name, [given], WITHOUT_VALUES.concat(more)) };
}

/** The arrays that the current parse has created, and so may add to in place. */
let listsOfThisParse = new WeakSet<unknown[]>();

/**
 * Marks the start of a parse. Arrays from earlier parses belong to their results, so they are copied before they grow.
 */
export function beginParse(): void {
  listsOfThisParse = new WeakSet();
}

/** The array that an appending action adds to. It is copied once in a parse: a copy per value would be quadratic. */
function listFor({ dest, default: defaultValue, strict_default }: Action, namespace: Namespace): unknown[] {
  const current = getOwn(namespace, dest) as unknown[] | undefined;
  if (current && listsOfThisParse.has(current)) return current;
  const list = strict_default && current === defaultValue ? [] : (current?.slice() ?? []);
  if (!Array.isArray(list)) throw new TypeError(`cannot add to ${repr(current)}, the value of ${dest}`);
  listsOfThisParse.add(list);
  setOwn(namespace, dest, list);
  return list;
}

class StoreAction extends Action {
  constructor(options: Options) {
    super(withValues('store', options));
  }

  override call(_: ArgumentParser, namespace: Namespace, values: unknown): void {
    setOwn(namespace, this.dest, values);
  }
}

class AppendAction extends Action {
  constructor(options: Options) {
    super(withValues('append', options));
  }

  override call(_: ArgumentParser, namespace: Namespace, values: unknown): void {
    listFor(this, namespace).push(values);
  }
}

class ExtendAction extends AppendAction {
  override call(_: ArgumentParser, namespace: Namespace, values: unknown): void {
    const list = listFor(this, namespace);
    for (const value of values as Iterable<unknown>) list.push(value);
  }
}

class StoreConstAction extends Action {
  constructor(options: Options) {
    super(withoutValues('store_const', options, ['const', 'metavar']));
  }

  override call(_: ArgumentParser, namespace: Namespace): void {
    setOwn(namespace, this.dest, this.const);
  }
}

function storeBoolean(value: boolean): ActionClass {
  return class StoreBooleanAction extends StoreConstAction {
    constructor(options: Options) {
      super({ default: !value, ...keywords<Options>(`store_${value}`, [options], WITHOUT_VALUES), const: value });
    }
  };
}

class AppendConstAction extends StoreConstAction {
  override call(_: ArgumentParser, namespace: Namespace): void {
    listFor(this, namespace).push(this.const);
  }
}

class CountAction extends Action {
  constructor(options: Options) {
    super(withoutValues('count', options));
  }

  override call(_: ArgumentParser, namespace: Namespace): void {
    setOwn(namespace, this.dest, ((getOwn(namespace, this.dest) as number | undefined) ?? 0) + 1);
  }
}

class HelpAction extends Action {
  constructor(options: Options) {
    super({ default: SUPPRESS, ...withoutValues('help', options) });
  }

  override call(parser: ArgumentParser): void {
    parser.print_help();
    parser.exit();
  }
}

class VersionAction extends Action {
  version: string | undefined;

  constructor(options: Options) {
    const { version, help, ...checked } = withoutValues('version', options, ['version']);
    super({ default: SUPPRESS, ...checked, help: help ?? "show program's version number and exit" });
    this.version = version;
  }

  override call(parser: ArgumentParser): void {
    const version = this.version ?? parser.version;
    if (version !== undefined) parser._print_message(parser._get_formatter()._format_version(version), process.stdout);
    parser.exit();
  }
}

/** Whether a flag of a `BooleanOptionalAction` stores `false`. */
export function isNegativeFlag(flag: string): boolean {
  return flag.startsWith('--no-');
}

/** Adds `--no-x` after each long flag `--x`. */
export function withNegatives(flags: readonly string[]): string[] {
  // The core's `negativeFlagOf` would strip any number of dashes, but CPython turns `---x` into `--no--x`.
  return flags.flatMap((flag) => {
    if (isNegativeFlag(flag)) throw new TypeError(`invalid option name ${repr(flag)} for BooleanOptionalAction`);
    return flag.startsWith('--') ? [flag, `--no-${flag.slice(2)}`] : [flag];
  });
}

/** Adds `--no-x` beside each `--x`, and stores which was given. */
export class BooleanOptionalAction extends Action {
  constructor(options: Options) {
    const checked = withoutValues('BooleanOptionalAction', options, ['metavar']);
    super({ ...checked, option_strings: withNegatives(checked.option_strings) });
  }

  /** Stores `false` for a `--no-` flag, and `true` for any other. */
  override call(_parser: ArgumentParser, namespace: Namespace, _values: unknown, option_string?: string): void {
    if (flagsOf(this).includes(option_string!)) setOwn(namespace, this.dest, !isNegativeFlag(option_string!));
  }

  /** Shows all the flags in the usage line: `--color | --no-color`. */
  override format_usage(): string {
    return this.option_strings.join(' | ');
  }
}

/** The class for each name that the `action` option accepts. */
export const BUILTIN_ACTIONS: ReadonlyMap<ActionName, ActionClass> = new Map<ActionName, ActionClass>([
  ['store', StoreAction],
  ['store_const', StoreConstAction],
  ['store_true', storeBoolean(true)],
  ['store_false', storeBoolean(false)],
  ['append', AppendAction],
  ['append_const', AppendConstAction],
  ['extend', ExtendAction],
  ['count', CountAction],
  ['help', HelpAction],
  ['version', VersionAction],
]);

const BUILTIN_NAMES = new Map<unknown, ActionName>();
BUILTIN_ACTIONS.forEach((action, name) => BUILTIN_NAMES.set(action, name));

/**
 * The name of the built-in action that an action is an instance of. `undefined` for a program's own class or subclass.
 */
export function builtinNameOf(action: Action): ActionName | undefined {
  return action.constructor === BooleanOptionalAction ? 'store_true' : BUILTIN_NAMES.get(action.constructor);
}

const CORE_EQUIVALENTS: readonly (ActionName | undefined)[] = [
  'store',
  'store_true',
  'store_false',
  'append',
  'extend',
  'count',
];

/**
 * Whether the core has an action with the same name and meaning. If so, the core can build the whole value from what a
 * plugin supplies, such as an environment variable, without calling argparse's action.
 */
export function hasCoreEquivalent(action: Action): boolean {
  return CORE_EQUIVALENTS.includes(builtinNameOf(action));
}

/** Whether a class is one of the built-in actions, and not a subclass of one. */
export function isBuiltin(actionClass: ActionClass): boolean {
  return BUILTIN_NAMES.has(actionClass) || actionClass.prototype === BooleanOptionalAction.prototype;
}

export function isHelpOrVersion(action: Action): boolean {
  return action instanceof HelpAction || action instanceof VersionAction;
}
