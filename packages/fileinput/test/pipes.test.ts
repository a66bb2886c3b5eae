import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bash, node } from '../../../tools/testing/scratch.js';
import { COMPRESSORS, PRINT, program, start } from './support.js';

const FIRST = 'for await (const line of infiles) { console.log(line); break; }';

test.each([
  [[], '-:in\n'],
  [['a', '-', 'a', '-'], 'a:file\n-:in\na:file\n'],
])('%j reads stdin', (args, stdout) => {
  const cwd = program('for await (const line of infiles) console.log(`${infiles.filename}:${line}`);', { a: 'file' });
  expect(node(cwd, ['prog.js', ...args], { input: 'in' })).toEqual({ status: 0, stdout, stderr: '' });
});

test('lines from stdin arrive as they are written', async () => {
  const { stdin, next, ended } = start(program(PRINT));
  for (const [written, line] of [
    ['B\n', 'B\n'],
    ['one\r', 'one\n'],
    ['\ntwo\nthr', 'two\n'],
    ['ee\n', 'three\n'],
  ]) {
    stdin.write(written);
    expect(await next()).toBe(line);
  }
  stdin.end();
  expect(await ended).toBe(0);
});

test('so do lines from a named pipe, and break does not wait for its writer', async () => {
  const cwd = program(FIRST);
  bash(cwd, 'mkfifo pipe');
  const { next, ended } = start(cwd, ['pipe']);
  const pipe = await open(join(cwd, 'pipe'), 'w');
  await pipe.write('one\n');
  expect([await next(), await ended]).toEqual(['one\n', 0]);
  await pipe.close();
});

test.each(['plain', 'gzip', 'xz'])('break on %s stdin ends the program, and does not close stdin', async (format) => {
  const { stdin, next, ended } = start(program(`${FIRST} if (process.stdin.destroyed) process.exitCode = 9;`));
  stdin.write(COMPRESSORS[format]?.('one\n') ?? 'one\n');
  expect([await next(), await ended]).toEqual(['one\n', 0]);
});

test('close() ends a loop that is waiting for stdin', async () => {
  const { stdin, next, ended } = start(
    program(`for await (const line of infiles) setTimeout(() => infiles.close()); console.log(infiles.lineno);`),
  );
  stdin.write('one\nunfinished');
  expect([await next(), await ended]).toEqual(['1\n', 0]);
});

test('a signature may arrive a byte at a time', () => {
  const cwd = program(PRINT, { a: COMPRESSORS.xz('one\n') });
  const script = '(head -c 1 a; sleep 0.7; head -c 3 a | tail -c 2; sleep 0.1; tail -c +4 a) | node prog.js';
  expect(bash(cwd, script).stdout).toBe('one\n');
});

test('totalBytes is known for a redirected file, and not for a pipe', () => {
  const cwd = program('console.log(infiles.totalBytes);', { a: '12345' });
  const script = 'node prog.js a - - < a; cat a | node prog.js a -; node prog.js <(cat a)';
  expect(bash(cwd, script).stdout).toBe('10\nundefined\nundefined\n');
});

test('a second loop over stdin is an error, not an empty loop', () => {
  expect(node(program(PRINT + PRINT), ['prog.js'], { input: 'one' })).toEqual({
    status: 1,
    stdout: 'one\n',
    stderr: 'prog.js: error: cannot read standard input: an earlier loop has used it up\n',
  });
});

test('a directory on stdin is an error', () => {
  const { stderr } = bash(program(PRINT), 'node prog.js < .');
  expect(stderr).toBe('prog.js: error: cannot read standard input: is a directory\n');
});
