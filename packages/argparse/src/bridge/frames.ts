// The namespaces of one parse. As in argparse, each parser that the parse enters fills a namespace of its own, and a
// subcommand's values are then copied over its parent's.
import type { Occurrence } from '@spargear/core';
import type { Action } from '../classes/action.js';
import { builtinNameOf } from '../classes/builtin-actions.js';
import { OPTIONAL, SUPPRESS, ZERO_OR_MORE } from '../classes/constants.js';
import { getOwn, type Namespace, setOwn, sourcesOf } from '../classes/namespace.js';
import type { ArgumentParser } from '../classes/shapes.js';
import { CoreAction } from '../define/extensions.js';
import { converterOf } from '../define/types.js';
import { hideMethods, methodsUsedAsKeys } from '../older/namespace-methods.js';

/** One parser's part of a parse: its namespace, and which of its actions have run. */
export class Frame {
  /** The actions that have run or been given a value, so that their defaults no longer apply. */
  readonly seen = new Set<Action>();
  /** Where the value of each key came from, such as `'argv'` or `'default'`. */
  readonly sources: Map<string, string>;

  /** Stores the defaults first, so that actions can see them. Keys that the caller's namespace already has are kept. */
  constructor(
    readonly parser: ArgumentParser,
    readonly namespace: Namespace,
  ) {
    this.sources = sourcesOf(namespace);
    const storeDefault = (dest: string, value: unknown): void => {
      if (!Object.hasOwn(namespace, dest)) this.store(dest, value);
    };
    for (const { dest, default: value } of parser._actions)
      if (dest !== SUPPRESS && value !== SUPPRESS) storeDefault(dest, value);
    for (const [dest, value] of Object.entries(parser._defaults)) storeDefault(dest, value);
  }

  store(key: string, value: unknown, source = 'default'): void {
    setOwn(this.namespace, key, value);
    this.sources.set(key, source);
  }

  /** Copies a subcommand's values over this frame's. */
  mergeFrom(inner: Frame): void {
    for (const [key, value] of Object.entries(inner.namespace)) this.store(key, value, inner.sources.get(key));
  }

  /** Runs an action with the values that the core matched for it, and records which keys it set. */
  act(action: Action, { value, words, flag }: Omit<Occurrence, 'positions'>): void {
    this.seen.add(action);
    const values = words.length > 0 ? value : this.#valueWithoutWords(action);
    if (values === SUPPRESS) return;
    // A custom action may set any key, so the namespace is compared before and after.
    const before = builtinNameOf(action) ? undefined : { ...this.namespace };
    action.call(this.parser, this.namespace, values, flag);
    if (flag === undefined && words.length === 0) return;
    this.sources.set(action.dest, 'argv');
    for (const key of before ? Object.keys(this.namespace) : [])
      if (!Object.is(this.namespace[key], getOwn(before!, key))) this.sources.set(key, 'argv');
  }

  /** The value that argparse passes to an action that was matched without any values. */
  #valueWithoutWords(action: Action): unknown {
    const isOption = action.option_strings.length > 0;
    if (action.nargs === OPTIONAL) return this.#converted(action, isOption ? action.const : action.default);
    if (action.nargs === ZERO_OR_MORE && !isOption && action.default !== undefined) return action.default;
    return action.nargs === SUPPRESS ? SUPPRESS : [];
  }

  #converted(action: Action, value: unknown): unknown {
    return typeof value === 'string' && value !== SUPPRESS
      ? (converterOf(this.parser, action) ?? String)(value)
      : value;
  }

  /** Whether the action's key still holds the action's own default. */
  holdsDefault({ dest, default: value }: Action): boolean {
    return Object.hasOwn(this.namespace, dest) ? getOwn(this.namespace, dest) === value : value === SUPPRESS;
  }

  /**
   * Converts the string defaults of the arguments that were not given. This comes last, as a converter may open a file.
   */
  convertDefaults(): void {
    for (const action of this.parser._actions) {
      if (action instanceof CoreAction || action.required || this.seen.has(action)) continue;
      if (typeof action.default === 'string' && action.default !== SUPPRESS && this.holdsDefault(action)) {
        this.seen.add(action);
        setOwn(this.namespace, action.dest, this.#converted(action, action.default));
      }
    }
  }
}

/** The frames of the commands that a parse has entered, outermost first. */
export class FrameStack {
  readonly all: Frame[] = [];
  /** The index of the frame that was last worked on. If an action throws, that frame's parser reports the error. */
  depth = 0;
  readonly #hiddenMethods: readonly string[];

  constructor(program: readonly ArgumentParser[]) {
    this.#hiddenMethods = methodsUsedAsKeys(program);
  }

  /** Adds the frame for a parser that the parse has entered. */
  open(parser: ArgumentParser, namespace: Namespace): void {
    hideMethods(namespace, this.#hiddenMethods);
    this.all.push(new Frame(parser, namespace));
  }

  /** The frame of a parser, or `undefined` if the parse has not entered it, as during tab completion. */
  of(owner: ArgumentParser): Frame | undefined {
    return this.all.find(({ parser }) => parser === owner);
  }

  /** Calls `work` for each frame, from the innermost out to the one at `depth`. */
  forEachOutwards(depth: number, work: (frame: Frame, outer: Frame | undefined) => void): void {
    for (this.depth = this.all.length - 1; this.depth >= depth; this.depth--)
      work(this.all[this.depth]!, this.all[this.depth - 1]);
  }

  /** Finishes the frames out to `depth`: converts each one's defaults, and copies its values to its parent. */
  close(depth: number): void {
    this.forEachOutwards(depth, (frame, outer) => {
      frame.convertDefaults();
      outer?.mergeFrom(frame);
    });
  }
}
