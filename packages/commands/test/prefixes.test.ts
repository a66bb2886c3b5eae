import { commandPrefixes } from '@spargear/commands';
import { expect, test } from 'vitest';
import { offered, program, words } from './helpers.js';

const parser = (subparsers) => program([commandPrefixes()], {}, subparsers);

test.each([
  ['ser', { command: 'serve' }],
  ['u --open', { command: 'serve', open: true }],
  ['r', { command: 'remote' }],
  ['rem a here', { command: 'remote', action: 'add', url: 'here' }],
  ['daemon', { command: 'serve' }],
  ['debug', { command: 'debug' }],
])('%s', (line, args) => {
  expect(parser().parseArgs(words(line))).toMatchObject(args);
});

test('an ambiguous prefix lists each command once', () => {
  const { exitCode, error } = parser().tryParseArgs(['se']);
  expect(exitCode).toBe(2);
  expect(error).toMatchObject({ code: 'invalid-choice', text: 'se', candidates: ['serve', 'search'] });
  expect(error.message).toBe("ambiguous command: 'se' could match serve, search");
});

test.each(['deb', 'dae', '', 'serves'])('%j is no prefix of a visible command', (word) => {
  expect(parser().tryParseArgs([word]).error.message).toContain(`unknown command '${word}'`);
});

test('a default command gets only the words that start no name', () => {
  expect(parser({ default: 'serve' }).parseArgs(['sea']).command).toBe('search');
  expect(parser({ default: 'serve' }).parseArgs(['--open']).command).toBe('serve');
});

test('TAB follows a prefix, and forgives an ambiguous one', async () => {
  expect(await offered(parser(), 'ser --o')).toEqual(['--open']);
  expect(await offered(parser(), 'se --o')).toEqual([]);
});
