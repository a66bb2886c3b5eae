import { chmodSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { node, scratch, workspace } from '../../tools/testing/scratch.js';

function start(files = {}) {
  const folder = scratch({ 'a.txt': 'cargo\n', ...files });
  const env = { PATH: `${join(folder, 'bin')}:${process.env.PATH}` };
  return { folder, ship: (...args) => node(folder, [join(workspace, 'examples/dist/ship.js'), ...args], { env }) };
}

test('a prefix sends, and --best implies the rest', () => {
  const { folder, ship } = start();
  expect(ship('se', 'a.txt', '--to', 'out', '--best').stdout).toBe('a.txt -> out/a.txt.gz (level 9)\n');
  expect(gunzipSync(readFileSync(join(folder, 'out/a.txt.gz'))).toString()).toBe('cargo\n');
  expect(ship('st', 'out').stdout).toBe('a.txt.gz\n');
});

test('nothing is replaced without --force', () => {
  const { folder, ship } = start({ 'out/a.txt': 'old' });
  expect(ship('send', 'a.txt', '--to', 'out').status).toBe(1);
  expect(readFileSync(join(folder, 'out/a.txt'), 'utf8')).toBe('old');
});

test.each([
  [['send', 'a.txt', '--to', 'out', '--level', '1'], 'argument --level: requires --gzip'],
  [['send', 'a.txt'], 'the following arguments are required: --to'],
  [['s'], "ambiguous command: 's' could match send, status"],
])('%j is a usage error', (args, message) => {
  expect(start().ship(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test('a program on PATH is a command', () => {
  const { folder, ship } = start({ 'bin/ship-wave': '#!/bin/sh\necho "bye $1"\nexit 3\n' });
  chmodSync(join(folder, 'bin/ship-wave'), 0o755);
  expect(ship('wave', '--now')).toEqual({ status: 3, stdout: 'bye --now\n', stderr: '' });
});

test('it writes its own manual', () => {
  const { folder, ship } = start();
  expect(ship('manual').stdout).toContain('how hard (default: 6) (requires: --gzip)');
  ship('manual', '--man', 'man');
  expect(readdirSync(join(folder, 'man'))).toContain('ship-send.1');
});
