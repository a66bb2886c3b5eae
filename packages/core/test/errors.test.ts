import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { ArgumentError, CliError, DefinitionError, sourceOf } from '@spargear/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { node, scratch, workspace } from '../../../tools/testing/scratch.js';
import { errorOf, parser, recorder, words } from './helpers.js';

const tool = (options) =>
  parser(options)
    .addOptional('--count', { type: 'int' })
    .addOptional('--mode', { choices: ['fast', 'safe'] })
    .addFlag('--verbose');

describe('entry points', () => {
  test('parseArgs prints and exits with 0 for help, and 2 for a mistake', () => {
    const { io, seen } = recorder({ argv: ['--count', 'x'] });
    const subject = tool({ io, exitOnError: true });
    expect(() => subject.parseArgs(['-h'])).toThrow();
    expect(() => subject.parseArgs()).toThrow(ArgumentError);
    expect(() => subject.error('no good')).toThrow(ArgumentError);
    const usage = subject.formatUsage();
    expect(seen).toEqual({
      stdout: subject.formatHelp(),
      stderr: `${usage}prog: error: argument --count: invalid int value: 'x' (expected a whole number)\n${usage}prog: error: no good\n`,
      exits: [0, 2, 2],
    });
  });

  test('with exitOnError: false a mistake throws, and nothing is printed', () => {
    const { io, seen } = recorder();
    expect(() => tool({ io }).parseArgs(['extra'])).toThrow(ArgumentError);
    expect(seen).toEqual({ stdout: '', stderr: '', exits: [] });
  });

  test('tryParseArgs never prints or exits', () => {
    const { io, seen } = recorder();
    const subject = tool({ io, exitOnError: true }).addFlag('--old', { deprecated: true });
    expect(subject.tryParseArgs([])).toStrictEqual({ ok: true, args: subject.parseArgs([]) });
    expect(subject.tryParseArgs(['-h', '--count'])).toStrictEqual({
      ok: false,
      exitCode: 0,
      stdout: subject.formatHelp(),
      stderr: '',
    });
    expect(subject.tryParseArgs(['--count'])).toMatchObject({
      ok: false,
      exitCode: 2,
      stdout: '',
      error: { code: 'missing-value' },
    });
    expect(subject.tryParseArgs(['--old', '--old']).stderr).toBe("prog: warning: option '--old' is deprecated\n");
    expect(seen).toEqual({ stdout: '', stderr: '', exits: [] });
  });

  test('async converters are awaited by the async calls, and concurrent parses do not mix', async () => {
    const slow = (text) =>
      new Promise((resolve, reject) =>
        setTimeout(() => (text === 'x' ? reject(new Error('no')) : resolve(+text)), +text),
      );
    const subject = parser().addList('-n', { type: slow, postProcess: async (items) => items.join('+') });
    const results = await Promise.all(['-n 9 1', '-n 2', '-n x'].map((line) => subject.tryParseArgsAsync(words(line))));
    expect(results).toMatchObject([
      { args: { n: '9+1' } },
      { args: { n: '2' } },
      { error: { code: 'invalid-value', text: 'x' } },
    ]);
    expect(await subject.parseKnownArgsAsync(words('-n 1 -z'))).toEqual([{ n: '1' }, ['-z']]);
    expect(() => subject.parseArgs(words('-n x'))).toThrow('the type of -n is async: call parseArgsAsync()');
    expect(() => subject.tryParseArgs(words('-n 1'))).toThrow('call tryParseArgsAsync()');
  });
});

describe('hints', () => {
  test.each([
    ['--vrebose', "unknown option '--vrebose'; did you mean '--verbose'?"],
    ['-verbose', "unknown option '-verbose'; did you mean '--verbose'?"],
    ['--cuont=1', "unknown option '--cuont'; did you mean '--count'?"],
    ['--zzz', "unknown option '--zzz'"],
    ['--mode fats', "argument --mode: invalid choice: 'fats' (choose from 'fast', 'safe'); did you mean 'fast'?"],
    ['--mode -y', "argument --mode: expected one argument; if '-y' is the value, write --mode=-y"],
  ])('%s', (line, message) => {
    expect(errorOf(tool(), line).message).toBe(message);
    expect(errorOf(tool({ suggestOnError: false }), line).message).toBe(message.split(';')[0]);
  });

  test.each([{ type: 'int' }, { choices: ['a'] }])(
    'a misspelt option whose value a positional refuses: %j',
    (options) => {
      const subject = tool().addPositional('first', options);
      expect(errorOf(subject, '--mdoe fast').hint).toEqual({ kind: 'similar', word: '--mode' });
      expect(errorOf(subject, '--count x --mdoe').hint).toEqual({ kind: 'similar', word: '--mode' });
    },
  );

  test('a misspelt required option', () => {
    const subject = parser().addOptional('--name', { required: true });
    expect(errorOf(subject, '--nmae x').message).toBe("unknown option '--nmae'; did you mean '--name'?");
  });
});

test.each([
  ['%'],
  ['--count=%'],
  ['--mode=%'],
  ['--verbose=%'],
  ['--m%'],
  ['--mode', '-%'],
  ['--echo=%'],
  ['--post=%'],
  ['@%'],
])('control characters in %s are escaped', (...argv) => {
  const echo = (text) => {
    throw new Error(`no ${text}`);
  };
  const subject = tool({ fromfilePrefixChars: '@', usage: false })
    .addOptional('--echo', { type: echo })
    .addOptional('--post', { postProcess: echo });
  const { stderr } = subject.tryParseArgs(argv.map((word) => word.replace('%', '\x1b[2J\r\n\x9b\u202e')));
  expect(stderr).toContain('\\x1b[2J\\r\\n\\x9b\\u202e');
  expect(stderr).toMatch(/^[ -~]*\n$/);
});

test('two copies of the core work together', () => {
  const folder = scratch({
    'main.js': `
      import * as one from '@spargear/core';
      import * as two from './copy.js';
      class Own extends one.CliError {}
      const port = two.defineSpec({ fromString: Number });
      const parser = new one.ArgumentParser({ prog: 'p', parents: [new two.ArgumentParser().addFlag('--x')] }).addOptional('--port', { type: port });
      await parser.setHandler((args) => {
        console.log(args, two.sourceOf(args, 'port'), parser.tryParseArgs(['?']).error instanceof two.ArgumentError);
        console.log(new one.CliError('') instanceof Own, new Own('') instanceof two.CliError);
        throw new two.CliError('theirs', { exitCode: 3 });
      }).run();`,
  });
  copyFileSync(join(workspace, 'packages/core/dist/index.js'), join(folder, 'copy.js'));
  expect(node(folder, ['main.js', '--port=1', '--x'])).toEqual({
    status: 3,
    stdout: '{ x: true, port: 1 } argv true\nfalse true\n',
    stderr: 'p: error: theirs\n',
  });
});

test('the kinds of error are told apart', () => {
  const errors = [new ArgumentError('a'), new CliError('c'), new DefinitionError('d'), new Error('e'), null];
  expect(errors.map((error) => error instanceof CliError)).toEqual([false, true, false, false, false]);
  expect(errors.slice(0, 3).map(String)).toEqual(['ArgumentError: a', 'CliError: c', 'DefinitionError: d']);
});

describe('any command line gives a result or a usage error', () => {
  const base = () =>
    parser({ version: '1' })
      .addFlag('-f', '--flag', { global: true })
      .addOptional('-n', '--num', { type: 'int', nargs: '?', const: 1 })
      .addList('-l', '-list', { separator: ',', type: 'float' })
      .addDict('-d', '--dict', { type: 'bigint' })
      .addArgument('--two', { nargs: 2, action: 'append' })
      .addMutuallyExclusiveGroup({}, (group) =>
        group.addArgument('-v', { action: 'count' }).addArgument('--tail', { nargs: '...' }),
      );
  const parsers = [
    base()
      .addPositional('a', { default: 'x' })
      .addPositionalList('b', { choices: ['1', 'go'] }),
    base().addPositional('a').addPositionalList('b', { nargs: '...' }).addPositional('c'),
    base().addSubparsers({ dest: 'command' }, (s) =>
      s.addParser('go', (go) => go.addPositionalList('b').addFlag('-1')),
    ),
  ];
  const pieces = [
    '-',
    '--',
    '=',
    ',',
    '\\',
    ' ',
    '',
    'f',
    'n',
    'l',
    'd',
    'v',
    'h',
    '1',
    'go',
    'flag',
    'no-',
    'two',
    'tail',
    'list',
    '__proto__',
    '😀',
  ];
  const word = fc.oneof(
    { weight: 9, arbitrary: fc.array(fc.constantFrom(...pieces), { maxLength: 4 }).map((parts) => parts.join('')) },
    { weight: 9, arbitrary: fc.constantFrom('-f', '-n', '-l', '-d', '-v', '--two', '--tail', '--', 'go', '1', 'k=1') },
    { weight: 1, arbitrary: fc.string({ unit: 'binary' }) },
  );

  test.each(parsers.map((subject, index) => [index, subject]))('parser %i', (_, subject) => {
    const kinds = new Set();
    const property = fc.property(fc.array(word, { maxLength: 6 }), (argv) => {
      const result = subject.tryParseArgs(Object.freeze(argv));
      kinds.add(result.ok ? 'ok' : result.exitCode);
      if (result.ok) expect(sourceOf(result.args, 'flag')).toMatch(/argv|default/);
      else expect(result.error instanceof ArgumentError).toBe(result.exitCode === 2);
      expect(subject.tryParseArgs(argv)).toEqual(result);
    });
    fc.assert(property, { seed: 7, numRuns: 2000 });
    expect(kinds).toEqual(new Set(['ok', 0, 2]));
  });

  test('any words after -- reach a positional unchanged, and any text after = reaches its option', () => {
    const subject = parser().addOptional('--x').addPositionalList('rest');
    const property = fc.property(word, fc.array(word), (x, rest) => {
      expect(subject.parseArgs([`--x=${x}`, '--', ...rest])).toEqual({ x, rest });
    });
    fc.assert(property, { seed: 7, numRuns: 500 });
  });
});

test('a huge value is cut short in the message, and whole in the error', () => {
  const { message, text } = errorOf(parser().addOptional('-n', { type: 'int' }), ['-n', 'x'.repeat(1e6)]);
  expect([message.length < 1200, text.length]).toEqual([true, 1e6]);
});

test('usageExitCode is the status of a mistake, in commands too', () => {
  const subject = parser({ usageExitCode: 64, helpOnEmpty: true }).addSubparsers({}, (s) => s.addParser('go'));
  expect([[], ['x'], ['go', 'x']].map((argv) => subject.tryParseArgs(argv).exitCode)).toEqual([64, 64, 64]);
  expect(() => parser({ usageExitCode: 0 })).toThrow(DefinitionError);
});

test('error: is red on a terminal', () => {
  const { stderr } = parser().tryParseArgs(['x'], { io: { env: { FORCE_COLOR: '1' } } });
  expect(stderr).toContain('prog: \x1b[1;31merror:\x1b[0m unrecognized');
});
