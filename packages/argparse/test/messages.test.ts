// Plugins that reword or translate what the drop-in prints.
import { ArgumentParser, BooleanOptionalAction } from '@spargear/argparse';
import { config } from '@spargear/config';
import { CliError } from '@spargear/core';
import { rules } from '@spargear/rules';
import { afterEach, expect, test, vi } from 'vitest';
import { observe } from './helpers.js';

afterEach(() => vi.unstubAllEnvs());

class Wrapping extends ArgumentParser {
  parse_known_args(...call) {
    return super.parse_known_args(...call);
  }
}

function runner(plugin, Parser = ArgumentParser) {
  const parser = new Parser({ prog: 'tool', description: 'Paints.' }).use({ name: 'p', ...plugin });
  parser.use(config({ envPrefix: 'APP' })).use(rules());
  parser.add_argument('--color', { action: BooleanOptionalAction, deprecated_flags: ['--paint'], help: 'in colour' });
  parser.add_argument('--old', { action: 'store_true', deprecated: true, requires: '--size' });
  parser.add_argument('--size', { type: 'int' });
  parser.add_optional('--depth', { type: 'int' });
  const commands = parser.add_subparsers();
  commands.add_parser('go', { deprecated: true, help: 'start' });
  commands.add_parser('login').add_argument('--token', { secret: true, type: (text) => text });
  return (line) => observe(() => parser.parse_args(line.split(' ').filter(Boolean)));
}

test.each([
  ['--old --size 1', "option '--old' is deprecated"],
  ['--paint', "option '--paint' is deprecated: use '--color'"],
  ['--no-paint --no-paint', "option '--no-paint' is deprecated: use '--no-color'"],
  ['go', "command 'go' is deprecated"],
])('formatWarning rewords or replaces the warning for %s', (line, message) => {
  expect(runner({ formatWarning: (text) => `${text}!` })(line).stderr).toMatch(`: warning: ${message}!\n`);
  expect(runner({ formatWarning: (text) => ({ output: `<${text}>` }) })(line).stderr).toBe(`<${message}>`);
});

test('context.warn prints a warning, and the parse goes on', () => {
  const run = runner({ afterParse: ({ size }, { warn }) => warn('{size} is large', { size }) });
  expect(run('--size 9')).toMatchObject({ result: { size: 9 }, stderr: 'tool: warning: 9 is large\n' });
});

test.each([ArgumentParser, Wrapping])("formatError's output is all that is printed (%#)", (Parser) => {
  const run = runner({ formatError: (_, { code }) => ({ output: code }) }, Parser);
  expect(run('--nope')).toEqual({ stdout: '', stderr: 'unrecognized-arguments', exit: 2 });
  expect(run('--size x')).toEqual({ stdout: '', stderr: 'invalid-value', exit: 2 });
  expect(run('login --token')).toEqual({ stdout: '', stderr: 'missing-value', exit: 2 });
});

test("formatError gets a plugin's CliError without the secret, so that it cannot escape it beyond recognition", () => {
  const run = runner({
    afterParse({ token }) {
      throw new CliError(`bad ${token}`, { exitCode: 3 });
    },
    formatError: (message) => ({ output: JSON.stringify(message) }),
  });
  expect(run('login --token hunter"2')).toEqual({ stdout: '', stderr: '"bad ***"', exit: 3 });
});

test.each(['-h', 'go -h', 'go', '--old', '--no-paint', '--size x', '--depth x', '--nope', 'og', ''])(
  'a translate hook leaves %j in English',
  (line) => {
    if (line === '') vi.stubEnv('APP_SIZE', 'x');
    const english = runner({})(line);
    expect(english.stdout + english.stderr).not.toBe('');
    expect(runner({ translate: (text) => `«${text}»` })(line)).toEqual(english);
  },
);

test("a thenable from a converter reaches the namespace as it is, and the parse's hooks share one key", () => {
  const thenable = { then: vi.fn() };
  const keys = [];
  const note = (_, { key }) => void keys.push(key);
  const parser = new ArgumentParser().use({ name: 'p', beforeParse: note, afterParse: note });
  parser.add_argument('--later', { type: () => thenable });
  parser.add_argument('--a', { post_process: note });
  parser.add_optional('--b', { on_match: note, post_process: note });
  expect(parser.parse_args(['--later=1', '--a=1', '--b=1']).later).toBe(thenable);
  expect([keys.length, new Set(keys).size, thenable.then.mock.calls]).toEqual([5, 1, []]);
});

test('context.peek gives the values past an error, without running a converter or an action', () => {
  const type = vi.fn();
  const formatError = (_, __, { peek }) => ({ output: JSON.stringify(peek()) });
  const parser = new ArgumentParser().use({ name: 'p', formatError });
  parser.add_argument('--size', { type: 'int' });
  parser.add_argument('--as-json', { action: 'store_true' });
  parser.add_argument('--name', { type });
  parser.add_argument('-v', { action: 'count' });
  parser.add_optional('--depth', { type: 'int' });
  const { stderr } = observe(() => parser.parse_args('--size x --as-json --name n -vv --depth 2'.split(' ')));
  expect(JSON.parse(stderr)).toEqual({ size: 'x', as_json: true, name: 'n', v: 2, depth: 2 });
  expect(type).not.toHaveBeenCalled();
});
