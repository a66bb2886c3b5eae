import { config } from '@spargear/config';
import { ArgumentParser, DefinitionError, sourceOf } from '@spargear/core';
import { describe, expect, test } from 'vitest';
import { node, scratch } from '../../../tools/testing/scratch.js';
import { parse } from './helpers.js';

test.each([
  [{ line: '-j 4', env: { APP_MAX_JOBS: '3' }, file: { maxJobs: 2 } }, 4, 'argv'],
  [{ env: { APP_MAX_JOBS: '3' }, file: { maxJobs: 2 } }, 3, 'env'],
  [{ env: { APP_MAX_JOBS: '' }, file: { max_jobs: 2 } }, 2, 'config'],
  [{ file: { 'max-jobs': '0' } }, 0, 'config'],
  [{ file: { maxJobs: null, $schema: 'x' } }, 1, 'default'],
  [{ env: { APP_MAX_JOBS: '3' }, file: { maxJobs: 2 }, options: { env: false } }, 2, 'config'],
  [{ file: { maxJobs: 2 }, options: { file: false } }, 1, 'default'],
  [{ env: { APP_MAX_JOBS: '3', MAX_JOBS: '3' }, options: { envPrefix: undefined } }, 1, 'default'],
  [{ env: { APP_MAX_JOBS: '3', JOBS: '5' }, options: { variables: { maxJobs: 'JOBS' } } }, 5, 'env'],
  [{ env: { APP_MAX_JOBS: '3' }, options: { variables: { 'max-jobs': false } } }, 1, 'default'],
])('%j gives %i from %s', (setting, value, source) => {
  const { args } = parse(setting);
  expect([args.maxJobs, sourceOf(args, 'maxJobs')]).toEqual([value, source]);
});

test.each([
  [{ env: { APP_DRY_RUN: 'Yes', APP_COLOR: '0' } }, { dryRun: true, color: false }],
  [{ env: { APP_DRY_RUN: 'false' }, file: { dryRun: true } }, { dryRun: false }],
  [{ line: '--no-dry-run', env: { APP_DRY_RUN: '1' }, file: { dryRun: true } }, { dryRun: false }],
  [{ env: { APP_VERBOSITY: '3' } }, { verbosity: 3 }],
  [{ file: { tag: ['a,b', 2], limit: { mem: 2 } } }, { tag: ['a,b', '2'], limit: new Map([['mem', 2]]) }],
  [{ file: { tag: [], limit: {} } }, { tag: [], limit: new Map() }],
  [
    { env: { APP_TAG: 'a,b\\,c', APP_LIMIT: 'x=1,y=2' }, file: { tag: 'z', limit: { z: 1 } } },
    {
      tag: ['a', 'b,c'],
      limit: new Map([
        ['x', 1],
        ['y', 2],
      ]),
    },
  ],
  [{ line: '--tag a', env: { APP_TAG: 'b' } }, { tag: ['a'] }],
  [{ line: 'build-all', file: { buildAll: { out: 'dist' }, serve: { port: 'unchecked' } } }, { out: 'dist' }],
  [{ line: 'build-all', env: { APP_BUILD_ALL_OUT: 'x', APP_SERVE_PORT: 'unchecked', APP_OTHER: '1' } }, { out: 'x' }],
  [{ line: 'serve', env: { PORT: '80' }, options: { variables: { 'serve.port': 'PORT' } } }, { port: 80 }],
  [{ line: 'serve 1', file: { color: true, serve: { color: false } } }, { color: false }],
  [
    { line: '--yaml', env: { APP_JSON: '1' }, file: { json: true } },
    { json: false, yaml: true },
  ],
  [
    { env: { APP_YAML: '1' }, file: { json: true } },
    { json: false, yaml: true },
  ],
  [
    { env: { APP_YAML: '0' }, file: { json: true, yaml: true } },
    { json: true, yaml: false },
  ],
])('%j', (setting, expected) => {
  const { args } = parse(setting);
  expect(Object.fromEntries(Object.keys(expected).map((key) => [key, args[key]]))).toEqual(expected);
});

describe('a wrong value names where it came from', () => {
  test.each([
    [
      { env: { APP_MAX_JOBS: '1.5' } },
      "argument -j/--max-jobs (from environment variable APP_MAX_JOBS): invalid int value: '1.5'",
    ],
    [
      { env: { APP_DRY_RUN: 'maybe' } },
      "(from environment variable APP_DRY_RUN): invalid value: 'maybe' (expected true or false",
    ],
    [{ file: { mode: 'fats' } }, "(from 'mode' in config file 'app.json'): invalid choice: 'fats'"],
    [{ file: { mode: ['fast'] } }, 'expected a single value'],
    [{ file: { tag: [{}] } }, 'expected a single value'],
    [{ file: { limit: ['x'] } }, 'expected KEY=VALUE'],
    [
      { line: 'serve', file: { serve: { port: true } } },
      "(from 'serve.port' in config file 'app.json'): invalid int value: 'true'",
    ],
    [
      { env: { APP_JSON: '1', APP_YAML: '1' } },
      'APP_YAML): not allowed with argument --json (from environment variable APP_JSON)',
    ],
    [{ line: 'build-all', file: {} }, 'required: --out'],
  ])('%j', (setting, message) => {
    expect(parse(setting)).toMatchObject({ exitCode: 2, message: expect.stringContaining(message) });
  });
});

test('either source satisfies a required group', () => {
  const build = (parser) =>
    parser.addMutuallyExclusiveGroup({ required: true }, (group) => group.addFlag('--a').addFlag('--b'));
  expect([{ b: true }, { b: false }].map((file) => parse({ file, build }).ok)).toEqual([true, false]);
});

test('options that share a dest are set by their flags', () => {
  const build = (parser) =>
    ['fast', 'slow'].reduce(
      (p, name) => p.addArgument(`--${name}`, { action: 'store_const', const: name, dest: 'speed' }),
      parser,
    );
  expect(parse({ file: { fast: true }, env: { APP_SLOW: '1' }, build }).args.speed).toBe('slow');
  expect(parse({ file: { speed: true }, build }).message).toContain("'speed' must be 'fast' or 'slow'");
});

test('help shows each variable but no value, even with a broken file', () => {
  const { stdout, exitCode } = parse({
    line: '--config ~/app.json -h',
    env: { APP_MODE: 'secret', COLUMNS: '200' },
    file: '{',
  });
  expect(exitCode).toBe(0);
  expect(stdout).toMatch(/MAX_JOBS\n +\(default: 1\) \(env: APP_MAX_JOBS\)\n +--mode {fast,safe} +\(env: APP_MODE\)\n/);
  expect(stdout).not.toMatch(/secret|APP_HELP|APP_COMMAND/);
  expect(parse({ line: 'serve -h' }).stdout).toMatch(/APP_SERVE_PORT.*APP_COLOR.*APP_CONFIG/s);
  expect(parse({ line: '-h', options: { env: false, file: false } }).stdout).not.toMatch(/env:|--config/);
});

test('wrong options and the wrong place are refused', () => {
  expect(() => config({ prefix: 'APP' })).toThrow(DefinitionError);
  const parser = new ArgumentParser().addSubparsers({}, (s) => s.addParser('go', (go) => go.use(config())));
  expect(() => parser.parseArgs(['go'])).toThrow('on the program');
});

test('in a real process', () => {
  const folder = scratch({
    'app.json': '{ "name": "file", "count": 2 }',
    'prog.js': `import { config } from '@spargear/config';
      import { ArgumentParser } from '@spargear/core';
      console.log(new ArgumentParser({ prog: 'app', usage: false }).use(config({ envPrefix: 'APP', files: ['app.json'] }))
        .addOptional('--name').addOptional('--count', { type: 'int' }).parseArgs());`,
  });
  expect(node(folder, ['prog.js'], { env: { APP_NAME: 'env' } }).stdout).toBe(
    "{ config: 'app.json', name: 'env', count: 2 }\n",
  );
  expect(node(folder, ['prog.js'], { env: { APP_COUNT: 'x' } })).toEqual({
    status: 2,
    stdout: '',
    stderr:
      "app: error: argument --count (from environment variable APP_COUNT): invalid int value: 'x' (expected a whole number)\n",
  });
});

test.each([
  [{ APP_HOST: 'env', APP_TAG: 'env', APP_FAST: '0' }, '', { host: 'env', tag: ['env'], fast: false }],
  [{ APP_HOST: 'env', APP_SERVE_HOST: 'inner' }, '', { host: 'inner' }],
  [{ APP_HOST: 'env' }, '--host typed', { host: 'typed' }],
  [{}, '', { host: 'file', tag: ['file'], fast: true }],
])('the order holds when a program and its command share a parent: %j %s', (env, line, expected) => {
  const shared = new ArgumentParser().addOptional('--host').addList('--tag').addFlag('--fast');
  const build = (parser) =>
    new ArgumentParser({ parents: [parser, shared], io: { env: parser.definition.io.env } }).addSubparsers({}, (s) =>
      s.addParser('serve', { parents: [shared] }),
    );
  const file = { host: 'outer', serve: { host: 'file', tag: ['file'], fast: true } };
  expect(parse({ build, env, file, line: `serve ${line}` }).args).toMatchObject(expected);
});

test('a subcommand cannot get the plugin through parents alone', () => {
  const parents = [new ArgumentParser().use(config())];
  const parser = new ArgumentParser().addSubparsers({}, (s) => s.addParser('go', { parents }));
  expect(() => parser.tryParseArgs(['go'])).toThrow("plugin 'config' belongs on the program");
});

test.each([
  [{ envPrefix: 'my-app' }, '', "starts with 'my-app'"],
  [{ variables: { maxJbos: 'JOBS' } }, '', "'maxJbos' in variables names no argument"],
  [{ variables: { port: 'PORT' } }, 'serve 80', "'port' in variables"],
  [{ variables: { 'serve.prot': 'PORT' } }, 'serve 80', "'serve.prot' in variables"],
  [{ variables: { 'sevre.port': 'PORT' } }, '', "'sevre.port' in variables"],
])('%j would never be read, and is refused', (options, line, message) => {
  expect(() => parse({ options, line })).toThrow(message);
});
