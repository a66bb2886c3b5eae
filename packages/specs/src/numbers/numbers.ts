import { builtinSpecs, type Spec } from '@spargear/core';
import { bounded, BOUNDS, type Bounds } from './bounds.js';
import { checkOptions } from '../options.js';
import type { ValueSpec } from '../value-spec.js';

function withBounds<Value extends number | bigint>(
  builtin: Spec<Value>,
  help: string,
  options: Bounds<Value>,
): ValueSpec<Value> {
  checkOptions(`${builtin.name}Spec`, options, BOUNDS);
  const fromString = (text: string): Value => builtin.fromString(text) as Value;
  return bounded({ name: builtin.name, metavar: 'N', help, fromString, format: String }, options);
}

/**
 * The type `'int'`, with limits.
 * @example parser.addOptional('--port', { type: intSpec({ min: 1, max: 65535 }) })
 */
export function intSpec(options: Bounds<number> = {}): ValueSpec<number> {
  return withBounds(builtinSpecs.int, 'a whole number', options);
}

/** The type `'float'`, with limits. */
export function floatSpec(options: Bounds<number> = {}): ValueSpec<number> {
  return withBounds(builtinSpecs.float, 'a number', options);
}

/** The type `'bigint'`, with limits. */
export function bigintSpec(options: Bounds<bigint> = {}): ValueSpec<bigint> {
  return withBounds(builtinSpecs.bigint, 'a whole number', options);
}
