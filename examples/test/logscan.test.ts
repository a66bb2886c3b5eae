import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { node, scratch, workspace } from '../../tools/testing/scratch.js';

const log = readFileSync(join(workspace, 'examples/samples/app.log'), 'utf8');
const lines = (...numbers) => numbers.map((number) => `${log.split('\n')[number - 1]}\n`).join('');
const logscan = (folder, line, input) =>
  node(folder, [join(workspace, 'examples/dist/logscan.js'), ...line.split(' ')], { input });

test.each([
  ['timeout app.log', lines(2, 5, 6, 9)],
  ['timeout --since 2026/3/2 app.log.gz', lines(5, 6, 9)],
  ['timeout --level info', lines(7)],
  ['db --limit warn=1 app.log', lines(2, 4)],
  ['db app.log - --dry-run', 'warn: 6\nerror: 2\n'],
])('logscan %s', (line, stdout) => {
  const folder = scratch({ 'app.log': log, 'app.log.gz': gzipSync(log) });
  expect(logscan(folder, line, log)).toEqual({ status: 0, stdout, stderr: '' });
});

test('a stray byte does not hide the rest of a log', () => {
  const input = Buffer.from(`2026-03-01T00:00:00Z error caf\xe9 refused\n${log}`, 'latin1');
  expect(logscan(scratch(), 'refused', input).stdout).toBe(`2026-03-01T00:00:00Z error caf\ufffd refused\n${lines(4)}`);
});

test('the output file is replaced by a search, and by nothing else', () => {
  const folder = scratch({ 'app.log': log, out: 'old' });
  const after = (line) => [logscan(folder, `-o out ${line}`).status, readFileSync(join(folder, 'out'), 'utf8')];
  expect(['-h', '( app.log', 'db app.log --dry-run', 'refused app.log', 'nothing app.log'].map(after)).toEqual([
    [0, 'old'],
    [2, 'old'],
    [0, 'old'],
    [0, lines(4)],
    [0, ''],
  ]);
});

test('npm start runs it on the sample, or passes arguments on', () => {
  const start = (...args) => node(workspace, ['tools/start.js', ...args]).stdout;
  expect(start()).toBe(lines(4, 5, 6, 9));
  expect(start('--help')).toMatch(/^usage: logscan /);
});
