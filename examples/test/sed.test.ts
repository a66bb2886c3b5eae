import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { node, scratch, workspace } from '../../tools/testing/scratch.js';

const sed = (cwd, args, input?) => node(cwd, [join(workspace, 'examples/dist/sed.js'), ...args], { input });
const textOf = (cwd, name) => readFileSync(join(cwd, name), 'utf8');

test('files are edited in place, and those that change are backed up', () => {
  const cwd = scratch({ a: 'port=80\r\nhost=x', b: 'nothing\n' });
  const ran = sed(cwd, ['-vb', '.bak', '(\\w+)=', '$1: ', 'a', 'b']);
  expect(ran).toEqual({ status: 0, stdout: '', stderr: 'changed a\n' });
  expect([textOf(cwd, 'a'), textOf(cwd, 'a.bak')]).toEqual(['port: 80\r\nhost: x', 'port=80\r\nhost=x']);
  expect(readdirSync(cwd)).not.toContain('b.bak');
});

test('stdin goes to stdout', () => {
  expect(sed(scratch(), ['-d', '#.*', ''], '# note\n\nkept# too\n').stdout).toBe('\nkept\n');
});

test('a compressed file and a bad pattern are refused', () => {
  const cwd = scratch({ 'a.gz': gzipSync('text') });
  expect(sed(cwd, ['t', 'n', 'a.gz'])).toMatchObject({ status: 1, stderr: expect.stringContaining('gzip') });
  expect(sed(cwd, ['(', 'n'])).toMatchObject({ status: 2, stderr: expect.stringContaining('argument pattern') });
});
