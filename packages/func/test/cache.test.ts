import { execFile } from 'node:child_process';
import { chmodSync, chownSync, readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { ok, Project } from './project.js';

const cli = (comment) => `
  import { singleMain } from '@spargear/func';
  import type { Level } from './level.js';
  /** ${comment} */
  function show(level: Level) { return level; }
  await singleMain(import.meta.url, show);`;

const project = Project.stripped({
  // The type is two files away, and the first has no trace in the signature.
  'level.ts': `export type { Level } from './deep.js';`,
  'deep.ts': `export type Level = 'aa' | 'bb';`,
  'cli.ts': cli('One.'),
});
const folder = project.path('cache/spargear-func');
const entry = () => `${folder}/${readdirSync(folder)[0]}`;
const run = (word = 'aa', env = {}) => project.watched(`cli.js -l ${word}`, env);
const cold = (word = 'aa') => ({ ...ok(`${word}\n`), checked: true });
const warm = (word = 'aa') => ({ ...ok(`${word}\n`), checked: false });

test('concurrent first runs all succeed, and leave one private entry', async () => {
  const options = { cwd: project.folder, env: { ...process.env, ...project.env } };
  const runs = [1, 2, 3].map(() => promisify(execFile)(process.execPath, ['cli.js', '-l', 'aa'], options));
  expect(await Promise.all(runs)).toEqual(Array(3).fill({ stdout: 'aa\n', stderr: '' }));
  expect(readdirSync(folder)).toHaveLength(1);
  expect([statSync(folder).mode & 0o777, statSync(entry()).mode & 0o777]).toEqual([0o700, 0o600]);
});

test('a warm start does not load typescript, even for help or after a file is only touched', () => {
  expect(run()).toEqual(warm());
  utimesSync(project.path('deep.ts'), 1, 1);
  expect(run()).toEqual(warm());
  expect(project.watched('cli.js -h')).toMatchObject({ stdout: expect.stringContaining('One.'), checked: false });
});

test('an edit of an imported type is noticed, although it keeps the size and the modification time', async () => {
  // Until a file is a few seconds old it is compared by content anyway.
  await setTimeout(2600);
  expect(run()).toEqual(warm());
  project.write({ 'deep.ts': `export type Level = 'aa' | 'cc';` });
  utimesSync(project.path('deep.ts'), 1, 1);
  expect(run('cc')).toEqual(cold('cc'));
  expect(run('cc')).toEqual(warm('cc'));
});

test('an edit of the program is noticed', () => {
  project.write({ 'cli.ts': cli('Two.') });
  expect(project.node('cli.js -h').stdout).toContain('Two.');
});

test('so is a file that was missing', () => {
  project.write({ 'tsconfig.json': '{}' });
  expect(run()).toEqual(cold());
});

test.each([
  ['cut short', (text) => text.slice(0, 200)],
  ['altered', (text) => text.replace('"aa"', '"zz"')],
])('an entry that is %s only costs time', (_, damage) => {
  writeFileSync(entry(), damage(readFileSync(entry(), 'utf8')));
  expect(run()).toEqual(cold());
  expect(run()).toEqual(warm());
});

test('an entry that others can write, or that is theirs, is not used', () => {
  if (process.getuid() === 0) chownSync(entry(), 12345, 12345);
  else chmodSync(entry(), 0o666);
  expect(run()).toEqual(cold());
});

test('a folder that others can write is neither read nor written', () => {
  const before = statSync(entry()).ino;
  chmodSync(folder, 0o777);
  expect(run()).toEqual(cold());
  expect(statSync(entry()).ino).toBe(before);
  chmodSync(folder, 0o700);
});

test('a read-only cache is still read', () => {
  chmodSync(folder, 0o500);
  utimesSync(project.path('deep.ts'), 2, 2);
  expect(run()).toEqual(warm());
  chmodSync(folder, 0o700);
});

test('a cache that cannot be made only costs time', () => {
  rmSync(project.path('cache'), { recursive: true });
  writeFileSync(project.path('cache'), 'a file where a folder should be');
  expect(run()).toEqual(cold());
});
