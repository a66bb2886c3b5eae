import { sourceOf } from '@spargear/core';
import { expect, test } from 'vitest';
import { outcome, parser } from './helpers.js';

const build = (sources) =>
  parser(sources)
    .addFlag('--ci', { implies: { '--quiet': true, '--tag': ['a', 'b'], '--set': { k: 1 } } })
    .addFlag('--quiet', { implies: { '--color': false, '--level': '1' } })
    .addFlag('--loud', { implies: { '--level': 9 } })
    .addFlag('--color', { default: true })
    .addOptional('--level', { type: 'int', default: 5 })
    .addList('--tag')
    .addDict('--set');

test('chains are followed, and values converted', () => {
  const args = outcome(build(), '--ci');
  expect(args).toMatchObject({ quiet: true, color: false, level: 1, tag: ['a', 'b'], set: new Map([['k', '1']]) });
  expect([sourceOf(args, 'ci'), sourceOf(args, 'quiet'), sourceOf(args, 'level')]).toEqual([
    'argv',
    'implied',
    'implied',
  ]);
});

test.each([
  ['--quiet --color --level 3', {}, { color: true, level: 3 }],
  ['--ci --no-quiet', {}, { quiet: false, color: true, level: 5 }],
  ['--quiet=false', {}, { color: true }],
  ['--quiet', { file: { level: 4 } }, { level: 4, color: false }],
  ['', { env: { quiet: true } }, { level: 1 }],
  ['--loud', { env: { quiet: true } }, { level: 9, color: false }],
])('%j with the settings %j', (line, sources, args) => {
  expect(outcome(build(sources), line)).toMatchObject(args);
});

test('two options that disagree are a usage error, unless the user settles it', () => {
  expect(outcome(build(), '--ci --loud')).toBe(
    'argument --loud: not allowed with argument --ci: they disagree about --level',
  );
  expect(outcome(build(), '--ci --loud --level 2')).toMatchObject({ level: 2 });
});

test('an implied value is checked', () => {
  const subject = parser()
    .addFlag('--fast', { implies: { '--mode': 'warp' } })
    .addOptional('--mode', { choices: ['walk'] });
  expect(outcome(subject, '--fast')).toMatch(/^argument --mode \(from --fast\): invalid choice: 'warp'/);
});

test('it satisfies what is required, and has its own rules', () => {
  const subject = parser()
    .addFlag('--local', { implies: { '--host': 'localhost' } })
    .addOptional('--host', { required: true, requires: '--port' })
    .addOptional('--port');
  expect(outcome(subject, '--local')).toBe('argument --host (from --local): requires --port');
  expect(outcome(subject, '--local --port 1')).toMatchObject({ host: 'localhost' });
});

test('it yields to a rival that the user gave: by a rule, a group or a key', () => {
  const subject = parser()
    .addFlag('--ci', { implies: { '--json': true, '--plain': true, '--fast': true } })
    .addMutuallyExclusiveGroup((group) => group.addFlag('--json').addFlag('--yaml'))
    .addFlag('--plain', { conflicts: '--fancy' })
    .addFlag('--fancy')
    .addArgument('--fast', { action: 'store_const', const: 'fast', dest: 'speed' })
    .addArgument('--slow', { action: 'store_const', const: 'slow', dest: 'speed' });
  expect(outcome(subject, '--ci')).toMatchObject({ json: true, plain: true, speed: 'fast' });
  expect(outcome(subject, '--ci --yaml --fancy --slow')).toMatchObject({ json: false, plain: false, speed: 'slow' });
});

test('options may imply each other', () => {
  const subject = parser()
    .addFlag('--a', { implies: { '--b': true } })
    .addFlag('--b', { implies: { '--a': true } });
  expect(outcome(subject, '--b')).toEqual({ a: true, b: true });
});

test('an async type is awaited, and converts once however many rounds there are', async () => {
  let conversions = 0;
  const args = await parser()
    .use({ name: 'ask', resolveMissing: ([one], { values }) => values.supply(one, { value: 'x', source: 'ask' }) })
    .addFlag('--a', { implies: { '--b': 'b' } })
    .addOptional('--b', { type: async (text) => text + ++conversions })
    .addPositional('name', { implies: { '--c': true } })
    .addFlag('--c')
    .parseArgsAsync(['--a']);
  expect(args).toEqual({ a: true, b: 'b1', name: 'x', c: true });
});

test("a subcommand's option can imply a global one", () => {
  const subject = parser()
    .addFlag('--color', { global: true, default: true })
    .addSubparsers({}, (s) => s.addParser('log', (log) => log.addFlag('--json', { implies: { '--color': false } })));
  expect(outcome(subject, 'log --json').color).toBe(false);
  expect(outcome(subject, '--color log --json').color).toBe(true);
});
