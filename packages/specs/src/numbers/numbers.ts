// The core's three number types, with the options `min` and `max`.
import { builtinSpecs, type Spec } from '@spargear/core';
import { MESSAGES } from '../messages.js';
import { validateOptions } from '../options.js';
import type { ValueSpec } from '../value-spec.js';
import { BOUNDS, type Bounds, withBounds } from './bounds.js';

function numberSpec<Value extends number | bigint>(
  builtin: Spec<Value>,
  help: string,
  options: Bounds<Value>,
): ValueSpec<Value> {
  validateOptions(`${builtin.name}Spec`, options, BOUNDS);
  const fromString = (text: string): Value => builtin.fromString(text) as Value;
  return withBounds({ name: builtin.name, metavar: 'N', help, fromString, format: String }, options);
}

/**
 * A type that reads a whole number, as `'int'` does, and checks it against `min` and `max`.
 * @example
 * ```ts
 * parser.addOptional('--port', { type: intSpec({ min: 1, max: 65535 }) });
 * ```
 */
export function intSpec(options: Bounds<number> = {}): ValueSpec<number> {
  return numberSpec(builtinSpecs.int, MESSAGES.integerHelp, options);
}

/**
 * A type that reads any number, as `'float'` does, and checks it against `min` and `max`.
 * @example
 * ```ts
 * parser.addOptional('--ratio', { type: floatSpec({ min: 0, max: 1 }) });
 * ```
 */
export function floatSpec(options: Bounds<number> = {}): ValueSpec<number> {
  return numberSpec(builtinSpecs.float, MESSAGES.floatHelp, options);
}

/**
 * A type that reads a whole number of any size as a `bigint`, and checks it against `min` and `max`.
 * @example
 * ```ts
 * parser.addOptional('--id', { type: bigintSpec({ min: 1n }) });
 * ```
 */
export function bigintSpec(options: Bounds<bigint> = {}): ValueSpec<bigint> {
  return numberSpec(builtinSpecs.bigint, MESSAGES.integerHelp, options);
}
