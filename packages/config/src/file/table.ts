// The small questions that are asked of types and of what files hold.
import type { Spec } from '@spargear/core';

export type Table = Readonly<Record<string, unknown>>;

/** JSON has no comments, so people write them under this key. */
export const COMMENT_KEY = '//';

export function isTable(value: unknown): value is Table {
  return typeof value === 'object' && value !== null && [Object.prototype, null].includes(Object.getPrototypeOf(value));
}

export function isPathType({ completer }: Spec): boolean {
  return completer === 'files' || completer === 'directories';
}
