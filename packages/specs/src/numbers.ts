import { builtinSpecs, type Spec } from '@spargear/core';
import { bounded, type Bounds } from './bounds.js';
import type { ValueSpec } from './shapes.js';

function described<Value>(builtin: Spec<Value>, help: string): ValueSpec<Value> {
  const fromString = (text: string): Value => builtin.fromString(text) as Value;
  return { name: builtin.name, metavar: 'N', help, fromString, format: String };
}

/**
 * The type `'int'`, with limits.
 * @example parser.addOptional('--port', { type: intSpec({ min: 1, max: 65535 }) })
 */
export function intSpec(options: Bounds<number> = {}): ValueSpec<number> {
  return bounded(described(builtinSpecs.int, 'a whole number'), options);
}

/** The type `'float'`, with limits. */
export function floatSpec(options: Bounds<number> = {}): ValueSpec<number> {
  return bounded(described(builtinSpecs.float, 'a number'), options);
}

/** The type `'bigint'`, with limits. */
export function bigintSpec(options: Bounds<bigint> = {}): ValueSpec<bigint> {
  return bounded(described(builtinSpecs.bigint, 'a whole number'), options);
}
