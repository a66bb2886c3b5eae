// The containers that arguments are added to: the base class of parsers and groups, the two kinds of group, and the
// copying of arguments from `parents`. The methods are documented on the interfaces in classes/shapes.ts.
import { type Action, flagsOf, UNLISTED_FLAG_OPTIONS } from '../classes/action.js';
import { builtinNameOf } from '../classes/builtin-actions.js';
import { ArgumentError } from '../classes/errors.js';
import type {
  ArgumentGroupOptions,
  ArgumentOptions,
  MutuallyExclusiveGroupOptions,
  OptionRow,
} from '../classes/options.js';
import type * as shapes from '../classes/shapes.js';
import type { AdderCall, ArgumentParser, ExclusiveGroup } from '../classes/shapes.js';
import { addTable, addWithAdder, createCoreAction } from '../define/adders.js';
import { createAction } from '../define/create-action.js';
import { emptyCoreParser } from '../define/extensions.js';
import { specFor } from '../define/types.js';
import { keywords, optionNames, repr, splitCall } from '../python.js';

/** The methods that parsers and groups share. */
export abstract class ActionsContainer implements shapes.ActionsContainer {
  description: string | undefined;
  prefix_chars: string;
  argument_default: unknown;
  conflict_handler: string;
  abstract readonly _parser: ArgumentParser;

  constructor({ description, prefix_chars = '-', argument_default, conflict_handler = 'error' }: ArgumentGroupOptions) {
    if (conflict_handler !== 'error' && conflict_handler !== 'resolve') {
      throw new TypeError(`invalid conflict_resolution value: ${repr(conflict_handler)}`);
    }
    this.description = description;
    this.prefix_chars = prefix_chars;
    this.argument_default = argument_default;
    this.conflict_handler = conflict_handler;
  }

  register(registry_name: string, value: unknown, object: unknown): void {
    const { _registries: registries } = this._parser;
    registries.set(registry_name, new Map(registries.get(registry_name)).set(value, object));
  }

  _registry_get(registry_name: string, value: unknown, fallback?: unknown): unknown {
    return this._parser._registries.get(registry_name)?.get(value) ?? fallback;
  }

  set_defaults(options: object): void {
    const { _defaults, _actions } = this._parser;
    Object.assign(_defaults, options);
    for (const action of _actions) if (Object.hasOwn(options, action.dest)) action.default = _defaults[action.dest];
  }

  get_default(dest: string): unknown {
    const { _defaults, _actions } = this._parser;
    const owner = _actions.find((action) => action.dest === dest && action.default !== undefined);
    return owner ? owner.default : _defaults[dest];
  }

  add_argument(name: string, ...names: string[]): Action;
  add_argument(name: string, ...namesAndOptions: [...string[], ArgumentOptions]): Action;
  add_argument(...call: unknown[]): Action {
    const [values, options] = splitCall(call);
    // argparse 2.x also accepted the flags as one array.
    const names = values.flat();
    const action = createAction(this, names, options);
    const name = builtinNameOf(action);
    // Only the core can apply a spec's defaults and `postProcess`, so an argument with a spec becomes a `CoreAction`.
    if (!name || !specFor(this._parser, action.type)) return this._add_action(action);
    return this._add_action(createCoreAction(this, 'addArgument', names, { ...options, action: name }));
  }

  add_positional(...call: AdderCall): Action {
    return addWithAdder(this, 'addPositional', call);
  }

  add_positional_list(...call: AdderCall): Action {
    return addWithAdder(this, 'addPositionalList', call);
  }

  add_optional(...call: AdderCall): Action {
    return addWithAdder(this, 'addOptional', call);
  }

  add_flag(...call: AdderCall): Action {
    return addWithAdder(this, 'addFlag', call);
  }

  add_list(...call: AdderCall): Action {
    return addWithAdder(this, 'addList', call);
  }

  add_dict(...call: AdderCall): Action {
    return addWithAdder(this, 'addDict', call);
  }

  add_options<Key extends string>(table: Readonly<Record<Key, OptionRow>>): Record<Key, Action> {
    return addTable(this, table) as Record<Key, Action>;
  }

  abstract _add_action(action: Action): Action;
}

/** The options of `add_argument_group`, in the order of Python's positional parameters. */
export const GROUP_OPTIONS = optionNames<ArgumentGroupOptions>({
  title: true,
  description: true,
  prefix_chars: true,
  argument_default: true,
  conflict_handler: true,
});

/** A section of the help. Every argument is added through one, so conflicts between flags are detected here. */
export class ArgumentGroup extends ActionsContainer implements shapes.ArgumentGroup {
  title: string | undefined;
  _group_actions: Action[] = [];
  readonly _parser: ArgumentParser;

  /** @internal */
  constructor(outer: ActionsContainer, options: ArgumentGroupOptions) {
    const { prefix_chars, argument_default, conflict_handler } = outer;
    super({ prefix_chars, argument_default, conflict_handler, ...options });
    this._parser = outer._parser;
    this.title = options.title;
  }

  add_mutually_exclusive_group(options?: MutuallyExclusiveGroupOptions): ExclusiveGroup;
  add_mutually_exclusive_group(...call: unknown[]): ExclusiveGroup {
    return new MutuallyExclusiveGroup(this, call);
  }

  _add_action(action: Action): Action {
    const { _actions, _option_string_actions: actionsByFlag } = this._parser;
    const flags = flagsOf(action);
    const taken = flags.filter((flag) => flag in actionsByFlag);
    if (taken.length > 0 && this.conflict_handler === 'error') {
      throw new ArgumentError(action, `conflicting option string${taken.length > 1 ? 's' : ''}: ${taken.join(', ')}`);
    }
    for (const flag of taken) if (flag in actionsByFlag) removeFlag(this._parser, actionsByFlag[flag]!, flag);
    for (const flag of flags) actionsByFlag[flag] = action;
    _actions.push(action);
    this._group_actions.push(action);
    return action;
  }
}

// Takes a flag from its owner, for `conflict_handler: 'resolve'`, and removes the owner if that was its last flag. This
// is not a private method, because those cannot be called on a group that a program has wrapped in a Proxy.
function removeFlag(parser: ArgumentParser, owner: Action, flag: string): void {
  owner.option_strings = owner.option_strings.filter((other) => other !== flag);
  const { coreOptions = {} } = owner;
  for (const key of UNLISTED_FLAG_OPTIONS)
    coreOptions[key] &&= (coreOptions[key] as string[]).filter((other) => other !== flag);
  if (owner.option_strings.length > 0) return;
  for (const unlisted of flagsOf(owner)) delete parser._option_string_actions[unlisted];
  const groups = [...parser._action_groups, ...parser._mutually_exclusive_groups];
  for (const list of [parser._actions, ...groups.map((group) => group._group_actions)]) {
    if (list.includes(owner)) list.splice(list.indexOf(owner), 1);
  }
}

const EXCLUSIVE_GROUP_OPTIONS = optionNames<MutuallyExclusiveGroupOptions>({ required: true });

/** Arguments of which at most one may be given. */
export class MutuallyExclusiveGroup extends ActionsContainer implements shapes.MutuallyExclusiveGroup {
  required: boolean;
  _group_actions: Action[] = [];
  readonly _parser: ArgumentParser;

  /** @internal */
  constructor(
    readonly _container: ActionsContainer,
    call: readonly unknown[],
  ) {
    super({ ...(_container as ArgumentGroupOptions), description: undefined });
    this._parser = _container._parser;
    this.required = Boolean(keywords('add_mutually_exclusive_group', call, EXCLUSIVE_GROUP_OPTIONS)['required']);
    this._parser._mutually_exclusive_groups.push(this);
  }

  _add_action(action: Action): Action {
    if (action.required) throw new TypeError('mutually exclusive arguments must be optional');
    this._group_actions.push(this._container._add_action(action));
    return action;
  }
}

/** Adds a parent's arguments, groups, defaults and plugins to `parser`. As in argparse, the actions are shared. */
export function inherit(parser: ArgumentParser, parent: ArgumentParser): void {
  const counterparts = new Map<
    shapes.ActionsContainer,
    Pick<ArgumentParser, '_add_action' | 'add_mutually_exclusive_group'>
  >([[parent, parser]]);
  const targets = new Map<Action, Pick<ActionsContainer, '_add_action'>>();
  for (const group of parent._action_groups) {
    const { title, description, conflict_handler } = group;
    const sameTitle = parser._action_groups.find((own) => own.title === title);
    const target = sameTitle ?? parser.add_argument_group({ title, description, conflict_handler });
    counterparts.set(group, target);
    for (const action of group._group_actions) targets.set(action, target);
  }
  for (const { _container, required, _group_actions } of parent._mutually_exclusive_groups) {
    const target = (counterparts.get(_container) ?? parser).add_mutually_exclusive_group({ required });
    for (const action of _group_actions) targets.set(action, target);
  }
  for (const action of parent._actions) (targets.get(action) ?? parser)._add_action(action);

  Object.assign(parser._defaults, parent._defaults);
  parser._plugins.push(...parent._plugins);
  if (parent._extensions) {
    parser._extensions = emptyCoreParser(
      parser,
      parser._extensions ? [parser._extensions, parent._extensions] : [parent._extensions],
    );
  }
}
