import type { Occurrence } from '@spargear/core';
import type { Action } from '../classes/action.js';
import { builtinNameOf } from '../classes/builtin-actions.js';
import { OPTIONAL, SUPPRESS, ZERO_OR_MORE } from '../classes/constants.js';
import { getOwn, type Namespace, setOwn, sourcesOf } from '../classes/namespace.js';
import type { ArgumentParser } from '../classes/shapes.js';
import { CoreAction } from '../define/extensions.js';
import { converterOf } from '../define/types.js';
import { hideMethods, methodsUsedAsKeys } from '../older/namespace-methods.js';

/** One parser's part in a parse. A subcommand fills a namespace of its own, which then overwrites its parent's. */
export class Frame {
  /** The actions that have been dealt with, so their defaults no longer apply. */
  readonly seen = new Set<Action>();
  readonly sources: Map<string, string>;

  /** Defaults go in first, where actions can see them, and never over what the caller put there. */
  constructor(
    readonly parser: ArgumentParser,
    readonly namespace: Namespace,
  ) {
    this.sources = sourcesOf(namespace);
    const offer = (dest: string, value: unknown): void => {
      if (!Object.hasOwn(namespace, dest)) this.store(dest, value);
    };
    for (const { dest, default: value } of parser._actions)
      if (dest !== SUPPRESS && value !== SUPPRESS) offer(dest, value);
    for (const [dest, value] of Object.entries(parser._defaults)) offer(dest, value);
  }

  store(key: string, value: unknown, source = 'default'): void {
    setOwn(this.namespace, key, value);
    this.sources.set(key, source);
  }

  mergeFrom(inner: Frame): void {
    for (const [key, value] of Object.entries(inner.namespace)) this.store(key, value, inner.sources.get(key));
  }

  /** Calls an action with what the core matched for it. */
  act(action: Action, { value, words, flag }: Omit<Occurrence, 'positions'>): void {
    this.seen.add(action);
    const values = words.length > 0 ? value : this.#valueWithoutWords(action);
    if (values === SUPPRESS) return;
    // A program's own action may set any key.
    const before = builtinNameOf(action) ? undefined : { ...this.namespace };
    action.call(this.parser, this.namespace, values, flag);
    if (flag === undefined && words.length === 0) return;
    this.sources.set(action.dest, 'argv');
    for (const key of before ? Object.keys(this.namespace) : [])
      if (!Object.is(this.namespace[key], getOwn(before!, key))) this.sources.set(key, 'argv');
  }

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

  /** Whether the namespace still holds what it was given for this action at the start. */
  holdsDefault({ dest, default: value }: Action): boolean {
    return Object.hasOwn(this.namespace, dest) ? getOwn(this.namespace, dest) === value : value === SUPPRESS;
  }

  /** A default that is text is converted only now, when it is sure to be used. */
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
  /** How deep the frame is that was last worked on, whose parser reports an action's error. */
  depth = 0;
  readonly #hiddenMethods: readonly string[];

  constructor(program: readonly ArgumentParser[]) {
    this.#hiddenMethods = methodsUsedAsKeys(program);
  }

  open(parser: ArgumentParser, namespace: Namespace): void {
    hideMethods(namespace, this.#hiddenMethods);
    this.all.push(new Frame(parser, namespace));
  }

  /** A plugin can have a command described long before the parse enters it, and completion never does. */
  of(owner: ArgumentParser): Frame | undefined {
    return this.all.find(({ parser }) => parser === owner);
  }

  /** Works on the frames from the innermost out to `depth`. */
  forEachOutwards(depth: number, work: (frame: Frame, outer: Frame | undefined) => void): void {
    for (this.depth = this.all.length - 1; this.depth >= depth; this.depth--)
      work(this.all[this.depth]!, this.all[this.depth - 1]);
  }

  /** Converts their defaults, and hands the values of each to the one around it. */
  close(depth: number): void {
    this.forEachOutwards(depth, (frame, outer) => {
      frame.convertDefaults();
      outer?.mergeFrom(frame);
    });
  }
}
