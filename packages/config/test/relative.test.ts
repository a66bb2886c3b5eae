import { join } from 'node:path';
import { config } from '@spargear/config';
import { FileType } from '@spargear/filetype';
import { pathSpec, specs } from '@spargear/specs';
import { expect, test } from 'vitest';
import { parse } from './helpers.js';

const build = (parser) =>
  parser
    .use(specs())
    .addOptional('--name', { completer: 'files' })
    .addOptional('--out', { type: 'path', default: 'default' })
    .addOptional('--root', { type: pathSpec({ kind: 'directory', mustExist: true }) })
    .addOptional('--map', { type: 'path', nargs: '?', const: 'bare', includeNegative: true })
    .addOptional('--input', { type: new FileType('r') })
    .addList('--include', { type: 'path', separator: '|' })
    .addArgument('--copy', { type: 'path', action: 'append', nargs: 2 })
    .addDict('--alias', { type: 'path' })
    .addDict('--owner', { keyType: 'path' });

/** The result, in which `@` stands for the folder of the config file. */
function read(file, setting = {}) {
  const options = { files: ['a|b/app.json'], relativeTo: 'file', ...setting.options };
  const { args, folder } = parse({ name: 'a|b/app.json', file, build, ...setting, options });
  const plain = (_, value) => (value instanceof Map ? Object.fromEntries(value) : value);
  return JSON.parse(JSON.stringify({ ...args, input: args.input?.path }, plain).replaceAll(join(folder, 'a|b'), '@'));
}

test.each([
  [{ out: 'dist/' }, { out: '@/dist/' }],
  [{ out: 2024 }, { out: '@/2024' }],
  [{ root: '.' }, { root: '@' }],
  [{ input: 'app.json' }, { input: '@/app.json' }],
  [{ include: ['./a', '-', '/b', 's3://c/d'] }, { include: ['@/a', '-', '/b', 's3://c/d'] }],
  [{ include: 'a|b\\|c' }, { include: ['@/a', '@/b|c'] }],
  [{ copy: [['a', 'b']] }, { copy: [['@/a', '@/b']] }],
  [{ alias: { a: 'b' } }, { alias: { a: '@/b' } }],
  [{ alias: ['a=b=c'] }, { alias: { a: '@/b=c' } }],
  [{ owner: { a: 'b' } }, { owner: { '@/a': 'b' } }],
  [{ map: 'a' }, { map: '@/a' }],
  [{ map: true }, { map: 'bare' }],
  [{ map: 'false' }, { map: false }],
  [{ name: 'text' }, { name: 'text', out: 'default' }],
])('%j', (file, expected) => {
  expect(read(file)).toMatchObject(expected);
});

test('a path from the home folder stays there', () => {
  expect(read({ out: '~/x' }).out).not.toMatch(/[@~]/);
});

test.each([{ line: '--out x' }, { env: { APP_OUT: 'x' } }, { options: { relativeTo: undefined } }])(
  'a path starts at the working folder: %j',
  (setting) => {
    expect(read({ out: 'x' }, setting).out).toBe('x');
  },
);

test('each of several files is its own start', () => {
  const setting = {
    others: { 'a|b/c/more.json': { out: 'x' } },
    line: '--config a|b/app.json --config a|b/c/more.json',
  };
  expect(read({ map: 'x' }, setting)).toMatchObject({ map: '@/x', out: '@/c/x' });
});

test('no other start is known', () => {
  expect(() => config({ relativeTo: 'config' })).toThrow("relativeTo must be 'cwd' or 'file'");
});
