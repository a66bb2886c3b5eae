import { toMarkdown } from '@spargear/docs';
import { expect, test } from 'vitest';
import { outcome, parser } from './helpers.js';

const login = (sources) =>
  parser(sources)
    .addOptional('--token', { requiredUnless: ['--guest', '--key', '--test'], global: true })
    .addFlag('--guest', { global: true })
    .addOptional('--key')
    .addFlag('--test', { hidden: true })
    .addFlag('--admin', { conflicts: '--guest' })
    .addSubparsers({}, (s) => s.addParser('demo', (p) => p.addFlag('--quick', { implies: { '--guest': true } })));

test.each([
  ['--token t', {}],
  ['--guest', {}],
  ['--key k --token t', {}],
  ['--test', {}],
  ['demo --quick', {}],
  ['', { env: { token: 't' } }],
  ['demo', { file: { guest: true } }],
])('%j with the settings %j is fine', (line, sources) => {
  expect(outcome(login(sources), line)).toBeTypeOf('object');
});

test.each([
  ['', {}],
  ['demo', {}],
  ['--no-guest', { env: { guest: true } }],
  ['--admin', { env: { guest: true } }],
])('%j with the settings %j is refused', (line, sources) => {
  expect(outcome(login(sources), line)).toBe('argument --token: required unless --guest or --key is given');
});

test('help and generated docs say so', async () => {
  const note = '(required unless: --guest or --key)';
  expect(login().formatHelp().replace(/\s+/g, ' ')).toContain(note);
  expect(await toMarkdown(login())).toContain(note);
});

test('a positional has to be optional, so that its type is true', () => {
  const cat = (options) =>
    parser()
      .addFlag('--stdin')
      .addPositional('file', { requiredUnless: '--stdin', ...options });
  expect(cat).toThrow('give it required: false');
  expect(outcome(cat({ required: false }), '--stdin')).toEqual({ stdin: true, file: undefined });
  expect(cat({ required: false }).tryParseArgs([]).error).toMatchObject({
    code: 'missing-required',
    candidates: ['file'],
  });
});

test('an empty list, or a name that nothing has, is a mistake of the program', () => {
  expect(() => parser().addFlag('--a', { requiredUnless: [] })).toThrow('at least one flag');
  expect(() => outcome(parser().addFlag('--a', { requiredUnless: '--b' }), '--a')).toThrow("'--b' is not an argument");
});
