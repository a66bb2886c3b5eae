// Joins the namespaces to the core's own result, for a program that uses plugins, the plain adders or `post_process`.
import { type Argument, type Command, type HookContext, type Occurrence, type Plugin, sourceOf } from '@spargear/core';
import type { Action } from '../classes/action.js';
import { hasCoreEquivalent } from '../classes/builtin-actions.js';
import { OPTIONAL, SUPPRESS } from '../classes/constants.js';
import { ArgumentError } from '../classes/errors.js';
import { getOwn, setOwn } from '../classes/namespace.js';
import type { AdderOptions } from '../classes/options.js';
import { isSecret } from '../classes/secrets.js';
import type { ArgumentParser } from '../classes/shapes.js';
import { SubparsersAction } from '../classes/subparsers.js';
import { coreAcceptsDefault, CoreAction } from '../define/extensions.js';
import { type Keywords, snakeCase } from '../python.js';
import type { Frame, FrameStack } from './frames.js';
import { globalDefaultsOf, Opaque, unwrap, wrapIfThenable } from './to-core.js';

export class ResultSync {
  /** The core's, once its parse has begun. */
  context: HookContext | undefined;
  readonly #frames: FrameStack;
  readonly #coreArguments: ReadonlyMap<Action, Argument>;
  /** Until they are restored, which is before any `post_process` of the program's. */
  #originals: OriginalObjects | undefined = new OriginalObjects();
  /** The actions whose values are the core's. */
  readonly #adopted = new Map<Frame, Set<Action>>();
  /** The actions that a plugin's value has called, and what their keys held until then. */
  readonly #supplied = new Map<Action, { before: PropertyDescriptor | undefined }>();
  /** The result as the user's plugins first saw it. */
  #shown: Keywords = {};

  readonly hooks: Omit<Plugin, 'name'> = {
    beforeParse: (_, context) => void (this.context = context),
    afterParse: (args, context) => this.#succeed(args, context),
    // A plugin that shows help has to show that of `-h`.
    formatHelp: (_, { commandPath }) => commandAt(this.#frames.all[0]!.parser, commandPath)?.format_help(),
  };

  constructor(frames: FrameStack, coreArguments: ReadonlyMap<Action, Argument>) {
    this.#frames = frames;
    this.#coreArguments = coreArguments;
  }

  /**
   * Calls an action for a plugin's value, unless the line has called it. Returns what the action made of it, which is
   * the core's to keep until it knows the winner.
   */
  supply(frame: Frame, action: Action, act: () => void): unknown {
    const { namespace, seen } = frame;
    const { dest } = action;
    const supplied = this.#supplied.get(action);
    if (seen.has(action) && !supplied) return copyIfCollection(getOwn(namespace, dest));
    // A source's value never adds to another's.
    for (const other of frame.parser._actions) if (other.dest === dest) this.#takeBack(frame, other);
    this.#supplied.set(action, { before: Object.getOwnPropertyDescriptor(namespace, dest) });
    act();
    return wrapIfThenable(getOwn(namespace, dest));
  }

  #takeBack({ namespace, seen, sources }: Frame, action: Action): void {
    const supplied = this.#supplied.get(action);
    if (!supplied || !seen.delete(action)) return;
    if (supplied.before) Object.defineProperty(namespace, action.dest, supplied.before);
    else delete namespace[action.dest];
    sources.delete(action.dest);
  }

  optionsFor(action: CoreAction): Keywords {
    const given = action.coreOptions['onMatch'] as AdderOptions['on_match'];
    const onMatch: AdderOptions['on_match'] = (occurrence, context) => {
      this.#originals?.notice(action, occurrence);
      return given?.(occurrence, context);
    };
    // Without an `onMatch`, the core is much quicker with a long list.
    return { postProcess: this.#postProcessFor(action), onMatch: action.nargs === OPTIONAL ? onMatch : given };
  }

  /** The core calls this one itself, before the namespaces are complete. */
  #postProcessFor({ coreOptions, dest }: CoreAction): Action['post_process'] {
    const postProcess = coreOptions['postProcess'] as Action['post_process'];
    if (!postProcess) return undefined;
    return (_, context) => {
      try {
        this.#settle(context.args);
      } catch (thrown) {
        throw new Opaque(thrown);
      }
      return postProcess(context.args[dest], context);
    };
  }

  /** Takes what `afterParse` hooks did to the result. */
  takeChanges(args: Keywords): void {
    for (const [key, value] of Object.entries(args))
      if (!Object.is(value, this.#shown[key])) setOwn(this.#frames.all[0]!.namespace, key, value);
  }

  /** Completes the namespace, and shows it to the user's plugins in place of the core's own result. */
  #succeed(args: Keywords, context: HookContext): void {
    this.#settle(args);
    this.#frames.forEachOutwards(0, (frame, outer) => {
      postProcess(frame, context);
      outer?.mergeFrom(frame);
    });
    const root = this.#frames.all[0]!;
    for (let command: Command | undefined = context.parser; command; command = command.parent) {
      for (const { plugin, dest } of command.arguments) {
        if (!plugin || !dest) continue;
        const key = snakeCase(dest);
        if (this.#frames.all.some(({ parser }) => parser._actions.some((action) => action.dest === key))) {
          throw new TypeError(`'${key}' is the key of an option of plugin '${plugin}': give yours another dest`);
        }
        root.store(key, args[dest], sourceOf(args, dest));
      }
    }
    for (const [key, value] of Object.entries(root.namespace)) setOwn(args, key, value);
    this.#shown = { ...args };
  }

  /** Brings the namespaces and `args` up to date with each other, so that any `post_process` sees all values. */
  #settle(args: Keywords): void {
    const { all } = this.#frames;
    const actions = all.toReversed().flatMap(({ parser }) => parser._actions);
    this.#originals?.restore(this.context!, actions, this.#coreArguments);
    this.#originals = undefined;
    this.#frames.forEachOutwards(0, (frame) => {
      this.#adopt(frame, args);
      frame.convertDefaults();
    });
    // The core may have yet to post-process its own.
    const cores = actions.filter((action) => action instanceof CoreAction);
    for (const [key, value] of all.flatMap(({ namespace }) => Object.entries(namespace)))
      if (!cores.some(({ dest }) => dest === key)) setOwn(args, key, value);
  }

  /** Copies the values that only the core has: those of its own adders, and those that plugins supplied. */
  #adopt(frame: Frame, args: Keywords): void {
    const adopted = this.#adopted.get(frame) ?? new Set();
    this.#adopted.set(frame, adopted);
    // A command's parser may also be asked to parse by itself, without the options above it.
    const globals = frame === this.#frames.all[0] ? [] : globalDefaultsOf(frame.parser);
    for (const key of globals) frame.store(key, args[key], sourceOf(args, key));
    for (const action of frame.parser._actions) {
      const source = sourceOf(args, action.dest) ?? 'default';
      if (source === 'default') this.#takeBack(frame, action);
      const isSupplied = source !== 'default' && source !== 'argv';
      const isCores =
        action instanceof CoreAction
          ? source !== 'default' || adopted.has(action) || leavesDefaultToCore(frame, action)
          : isSupplied && !adopted.has(action) && (hasCoreEquivalent(action) || this.#supplied.has(action));
      if (isCores && (args[action.dest] !== undefined || !this.#supplied.has(action))) {
        frame.seen.add(action);
        adopted.add(action);
        frame.store(action.dest, unwrap(args[action.dest]), source);
      } else if (isSupplied && frame.seen.has(action)) {
        frame.sources.set(action.dest, source);
      }
    }
  }
}

/** The core's own actions add to a collection in place, and this one is the namespace's. */
function copyIfCollection(value: unknown): unknown {
  return Array.isArray(value) ? value.slice() : value instanceof Map ? new Map(value) : wrapIfThenable(value);
}

function leavesDefaultToCore(frame: Frame, action: CoreAction): boolean {
  return action.default !== SUPPRESS && coreAcceptsDefault(action.adder, action.default) && frame.holdsDefault(action);
}

function postProcess({ parser, namespace }: Frame, context: HookContext): void {
  for (const action of parser._actions) {
    const { dest, post_process } = action;
    const value = getOwn(namespace, dest);
    if (!post_process || value === undefined) continue;
    try {
      setOwn(namespace, dest, post_process(value, context));
    } catch (thrown) {
      throw thrown instanceof ArgumentError && isSecret(action) ? new ArgumentError(action, 'invalid value') : thrown;
    }
    setOwn(context.args, dest, getOwn(namespace, dest));
  }
}

/** `undefined` for a plugin's own command. */
function commandAt(parser: ArgumentParser | undefined, [name, ...rest]: readonly string[]): ArgumentParser | undefined {
  if (name === undefined) return parser;
  return commandAt(parser?._actions.find((action) => action instanceof SubparsersAction)?.choices[name], rest);
}

class OriginalObjects {
  /** For each copy of a `const`. */
  readonly #constants = new Map<unknown, unknown>();

  notice({ coreOptions }: CoreAction, { value, words }: Occurrence): void {
    if (words.length === 0 && isObject(coreOptions['const'])) this.#constants.set(value, coreOptions['const']);
  }

  /** Puts them in the place of the copies. `actions` are those of the commands entered, the innermost first. */
  restore(
    { args, values }: HookContext,
    actions: readonly Action[],
    coreArguments: ReadonlyMap<Action, Argument>,
  ): void {
    const defaulted = new Set<string>();
    for (const action of actions) {
      if (!(action instanceof CoreAction) || defaulted.has(action.dest)) continue;
      const { dest } = action;
      const argument = coreArguments.get(action)!;
      const defaultValue = values.defaultOf(argument);
      if (defaultValue !== undefined) defaulted.add(dest);
      if (!storesObjectAsGiven(action, argument) || !isObject(args[dest])) continue;
      const original = sourceOf(args, dest) === 'default' ? defaultValue : this.#constants.get(args[dest]);
      if (isObject(original)) setOwn(args, dest, original);
    }
  }
}

/** A list or a dict is made anew from its default, and a spec's `postProcess` makes something else of it. */
function storesObjectAsGiven({ coreOptions }: CoreAction, { action, nargs, spec }: Argument): boolean {
  const isSingle = action === 'store' && (nargs ?? '?') === '?';
  return isSingle && (!spec.postProcess || coreOptions['postProcess'] !== undefined);
}

function isObject(value: unknown): boolean {
  return typeof value === 'object' && value !== null;
}
