// Rules beside the real config plugin: whoever wins, the result obeys them, and nothing is lost to a loser.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { config } from '@spargear/config';
import { ArgumentParser, sourceOf } from '@spargear/core';
import { rules } from '@spargear/rules';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scratch } from '../../../tools/testing/scratch.js';
import { outcome, parser } from './helpers.js';

function app({ env = {}, file = {}, others = {} } = {}) {
  const texts = Object.entries({ ...others, 'app.json': file }).map(([name, data]) => [name, JSON.stringify(data)]);
  const HOME = scratch(Object.fromEntries(texts));
  const subject = new ArgumentParser({ prog: 'app', io: { env: { HOME, ...env } } })
    .use(rules())
    .use(config({ envPrefix: 'APP', files: ['~/app.json'] }));
  return { subject, at: (name) => join(HOME, name) };
}

test("a variable that loses gives way to the command's default", () => {
  const { subject } = app({ env: { APP_TO: 'env' } });
  subject
    .addOptional('--to', { default: 'root', global: true })
    .addSubparsers({}, (s) =>
      s.addParser('wipe', (p) => p.addFlag('--all', { conflicts: '--to' }).setDefaults({ to: 'wipe' })),
    );
  expect([outcome(subject, 'wipe').to, outcome(subject, 'wipe --all').to]).toEqual(['env', 'wipe']);
});

const formats = (sources, yaml = {}) =>
  app(sources)
    .subject.addFlag('--raw', { conflicts: '--json' })
    .addMutuallyExclusiveGroup((group) => group.addFlag('--json').addFlag('--yaml', yaml))
    .addOptional('--indent');
const both = { env: { APP_JSON: '1' }, file: { yaml: true } };

test("a file's setting stands when the variable that beat it loses", () => {
  expect(outcome(formats(both), '')).toMatchObject({ json: true, yaml: false });
  const args = outcome(formats(both), '--raw');
  expect([args.json, args.yaml, sourceOf(args, 'yaml')]).toEqual([false, true, 'config']);
});

test('and then its own rules apply', () => {
  expect(outcome(formats(both, { implies: { '--indent': 2 } }), '--raw').indent).toBe('2');
  expect(outcome(formats(both, { requires: '--indent' }), '--raw')).toMatch(/^argument --yaml \(.*requires --indent$/);
  expect(outcome(formats(both, { conflicts: '--raw' }), '--raw')).toMatchObject({ json: false, yaml: false });
  const tied = formats({ ...both, file: { yaml: true, indent: 2 } }, { conflicts: '--indent' });
  expect(outcome(tied, '').indent).toBe('2');
  expect(outcome(tied, '--raw')).toMatch(/^argument --indent .* not allowed with argument --yaml/);
});

test('a tie is no error once a revived setting has beaten one side', () => {
  const subject = parser({ env: { slow: true }, file: { a: true, b: true } })
    .addFlag('--raw', { conflicts: '--slow' })
    .addArgument('--slow', { action: 'store_const', const: 'slow', dest: 'slow' })
    .addArgument('--fast', { action: 'store_const', const: 'fast', dest: 'slow', conflicts: '--b' })
    .addFlag('--a', { conflicts: '--b' })
    .addFlag('--b');
  expect(outcome(subject, '')).toMatch(/^argument --b .* not allowed with argument --a/);
  expect(outcome(subject, '--raw')).toEqual({ raw: true, slow: 'fast', a: true, b: false });
});

test('a setting comes back when an answer displaces the variable that beat it', () => {
  const subject = app({ env: { APP_ALL: '1' }, file: { sort: true } })
    .subject.use({
      name: 'ask',
      resolveMissing: ([one], { values }) => values.supply(one, { value: 'x', source: 'ask', priority: Infinity }),
    })
    .addFlag('--all', { conflicts: ['--sort', '--id'] })
    .addFlag('--sort')
    .addOptional('--id', { required: true });
  expect(outcome(subject, '')).toMatchObject({ all: false, sort: true, id: 'x' });
});

test('a default that an implication replaces is not converted', () => {
  const { subject, at } = app({ file: {}, others: { 'demo.json': 7 } });
  subject
    .addFlag('--demo', { implies: { '--in': at('demo.json') } })
    .addOptional('--in', { type: (path) => readFileSync(path, 'utf8'), default: at('missing') });
  expect(outcome(subject, '--demo').in).toBe('7');
  expect(outcome(subject, '')).toContain('ENOENT');
});

test('a setting that has lost its key does not meet a requirement', () => {
  const subject = app({ env: { APP_FAST: '1' } })
    .subject.addFlag('--race', { requires: '--fast' })
    .addArgument('--fast', { action: 'store_const', const: 'fast', dest: 'speed' })
    .addArgument('--slow', { action: 'store_const', const: 'slow', dest: 'speed' });
  expect(outcome(subject, '--race').speed).toBe('fast');
  expect(outcome(subject, '--race --slow')).toBe('argument --race: requires --fast');
});

test('among any conflicts, the winners agree, and each loser has a higher rival that won', () => {
  const index = fc.nat(5);
  const program = fc.record({
    // 0 is no source, then the file, a variable and the line.
    ranks: fc.array(fc.nat(3), { minLength: 6, maxLength: 6 }),
    pairs: fc.array(fc.tuple(index, index), { maxLength: 6 }).map((pairs) => pairs.filter(([a, b]) => a !== b)),
  });
  let successes = 0;
  const holds = ({ ranks, pairs }) => {
    const from = (rank) => ranks.flatMap((each, at) => (each === rank ? `o${at}` : []));
    const settings = (rank) => Object.fromEntries(from(rank).map((key) => [key, true]));
    const add = (target, at) =>
      target.addFlag(`--o${at}`, { conflicts: pairs.flatMap(([a, b]) => (a === at ? `--o${b}` : [])) });
    const subject = parser({ file: settings(1), env: settings(2) });
    subject.addMutuallyExclusiveGroup((group) => [0, 1].reduce(add, group));
    const { ok, args } = [2, 3, 4, 5].reduce(add, subject).tryParseArgs(from(3).map((key) => `--${key}`));

    const edges = [[0, 1], ...pairs];
    const rivals = (at) => edges.flatMap(([a, b]) => (a === at ? b : b === at ? a : []));
    const wins = (at) => ranks[at] > 0 && !rivals(at).some((other) => ranks[other] > ranks[at] && wins(other));
    const isTied = edges.some(([a, b]) => wins(a) && wins(b));
    expect(ok).toBe(!isTied);
    if (!ok) return;
    successes++;
    expect(ranks.map((_, at) => args[`o${at}`])).toEqual(ranks.map((_, at) => wins(at)));
  };
  fc.assert(fc.property(program, holds), { seed: 23, numRuns: 600 });
  expect(successes).toBeGreaterThan(200);
});

test('a chain of thousands is followed', () => {
  const subject = parser();
  for (let at = 0; at < 5000; at++) subject.addFlag(`--o${at}`, { implies: { [`--o${at + 1}`]: true } });
  expect(outcome(subject.addFlag('--o5000'), '--o0').o5000).toBe(true);
});

test('a tie in the usual file is no error if an implied --config replaces that file', () => {
  const { subject, at } = app({ file: { a: true, b: true }, others: { 'p.json': { a: true } } });
  subject
    .addFlag('--prod', { implies: { '--config': at('p.json') } })
    .addFlag('--a', { conflicts: '--b' })
    .addFlag('--b');
  expect(outcome(subject, '')).toContain('not allowed with');
  expect(outcome(subject, '--prod')).toMatchObject({ a: true, b: false });
});

test('an implied --config is read, and its settings have rules and beat other implications', () => {
  const { subject, at } = app({ file: { port: 1 }, others: { 'p.json': { port: 2, tls: true } } });
  subject
    .addFlag('--prod', { implies: { '--config': at('p.json'), '--port': 3 } })
    .addOptional('--port', { type: 'int' })
    .addFlag('--tls', { implies: { '--scheme': 'https' } })
    .addOptional('--scheme');
  expect(outcome(subject, '')).toMatchObject({ port: 1, scheme: undefined });
  expect(outcome(subject, '--prod')).toMatchObject({ port: 2, scheme: 'https' });
});
