// Hidden and deprecated flags, and hidden aliases.
import { Action, ArgumentParser, BooleanOptionalAction } from '@spargear/argparse';
import { expect, test } from 'vitest';
import { observe, parsed, tool } from './helpers.js';

class Shout extends Action {
  call(_, namespace, value) {
    namespace[this.dest] = value.toUpperCase();
  }
}

test.each([
  ['add_argument', {}, ' a', 'a'],
  ['add_argument', { action: 'count' }, '', 1],
  ['add_argument', { action: 'store_const', const: 7 }, '', 7],
  ['add_argument', { action: BooleanOptionalAction }, '', true],
  ['add_argument', { action: Shout }, ' a', 'A'],
  ['add_argument', { type: { from_string: Number } }, ' 1', 1],
  ['add_optional', {}, '=a', 'a'],
  ['add_optional', { action: 'append' }, ' a', ['a']],
  ['add_flag', {}, '', true],
  ['add_list', {}, ' a b', ['a', 'b']],
  ['add_dict', {}, ' a=b', new Map([['a', 'b']])],
])('%s %j', (adder, options, words, color) => {
  const base = tool({ add_help: false });
  base[adder]('--color', { ...options, hidden_flags: ['--tint'], deprecated_flags: ['paint'] });
  const parser = tool({ parents: [base] });
  expect(observe(() => parsed(parser, `--tint${words}`))).toEqual({ result: { color }, stdout: '', stderr: '' });
  expect(observe(() => parsed(parser, `--paint${words}`))).toMatchObject({
    result: { color },
    stderr: "tool: warning: option '--paint' is deprecated: use '--color'\n",
  });
  expect(() => parsed(parser, `--tin${words}`)).toThrow('unrecognized arguments: --tin');
  expect(parser.format_help()).not.toMatch(/tint|paint/);
  expect(() => parser.add_argument('--paint')).toThrow('conflicting option string: --paint');
  expect(() => parser.add_flag('x', { hidden_flags: ['--color'] })).toThrow('conflicting option string: --color');
});

test.each([
  ['add_flag', {}],
  ['add_argument', { action: BooleanOptionalAction }],
])('%s %j has their negative forms', (adder, options) => {
  const parser = tool();
  parser[adder]('--color', { ...options, default: true, hidden_flags: ['--tint'], deprecated_flags: ['--paint'] });
  expect(parsed(parser, '--no-tint')).toEqual({ color: false });
  expect(observe(() => parsed(parser, '--no-paint'))).toMatchObject({
    result: { color: false },
    stderr: "tool: warning: option '--no-paint' is deprecated: use '--no-color'\n",
  });
});

test("conflict_handler: 'resolve' takes such a flag, and they go with their argument", () => {
  const parser = tool({ conflict_handler: 'resolve' });
  parser.add_argument('--a', { hidden_flags: ['--b', '--c'] });
  parser.add_argument('--b');
  expect(parsed(parser, '--b 1 --c 2')).toEqual({ a: '2', b: '1' });
  parser.add_argument('--a', { dest: 'other' });
  expect(() => parsed(parser, '--c 2')).toThrow('unrecognized arguments');
});

test('mistakes in the definition', () => {
  expect(() => tool().add_argument('file', { hidden_flags: ['--file'] })).toThrow(TypeError);
  expect(() => tool().add_argument('-x', { hidden_flags: '--ex' })).toThrow(TypeError);
  expect(() => tool().add_subparsers().add_parser('a', { hidden_aliases: 'b' })).toThrow('an array of names');
});

test('hidden_aliases', () => {
  const parser = new ArgumentParser({ prog: 'tool' });
  const commands = parser.add_subparsers({ dest: 'verb', help: '%(choices)s' });
  commands.add_parser('remove', { aliases: ['rm'], hidden_aliases: ['zap'], help: 'drop it' }).add_argument('name');
  expect(parsed(parser, 'zap x')).toEqual({ verb: 'remove', name: 'x' });
  expect(observe(() => parsed(parser, 'zip')).stderr).toContain("invalid choice: 'zip' (choose from 'remove', 'rm')");
  expect(parser.format_help()).not.toContain('zap');
  expect(() => commands.add_parser('zap')).toThrow('conflicting subparser: zap');
  expect(() => commands.add_parser('x', { hidden_aliases: ['rm'] })).toThrow('conflicting subparser alias: rm');
});
