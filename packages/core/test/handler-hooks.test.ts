import { CliError, PluginError } from '@spargear/core';
import { describe, expect, test } from 'vitest';
import { parser, recorder, words } from './helpers.js';

describe('aroundHandler', () => {
  const run = (hooks, handler) => {
    const subject = parser({ io: recorder().io });
    hooks.forEach((aroundHandler, index) => subject.use({ name: `p${index}`, aroundHandler }));
    return subject.setHandler(handler).run([]);
  };

  test('nests with the first plugin outermost, and passes the result outwards', async () => {
    const seen = [];
    const wrap = (name, change) => async (next) => {
      seen.push(name);
      const result = await next();
      seen.push([name, result]);
      return change?.(result);
    };
    expect(await run([wrap('a'), wrap('b'), wrap('c', (n) => n + 1)], () => 1)).toBe(0);
    expect(seen).toEqual(['a', 'b', 'c', ['c', 1], ['b', 2], ['a', 2]]);
  });

  test("the handler's error is not the plugin's, but the plugin's own is", async () => {
    await expect(run([(next) => next()], () => undefined.x)).rejects.toThrow(TypeError);
    await expect(run([() => undefined.x], () => {})).rejects.toThrow(PluginError);
  });

  test('can retry a handler', async () => {
    let calls = 0;
    expect(await run([(next) => next().catch(next)], () => (calls++ ? 0 : Promise.reject(new Error())))).toBe(0);
    expect(calls).toBe(2);
  });

  test.each([
    [
      'at once',
      () => {
        throw new CliError('no', { exitCode: 4 });
      },
    ],
    ['later', () => new Promise((_, reject) => setTimeout(reject, 10, new CliError('no', { exitCode: 4 })))],
  ])('that forgets to await hides no failure that comes %s', async (_, handler) => {
    expect(await run([(next) => void next()], handler)).toBe(4);
    expect(await run([async (next) => void next()], handler)).toBe(4);
  });
});

describe('formatError', () => {
  const withHooks = (...hooks) =>
    hooks.reduce((subject, formatError) => subject.use({ name: 'p', formatError }), parser({ usage: false }));

  test('is chained, and leaves the error and the status alone', () => {
    const subject = withHooks(
      (message) => `${message}!`,
      () => {},
      (message, { code }) => `${code}: ${message}`,
    );
    expect(subject.tryParseArgs(['x'])).toMatchObject({
      exitCode: 2,
      stderr: 'prog: error: unrecognized-arguments: unrecognized arguments: x!\n',
      error: { message: 'unrecognized arguments: x' },
    });
  });

  test('can give the whole output, for a CliError too', async () => {
    const { io, seen } = recorder();
    const subject = parser({ io }).use({
      name: 'json',
      formatError: async (error) => ({ output: JSON.stringify({ error }) }),
    });
    expect(await subject.setHandler(() => Promise.reject(new CliError('no', { exitCode: 3 }))).run([])).toBe(3);
    expect(seen.stderr).toBe('{"error":"no"}');
  });

  test('cannot make a success of a failure, or let typed text act on the terminal', () => {
    expect(withHooks((_, __, { finish }) => finish({ stderr: 'x' })).tryParseArgs(['x'])).toMatchObject({
      exitCode: 2,
      stderr: 'x',
    });
    expect(withHooks((_, { text }) => text).tryParseArgs(['\x1b[2J']).stderr).toBe('prog: error: \\x1b[2J\n');
  });

  test.each([
    ['-n x', { code: 'invalid-value', argument: '-n', text: 'x', type: 'int', reason: 'expected a whole number' }],
    ['--pair a', { code: 'missing-value', nargs: 2 }],
    ['--tag', { code: 'missing-value', nargs: '+' }],
    ['-n -x', { nargs: 1, hint: { kind: 'attach', flag: '-n', word: '-x' } }],
    ['--piar', { candidates: ['--piar'], hint: { kind: 'similar', word: '--pair' } }],
  ])('finds all that the message for %s says in the fields', (line, fields) => {
    const subject = parser().addOptional('-n', { type: 'int' }).addList('--pair', { nargs: 2 }).addList('--tag');
    expect(subject.tryParseArgs(words(line)).error).toMatchObject(fields);
  });
});

test('a handler reads stdin through io', async () => {
  let text = '';
  const stdin = (async function* () {
    yield 'typed';
  })();
  await parser({ io: recorder({ stdin }).io })
    .setHandler(async (_, { io }) => {
      for await (const chunk of io.stdin) text += chunk;
    })
    .run([]);
  expect(text).toBe('typed');
});
