import { inspect } from 'node:util';
import { ArgumentError, CliError } from '@spargear/core';
import { describe, expect, test } from 'vitest';
import { errorOf, parser, recorder, words } from './helpers.js';

const SECRET = 'hunter2';
const refuse = (text) => {
  throw new Error(`no ${text.toUpperCase()} or ${text.slice(1)}`);
};

/** All that a user or a logger could see of a failed parse. */
function seenOf(subject, line) {
  const result = subject.tryParseArgs(words(line));
  expect(result.ok).toBe(false);
  return inspect(result, { depth: 5 });
}

describe('a secret appears nowhere', () => {
  test.each([
    [{ type: 'int' }, `--token ${SECRET}`],
    [{ type: refuse }, `--token ${SECRET}`],
    [{ type: JSON.parse }, `-t${SECRET}`],
    [{ type: refuse, default: SECRET }, ''],
    [{ postProcess: refuse }, `--token ${SECRET}`],
    [
      {
        type: (text) => {
          throw new ArgumentError(text, { text });
        },
      },
      `--token ${SECRET}`,
    ],
    [{ choices: [SECRET] }, `--token ${SECRET}x`],
    [{ choices: [SECRET], default: SECRET }, '--help'],
    [{ onMatch: ({ value }, { fail }) => fail(`${value} has expired`) }, `--token ${SECRET}`],
    [{}, `--token -${SECRET}`],
    [{}, `--token two ${SECRET}`],
    [{}, `--tokne ${SECRET}`],
    [{}, `--tokne=${SECRET}`],
    [{}, `--to=${SECRET}`],
  ])('%o, %s', (options, line) => {
    const subject = parser()
      .addOptional('-t', '--token', { secret: true, ...options })
      .addFlag('--top');
    expect(seenOf(subject, line)).not.toMatch(/unter2/i);
  });

  test('in a list, a dict, a positional, or a value from a plugin', () => {
    const secret = { secret: true, type: refuse };
    const supplier = { name: 'env', resolveValue: () => ({ value: SECRET, source: 'env' }) };
    const seen = [
      seenOf(parser().addList('--keys', secret), `--keys ${SECRET}`),
      seenOf(parser().addDict('--keys', secret), `--keys ${SECRET}`),
      seenOf(parser().addPositional('password', { secret: true }), `two ${SECRET}`),
      seenOf(parser().use(supplier).addOptional('--key', secret), ''),
      seenOf(
        parser()
          .addOptional('--key', { secret: true })
          .addSubparsers({}, (s) => s.addParser('go')),
        `go --key ${SECRET}`,
      ),
    ];
    expect(seen.join()).not.toMatch(/unter2/i);
  });

  test("in a handler's error", async () => {
    const { io, seen } = recorder();
    await parser({ io })
      .addOptional('--token', { secret: true })
      .setHandler(({ token }) => Promise.reject(new CliError(`${token} was refused`)))
      .run(['--token', SECRET]);
    expect(seen.stderr).toBe('prog: error: *** was refused\n');
  });
});

test('the error still says what is wrong, and the value still arrives', () => {
  const subject = parser().addOptional('--pin', { secret: true, type: 'int' });
  expect(errorOf(subject, '--pin x').message).toBe(
    "argument --pin: invalid int value: '***' (expected a whole number)",
  );
  expect(errorOf(subject, '--pni 12').message).toBe("unknown option '--pni'; did you mean '--pin'?");
  expect(subject.parseArgs(['--pin', '12'])).toEqual({ pin: 12 });
});

test.each([
  ['postgres://u:pass/word@db/x', 'postgres://u:***@db/x'],
  ['redis://:p@ss#1 2@host', 'redis://:***@host'],
  ['jdbc:mysql://db/x?user=u&password=abc&ssl=1', 'jdbc:mysql://db/x?user=u&password=***&ssl=1'],
  ['https://u:12a/abc@db', 'https://u:***@db'],
  ['http://registry:4873/@scope/name', 'http://registry:4873/@scope/name'],
  ['git@example.com:a/b', 'git@example.com:a/b'],
])('no message shows the password in %s', (url, shown) => {
  const type = (text) => {
    throw new Error(`bad ${text}`);
  };
  expect(errorOf(parser().addOptional('--db', { type }), ['--db', url]).message).toBe(
    `argument --db: invalid value: '${shown}' (bad ${shown})`,
  );
  expect(errorOf(parser(), [url]).message).toContain(shown);
});

test('nor does help', () => {
  const help = parser()
    .addOptional('--db', { default: 'pg://u:pw@db', choices: ['pg://u:pw@db'] })
    .formatHelp();
  expect(help).toContain('(default: pg://u:***@db)');
  expect(help).not.toContain(':pw@');
});
