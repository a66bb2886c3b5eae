import { sourceOf } from '@spargear/core';
import { expect, test } from 'vitest';
import { outcome, parser } from './helpers.js';

const list = (sources) =>
  parser(sources)
    .addFlag('--all', { conflicts: ['--sort', '--file', 'names'] })
    .addFlag('--sort')
    .addOptional('--file', { default: '-', requires: '--format' })
    .addOptional('--format')
    .addPositionalList('names', { completer: () => ['ada'] });

test.each([
  ['--all --sort', 'argument --sort: not allowed with argument --all'],
  ['--file f --all', 'argument --file: not allowed with argument --all'],
  ['--all ada', 'argument names: not allowed with argument --all'],
])('%s is refused', (line, message) => {
  expect(outcome(list(), line)).toBe(message);
});

test.each(['--all', '--all --no-sort', '--all --sort=false', '--no-all --sort', '--sort ada'])('%s is fine', (line) => {
  expect(outcome(list(), line)).toBeTypeOf('object');
});

test('the higher source wins, and the loser has its default and no rules', () => {
  const args = outcome(list({ env: { file: 'f' } }), '--all');
  expect([args.all, args.file, sourceOf(args, 'file')]).toEqual([true, '-', 'default']);
  expect(outcome(list({ env: { sort: true }, file: { all: true } }), '')).toMatchObject({ all: false, sort: true });
});

test('a loser takes no other with it', () => {
  const subject = list({ env: { all: true }, file: { names: ['ada'] } });
  expect(outcome(subject, '--sort')).toMatchObject({ all: false, names: ['ada'] });
});

test('between equal sources the error names both', () => {
  expect(list({ env: { all: true, sort: true } }).tryParseArgs([]).error).toMatchObject({
    message: 'argument --sort (from env sort): not allowed with argument --all (from env all)',
    code: 'conflict',
    origin: 'env sort',
    otherOrigin: 'env all',
  });
});

test.each([
  [['--all'], '--', ['--help', '--all', '--format']],
  [['--sort'], '--', ['--help', '--sort', '--file', '--format']],
  [['--no-all'], '--s', ['--sort']],
  [['--all'], 'a', []],
  [[], 'a', ['ada']],
])('TAB after %j on %s', (typed, word, expected) => {
  let found;
  const tab = {
    name: 'tab',
    beforeParse: (_, { complete, finish }) => ((found = complete(typed, word)), finish()),
    complete: ({ argument, flags }) => argument?.completer() ?? flags.keys(),
  };
  list().use(tab).tryParseArgs([]);
  expect(found.candidates.map(({ value }) => value)).toEqual(expected);
});

test('a value that a plugin supplies late can displace a setting, and the next is still sought', () => {
  const subject = parser({ env: { all: true } })
    .use({
      name: 'ask',
      resolveMissing: ([one], { values }) => values.supply(one, { value: 'x', source: 'ask', priority: Infinity }),
    })
    .addFlag('--all')
    .addOptional('--id', { required: true, conflicts: '--all' })
    .addOptional('--name', { required: true });
  expect(outcome(subject, '')).toEqual({ all: false, id: 'x', name: 'x' });
});
