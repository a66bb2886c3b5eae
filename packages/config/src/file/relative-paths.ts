// `relativeTo: 'file'`: a relative path starts at the folder of the config file that holds it.
import type { Argument, Spec } from '@spargear/core';
import { isPathType } from './table.js';
import { splitItems } from '../lists.js';

/** Nothing, standard input, a path from the home folder, or a URL. */
const NOT_RELATIVE = /^(?:$|-$|~(?:$|[\\/])|[a-z][a-z\d+.-]+:\/\/)/i;
/** A pipe, as in `--config <(generate)`, stands in no folder that the user means. */
const PIPE = /^\/(?:dev\/stdin$|dev\/fd\/|proc\/self\/fd\/)/;

/** `value` is what `textsOf` gave. */
export function withPathsFrom(file: string, argument: Argument, value: unknown): unknown {
  const { action, spec, keySpec, separator, negativeFlags } = argument;
  const { join, parse } = process.getBuiltinModule('node:path');

  function locate(item: unknown, type: Spec | undefined): unknown {
    if (Array.isArray(item)) return item.map((inner) => locate(inner, type));
    if (typeof item !== 'string' || !type || !isPathType(type)) return item;
    // Unlike `isAbsolute`, a root also covers Windows' `D:notes`.
    return NOT_RELATIVE.test(item) || parse(item).root !== '' ? item : join(folderOf(file), item);
  }

  function locateEntry(entry: unknown): unknown {
    const [, key, item] = (typeof entry === 'string' && /^([^=]+)=(.*)$/s.exec(entry)) || [];
    return key === undefined ? entry : `${locate(key, keySpec)}=${locate(item, spec)}`;
  }

  const turnsOnOrOff = negativeFlags.length > 0 && /^(?:true|false)$/i.test(String(value));
  if (turnsOnOrOff || PIPE.test(file)) return value;
  if (value instanceof Map) return new Map([...value].map(([key, item]) => [locate(key, keySpec), locate(item, spec)]));
  const items = typeof value === 'string' && separator !== undefined ? splitItems(value, separator) : value;
  return action === 'dict' ? [items].flat().map(locateEntry) : locate(items, spec);
}

function folderOf(file: string): string {
  const { dirname, resolve } = process.getBuiltinModule('node:path');
  try {
    return resolve(dirname(file));
  } catch {
    // The working folder has been deleted, though `..` still leads out of it.
    return dirname(file);
  }
}
