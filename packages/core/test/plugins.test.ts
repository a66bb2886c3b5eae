import { definePlugin, PluginError, sourceOf } from '@spargear/core';
import { describe, expect, test, vi } from 'vitest';
import { errorOf, parser, words } from './helpers.js';

const using = (...hooks) =>
  hooks.reduce((subject, each, index) => subject.use(definePlugin({ name: `p${index}`, ...each })), parser());

test('the hooks run in the order of the pipeline', () => {
  const order = [];
  const note = (name) => () => void order.push(name);
  const names = ['setup', 'resolveType', 'beforeParse', 'resolveValue', 'afterParse'];
  using(Object.fromEntries(names.toReversed().map((name) => [name, note(name)])))
    .addOptional('--x', { type: 'int', default: 1, postProcess: note('postProcess') })
    .parseArgs([]);
  expect(order).toEqual(names.toSpliced(4, 0, 'postProcess'));
});

test("setup runs once, and its options are listed after the program's", () => {
  const setup = vi.fn((host) => host.addFlag('--theirs'));
  const plugin = definePlugin({ name: 'p', setup });
  const base = parser().use(plugin).use(plugin);
  const subject = parser({ parents: [base, parser({ parents: [base] })] })
    .addFlag('--mine')
    .addSubparsers({}, (s) => s.addParser('go'));
  expect(subject.parseArgs(words('--theirs go'))).toEqual({ theirs: true, mine: false });
  expect(subject.formatUsage()).toBe('usage: prog [-h] [--mine] [--theirs] {go} ...\n');
  expect(setup).toHaveBeenCalledTimes(1);
});

test('beforeParse is chained, and can finish or fail the parse', () => {
  const add = (word) => ({ beforeParse: (argv) => [...argv, word] });
  expect(
    using(add('a'), { beforeParse() {} }, add('b'))
      .addPositionalList('all')
      .parseArgs(['x']).all,
  ).toEqual(['x', 'a', 'b']);
  const finishing = using({ beforeParse: (_, { finish }) => finish({ stdout: 'done', exitCode: 4 }) }).addPositional(
    'needed',
  );
  expect(finishing.tryParseArgs([])).toEqual({ ok: false, exitCode: 4, stdout: 'done', stderr: '' });
  expect(errorOf(using({ beforeParse: (_, { fail }) => fail('not today') }), '')).toMatchObject({
    code: 'custom',
    message: 'not today',
  });
});

test("a subcommand's own plugin sees only that command's words", () => {
  const beforeParse = vi.fn();
  const subject = using({ beforeParse }).addSubparsers({}, (s) =>
    s.addParser('go', (go) => go.use({ name: 'inner', beforeParse }).addPositional('x')),
  );
  subject.parseArgs(words('go far'));
  expect(beforeParse.mock.calls.map(([argv]) => argv)).toEqual([['go', 'far'], ['far']]);
});

test('resolveType takes the first answer, before the built-in types', () => {
  const answering = (value) => ({ resolveType: (type) => (type === 'int' ? { fromString: () => value } : undefined) });
  const subject = using({ resolveType() {} }, answering('first'), answering('second'));
  subject.addPositional('a', { type: 'int' }).addPositional('b', { type: 'float' });
  expect(subject.parseArgs(words('1 2'))).toEqual({ a: 'first', b: 2 });
});

test('resolveValue satisfies required, and yields to the command line', () => {
  const subject = using({ resolveValue: () => ({ value: '7', source: 'vault' }) }).addOptional('--n', {
    type: 'int',
    required: true,
  });
  const [resolved, typed] = [subject.parseArgs([]), subject.parseArgs(words('--n 1'))];
  expect([resolved.n, sourceOf(resolved, 'n'), typed.n, sourceOf(typed, 'n')]).toEqual([7, 'vault', 1, 'argv']);
});

test('afterParse gets the result and the command path, and only after a success', () => {
  const afterParse = vi.fn((_, { commandPath, parser: { prog } }) => ({ commandPath, prog }));
  const subject = using({ afterParse }).addSubparsers({ dest: 'command' }, (s) => s.addParser('go'));
  for (const line of ['go --bad', 'go -h', 'go']) subject.tryParseArgs(words(line));
  expect(afterParse.mock.calls.map(([args]) => args)).toEqual([{ command: 'go' }]);
  expect(afterParse).toHaveLastReturnedWith({ commandPath: ['go'], prog: 'prog go' });
});

test('formatHelp is chained until one returns text, and is not asked for errors', () => {
  const signing = (name) => ({
    formatHelp: vi.fn((document) => ({ ...document, epilog: (document.epilog ?? '') + name })),
  });
  expect(using(signing('a'), signing('b')).formatHelp()).toMatch(/\n\nab\n$/);
  const late = signing('c');
  expect(using(signing('a'), { formatHelp: ({ epilog }) => `just ${epilog}` }, late).tryParseArgs(['-h']).stdout).toBe(
    'just a',
  );
  using(late).tryParseArgs(['--bad']);
  expect(late.formatHelp).not.toHaveBeenCalled();
});

test('a hook that writes through io is captured by tryParseArgs', () => {
  const subject = using({ afterParse: (_, { io }) => io.stdout.write('hello') });
  expect(subject.tryParseArgs([])).toEqual({ ok: true, args: {}, stdout: 'hello' });
});

describe.each(['setup', 'resolveType', 'beforeParse', 'resolveValue', 'afterParse', 'formatHelp'])('%s', (hook) => {
  const exercise = async (implementation, call) => {
    const subject = using({ [hook]: implementation }).addOptional('--x', { type: 'int' });
    return subject[call](hook === 'formatHelp' ? ['-h'] : []);
  };
  const cause = new Error('boom');

  test('is named when it throws', async () => {
    const error = await exercise(() => {
      throw cause;
    }, 'tryParseArgs').catch((thrown) => thrown);
    expect(error).toBeInstanceOf(PluginError);
    expect(error).toMatchObject({ plugin: 'p0', hook, cause, message: `plugin 'p0' failed in ${hook}: boom` });
  });

  test('cannot be async under a sync call', async () => {
    await expect(exercise(async () => {}, 'tryParseArgs')).rejects.toThrow(/p0.* async/);
  });

  if (hook !== 'setup' && hook !== 'resolveType') {
    test('is awaited under an async call', async () => {
      await expect(exercise(() => Promise.reject(cause), 'tryParseArgsAsync')).rejects.toMatchObject({ hook, cause });
    });
  }
});

test.each([
  ['beforeParse', 'a b', [], 'an array of strings'],
  ['beforeParse', [1], [], 'an array of strings'],
  ['resolveType', 'int', [], 'a spec'],
  ['resolveValue', 'abc', [], '{ value, source }'],
  ['resolveValue', { value: 1 }, [], '{ value, source }'],
  ['formatHelp', { epilog: 'only' }, ['-h'], 'a whole help document'],
])('%s returning %j is blamed on its plugin', (hook, answer, argv, expected) => {
  const parse = () =>
    using({ [hook]: () => answer })
      .addOptional('--x', { type: 'int' })
      .tryParseArgs(argv);
  expect(parse).toThrow(`plugin 'p0' failed in ${hook}: it must return ${expected}`);
});

test("beforeParse cannot change the caller's array", () => {
  const argv = [];
  const subject = using({ beforeParse: (given) => void given.push('--x') }).addFlag('--x');
  expect([subject.parseArgs(argv), argv]).toEqual([{ x: true }, []]);
  const viaIo = parser({ io: { argv }, parents: [subject] });
  expect([viaIo.parseArgs(), argv]).toEqual([{ x: true }, []]);
});

test.each([
  ['after', (plugin) => parser().use(plugin).addOptional('--level')],
  ['before', (plugin) => parser().addOptional('--level').use(plugin)],
  ['from a parent', (plugin) => parser({ parents: [parser().use(plugin), parser().addOptional('--level')] })],
  [
    'in a subcommand',
    (plugin) =>
      parser()
        .use(plugin)
        .addSubparsers({}, (s) => s.addParser('go', (go) => go.addOptional('--level')))
        .parseArgs(['go']),
  ],
])("an argument cannot take the key of a plugin's: %s", (_, define) => {
  const plugin = definePlugin({ name: 'p', setup: (host) => host.addFlag('-L', { dest: 'level' }) });
  expect(() => define(plugin)).toThrow("--level needs another dest: 'level' is the key of -L of plugin 'p'");
});

test('a plugin is told of each command that it joins, through parents too', () => {
  const joined = [];
  const lender = parser({ prog: 'lender' }).use({ name: 'p', onJoin: ({ prog }) => joined.push(prog) });
  const below = (p) => p.addSubparsers({}, (s) => s.addParser('below'));
  parser()
    .addSubparsers({}, (s) => s.addParser('go', { parents: [lender] }, below))
    .parseArgs(['go', 'below']);
  parser({ parents: [lender] })
    .addSubparsers({}, (s) => s.addParser('too', { parents: [lender] }))
    .parseArgs(['too']);
  expect(joined).toEqual(['lender', 'prog go', 'prog', 'prog too']);
});
