// What hooks and handlers can do through their context: peek, warn, translate, and keep state.
import { ArgumentError, CliError, DefinitionError, PluginError, TranslatableError } from '@spargear/core';
import { describe, expect, test, vi } from 'vitest';
import { errorOf, parser, recorder, words } from './helpers.js';

describe('peek', () => {
  function peeked(line, extend = (subject) => subject) {
    let seen;
    const subject = parser()
      .use({ name: 'peek', formatError: (_, __, { peek }) => void (seen = peek()) })
      .addFlag('--root-only')
      .addArgument('-v', { action: 'count', global: true })
      .addSubparsers({ dest: 'verb' }, (s) =>
        s.addParser('get', (get) => extend(get.addOptional('-n', { type: 'int', default: 1 }).addList('--tags'))),
      );
    errorOf(subject, line);
    return seen;
  }

  test.each([
    ['get -n x --tags a b -vv', { verb: 'get', n: 'x', tags: ['a', 'b'], v: 2 }],
    ['-v --nope get -n 3 -v', { verb: 'get', n: 3, v: 2 }],
    ['gte -n 3 -v', { v: 1 }],
    ['get --root-only', { verb: 'get', rootOnly: true }],
    ['-n 3 get', { verb: 'get', n: 3 }],
    ['get -xvv', { verb: 'get', v: 2 }],
    ['get -xvalue', { verb: 'get' }],
  ])('%s', (line, args) => expect(peeked(line)).toEqual(args));

  test('may be called by a hook that it calls itself', () => {
    const seen = [];
    const subject = parser().use({ name: 'peek', resolveOption: (_, { peek }) => void seen.push(peek()) });
    subject.addFlag('-v').parseKnownArgs(words('--one --two -v'));
    expect(seen.at(-1)).toEqual({ v: true });
  });

  test('prints no warning of a hook that the parse never reaches', () => {
    const subject = parser()
      .use({ name: 'warns', resolveCommand: (_, { warn }) => void warn('looked') })
      .addOptional('-n', { type: 'int' })
      .addSubparsers({}, (s) => s.addParser('get', (get) => get));
    expect(subject.tryParseArgs(words('-n x gte')).stderr).not.toContain('looked');
  });

  test("calls none of the program's converters, actions or listeners", () => {
    const spy = vi.fn();
    const extend = (get) => get.addArgument('--file', { type: spy, action: spy, onMatch: spy });
    expect(peeked('get -n x --file a.txt', extend).file).toBe('a.txt');
    expect(spy).not.toHaveBeenCalled();
  });

  test('works before anything is parsed, and leaves the parse alone', () => {
    let early;
    const subject = parser()
      .use({ name: 'early', beforeParse: (_, { peek }) => void (early = peek()) })
      .addList('--tags');
    expect([subject.parseArgs(words('--tags a')), early]).toEqual([{ tags: ['a'] }, { tags: ['a'] }]);
  });
});

describe('warn', () => {
  const warning = (...plugins) =>
    plugins
      .reduce((subject, hooks, index) => subject.use({ name: `p${index}`, ...hooks }), parser())
      .use({ name: 'warns', afterParse: ({ key }, { warn }) => (warn(`bad ${key}\x1b`), warn(`bad ${key}\x1b`)) })
      .addOptional('--key', { secret: true });
  const printed = (subject) => subject.tryParseArgs(['--key', 'hunter2']).stderr;

  test('prints a warning once, without secrets or control characters', () => {
    expect(printed(warning())).toBe('prog: warning: bad ***\\x1b\n');
  });

  test('hooks reword it in turn, until one gives the whole output', () => {
    const louder = { formatWarning: (message) => `${message}!` };
    const whole = { formatWarning: (message) => ({ output: `W ${message}\n` }) };
    expect(printed(warning(louder, louder))).toBe('prog: warning: bad ***\\x1b!!\n');
    expect(printed(warning(louder, whole, louder))).toBe('W bad ***\\x1b!\n');
  });

  test('an async hook needs an async call', async () => {
    const subject = parser()
      .use({ name: 'slow', formatWarning: async () => 'later' })
      .addFlag('--old', { deprecated: true });
    expect((await subject.tryParseArgsAsync(['--old'])).stderr).toBe('prog: warning: later\n');
    expect(() => subject.parseArgs(['--old'])).toThrow(DefinitionError);
  });

  test('report prints an error through the hooks, and the run goes on', async () => {
    const { io, seen } = recorder();
    const subject = parser({ io })
      .use({ name: 'p', formatError: (message) => `${message}!` })
      .setHandler((_, { report }) => report(new CliError('skipped')));
    expect([await subject.run([]), seen.stderr]).toEqual([0, 'prog: error: skipped!\n']);
  });
});

describe('translate', () => {
  const GERMAN = {
    'error:': 'Fehler:',
    'argument {argument}: {error}': 'Argument {argument}: {error}',
    'invalid value: {value}': 'ungültiger Wert: {value}',
    'too long': 'zu lang',
    'at most {max}': 'höchstens {max}',
    'no {name}': 'kein {name}',
  };
  const asked = [];
  const german = () =>
    parser({ usage: false }).use({ name: 'de', translate: (text) => (asked.push(text), GERMAN[text]) });
  const throwing = (makeError) => ({
    type: (text) => {
      throw makeError(text);
    },
  });

  test.each([
    [() => new Error('too long'), 'zu lang', 'too long'],
    [() => new TranslatableError('at most {max}', { max: 3 }), 'höchstens 3', 'at most 3'],
    [() => new Error('unknown {value}'), 'unknown {value}', 'unknown {value}'],
  ])("a converter's reason is translated in the message, and English in the fields: %#", (makeError, shown, reason) => {
    const { stderr, error } = german().addOptional('-x', throwing(makeError)).tryParseArgs(['-x', '{error}']);
    expect(stderr).toBe(`prog: Fehler: Argument -x: ungültiger Wert: '{error}' (${shown})\n`);
    expect(error).toMatchObject({ reason, summary: `ungültiger Wert: '{error}' (${shown})` });
  });

  test('what the user typed is never looked up', () => {
    const subject = german()
      .addOptional(
        '-x',
        throwing((text) => new Error(text)),
      )
      .addOptional(
        '-y',
        throwing((text) => new Error(`no ${text}`)),
      );
    expect(errorOf(subject, ['-x', 'too long']).message).toContain('(too long)');
    for (const line of [['-y', 'typed'], ['typed'], ['--typed']]) errorOf(subject, line);
    expect(asked.filter((text) => text.includes('typed'))).toEqual([]);
  });

  test.each([
    [({ fail }) => fail('no {name}', { values: { name: 'x' } }), 'prog: Fehler: kein x\n'],
    [({ fail }) => fail('too long'), 'prog: Fehler: too long\n'],
    [({ warn }) => warn('too long', {}), 'prog: warning: zu lang\n'],
    [
      () => Promise.reject(new CliError('no {name}', { values: { name: { text: 'too long' } } })),
      'prog: Fehler: kein zu lang\n',
    ],
    [() => Promise.reject(new ArgumentError('too long')), 'prog: Fehler: too long\n'],
  ])('a message is a template only if it has values: %#', async (act, stderr) => {
    const { io, seen } = recorder();
    await german()
      .setHandler((_, context) => act(context))
      .run([], { io });
    expect(seen.stderr).toBe(stderr);
  });

  test('the first answer is used, and one that is not text is an error of its plugin', () => {
    const answering = (answer) => ({ name: `says ${answer}`, translate: () => answer });
    const using = (...plugins) => plugins.reduce((subject, plugin) => subject.use(plugin), parser());
    expect(using(answering(undefined), answering('a {n}'), answering('b')).translate('{n}', { n: 1 })).toBe('a 1');
    expect(() => using(answering(5)).translate('x')).toThrow(PluginError);
  });
});

test('every context of one call has the same key, and another call has another', async () => {
  const keys = [];
  const note = (...inputs) => void keys.push(inputs.at(-1).key);
  const subject = parser()
    .use({ name: 'p', beforeParse: note, formatHelp: note, complete: note, describe: note })
    .addArgument('-x', { nargs: 0, action: note })
    .setHandler((_, context) => (context.formatHelp([]), context.complete([], '-'), context.describe()));
  const { io } = recorder();
  await subject.run(['-x'], { io });
  expect([keys.length, new Set(keys).size]).toEqual([5, 1]);
  await subject.run(['-x'], { io });
  expect(new Set(keys).size).toBe(2);
});

test('a value that its plugin has tried is converted once', () => {
  const type = vi.fn((text) => text.length);
  const resolveValue = (argument, { values }) =>
    values.attempt(argument, 'abc').ok ? { value: 'abc', source: 's' } : undefined;
  expect(parser().use({ name: 'p', resolveValue }).addOptional('-x', { type }).parseArgs([]).x).toBe(3);
  expect(type).toHaveBeenCalledTimes(1);
});

test("an origin that a plugin replaces in another's answer is the one reported", () => {
  const answer = { value: 'x', source: 'env', origin: 'PORT', originMessage: { text: 'PORT' } };
  const subject = parser()
    .use({ name: 'wraps', resolveValue: () => ({ ...answer, origin: 'the vault' }) })
    .addOptional('--port', { type: 'int' });
  expect(errorOf(subject, '').origin).toBe('the vault');
});

test('a program may put a summary of its own on an error', () => {
  expect(Object.assign(errorOf(parser(), 'surplus'), { summary: 'mine' }).summary).toBe('mine');
});
