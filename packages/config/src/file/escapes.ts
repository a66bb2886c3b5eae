// In double quotes, the `\t` of `"C:\temp"` is a tab. JSON, TOML and YAML read it so without a word.
import type { Spec } from '@spargear/core';
import { isPathType } from './table.js';

/** What `\t`, `\b` and the like leave behind, with YAML's `\a`, `\e`, `\v`, `\0`, `\N`, `\L` and `\P`. */
const CONTROL = '[\\0\\x07-\\r\\x1b\\x85\\u2028\\u2029]';
/** A line end after the whole text is none of those: YAML's blocks leave one. */
const STRAY = `(?!\\n$)${CONTROL}(?!\\s)`;
const IN_PATH = new RegExp(STRAY);
/** Text of any type can be told for a path by its start. `Q:` and `A:` before a new line are a question and its answer. */
const AT_START = new RegExp(`^(?![aq]:\\n)(?:[a-z]:|\\.\\.?)${STRAY}`, 'i');

export function hasStrayEscape(text: string, spec: Spec, separator: string | undefined): boolean {
  const pattern = isPathType(spec) ? IN_PATH : AT_START;
  return (separator === undefined ? [text] : text.split(separator)).some((item) => pattern.test(item));
}
