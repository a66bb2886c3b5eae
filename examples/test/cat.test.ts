import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { node, scratch, workspace } from '../../tools/testing/scratch.js';

const FILES = {
  fruit: readFileSync(join(workspace, 'examples/samples/fruit.txt')),
  latin1: Buffer.from('caf\xe9\ntea', 'latin1'),
  'nuts.gz': gzipSync('pecan\r\npine'),
};
const cat = (cwd, line, input) => node(cwd, [join(workspace, 'examples/dist/cat.js'), ...line.split(' ')], { input });

test.each([
  ['fruit nuts.gz', 'apple banana cherry pecan pine'],
  ['-n nuts.gz -', '1:pecan 2:pine 3:piped'],
  ['-n', '1:piped'],
  ['latin1 nuts.gz', 'caf\ufffd tea pecan pine'],
  ['-Hn --head 1 fruit nuts.gz', 'fruit:1:apple nuts.gz:1:pecan'],
])('cat %s', (line, words) => {
  const stdout = `${words.replaceAll(' ', '\n')}\n`;
  expect(cat(scratch(FILES), line, 'piped')).toEqual({ status: 0, stdout, stderr: '' });
});

test('an input can be the output, and survives a failure', () => {
  const cwd = scratch({ ...FILES, 'cut.gz': FILES['nuts.gz'].subarray(0, -3) });
  const { status, stderr } = cat(cwd, 'fruit cut.gz -o fruit');
  expect([status, stderr]).toEqual([1, "cat: error: cannot read 'cut.gz': the gzip data is truncated\n"]);
  cat(cwd, 'nuts.gz fruit -o fruit');
  expect(readFileSync(join(cwd, 'fruit'), 'utf8')).toBe('pecan\npine\napple\nbanana\ncherry\n');
});

test('--help', () => {
  expect(cat(scratch(), '--help')).toMatchObject({ status: 0, stdout: expect.stringMatching(/^usage: cat /) });
});
