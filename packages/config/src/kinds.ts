// The small questions that are asked of arguments and of what files hold.
import type { Argument, Spec } from '@spargear/core';

export type Table = Readonly<Record<string, unknown>>;

export function isTable(value: unknown): value is Table {
  return typeof value === 'object' && value !== null && [Object.prototype, null].includes(Object.getPrototypeOf(value));
}

export function holdsSeveral({ action, nargs }: Argument): boolean {
  return action === 'extend' || action === 'append' || action === 'dict' || ![undefined, '?', 0].includes(nargs);
}

export function isPathType({ completer }: Spec): boolean {
  return completer === 'files' || completer === 'directories';
}

/** Splits at each separator that no backslash precedes. */
export function splitItems(text: string, separator: string): string[] {
  const boundary = new RegExp(`(?<!\\\\)${separator.replace(/\W/g, '\\$&')}`);
  return text.split(boundary).map((item) => item.replaceAll(`\\${separator}`, () => separator));
}
