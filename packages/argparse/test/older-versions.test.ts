// Calls that only versions 1 and 2 of argparse accept, and the habits of the JavaScript around them.
import { join } from 'node:path';
import { inspect } from 'node:util';
import ours from '@spargear/argparse';
import three from 'argparse';
import one from 'argparse-1';
import two from 'argparse-2';
import { describe, expect, test, vi } from 'vitest';
import { scratch } from '../../../tools/testing/scratch.js';
import { observe } from './helpers.js';

const tool = (A, options) => new A.ArgumentParser({ prog: 'tool', ...options });

describe('an option without a value is not given', () => {
  const NAMES = 'dest nargs constant defaultValue type choices required help metavar version'.split(' ');
  const ARGUMENTS = [
    [['-f'], { action: 'storeTrue' }],
    [['-c'], { action: 'count' }],
    [['-k'], { action: 'storeConst', constant: 5 }],
    [['-a'], { action: 'append' }],
    ['file', { action: undefined }],
  ];
  const parse = (A, blanks, line) => {
    const parser = tool(A, { addHelp: undefined, formatterClass: undefined });
    for (const [names, options] of ARGUMENTS) parser.addArgument(names, { ...blanks, ...options });
    parser.addArgumentGroup({ title: 'more', prefixChars: undefined }).addArgument('-u', undefined);
    return Object.entries(parser.parseArgs(line)).map(([key, value]) => [key, value ?? null]);
  };

  test.each([
    ['undefined', Object.fromEntries(NAMES.map((name) => [name, undefined]))],
    ['null', { dest: null, nargs: null, type: null, choices: null, metavar: null }],
  ])('%s, as in version 1', (_, blanks) => {
    for (const line of [['x'], ['-fcck', '-a1', 'x', '-u2']])
      expect(parse(ours, blanks, line)).toEqual(parse(one, {}, line));
  });

  test('in add_subparsers and the plain adders', () => {
    const parser = tool(ours);
    parser.add_flag('x', { type: undefined, dest: undefined });
    parser.add_subparsers({ parser_class: undefined, nargs: undefined }).add_parser('go', { aliases: undefined });
    expect({ ...parser.parse_args(['-x', 'go']) }).toEqual({ x: true });
  });

  test('but version 3 decides what it accepts', () => {
    const scenario = (A) => {
      const parser = tool(A, { argument_default: 'all' });
      parser.add_argument('--on', { action: 'store_true', default: undefined });
      parser.add_subparsers().add_parser('go', { help: undefined });
      return [Object.entries(parser.parse_args([])), parser.format_help()];
    };
    expect(scenario(ours)).toEqual(scenario(three));
  });
});

test("debug, %(defaultValue)s and type 'auto' work as in version 2", () => {
  const scenario = (A) => {
    const parser = tool(A, { debug: true, formatter_class: A.ArgumentDefaultsHelpFormatter });
    parser.add_argument('-a', {
      type: 'auto',
      default: 'x',
      nargs: '?',
      const: 'y',
      help: '%(defaultValue)s %(constant)s',
    });
    const lines = [['-a', '1'], ['-b']];
    return [parser.format_help().split('\n').at(-2), ...lines.map((line) => observe(() => parser.parse_args(line)))];
  };
  const warnings = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  expect(scenario(ours)).toEqual(scenario(two));
  warnings.mockRestore();
});

test('debug reaches subcommands, as in version 1', () => {
  const parser = tool(ours, { debug: true });
  parser.addSubparsers().addParser('go').addArgument('far');
  expect(() => parser.parseArgs(['go'])).toThrow('required: far');
});

describe.each(['get', 'set', 'unset', 'isset'])("a Namespace's %s", (name) => {
  const flag = (parser, options) => parser.add_argument(`--${name}`, { action: 'store_true', ...options });

  test.each([
    ['another command', (_, deep) => flag(deep)],
    ['a suppressed default', (parser) => flag(parser, { default: ours.SUPPRESS })],
    ["another command's set_defaults", (_, deep) => deep.set_defaults({ [name]: true })],
  ])('gives way to the key of %s', (_, define) => {
    const parser = tool(ours);
    const commands = parser.add_subparsers();
    commands.add_parser('list');
    define(parser, commands.add_parser('remote').add_subparsers().add_parser('edit'));
    for (const args of [parser.parse_args(['list']), parser.parse_args([], new ours.Namespace())]) {
      expect([args[name], Reflect.ownKeys(args)]).toEqual([undefined, []]);
      expect(args).toStrictEqual(new ours.Namespace());
      args[name] = 1;
      expect({ ...args }).toEqual({ [name]: 1 });
    }
    expect(tool(ours).parse_args([])[name]).toBeTypeOf('function');
  });
});

test('every object works through a Proxy', () => {
  const through = (object) => new Proxy(object, {});
  const parser = through(tool(ours, { conflict_handler: 'resolve' }));
  parser.add_argument('-x');
  through(parser.add_argument_group('more')).add_argument('-x', { type: through(new ours.FileType('w')) });
  parser.add_list('--tag');
  const go = through(through(parser.add_subparsers({ dest: 'verb' })).add_parser('go', { description: 'Set off.' }));
  expect(parser.parse_args(['--tag=a', '-x-', 'go'])).toMatchObject({ x: process.stdout, tag: ['a'], verb: 'go' });
  expect(go.parse_known_intermixed_args(['y'])[1]).toEqual(['y']);
  expect(go.format_help()).toContain('Set off.');
});

test('every method has its name in camelCase too', () => {
  const parser = new ours.ArgumentParser();
  const prototypes = [parser, parser.add_argument_group(), parser.add_subparsers()].map(Object.getPrototypeOf);
  for (const prototype of [...prototypes, Object.getPrototypeOf(prototypes[0])]) {
    const names = Object.getOwnPropertyNames(prototype);
    const expected = names
      .filter((name) => name.indexOf('_') > 0)
      .map((name) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase()));
    expect(names.filter((name) => /[A-Z]/.test(name) && name !== 'toString').sort()).toEqual(expected.sort());
  }
});

test('classes have their own names', () => {
  expect(inspect(tool(ours))).toMatch(/^ArgumentParser\(prog='tool'/);
  for (const [name, value] of Object.entries(ours)) if (typeof value === 'function') expect(value.name).toBe(name);
});

test('parse_args calls a stubbed parse_known_args', () => {
  const stub = vi.spyOn(ours.ArgumentParser.prototype, 'parse_known_args').mockReturnValue([{ x: 1 }, []]);
  expect(tool(ours).parse_args([])).toEqual({ x: 1 });
  stub.mockRestore();
});

test('convertArgLineToArgs can be assigned or overridden, and the present name wins', () => {
  const argv = [`@${join(scratch({ args: 'a b,c\n' }), 'args')}`];
  class Commas extends ours.ArgumentParser {
    convertArgLineToArgs(line) {
      return line.split(',').flatMap((part) => super.convertArgLineToArgs(part));
    }
  }
  const parser = new Commas({ fromfilePrefixChars: '@' });
  parser.addArgument(['words'], { nargs: '*' });
  expect(parser.parseArgs(argv).words).toEqual(['a b', 'c']);
  parser.convertArgLineToArgs = (line) => line.split(' ');
  expect(parser.parseArgs(argv).words).toEqual(['a', 'b,c']);
  parser.convert_arg_line_to_args = (line) => line.split(/\W/);
  expect(parser.parseArgs(argv).words).toEqual(['a', 'b', 'c']);
});
