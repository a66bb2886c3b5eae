import type { Argument } from '@spargear/core';

export function holdsSeveral({ action, nargs }: Argument): boolean {
  return action === 'extend' || action === 'append' || action === 'dict' || ![undefined, '?', 0].includes(nargs);
}

/** Splits at each separator that no backslash precedes. */
export function splitItems(text: string, separator: string): string[] {
  const boundary = new RegExp(`(?<!\\\\)${separator.replace(/\W/g, '\\$&')}`);
  return text.split(boundary).map((item) => item.replaceAll(`\\${separator}`, () => separator));
}
