// The result object, and the record of where each of its values came from, which `sourceOf` reads.
import type { Default } from '../../model/default-lookup.js';
import { defineOwn, setOwn } from '../../model/plain-data.js';
import type { ArgumentModel } from '../../model/records.js';
import type { SourcedValue } from './store.js';

interface Origin {
  readonly source: string;
  /** The argument that set the value, whose `postProcess` therefore applies. */
  readonly argument: ArgumentModel | undefined;
  /** The value that won the key, unless the key has its default. */
  readonly sourced?: SourcedValue;
  /** The default as it was written, if the key has its default. */
  readonly defaultValue?: unknown;
}

/** The result being built, and the origin of each of its values. The `ValueStore` decides what goes in. */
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

  /** Writes a source's converted value. */
  set(sourced: SourcedValue): void {
    const { argument, given, converted } = sourced;
    if (argument.dest === undefined) return;
    setOwn(this.args, argument.dest, converted!.value);
    this.origins.set(argument.dest, { source: given.source, argument, sourced });
  }

  /** Writes a converted default. */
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

  /** Gives the value that a key has so far from the command line or a plugin, as opposed to its default. */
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
 * Says where a value of a parse's result came from: `'argv'` for the command line, `'default'`, or a plugin's source,
 * such as `'env'` or `'config'`. It gives `undefined` if `args` is not a parser's result, or has no such key.
 * @example
 * ```ts
 * const args = parser.addOptional('--host', { default: 'localhost' }).parseArgs([]);
 * sourceOf(args, 'host'); // 'default'
 * ```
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

/**
 * Attaches data to a plain object as a private field. A hidden key would show in Bun's logs, and a WeakMap would make
 * every parse much slower, by keeping its parser alive until the next garbage collection.
 */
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

function annotate(target: object, data: unknown): void {
  new (shared())(target, data);
}

function annotationOf(target: object): unknown {
  return shared().read(target);
}
