import { sourceOf } from '@spargear/core';
import { describe, expect, test, vi } from 'vitest';
import { parse } from './helpers.js';

const withMain = (options) => (parser) =>
  parser
    .addArgument('-v', '--verbose', { action: 'count', dest: 'logLevel', default: 0 })
    .addArgument('--fast', { action: 'store_const', const: 'fast', dest: 'speed' })
    .addArgument('--slow', { action: 'store_const', const: 'slow', dest: 'speed' })
    .addArgument('-q', { action: 'count', dest: 'quiet' })
    .addOptional('--mode', { choices: ['a', 'b'], hiddenFlags: ['--style'], deprecatedFlags: ['--kind'] })
    .addSubparsers({ default: 'main' }, (commands) =>
      commands
        .addParser('main', { hidden: true }, (main) =>
          main.addOptional('--port', options).addList('--id', { type: 'int' }),
        )
        .addParser('remove', { hiddenAliases: ['erase'] }, (remove) => remove.addFlag('--force')),
    );
const build = withMain({ type: 'int', default: 80 });
const warning = (origin, argument) =>
  `app: warning: ${origin} is ignored, because its value is not valid for ${argument}\n`;
const withoutCommand = (stderr) => stderr?.replace(/^app \w+:/, 'app:');

describe("an invalid value in a secondary variable, which may be another program's,", () => {
  test.each([
    ['APP_LOG_LEVEL', 'debug', '-v/--verbose', { logLevel: 0 }],
    ['APP_QUIET', 'very', '-q', { quiet: undefined }],
    ['APP_SPEED', 'warp', '--fast or --slow', { speed: undefined }],
    ['APP_STYLE', 'c', '--mode', { mode: undefined }],
    ['APP_KIND', 'c', '--mode', { mode: undefined }],
    ['APP_PORT', 'tcp://10.0.0.1:80', '--port', { port: 80 }],
    ['APP_ID', '1,x', '--id', { id: [] }],
    ['APP_ERASE_FORCE', 'maybe', '--force', { force: false }, 'remove'],
  ])('is ignored with one warning: %s=%s', (name, value, argument, expected, line) => {
    const { args, stderr } = parse({ build, line, env: { [name]: value } });
    expect(args).toMatchObject(expected);
    expect(withoutCommand(stderr)).toBe(warning(`environment variable ${name}`, argument));
  });

  test('gives way to the next source', () => {
    const env = { APP_PORT: 'tcp://x', APP_LOG_LEVEL: 'debug', APP_SPEED: 'warp' };
    const others = { '.env': 'APP_PORT=81' };
    const { args } = parse({ build, env, others, file: { logLevel: 2, slow: true }, options: { envFiles: ['.env'] } });
    expect([args.port, args.logLevel, args.speed, sourceOf(args, 'logLevel')]).toEqual([81, 2, 'slow', 'config']);
  });

  test('is ignored on a malformed line of a .env file too', () => {
    const { args, stderr } = parse({ build, others: { '.env': 'APP_PORT: 81' }, options: { envFiles: ['.env'] } });
    expect([args.port, withoutCommand(stderr)]).toEqual([80, warning("APP_PORT in env file '.env'", '--port')]);
  });

  test('is ignored if its _FILE variable names no file', () => {
    const { args, stderr } = parse({ build, env: { APP_PORT_FILE: 'none' }, options: { fileVariables: true } });
    expect([args.port, withoutCommand(stderr)]).toEqual([80, warning('environment variable APP_PORT_FILE', '--port')]);
  });

  test('is not shown', () => {
    const type = (text) => {
      throw new Error(`${text} is wrong`);
    };
    const { ok, stderr } = parse({ build: withMain({ type, secret: true }), env: { APP_PORT: 'hunter2' } });
    expect([ok, stderr]).toEqual([true, expect.not.stringContaining('hunter2')]);
  });

  test('leaves a required option missing', () => {
    const { error } = parse({ build: withMain({ type: 'int', required: true }), env: { APP_PORT: 'tcp://x' } });
    expect(error.code).toBe('missing-required');
  });

  test('is not looked at if the command line has the option', () => {
    const { args, stderr = '' } = parse({ build, line: '--port 1', env: { APP_PORT: 'tcp://x' } });
    expect([args.port, stderr]).toEqual([1, '']);
  });
});

test.each([
  { env: { APP_VERBOSE: 'debug' } },
  { env: { APP_MAIN_PORT: 'tcp://x' } },
  { env: { APP_PORT: 'tcp://x' }, options: { variables: { 'main.port': 'APP_PORT' } } },
  { env: { APP_PORT: 'tcp://x' }, build: withMain({ type: 'int', env: 'APP_PORT' }) },
])('an invalid value in a primary variable is an error: %j', (setting) => {
  expect(parse({ build, ...setting }).error.code).toBe('invalid-value');
});

test.each([
  ['sync', Number],
  ['async', async (text) => Number(text)],
])('a valid value in a secondary variable is used, and meets a %s converter once', async (_, convert) => {
  const type = vi.fn(convert);
  const env = { APP_PORT: '81', APP_LOG_LEVEL: '2' };
  const { args, stderr = '' } = await parse({ build: withMain({ type }), env, call: 'tryParseArgsAsync' });
  expect([args.port, args.logLevel, stderr, type.mock.calls.length]).toEqual([81, 2, '', 1]);
});
