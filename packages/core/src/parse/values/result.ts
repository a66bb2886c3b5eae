import type { Default } from '../../model/default-lookup.js';
import { defineOwn, setOwn } from '../../model/plain-data.js';
import type { ArgumentModel } from '../../model/records.js';
import type { SourcedValue } from './store.js';

interface Origin {
  readonly source: string;
  /** Who set the value, and so whose `postProcess` applies. */
  readonly argument: ArgumentModel | undefined;
  /** The offer that won the key, or else the default as it was written. */
  readonly sourced?: SourcedValue;
  readonly defaultValue?: unknown;
}

/** The result being built, and where each of its values came from. `Offers` decides what goes in. */
export class ParseOutput {
  readonly args: Record<string, unknown> = {};
  readonly origins = new Map<string, Origin>();

  constructor() {
    annotate(this.args, this.origins);
  }

  /** Gives the result this key, so that keys come in the order of definition and none is inherited. */
  declare(dest: string): void {
    if (!Object.hasOwn(this.args, dest)) setOwn(this.args, dest, undefined);
  }

  set(sourced: SourcedValue): void {
    const { argument, given, converted } = sourced;
    if (argument.dest === undefined) return;
    setOwn(this.args, argument.dest, converted!.value);
    this.origins.set(argument.dest, { source: given.source, argument, sourced });
  }

  fill(dest: string, { argument, value: defaultValue }: Default, value: unknown): void {
    setOwn(this.args, dest, value);
    this.origins.set(dest, { source: 'default', argument, defaultValue });
  }

  /** Gives a key its default only when the key is read, by calling `convert`. A value that is assigned first takes its place. */
  fillWhenRead(dest: string, fallback: Default, convert: () => void): void {
    const get = (): unknown => {
      defineOwn(this.args, dest, undefined);
      convert();
      return this.args[dest];
    };
    const set = (value: unknown): void => {
      defineOwn(this.args, dest, value);
      this.fill(dest, fallback, value);
    };
    this.origins.delete(dest);
    Object.defineProperty(this.args, dest, { get, set, enumerable: true, configurable: true });
  }

  clear(dest: string): void {
    setOwn(this.args, dest, undefined);
    this.origins.delete(dest);
  }

  /** What the user has given for a key so far, on the command line or through a plugin. */
  givenFor(dest: string | undefined): SourcedValue | undefined {
    const origin = this.origins.get(dest!);
    return origin?.source === 'default' ? undefined : origin?.sourced;
  }
}

const SOURCES = Symbol.for('spargear.sources');

/** A result that another front end made, such as the drop-in's `Namespace`, and that keeps its own record. */
interface ForeignResult {
  [SOURCES]?(): ReadonlyMap<string, string> | undefined;
}

type KeyOfAny<Args> = Args extends unknown ? keyof Args & string : never;

/**
 * Where a value came from: `'argv'`, `'default'`, or what a plugin said, such as `'env'`.
 * `undefined` if `args` is not a parser's result, or has no such key.
 */
export function sourceOf<Args extends object>(args: Args, dest: KeyOfAny<Args>): string | undefined {
  const origins = annotationOf(args) as ParseOutput['origins'] | undefined;
  const sources = (args as ForeignResult)[SOURCES]?.();
  if (!(origins ?? sources) || !Object.hasOwn(args, dest)) return undefined;
  return origins?.get(dest)?.source ?? sources?.get(dest) ?? 'default';
}

/** A constructor that returns another object makes its subclass put its fields on that object. */
class Target {
  constructor(target: object) {
    return target;
  }
}

class Annotated extends Target {
  readonly #data: unknown;

  constructor(target: object, data: unknown) {
    super(target);
    this.#data = data;
  }

  static read(target: object): unknown {
    return #data in target ? target.#data : undefined;
  }
}

/** Every copy of the core in a program uses the first one's class, so each can read what another wrote. */
function shared(): typeof Annotated {
  return ((globalThis as Record<symbol, typeof Annotated | undefined>)[Symbol.for('spargear.annotated')] ??= Annotated);
}

export function annotate(target: object, data: unknown): void {
  new (shared())(target, data);
}

export function annotationOf(target: object): unknown {
  return shared().read(target);
}
