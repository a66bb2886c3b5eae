import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { finished } from 'node:stream/promises';
import { setTimeout } from 'node:timers/promises';
import { CliError } from '@spargear/core';
import { FileType } from '@spargear/filetype';
import { expect, test } from 'vitest';
import { bash, node, scratch } from '../../../tools/testing/scratch.js';
import { program, start } from './support.js';

const fileOf = (content, ...type) => new FileType(...type).fromString(join(scratch({ file: content }), 'file'));
const streamed = async (file) => (await file.stream().toArray()).join('');

const CLEAN = 'één\n\n€ 😀\n';
const utf16 = () => Buffer.from(`\ufeff${CLEAN}`, 'utf16le');

test.each([
  ['LF', CLEAN],
  ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
  ['CR', CLEAN.replaceAll('\n', '\r')],
  ['a BOM', `\ufeff${CLEAN}`],
  ['UTF-16LE', utf16()],
  ['UTF-16BE', utf16().swap16()],
])('%s reads as a clean file', async (_, content) => {
  const file = fileOf(content, 'r');
  expect([file.read(), await streamed(file)]).toEqual([CLEAN, CLEAN]);
});

test.each(['\r\n', '😀'])('%j may straddle two chunks', async (straddler) => {
  const text = `${'x'.repeat(65_535)}${straddler}y`;
  const file = fileOf(text, 'r');
  expect([file.read(), await streamed(file)]).toEqual(Array(2).fill(text.replace('\r', '')));
});

test('keepEnds leaves line ends alone', () => {
  expect(fileOf('a\r\nb\rc\n', 'r', { keepEnds: true }).read()).toBe('a\r\nb\rc\n');
});

test('encoding takes any TextDecoder label', () => {
  expect(fileOf(Buffer.from([0x80, 0xe9]), 'r', { encoding: 'cp1252' }).read()).toBe('€é');
  expect(fileOf(Buffer.from([0x82, 0xa0]), 'r', { encoding: 'sjis' }).read()).toBe('あ');
});

test.each([
  [0, 'a\xe9a'],
  [1, 'a\xe2\x82'],
  [5000, 'a\xe9\nmore\n'],
  [50_000, 'a\xe9\nmore\n'],
])('undecodable bytes after %i lines are a CliError, and a stream first gives all before them', async (count, bad) => {
  const file = fileOf(Buffer.from('ok\r\n'.repeat(count) + bad, 'latin1'), 'r');
  const message = `cannot read '${file.path}': not valid UTF-8 text on line ${count + 1}; convert the file to UTF-8`;
  expect(() => file.read()).toThrow(message);

  const slowly = async (stream, take) => {
    for await (const text of stream) take(await setTimeout(5, text));
  };
  const flowing = (stream, take) => finished(stream.on('data', take));
  for (const read of [slowly, flowing]) {
    let text = '';
    const reading = read(file.stream(), (piece) => (text += piece));
    await expect(reading).rejects.toMatchObject({ name: 'CliError', message });
    expect(text === `${'ok\n'.repeat(count)}a`).toBe(true);
  }
});

test("errors: 'replace' reads on past them", async () => {
  const file = fileOf(Buffer.from('caf\xe9\r\nok', 'latin1'), 'r', { errors: 'replace' });
  expect([file.read(), await streamed(file)]).toEqual(Array(2).fill('caf\ufffd\nok'));
});

test('mode rb gives every byte as it is', async () => {
  const bytes = Buffer.from(Array.from({ length: 200_000 }, (_, index) => 255 - (index % 251)));
  const file = fileOf(bytes, 'rb');
  expect(file.read().equals(bytes)).toBe(true);
  expect(Buffer.concat(await file.stream().toArray()).equals(bytes)).toBe(true);
});

test('a file that has gone since the parse is a CliError, unless open() came first', async () => {
  const file = fileOf('kept', 'r').open();
  rmSync(file.path);
  expect(await streamed(file)).toBe('kept');
  const message = `cannot read '${file.path}': no such file or directory`;
  expect(() => file.read()).toThrow(message);
  await expect(streamed(file)).rejects.toThrow(message);
});

test.each([['close'], [Symbol.dispose], [Symbol.asyncDispose]])('%s stops streams and lets go', async (method) => {
  const file = fileOf('text', 'r');
  const stream = file.stream();
  await Promise.all([once(stream, 'close'), file.open()[method]()]);
  rmSync(file.path);
  expect(() => file.read()).toThrow(CliError);
});

test('- is stdin, even a slow one that does not block, and is never closed', () => {
  const body = `process.stdin; file.close(); console.log(file.read()); file.close();
    process.getBuiltinModule('node:fs').fstatSync(0);`;
  const ran = bash(program('run', `'r'`, body), '(printf a; sleep 0.5; printf b) | node prog.js -');
  expect(ran).toEqual({ status: 0, stdout: 'ab\n', stderr: '' });
});

test('leaving a stream of stdin lets the program end, with stdin intact', async () => {
  const body = 'for await (const _ of file.stream()) break; console.log(process.stdin.destroyed);';
  const { child, ready, ended } = start(program('parseArgs', `'r'`, body), ['-']);
  child.stdin.write('first\n');
  expect([await ready, await ended]).toEqual(['false\n', 0]);
});

test('a second stream of stdin is empty, and does not hang', () => {
  const body = 'for (const _ of [1, 2]) console.log(await file.stream().toArray());';
  expect(node(program('run', `'r'`, body), ['prog.js', '-'], { input: 'a' }).stdout).toBe("[ 'a' ]\n[]\n");
});

test.each(['file.read()', 'await file.stream().toArray()'])('%s refuses a directory on stdin', (body) => {
  const { status, stderr } = bash(program('run', `'r'`, body), 'node prog.js - < .');
  expect([status, stderr]).toEqual([1, 'prog.js: error: cannot read standard input: is a directory\n']);
});

test.each(['file.read()', `(await file.stream().toArray()).join('')`])('%s works on pipes and devices', (read) => {
  const cwd = program('run', `'r'`, `process.chdir('/'); console.log(${read});`);
  const script = `mkfifo pipe; node prog.js pipe -h > /dev/null; printf one > pipe &
    node prog.js pipe; node prog.js <(printf two); node prog.js /dev/null`;
  expect(bash(cwd, script)).toEqual({ status: 0, stdout: 'one\ntwo\n\n', stderr: '' });
});

test('read() gives up on a device without an end', () => {
  const { stderr } = node(program('run', `'r'`, 'file.read();'), ['prog.js', '/dev/zero']);
  expect(stderr).toBe("prog.js: error: cannot read '/dev/zero': more than 511 MiB is too much to read at once\n");
});

test.each([
  ['one', 'café '],
  ['two', 'five€'],
])('read() gives text of %s bytes to a character that is larger than the heap', (_, word) => {
  const body = `const text = file.read(); console.log(text.length, text.indexOf('${word}'), text.slice(-5));`;
  const cwd = program('run', `'r'`, body, { big: 'plain'.repeat(8e6) + word.repeat(1000) });
  const stdout = `40005000 40000000 ${word}\n`;
  expect(node(cwd, ['--max-old-space-size=32', 'prog.js', 'big'])).toEqual({ status: 0, stdout, stderr: '' });
});
