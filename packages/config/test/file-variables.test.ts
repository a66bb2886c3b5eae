import { sourceOf } from '@spargear/core';
import { expect, test } from 'vitest';
import { parse } from './helpers.js';

const build = (parser) =>
  parser
    .addOptional('--token', { secret: true })
    .addOptional('--pin', { secret: true, type: 'int', env: 'PIN' })
    .addOptional('--key', { secret: true })
    .addOptional('--key-file')
    .addList('--tag');
const others = { one: 'hunter2\n', crlf: 'hunter2\r\n', lines: ' a\r\nb\n\n', list: 'a,b', empty: '\n' };
const read = (env, more) =>
  parse({ build, env, others, options: { fileVariables: true, envFiles: ['.env'] }, ...more });

test.each([
  [{ APP_TOKEN_FILE: 'one' }, { token: 'hunter2' }],
  [{ APP_TOKEN_FILE: '~/crlf', APP_TOKEN: '' }, { token: 'hunter2' }],
  [{ APP_TOKEN_FILE: 'lines' }, { token: ' a\r\nb\n' }],
  [{ APP_TOKEN_FILE: 'empty' }, { token: undefined }],
  [{ APP_TAG_FILE: 'list' }, { tag: ['a', 'b'] }],
  [{ APP_KEY_FILE: 'one' }, { key: undefined, keyFile: 'one' }],
])('%j', (env, expected) => expect(read(env).args).toMatchObject(expected));

test('it ranks as the variable does, and is read only if it is needed', () => {
  const more = { others: { ...others, '.env': 'APP_TOKEN=low' }, file: { token: 'lower' } };
  const { args } = read({ APP_TOKEN_FILE: 'one' }, more);
  expect([args.token, sourceOf(args, 'token')]).toEqual(['hunter2', 'env']);
  expect(read({ APP_TOKEN_FILE: 'none' }, { line: '--token typed' }).args.token).toBe('typed');
});

test('it is off by default', () => {
  expect(read({ APP_TOKEN_FILE: 'one' }, { options: {} }).args.token).toBeUndefined();
});

test.each([
  [{ APP_TOKEN_FILE: 'none' }, "file 'none' (from environment variable APP_TOKEN_FILE): no such file or directory"],
  [{ APP_TOKEN_FILE: 'one', APP_TOKEN: 'hunter3' }, 'APP_TOKEN and APP_TOKEN_FILE are both set'],
  [{ PIN_FILE: 'one' }, '(from environment variable PIN_FILE): invalid int value'],
])('%j is refused', (env, message) => {
  const { stderr } = read(env);
  expect([stderr, /hunter/.test(stderr)]).toEqual([expect.stringContaining(message), false]);
});

test('help names it for a secret', () => {
  expect(read({}, { line: '-h' }).stdout).toMatch(/\(env: APP_TOKEN or APP_TOKEN_FILE\).*\(env: APP_KEY\)/s);
});
