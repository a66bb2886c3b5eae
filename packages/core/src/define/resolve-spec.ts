import { DefinitionError } from '../errors/classes.js';
import { builtinSpecs } from '../model/builtin-specs.js';
import type { CommandModel } from '../model/records.js';
import { isSpec, type Spec } from '../model/spec.js';
import { specFromPlugins } from './plugin-types.js';

/** Finds the spec for an argument's `type`: registered first, then from plugins, then built in. */
export function resolveSpec(command: CommandModel, type: unknown): Spec {
  if (type === undefined) return builtinSpecs.string;
  const asks = command.plugins.length > 0;
  const spec = registered(command, type) ?? (asks ? specFromPlugins(command, type) : undefined) ?? builtIn(type);
  if (isSpec(spec)) return spec;
  const shown = typeof type === 'string' ? `'${type}'` : typeof type === 'function' ? type.name : `(${typeof type})`;
  throw new DefinitionError(
    `unknown type ${shown}: give a function of the text or a spec, ` +
      'or call use() or registerSpec() for this type before adding the argument',
  );
}

function registered(command: CommandModel | undefined, type: unknown): Spec | undefined {
  return command && (command.specs.get(type) ?? registered(command.parent, type));
}

function builtIn(type: unknown): unknown {
  if (typeof type === 'string') {
    return Object.hasOwn(builtinSpecs, type) ? builtinSpecs[type as keyof typeof builtinSpecs] : undefined;
  }
  if (typeof type !== 'function') return type;
  if ('argSpec' in type) return type.argSpec;
  // Classes cannot be called, and these give nonsense when they are: `Date(text)` is now, `Boolean('false')` true.
  const isClass = Object.getOwnPropertyDescriptor(type, 'prototype')?.writable === false;
  const converts = !isClass || [String, Number, BigInt, RegExp].some((builtin) => builtin === type);
  return converts ? functionSpec(type as (text: string) => unknown) : undefined;
}

function functionSpec(convert: (text: string) => unknown): Spec {
  return {
    // An inline arrow function is named after the option that holds it.
    name: convert.name === 'type' || convert.name === 'keyType' ? undefined : convert.name,
    fromString(text) {
      const value = convert(text);
      if (Number.isNaN(value)) throw new Error('expected a number');
      return value;
    },
  };
}
