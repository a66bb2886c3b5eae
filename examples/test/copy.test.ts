import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { node, scratch, workspace } from '../../tools/testing/scratch.js';

const BYTES = Buffer.from(Array.from({ length: 300_000 }, (_, index) => index % 257));
const copy = (cwd, line, input) => node(cwd, [join(workspace, 'examples/dist/copy.js'), ...line.split(' ')], { input });

test.each([
  ['every byte', BYTES],
  ['an empty file', Buffer.alloc(0)],
])('copies %s', (_, bytes) => {
  const cwd = scratch({ a: bytes, b: 'old' });
  expect(copy(cwd, 'a b')).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(readFileSync(join(cwd, 'b')).equals(bytes)).toBe(true);
});

test('compresses a file in place', () => {
  const cwd = scratch({ a: BYTES });
  copy(cwd, '--gzip a a');
  expect(gunzipSync(readFileSync(join(cwd, 'a'))).equals(BYTES)).toBe(true);
});

test('copies stdin to stdout', () => {
  expect(copy(scratch(), '- -', 'text').stdout).toBe('text');
});

test.each([
  ['missing b', 2],
  ['a b --help', 0],
])('copy %s leaves the target alone', (line, status) => {
  const cwd = scratch({ a: 'new', b: 'old' });
  expect([copy(cwd, line).status, readFileSync(join(cwd, 'b'), 'utf8')]).toEqual([status, 'old']);
});
