// The plain adders: the calls of ApeGears, and the options of the core.
import { join } from 'node:path';
import { Action, ArgumentParser, Namespace } from '@spargear/argparse';
import { config } from '@spargear/config';
import { sourceOf } from '@spargear/core';
import { fileInput } from '@spargear/fileinput';
import { Range, specs } from '@spargear/specs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { scratch } from '../../../tools/testing/scratch.js';
import { observe, parsed, tool } from './helpers.js';

afterEach(() => vi.unstubAllEnvs());

const pair = {
  from_string: (text) => text.split(':'),
  post_process: (value) => value.flat().join('+'),
  names: ['pair'],
};

test.each([
  ['add_positional', ['n', { nargs: '*', type: 'int' }], { '': [], '1 2': [1, 2] }],
  ['add_positional', ['n', { nargs: '+' }], { '': /required: n/, 'a b': ['a', 'b'] }],
  ['add_positional', ['n', { nargs: 1 }], { a: ['a'] }],
  ['add_positional', ['n', { nargs: 2 }], { a: /required: n/, 'a b': ['a', 'b'] }],
  ['add_positional', ['n', { nargs: '...' }], { 'a -b': ['a', '-b'] }],
  ['add_positional', ['n', { nargs: 'A...' }], { 'a -b': ['a', '-b'] }],
  ['add_positional', [{ dest: 'n', type: 'int' }], { 3: 3 }],
  ['add_positional', ['n', { type: Range }], { '1:4': new Range(1, 4), x: /invalid range value: 'x'/ }],
  ['add_argument', ['n', { type: Range }], { 4: new Range(0, 4) }],
  ['add_optional', ['n', { nargs: 2, type: 'int' }], { '': undefined, '-n 1 2': [1, 2], '-n 1': /expected 2 arg/ }],
  ['add_optional', ['n', { nargs: '+', default: ['d'] }], { '': ['d'], '-n a -n b c': ['b', 'c'] }],
  ['add_optional', ['v', 'n', { action: 'count', dest: 'n', default: 0 }], { '': 0, '-vvn': 3 }],
  ['add_optional', ['n', { action: 'append', default: ['d'], strict_default: true }], { '-n a -n b': ['a', 'b'] }],
  ['add_optional', ['n', { action: 'append', allow_dash: true }], { '-n -x -n -y': ['-x', '-y'] }],
  ['add_optional', [{ dest: 'n', type: pair }], { '--pair a:b': 'a+b' }],
  ['add_optional', [{ dest: 'n', type: pair, nargs: 2 }], { '--pair a:b c': 'a+b+c' }],
  ['add_argument', ['-n', { type: pair }], { '-n a:b': 'a+b' }],
  ['add_list', ['n', { type: Object.assign(class {}, { argSpec: pair }) }], { '-n a:b c': 'a+b+c' }],
  [
    'add_flag',
    ['nn', { dest: 'n', default: null }],
    { '': null, '--no-nn': false, '--nn=false': false, '--nn=1': true },
  ],
  ['add_optional', ['nn', { dest: 'n', include_negative: true }], { '--no-nn': false, '--nn x': 'x' }],
  ['add_optional', ['n', { nargs: '?', const: 'c', require_equals: true }], { '-n=x': 'x', '-n x': /arguments: x/ }],
  ['add_optional', ['n', { allow_dash: true }], { '-n -h': '-h' }],
  ['add_list', ['n', { nargs: 1, allow_dash: true }], { '-n -a -n -b': ['-a', '-b'] }],
  ['add_positional_list', ['n', { passthrough: true }], { '--x -h': ['--x', '-h'], '-- a': ['a'] }],
  ['add_positional_list', ['n', { after_dashes: true }], { '-- a -b': ['a', '-b'], a: /arguments: a/ }],
])('%s%j', (adder, call, outcomes) => {
  const parser = tool();
  parser[adder](...call);
  for (const [line, outcome] of Object.entries(outcomes)) {
    if (outcome instanceof RegExp) expect(() => parsed(parser, line)).toThrow(outcome);
    else expect(parsed(parser, line)).toEqual({ n: outcome });
  }
});

test('add_positional reads files', async () => {
  const path = join(scratch({ a: 'one\n' }), 'a');
  const parser = tool({ argument_default: null });
  parser.add_positional({ type: fileInput({ decompress: true }), nargs: '*' });
  const lines = [];
  for await (const line of parser.parse_args([path, path]).infiles) lines.push(line);
  expect(lines).toEqual(['one', 'one']);
});

test('add_optional takes a custom action, and register_spec a spec in snake_case', () => {
  class Twice extends Action {
    call(_, namespace, value) {
      namespace[this.dest] = [value, value];
    }
  }
  const parser = tool().register_spec('pair', pair);
  parser.add_optional('say-it', { action: Twice });
  parser.add_optional({ type: 'pair' });
  expect(parsed(parser, '--say-it a --pair b:c')).toEqual({ say_it: ['a', 'a'], pair: 'b+c' });
  expect(() => parser.add_positional('-x', { nargs: '*' })).toThrow('a positional has one name');
});

test('positional_dests and optional_dests', () => {
  const parser = tool();
  parser.add_positional('file');
  parser.add_flag('dry-run');
  parser.add_argument_group('more').add_list('tag');
  parser.add_subparsers();
  expect([parser.positional_dests(), parser.optional_dests()]).toEqual([['file'], ['help', 'dry_run', 'tag']]);
});

test.each([null, 0, false])('a list or a dict is empty under argument_default: %j', (argument_default) => {
  const parser = tool({ argument_default });
  parser.add_positional_list('rest');
  parser.add_list('tag');
  parser.add_dict('env');
  parser.add_optional('name');
  expect(parsed(parser, '')).toEqual({ rest: [], tag: [], env: new Map(), name: argument_default });
  parser.set_defaults({ tag: null });
  expect([parsed(parser, '').tag, parsed(parser, '--tag a').tag]).toEqual([null, ['a']]);
});

test('post_process gets the same context from every adder', () => {
  const contexts = new Set();
  const post_process = (value, context) => {
    contexts.add(context);
    return `${value} ${context.args.base} ${context.args.unit} ${context.commandPath}`;
  };
  const parser = tool();
  parser.add_argument('--base', { type: 'int', default: '10' });
  parser.add_optional('unit', { default: 'm' });
  const go = parser.add_subparsers().add_parser('go');
  go.add_argument('-a', { post_process });
  go.add_optional('b', { post_process });
  go.add_list('c', { post_process });
  go.add_flag('d', { post_process });
  const ending = ' 10 m go';
  expect(parsed(parser, 'go -a1 -b2 -c3')).toMatchObject({
    a: `1${ending}`,
    b: `2${ending}`,
    c: `3${ending}`,
    d: `false${ending}`,
  });
  expect(contexts.size).toBe(1);
});

test.each([false, true])('sourceOf reads a Namespace (with a plugin: %s)', (withConfig) => {
  class Both extends Action {
    call(_, namespace, value) {
      namespace.both = namespace.other = value;
    }
  }
  vi.stubEnv('COUNT', '3');
  const parser = withConfig ? tool().use(config({ envPrefix: 'APP' })) : tool();
  for (const flag of ['--typed', '--absent', '--lost']) parser.add_argument(flag);
  parser.add_argument('--count', withConfig ? { env: 'COUNT' } : {});
  parser.add_argument('--both', { action: Both });
  const go = parser.add_subparsers({ dest: 'verb' }).add_parser('go');
  go.add_argument('--lost');
  go.add_argument('maybe', { nargs: '?' });
  go[withConfig ? 'add_list' : 'add_argument']('--inner');
  const args = parser.parse_args('--typed 1 --lost 2 --both 3 go --inner 4'.split(' '));
  expect(Object.fromEntries(Object.keys(args).map((key) => [key, sourceOf(args, key)]))).toMatchObject({
    ...{ typed: 'argv', both: 'argv', other: 'argv', verb: 'argv', inner: 'argv' },
    ...{ absent: 'default', lost: 'default', maybe: 'default', count: withConfig ? 'env' : 'default' },
  });
  expect([sourceOf(args, 'nope'), sourceOf(new Namespace({ a: 1 }), 'a')]).toEqual([undefined, undefined]);
});

test("a plugin's options reach it from every adder, and a custom action keeps its own", () => {
  class FromEnv extends Action {
    constructor({ env, secret, ...options }) {
      super({ ...options, default: `${env} ${secret}` });
    }
  }
  vi.stubEnv('X', '1');
  const parser = new ArgumentParser().use(config({ envPrefix: 'APP' }));
  parser.add_flag('a', { env: 'X' });
  parser.add_argument_group('more').add_argument('-b', { action: 'count', env: 'X' });
  parser.add_argument('-c', { action: FromEnv, env: 'X', secret: true });
  parser.add_subparsers().add_parser('go').add_list('d', { env: 'X' });
  expect(parsed(parser, 'go')).toMatchObject({ a: true, b: 1, c: 'X true', d: ['1'] });
  expect(() => parser.add_argument('-e', { global: true })).toThrow("unexpected keyword argument 'global'");
  expect(() => tool().add_argument('-e', { env: 'X' })).toThrow(TypeError);
});

test("the type 'log_level' gives pino's name of a level, unless the program has its own", () => {
  const parser = tool();
  parser.add_optional({ type: 'log_level', default: 'INFO' });
  parser.add_argument('--floor', { type: 'log_level' });
  parser.add_dict('levels', { type: 'log_level' });
  expect(parsed(parser, '').log_level).toBe('info');
  expect(parsed(parser, '-L WARNING --floor 20 --levels db=Critical')).toEqual({
    log_level: 'warn',
    floor: 'debug',
    levels: new Map([['db', 'fatal']]),
  });
  expect(() => parsed(parser, '-L loud')).toThrow(/invalid log_level value: 'loud' \(the levels are trace, /);
  expect(parser.format_usage()).toContain('[--floor LOG_LEVEL]');

  const [byFunction, bySpec] = [tool(), tool().register_spec('log_level', { from_string: Number })];
  byFunction.register('type', 'log_level', Number);
  for (const own of [byFunction, bySpec]) {
    own.add_argument('-a', { type: 'log_level' });
    own.add_optional('b', { type: 'log_level' });
    expect(parsed(own, '-a 1 -b 2')).toEqual({ a: 1, b: 2 });
  }
});

class Marker {}

describe.each([[{}], [Object.freeze({ empty: true })], [new Marker()], [Symbol('empty')]])(
  'the sentinel %o',
  (EMPTY) => {
    const givenIn = (args) => Object.fromEntries(Object.entries(args).filter(([, value]) => value !== EMPTY));

    test('as argument_default tells a parser of parsers what to hand on', () => {
      const meta = tool({ argument_default: EMPTY }).use(specs());
      meta.add_positional('adder');
      meta.add_positional('name');
      meta.add_optional('default', { type: 'literal' });
      meta.add_optional('type');
      meta.add_optional('about', { dest: 'help' });
      meta.add_flag('required');
      meta.add_flag('strict-default');
      const line = 'list foo --default [1] --type int --no-strict-default -- --foo 2';
      const [args, rest] = meta.parse_known_args(line.split(' '));
      const { adder, name, ...options } = givenIn(args);
      expect(options).toEqual({ default: [1], type: 'int', strict_default: false });
      const parser = tool();
      parser[`add_${adder}`](name, options);
      expect(parser.parse_args(rest.slice(1)).foo).toEqual([1, 2]);
    });

    test('is itself as a default or a const, also to post_process', () => {
      const parser = tool();
      const post_process = (value, { args }) => (value === EMPTY && args.b === EMPTY ? EMPTY : 'a copy');
      parser.add_optional('a', { default: EMPTY, post_process });
      parser.add_optional('b', { default: EMPTY });
      parser.add_optional('c', { nargs: '?', const: EMPTY, post_process });
      parser.add_flag('d', { default: EMPTY });
      parser.add_list('e', { default: EMPTY });
      parser.add_optional('f');
      parser.set_defaults({ f: EMPTY });
      parser.add_subparsers().add_parser('go').add_positional('g', { default: EMPTY });
      expect(givenIn(parsed(parser, '-c -f 1 go'))).toEqual({ f: '1' });
      expect(givenIn(parsed(parser, '-c -e 1 -d go 2'))).toEqual({ d: true, e: ['1'], g: '2' });
    });
  },
);

test("the default of a list is still copied, and a flag's is still checked", () => {
  const parser = tool();
  parser.add_list('tag', { default: ['a'] });
  parsed(parser, '').tag.push('b');
  expect(parsed(parser, '').tag).toEqual(['a']);
  expect(() => parser.add_flag('x', { default: 'yes' })).toThrow('default must be a boolean');
});

test('add_options', () => {
  vi.stubEnv('PORT', '80');
  const parser = tool().use(config({}));
  const actions = parser.add_argument_group('more').add_options({
    port: { type: 'int', short: 'p', env: 'PORT' },
    dry_run: { kind: 'flag', hidden_flags: ['--pretend'] },
    tagList: { kind: 'list', default: ['all'], include_negative: true },
    define: { kind: 'dict', flags: ['-D'], type: 'int', const: '1' },
    verbose: { kind: 'count', short: 'v' },
  });
  expect(Object.values(actions).map(({ option_strings }) => option_strings.join('/'))).toEqual(
    '-p/--port --dry-run --tag-list -D -v/--verbose'.split(' '),
  );
  expect(parsed(parser, '')).toMatchObject({ port: 80, dry_run: false, tagList: ['all'], verbose: 0 });
  expect(parsed(parser, '-p1 --pretend --no-tag-list -D a b=2 -vv')).toMatchObject({
    ...{ port: 1, dry_run: true, tagList: [], verbose: 2 },
    define: new Map(Object.entries({ a: 1, b: 2 })),
  });
  for (const table of [null, [], { a: 'int' }, { a: { kind: 'flg' } }, { a: { dest: 'b' } }, { a: { defualt: 1 } }])
    expect(() => tool().add_options(table)).toThrow(TypeError);
});

test('usage_exit_code and flag_values, which commands inherit', () => {
  const parser = new ArgumentParser({ prog: 'tool', usage_exit_code: 64, flag_values: true });
  const commands = parser.add_subparsers();
  const [go, stop] = [
    commands.add_parser('go'),
    commands.add_parser('stop', { usage_exit_code: 3, flag_values: false }),
  ];
  for (const command of [go, stop]) {
    command.add_flag('fast');
    command.add_argument('word');
  }
  expect(parsed(parser, 'go --fast false x')).toEqual({ fast: false, word: 'x' });
  expect(parsed(parser, 'stop --fast false')).toEqual({ fast: true, word: 'false' });
  expect(['nope', 'go', 'stop', '-h'].map((line) => observe(() => parsed(parser, line)).exit)).toEqual([64, 64, 3, 0]);
  expect(observe(() => go.error('no')).exit).toBe(64);
  expect(() => tool({ usage_exit_code: 0 })).toThrow('from 1 to 255');
});
