import { DefinitionError } from '@spargear/core';
import { expect, test } from 'vitest';
import { parser } from './helpers.js';

const withRules = (first, second = {}) =>
  parser().addFlag('--one', first).addFlag('--two', second).addFlag('--three').addOptional('--name');

test.each([
  [{ requires: '--tow' }, {}, "--one: requires: '--tow' is not an argument of prog; did you mean '--two'?"],
  [{ conflicts: ['--one'] }, {}, "'--one' is that argument itself"],
  [{ implies: { '--nope': true } }, {}, "implies: '--nope' is not an argument"],
  [{ implies: { '--no-two': true } }, {}, "write { '--two': false }"],
  [{ implies: { '--two': 'no' } }, {}, '--two takes true or false'],
  [{ implies: { '--name': false } }, {}, '--name takes text, not false'],
  [{ implies: { '--name': undefined } }, {}, '--name needs a value'],
  [
    { implies: { '--two': true, '--three': true } },
    { implies: { '--three': false } },
    '--one leads to two values for --three',
  ],
  [{ implies: { '--two': true } }, { implies: { '--one': false } }, '--one leads to two values for --one'],
  [{ implies: { '--two': true } }, { conflicts: '--one' }, '--one leads to both --one and --two'],
  [{ requires: '--two' }, { conflicts: '--one' }, '--one both requires --two and conflicts with it'],
])('%j and %j fail on any line, and in help', (first, second, message) => {
  for (const line of [[], ['--help']]) {
    expect(() => withRules(first, second).tryParseArgs(line)).toThrow(DefinitionError);
    expect(() => withRules(first, second).tryParseArgs(line)).toThrow(message);
  }
});

test.each([{ requires: 3 }, { conflicts: [null] }, { implies: '--two' }, { implies: ['--two'] }, { implies: null }])(
  '%j is refused at once',
  (options) => expect(() => withRules(options)).toThrow(DefinitionError),
);

test('help states each rule, but gives away nothing hidden or secret', async () => {
  const subject = parser()
    .addFlag('--ci', {
      requires: ['--name', '--inner'],
      conflicts: '--tty',
      implies: { '--color': false, '--jobs': 2, '--token': 'hunter2', '--quiet': true },
    })
    .addOptional('--name')
    .addOptional('--jobs')
    .addOptional('--token', { secret: true })
    .addFlag('--inner', { hidden: true })
    .addFlag('--tty')
    .addFlag('--quiet')
    .addFlag('--color', { default: true });
  expect(subject.formatHelp().replace(/\s+/g, ' ')).toContain(
    '(requires: --name) (conflicts with: --tty) (implies: --no-color, --jobs 2, --token, --quiet)',
  );
  expect(JSON.stringify(await subject.describe())).not.toContain('hunter2');
});

test('a rule may name a hidden flag, and help shows the present one', () => {
  const subject = parser()
    .addFlag('--ci', { requires: '--user-name', conflicts: '--no-colour', implies: { '--threads': 2 } })
    .addOptional('-u', '--user', { hiddenFlags: ['--user-name'] })
    .addFlag('--color', { hiddenFlags: ['--colour'] })
    .addOptional('--jobs', { deprecatedFlags: ['--threads'] });
  expect(subject.formatHelp().replace(/\s+/g, ' ')).toContain(
    '(requires: --user) (conflicts with: --no-color) (implies: --jobs 2)',
  );
  expect(subject.tryParseArgs(['--ci', '-ux'])).toEqual({
    ok: true,
    args: { ci: true, user: 'x', color: false, jobs: '2' },
  });
  expect(subject.tryParseArgs(['--ci']).error.message).toBe('argument --ci: requires -u/--user');
  expect(subject.tryParseArgs(['--ci', '-ux', '--no-color']).error.code).toBe('conflict');
});

test('a rule that is added after a parse counts in the next', () => {
  const subject = withRules({ requires: '--two' });
  expect(subject.tryParseArgs([]).ok).toBe(true);
  expect(subject.addFlag('--four', { requires: '--one' }).tryParseArgs(['--four']).ok).toBe(false);
});
