import { describe, expect, test, vi } from 'vitest';
import { node, scratch, writeFiles } from '../../../tools/testing/scratch.js';
import { errorOf, parser } from './helpers.js';

const tool = (options) =>
  parser({ fromfilePrefixChars: '@', ...options })
    .addOptional('--name')
    .addPositionalList('rest');

/** Writes files in which `@/` stands for their folder. */
function filesAt(files) {
  const folder = scratch();
  const entries = Object.entries(files).map(([name, text]) => [
    name,
    typeof text === 'string' ? text.replaceAll('@/', `@${folder}/`) : text,
  ]);
  writeFiles(folder, Object.fromEntries(entries));
  return folder;
}

const CLEAN = '--name\nZoë Q\na\n';
const utf16 = Buffer.from(`\ufeff${CLEAN}`, 'utf16le');

test.each([
  ['clean', CLEAN],
  ['without a final newline', CLEAN.trimEnd()],
  ['with a BOM', `\ufeff${CLEAN}`],
  ['with CRLF', CLEAN.replaceAll('\n', '\r\n')],
  ['with CR', CLEAN.replaceAll('\n', '\r')],
  ['with blank lines at its end', `${CLEAN}\n \r\n\n`],
  ['in UTF-16LE', utf16],
  ['in UTF-16BE', Buffer.from(utf16).swap16()],
])('a file %s', (_, content) => {
  const folder = filesAt({ args: content });
  expect(tool().parseArgs([`@${folder}/args`, 'b'])).toEqual({ name: 'Zoë Q', rest: ['a', 'b'] });
});

test('files nest, can be named twice, and keep an empty line as an empty word', () => {
  const folder = filesAt({ outer: '@/inner\n\n@/inner\n@/empty', inner: 'x', empty: '' });
  expect(tool().parseArgs([`@${folder}/outer`]).rest).toEqual(['x', '', 'x']);
});

test('the splitting can be replaced, and without the option @ is text', () => {
  const folder = filesAt({ args: '--name n a' });
  expect(tool({ splitArgumentFile: (text) => text.split(' ') }).parseArgs([`@${folder}/args`])).toEqual({
    name: 'n',
    rest: ['a'],
  });
  expect(tool({ fromfilePrefixChars: undefined }).parseArgs(['@x']).rest).toEqual(['@x']);
});

describe('blanks that an editor does not show', () => {
  const from = (text) => ({ fromfilePrefixChars: '@', io: { readFile: () => Buffer.from(text) } });
  const padded = (text) =>
    parser(from(text))
      .addOptional('-n', '--name')
      .addOptional('--grep', { allowDash: true })
      .addFlag('-v')
      .addPositionalList('rest');

  test.each([
    ['--name \nx', { name: 'x', rest: [] }],
    ['\t--name\nx', { name: 'x', rest: [] }],
    ['--na\u00a0\nx', { name: 'x', rest: [] }],
    ['-n \nx', { name: 'x', rest: [] }],
    ['-vn \nx', { v: true, name: 'x', rest: [] }],
    ['a\n-v ', { v: true, rest: ['a'] }],
    ['-- \n-v', { v: false, rest: ['-v'] }],
  ])('do not hide a flag: %j', (text, args) => {
    expect(padded(text).parseArgs(['@file'])).toMatchObject(args);
  });

  test.each([
    ['--name\n x ', { name: ' x ' }],
    ['  --name=x ', { name: 'x ' }],
    ['-nx ', { name: 'x ' }],
    ['--name\n-> ', { name: '-> ' }],
    ['--name\n-O2 ', { name: '-O2 ' }],
    ['--grep\n-v ', { grep: '-v ', v: false }],
    ['--\n-v ', { v: false, rest: ['-v '] }],
  ])('stay on a value: %j', (text, args) => {
    expect(padded(text).parseArgs(['@file'])).toMatchObject(args);
  });

  test('stay on a word of the command line', () => {
    expect(padded('a').parseArgs(['--name ', '@file']).rest).toEqual(['--name ', 'a']);
  });

  test("do not hide a subcommand's flag", () => {
    const program = parser(from('--tag \nx\n-f \n- a ')).addSubparsers({ dest: 'command' }, (commands) =>
      commands.addParser('push', (push) => push.addOptional('--tag').addFlag('-f').addPositionalList('rest')),
    );
    expect(program.parseArgs(['push', '@file'])).toEqual({ command: 'push', tag: 'x', f: true, rest: ['- a '] });
  });

  test.each(['a\n--name\n\n', 'a\r\n--na\r\n\r\n\r\n', 'a\n-vn\n\n'])('are named if dropped: %j', (text) => {
    const { code, message } = errorOf(padded(text), ['@file']);
    expect(code).toBe('missing-value');
    expect(message).toMatch(/file, whose line 3 was dropped as a blank line at the end.*write (--name|-n)=$/);
  });

  test.each([
    ['--name\n', []],
    ['-v\n\n', ['--name']],
  ])('are not blamed for another mistake: %j', (text, more) => {
    expect(errorOf(padded(text), ['@file', ...more]).message).toBe('argument -n/--name: expected one argument');
  });
});

describe('a usage error names the file', () => {
  const chain = (length, line) =>
    Object.fromEntries(Array.from({ length }, (_, n) => [n, n === length - 1 ? 'end' : line(`@/${n + 1}\n`)]));

  test.each([
    ['missing', {}, 'no such file or directory'],
    ['a folder', { '0/x': '' }, 'is a directory'],
    ['undecodable', { 0: Buffer.from('a\r\ncaf\xe9\nb', 'latin1') }, 'not valid UTF-8 text on line 2'],
    ['UTF-16 cut short', { 0: utf16.subarray(0, 5) }, 'not valid UTF-16LE text'],
    ['UTF-16 without a mark', { 0: Buffer.from('abc', 'utf16le') }, 'UTF-16 without a byte-order mark'],
    ['binary', { 0: 'first\nsec\0ond' }, 'line 2 holds NUL bytes'],
    ['in a cycle', { 0: '@/1', 1: '@/0' }, 'includes itself'],
    ['nested too deep', chain(33, String), 'more than 32 deep'],
    ['too large', { 0: Buffer.alloc(64 * 2 ** 20 + 1, 'a') }, 'more than 64 MiB'],
    ['multiplied by nesting', chain(12, (line) => line.repeat(10)), 'more than 64 MiB'],
  ])('%s', (_, files, reason) => {
    const folder = filesAt(files);
    const { code, message } = errorOf(tool(), [`@${folder}/0`]);
    expect(code).toBe('argument-file');
    expect(message).toMatch(new RegExp(`^cannot read arguments from '${folder}/\\d+': .*${reason}`));
  });

  test('endless', () => {
    expect(errorOf(tool(), '@/dev/zero').message).toContain('more than 64 MiB');
  });

  test('but 32 levels are allowed', () => {
    expect(tool().parseArgs([`@${filesAt(chain(32, String))}/0`]).rest).toEqual(['end']);
  });
});

test('io.readFile replaces the file system', () => {
  const readFile = vi.fn(() => Buffer.from('x'));
  expect(tool({ io: { readFile } }).parseArgs(['@virtual']).rest).toEqual(['x']);
  expect(readFile.mock.calls[0][0]).toBe('virtual');
});

test('@~/file is in the home folder', () => {
  const io = { env: { HOME: scratch({ words: 'typed' }) } };
  expect(parser({ fromfilePrefixChars: '@', io }).addPositional('x').parseArgs(['@~/words'])).toEqual({ x: 'typed' });
});

test.each([
  ['file', 4_000_000, 2],
  ['-o', 800_000, 2],
  ['-o', 250_000, 0],
])('%s on each of %d lines never aborts a small heap', (word, count, status) => {
  const folder = scratch({
    args: Array.from({ length: count }, (_, index) => word + index).join('\n'),
    'main.js': `import { ArgumentParser } from '@spargear/core';
      new ArgumentParser({ fromfilePrefixChars: '@', usage: false }).addOptional('-o').addPositionalList('files').parseArgs();`,
  });
  const stderr = status ? expect.stringMatching(/^.*'args': there are more arguments than .* memory for\n$/) : '';
  expect(node(folder, ['--max-old-space-size=256', 'main.js', '@args'])).toMatchObject({ status, stderr });
});
