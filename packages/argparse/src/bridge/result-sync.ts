// Keeps argparse's namespaces and the core's result object in step. A plain argparse program needs only the namespaces.
// With plugins, adders such as `add_list`, or `post_process`, some values are made by the core and must be copied to
// the namespaces, and hooks must see the namespaces' values in the core's result.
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

/** Copies values between the namespaces and the core's result, for one parse. */
export class ResultSync {
  /** The context that the core gives to hooks. It is set when the core starts to parse. */
  context: HookContext | undefined;
  readonly #frames: FrameStack;
  readonly #coreArguments: ReadonlyMap<Action, Argument>;
  /** Set to `undefined` once the originals are restored, which happens before the program's first `post_process`. */
  #originals: OriginalObjects | undefined = new OriginalObjects();
  /** For each frame, the actions whose values have been copied from the core's result. */
  readonly #adopted = new Map<Frame, Set<Action>>();
  /** The actions that ran for a value from a plugin, each with what its key held before, so that it can be undone. */
  readonly #supplied = new Map<Action, { before: PropertyDescriptor | undefined }>();
  /** A copy of the result from before plugins' `afterParse` hooks ran, to find what they change. */
  #shown: Keywords = {};

  /** The hooks through which the core calls this object. They run before those of the program's plugins. */
  readonly hooks: Omit<Plugin, 'name'> = {
    beforeParse: (_, context) => void (this.context = context),
    afterParse: (args, context) => this.#completeResult(args, context),
    // A plugin that prints help must print the same text as `-h`.
    formatHelp: (_, { commandPath }) => commandAt(this.#frames.all[0]!.parser, commandPath)?.format_help(),
  };

  constructor(frames: FrameStack, coreArguments: ReadonlyMap<Action, Argument>) {
    this.#frames = frames;
    this.#coreArguments = coreArguments;
  }

  /**
   * Runs an action, through `act`, for a value that a plugin supplied, unless the command line has already run it.
   * Returns the value that the action stored. The core keeps that until it knows which source wins.
   */
  supply(frame: Frame, action: Action, act: () => void): unknown {
    const { namespace, seen } = frame;
    const { dest } = action;
    const supplied = this.#supplied.get(action);
    if (seen.has(action) && !supplied) return copyIfCollection(getOwn(namespace, dest));
    // A value from one source replaces that of another and never adds to it, so earlier ones are undone first.
    for (const other of frame.parser._actions) if (other.dest === dest) this.#undoSupply(frame, other);
    this.#supplied.set(action, { before: Object.getOwnPropertyDescriptor(namespace, dest) });
    act();
    return wrapIfThenable(getOwn(namespace, dest));
  }

  /** Undoes what an action stored for a plugin's value. */
  #undoSupply({ namespace, seen, sources }: Frame, action: Action): void {
    const supplied = this.#supplied.get(action);
    if (!supplied || !seen.delete(action)) return;
    if (supplied.before) Object.defineProperty(namespace, action.dest, supplied.before);
    else delete namespace[action.dest];
    sources.delete(action.dest);
  }

  /** The callbacks to give the core for an argument that the core stores itself. */
  optionsFor(action: CoreAction): Keywords {
    const given = action.coreOptions['onMatch'] as AdderOptions['on_match'];
    const onMatch: AdderOptions['on_match'] = (occurrence, context) => {
      this.#originals?.record(action, occurrence);
      return given?.(occurrence, context);
    };
    // `onMatch` is added only where it is needed, since the core parses a long list much faster without one.
    return { postProcess: this.#postProcessFor(action), onMatch: action.nargs === OPTIONAL ? onMatch : given };
  }

  /** Wraps a `post_process` that the core calls, so that `context.args` already holds the namespaces' values. */
  #postProcessFor({ coreOptions, dest }: CoreAction): Action['post_process'] {
    const postProcess = coreOptions['postProcess'] as Action['post_process'];
    if (!postProcess) return undefined;
    return (_, context) => {
      try {
        this.#synchronize(context.args);
      } catch (thrown) {
        throw new Opaque(thrown);
      }
      return postProcess(context.args[dest], context);
    };
  }

  /** Copies to the namespace any value that plugins' `afterParse` hooks changed in the core's result. */
  takeChanges(args: Keywords): void {
    for (const [key, value] of Object.entries(args))
      if (!Object.is(value, this.#shown[key])) setOwn(this.#frames.all[0]!.namespace, key, value);
  }

  /**
   * After a successful parse: runs `post_process`, merges the namespaces, adds the values of plugins' own options, and
   * copies it all to the core's result for `afterParse` hooks to see.
   */
  #completeResult(args: Keywords, context: HookContext): void {
    this.#synchronize(args);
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

  /** Copies values both ways between the namespaces and `args`, so that any `post_process` sees all of them. */
  #synchronize(args: Keywords): void {
    const { all } = this.#frames;
    const actions = all.toReversed().flatMap(({ parser }) => parser._actions);
    this.#originals?.restore(this.context!, actions, this.#coreArguments);
    this.#originals = undefined;
    this.#frames.forEachOutwards(0, (frame) => {
      this.#adopt(frame, args);
      frame.convertDefaults();
    });
    // The keys of the core's own arguments are left alone, since the core may still have to post-process them.
    const coreActions = actions.filter((action) => action instanceof CoreAction);
    for (const [key, value] of all.flatMap(({ namespace }) => Object.entries(namespace)))
      if (!coreActions.some(({ dest }) => dest === key)) setOwn(args, key, value);
  }

  /** Copies to a namespace the values that only the core has: those of `CoreAction`s, and those from plugins. */
  #adopt(frame: Frame, args: Keywords): void {
    const adopted = this.#adopted.get(frame) ?? new Set();
    this.#adopted.set(frame, adopted);
    // The outermost frame has no global options above it, even if its parser is a subcommand's that was called
    // directly.
    const globals = frame === this.#frames.all[0] ? [] : globalDefaultsOf(frame.parser);
    for (const key of globals) frame.store(key, args[key], sourceOf(args, key));
    for (const action of frame.parser._actions) {
      const source = sourceOf(args, action.dest) ?? 'default';
      if (source === 'default') this.#undoSupply(frame, action);
      const isSupplied = source !== 'default' && source !== 'argv';
      const comesFromCore =
        action instanceof CoreAction
          ? source !== 'default' || adopted.has(action) || leavesDefaultToCore(frame, action)
          : isSupplied && !adopted.has(action) && (hasCoreEquivalent(action) || this.#supplied.has(action));
      if (comesFromCore && (args[action.dest] !== undefined || !this.#supplied.has(action))) {
        frame.seen.add(action);
        adopted.add(action);
        frame.store(action.dest, unwrap(args[action.dest]), source);
      } else if (isSupplied && frame.seen.has(action)) {
        frame.sources.set(action.dest, source);
      }
    }
  }
}

/** Copies an array or a `Map` before the core gets it, because the core's actions add to a collection in place. */
function copyIfCollection(value: unknown): unknown {
  return Array.isArray(value) ? value.slice() : value instanceof Map ? new Map(value) : wrapIfThenable(value);
}

/**
 * Whether the core's converted default should be used: it is valid there, and nothing has replaced it in the namespace.
 */
function leavesDefaultToCore(frame: Frame, action: CoreAction): boolean {
  return action.default !== SUPPRESS && coreAcceptsDefault(action.adder, action.default) && frame.holdsDefault(action);
}

/** Calls `post_process` for each of a parser's `add_argument` actions that has a value. */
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

/** The parser at a path of command names, or `undefined` for a command that a plugin added. */
function commandAt(parser: ArgumentParser | undefined, [name, ...rest]: readonly string[]): ArgumentParser | undefined {
  if (name === undefined) return parser;
  return commandAt(parser?._actions.find((action) => action instanceof SubparsersAction)?.choices[name], rest);
}

/**
 * Restores the identity of objects given as `default` or `const`. The core copies them for each parse, but argparse
 * does not, and programs compare a sentinel with `===`.
 */
class OriginalObjects {
  /** The original `const` for each copy that the core made. */
  readonly #constants = new Map<unknown, unknown>();

  /** Remembers the copy that the core made of a `const`, when an option is given without a value. */
  record({ coreOptions }: CoreAction, { value, words }: Occurrence): void {
    if (words.length === 0 && isObject(coreOptions['const'])) this.#constants.set(value, coreOptions['const']);
  }

  /** Replaces the copies in `args` by the originals. `actions` are those of the commands entered, innermost first. */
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

/** Whether the result is the default or `const` itself: not a list or dict built from it, nor changed by a spec. */
function storesObjectAsGiven({ coreOptions }: CoreAction, { action, nargs, spec }: Argument): boolean {
  const isSingle = action === 'store' && (nargs ?? '?') === '?';
  return isSingle && (!spec.postProcess || coreOptions['postProcess'] !== undefined);
}

function isObject(value: unknown): boolean {
  return typeof value === 'object' && value !== null;
}
