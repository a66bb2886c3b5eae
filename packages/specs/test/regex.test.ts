import { DefinitionError } from '@spargear/core';
import { regexSpec } from '@spargear/specs';
import { expect, test } from 'vitest';
import { helpOf, parser, read, refusal } from './helpers.js';

test('the text is the pattern, slashes included', () => {
  expect(read('regex', '^a+\\d')).toEqual(/^a+\d/);
  expect(read('regex', '/usr/i')).toEqual(/\/usr\/i/);
});

test('flags come from the program', () => {
  expect(read(regexSpec({ flags: 'im' }), 'a')).toEqual(/a/im);
  expect(() => regexSpec({ flags: 'x' })).toThrow(DefinitionError);
});

test('a bad pattern is refused with the reason', () => {
  expect(refusal('regex', 'a: (')).toContain("'a: (' (expected a regular expression: unterminated group)");
});

test('a default is shown as a user would type it', () => {
  expect(helpOf(parser().addOptional({ type: 'regex', default: /^a/ }))).toContain('(default: ^a)');
});
