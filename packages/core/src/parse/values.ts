import { setOwn } from '../model/plain-data.js';
import type { ArgumentModel } from '../model/records.js';
import { annotate, annotationOf } from './annotation.js';

interface Origin {
  readonly source: string;
  /** Who set the value, and so whose `postProcess` applies. */
  readonly argument: ArgumentModel | undefined;
}

/** The result being built, and where each of its values came from. */
export class Values {
  readonly args: Record<string, unknown> = {};
  readonly origins = new Map<string, Origin>();

  constructor() {
    annotate(this.args, this.origins);
  }

  /** Gives the result this key, so that keys come in the order of definition and none is inherited. */
  declare(dest: string): void {
    if (!Object.hasOwn(this.args, dest)) setOwn(this.args, dest, undefined);
  }

  set(dest: string, value: unknown, source: string, argument?: ArgumentModel): void {
    setOwn(this.args, dest, value);
    this.origins.set(dest, { source, argument });
  }

  clear(dest: string): void {
    setOwn(this.args, dest, undefined);
    this.origins.delete(dest);
  }

  /** Whether the user supplied this value, on the command line or through a plugin. */
  isSupplied(dest: string): boolean {
    return (this.origins.get(dest)?.source ?? 'default') !== 'default';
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
  const origins = annotationOf(args) as Values['origins'] | undefined;
  const sources = (args as ForeignResult)[SOURCES]?.();
  if (!(origins ?? sources) || !Object.hasOwn(args, dest)) return undefined;
  return origins?.get(dest)?.source ?? sources?.get(dest) ?? 'default';
}
