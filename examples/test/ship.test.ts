import { chmodSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { invoke } from '@spargear/testing';
import { expect, test } from 'vitest';
import { node, scratch, workspace } from '../../tools/testing/scratch.js';
import { parser } from '../src/ship/parser.js';

const ship = (...args) => invoke(parser, args);

function paths(files = {}) {
  const folder = scratch({ 'a.txt': 'cargo\n', ...files });
  return { file: join(folder, 'a.txt'), out: join(folder, 'out') };
}

test('a prefix sends, and --best implies the rest', async () => {
  const { file, out } = paths();
  expect((await ship('se', file, '--to', out, '--best')).stdout).toBe(`${file} -> ${out}/a.txt.gz (level 9)\n`);
  expect(gunzipSync(readFileSync(join(out, 'a.txt.gz'))).toString()).toBe('cargo\n');
  expect((await ship('st', out)).stdout).toBe('a.txt.gz\n');
});

test('it asks for the command, the files and the folder', async () => {
  const { file, out } = paths();
  const { exitCode, stderr } = await invoke(parser, [], { answers: ['send', [file], out] });
  expect([exitCode, stderr]).toEqual([0, expect.stringMatching(/Which files\?.*\nTo which folder\?/)]);
  expect(readdirSync(out)).toEqual(['a.txt']);
});

test('nothing is replaced without --force', async () => {
  const { file, out } = paths({ 'out/a.txt': 'old' });
  expect((await ship('send', file, '--to', out)).exitCode).toBe(1);
  expect(readFileSync(join(out, 'a.txt'), 'utf8')).toBe('old');
});

test.each([
  [['send', 'a.txt', '--to', 'out', '--level', '1'], 'argument --level: requires --gzip'],
  [['send', 'a.txt'], 'the following arguments are required: --to'],
  [['s'], "ambiguous command: 's' could match send, status"],
])('%j is a usage error', async (args, message) => {
  expect(await ship(...args)).toMatchObject({ exitCode: 2, stderr: expect.stringContaining(message) });
});

// The other program writes to the real standard output, so this takes a real process.
test('a program on PATH is a command', () => {
  const folder = scratch({ 'bin/ship-wave': '#!/bin/sh\necho "bye $1"\nexit 3\n' });
  chmodSync(join(folder, 'bin/ship-wave'), 0o755);
  const env = { PATH: `${join(folder, 'bin')}:${process.env.PATH}` };
  const ran = node(folder, [join(workspace, 'examples/dist/ship.js'), 'wave', '--now'], { env });
  expect(ran).toEqual({ status: 3, stdout: 'bye --now\n', stderr: '' });
});

test('it writes its own manual', async () => {
  const { out } = paths();
  expect((await ship('manual')).stdout).toContain('how hard (default: 6) (requires: --gzip)');
  await ship('manual', '--man', out);
  expect(readdirSync(out)).toContain('ship-send.1');
});
