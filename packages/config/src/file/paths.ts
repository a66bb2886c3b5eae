// Handles file paths that a config file gives as values: detects a Windows path whose backslashes were read as escapes,
// and makes relative paths start at the config file's directory under `relativeTo: 'file'`.
import type { Argument, Spec } from '@spargear/core';
import { splitItems } from '../setting.js';

/** The characters that `\t`, `\b` and the like produce, with YAML's `\a`, `\e`, `\v`, `\0`, `\N`, `\L` and `\P`. */
const CONTROL = '[\\0\\x07-\\r\\x1b\\x85\\u2028\\u2029]';
/** One of those with no space after it. A final line break is allowed, since YAML's block scalars end in one. */
const STRAY = `(?!\\n$)${CONTROL}(?!\\s)`;
const STRAY_ANYWHERE = new RegExp(STRAY);
/** The same after `C:`, `.` or `..`, where any text is surely a path. `Q:` or `A:` alone on a line is prose. */
const STRAY_AFTER_ROOT = new RegExp(`^(?![aq]:\\n)(?:[a-z]:|\\.\\.?)${STRAY}`, 'i');

/** Values that are left as they are: empty text, `-` for standard input, `~/…` and URLs. */
const NOT_RELATIVE = /^(?:$|-$|~(?:$|[\\/])|[a-z][a-z\d+.-]+:\/\/)/i;
/** A config file that is a pipe, as in `--config <(generate)`, has no directory that the user could mean. */
const PIPE = /^\/(?:dev\/stdin$|dev\/fd\/|proc\/self\/fd\/)/;

/** A type is taken to be a path if tab completion offers files or directories for it. */
export function isPathType({ completer }: Spec): boolean {
  return completer === 'files' || completer === 'directories';
}

/** Whether `text` looks like a path such as `"C:\temp"`, whose `\t` JSON, TOML and YAML all silently read as a tab. */
export function hasStrayEscape(text: string, spec: Spec, separator: string | undefined): boolean {
  const pattern = isPathType(spec) ? STRAY_ANYWHERE : STRAY_AFTER_ROOT;
  return (separator === undefined ? [text] : text.split(separator)).some((item) => pattern.test(item));
}

/**
 * Resolves the relative paths in a setting against the directory of the config file `file`.
 * `value` is text, or an array or a map of texts. An argument whose type is not a path keeps its texts.
 */
export function resolvePaths(file: string, argument: Argument, value: unknown): unknown {
  const { action, spec, keySpec, separator, negativeFlags } = argument;
  const { join, parse } = process.getBuiltinModule('node:path');

  function resolve(item: unknown, type: Spec | undefined): unknown {
    if (Array.isArray(item)) return item.map((inner) => resolve(inner, type));
    if (typeof item !== 'string' || !type || !isPathType(type)) return item;
    // Testing for a root also covers Windows' `D:notes`, which `isAbsolute` would call relative.
    return NOT_RELATIVE.test(item) || parse(item).root !== '' ? item : join(directoryOf(file), item);
  }

  /** Resolves a dict's entry that is written as `KEY=VALUE`. */
  function resolveEntry(entry: unknown): unknown {
    const [, key, item] = (typeof entry === 'string' && /^([^=]+)=(.*)$/s.exec(entry)) || [];
    return key === undefined ? entry : `${resolve(key, keySpec)}=${resolve(item, spec)}`;
  }

  const turnsOnOrOff = negativeFlags.length > 0 && /^(?:true|false)$/i.test(String(value));
  if (turnsOnOrOff || PIPE.test(file)) return value;
  if (value instanceof Map)
    return new Map([...value].map(([key, item]) => [resolve(key, keySpec), resolve(item, spec)]));
  const items = typeof value === 'string' && separator !== undefined ? splitItems(value, separator) : value;
  return action === 'dict' ? [items].flat().map(resolveEntry) : resolve(items, spec);
}

function directoryOf(file: string): string {
  const { dirname, resolve } = process.getBuiltinModule('node:path');
  try {
    return resolve(dirname(file));
  } catch {
    // `resolve` throws if the working directory has been deleted. A relative path with `..` still works then.
    return dirname(file);
  }
}
