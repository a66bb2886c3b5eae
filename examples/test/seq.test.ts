import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bash, node, workspace } from '../../tools/testing/scratch.js';

const dist = join(workspace, 'examples/dist');
const seq = (...args) => node(dist, ['seq.js', ...args]);

test.each([
  [['3'], '0\n1\n2\n'],
  [['-2:2', '-s', ','], '-2,-1,0,1\n'],
  [['10:0:-4', '--separator', ' '], '10 6 2\n'],
  [['-1:11:11', '--width', '3'], '-01\n010\n'],
  [['254:257', '--base', 'hex'], 'fe\nff\n100\n'],
  [['5:5'], ''],
])('%j', (args, stdout) => {
  expect(seq(...args)).toEqual({ status: 0, stdout, stderr: '' });
});

test('output of many chunks is whole', () => {
  expect(seq('50000').stdout).toBe(Array.from({ length: 50_000 }, (_, number) => `${number}\n`).join(''));
});

test('a huge range ends quietly when its reader does', () => {
  const ran = bash(dist, `set -o pipefail; "${process.execPath}" seq.js 0:1000000000000 | head -n 2`);
  expect(ran).toEqual({ status: 0, stdout: '0\n1\n', stderr: '' });
});

test('a step of 0 is a usage error', () => {
  const { status, stderr } = seq('1:5:0');
  expect(status).toBe(2);
  expect(stderr).toContain("argument range: invalid range value: '1:5:0' (STEP must not be 0)");
});

test('the description comes from the doc comment', () => {
  const { status, stdout } = seq('--help');
  expect(status).toBe(0);
  expect(stdout).toContain('\n\nPrint a range of whole numbers.\n\npositional arguments:');
});
