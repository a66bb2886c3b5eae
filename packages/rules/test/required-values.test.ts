import { DefinitionError } from '@spargear/core';
import { toMarkdown } from '@spargear/docs';
import { expect, test } from 'vitest';
import { outcome, parser } from './helpers.js';

const table = (requires, sources, format = {}) =>
  parser(sources)
    .addFlag('--header', { requires })
    .addOptional('--format', { choices: ['csv', 'tsv', 'json'], ...format })
    .addFlag('--sheet', { implies: { '--format': 'csv' } })
    .addOptional('--level', { type: 'int' })
    .addOptional('--day', { type: (text) => new Date(text) })
    .addFlag('--color', { default: true })
    .addArgument('-k', { action: 'store_false', dest: 'verify' })
    .addArgument('-v', { action: 'count' })
    .addList('--tag')
    .addDict('--set', { type: 'int' });

test.each([
  [{ '--format': 'csv' }, '--format csv', ['--format csv', '--sheet'], ['', '--format json', '--sheet --format tsv']],
  [{ '--format': ['csv', 'tsv'] }, '--format csv or tsv', ['--format tsv'], ['--format json']],
  [{ '--level': 9 }, '--level 9', ['--level 09'], ['--level 90']],
  [{ '--day': '2030-01-31' }, '--day 2030-01-31', ['--day 2030-01-31T00:00Z'], ['--day 2030-01-30']],
  [{ '--color': true }, '--color', ['', '--color'], ['--no-color']],
  [{ '--color': false }, '--no-color', ['--no-color'], ['', '--color']],
  [{ '-k': true }, '-k', ['-k'], ['']],
  [{ '-v': 2 }, '-v 2', ['-vv'], ['', '-v']],
  [{ '--tag': ['a', 'b'] }, '--tag a b', ['--tag b c a'], ['', '--tag a']],
  [{ '--set': { k: 1 } }, '--set k=1', ['--set j=2 k=01'], ['', '--set k=2']],
  [['--level', { '--format': 'csv' }], '--level, --format csv', ['--level 1 --sheet'], ['', '--format tsv']],
])('requires %j', (requires, text, good, bad) => {
  const subject = table(requires);
  for (const line of good) expect(outcome(subject, `--header ${line}`), line).toMatchObject({ header: true });
  for (const line of bad) {
    expect(outcome(subject, `--header ${line}`), line).toBe(`argument --header: requires ${text}`);
    expect(outcome(subject, line)).toMatchObject({ header: false });
  }
  expect(subject.formatHelp().replace(/\s+/g, ' ')).toContain(`(requires: ${text})`);
});

const CSV = { '--format': 'csv' };

test('a default or a setting can be the value, and a setting in the way is named', () => {
  expect(outcome(table(CSV, {}, { default: 'csv' }), '--header').format).toBe('csv');
  expect(outcome(table(CSV, {}, { default: 'tsv' }), '--header')).toBe('argument --header: requires --format csv');
  expect(outcome(table(CSV, { env: { header: true }, file: { format: 'csv' } }), '').format).toBe('csv');
  expect(table(CSV, { file: { format: 'json' } }).tryParseArgs(['--header']).error).toMatchObject({
    message: 'argument --header: requires --format csv, but file format says otherwise',
    code: 'missing-required',
    candidates: ['--format'],
    otherOrigin: 'file format',
  });
});

test('an async type is awaited', async () => {
  const subject = table({ '--format': 'CSV' }, {}, { type: async (text) => text.toLowerCase(), default: 'Csv' });
  expect((await subject.parseArgsAsync(['--header'])).format).toBe('csv');
  expect((await subject.tryParseArgsAsync(['--header', '--format=tsv'])).ok).toBe(false);
});

test('a secret value is shown nowhere', async () => {
  const subject = table({ '--format': 'hunter2' }, {}, { choices: undefined, secret: true });
  expect(outcome(subject, '--header --format x')).toBe('argument --header: requires --format');
  expect(await toMarkdown(subject)).not.toContain('hunter2');
});

test.each([
  [{ '--format': 'cvs' }, {}, "invalid choice: 'cvs'"],
  [{ '--format': [] }, {}, '--format needs a value'],
  [{ '--color': 'yes' }, {}, '--color takes true or false'],
  [CSV, { type: { fromString: String, close() {} } }, '--format has no value that could be compared'],
])('%j is a mistake of the program', (requires, format, message) => {
  const parse = () => table(requires, {}, format).tryParseArgs(['--header']);
  expect(parse).toThrow(DefinitionError);
  expect(parse).toThrow(message);
});
