import { sourceOf } from '@spargear/core';
import { describe, expect, test } from 'vitest';
import { parse } from './helpers.js';

describe('a default command', () => {
  const build = (parser) =>
    parser
      .addOptional('--mode', { global: true })
      .addSubparsers({ dest: 'command', default: 'dev' }, (commands) =>
        commands
          .addParser('dev', (dev) => dev.addPositional('root', { default: '.' }).addOptional('--port', { type: 'int' }))
          .addParser('build', (command) => command.addOptional('--out')),
      );
  const file = { mode: 'outer', dev: { port: 1, mode: 'inner' }, build: { out: 'dist' } };

  test.each([
    [{}, { command: 'dev', port: 1, mode: 'inner' }],
    [{ line: 'site --mode build' }, { command: 'dev', root: 'site', port: 1, mode: 'build' }],
    [{ env: { APP_DEV_PORT: '2', APP_DEV_ROOT: 'www' } }, { port: 2, root: 'www' }],
    [{ line: '--config other.json --port 3 --config app.json' }, { root: 'other', port: 3, mode: 'inner' }],
    [{ line: 'build' }, { command: 'build', out: 'dist', mode: 'outer' }],
  ])('%j', (setting, expected) => {
    const others = { 'other.json': { dev: { root: 'other' } } };
    expect(parse({ build, file, others, ...setting }).args).toMatchObject(expected);
  });

  test('its key outside its section says where it belongs', () => {
    expect(parse({ build, file: { port: 1 } }).message).toContain(
      "unknown key 'port'; it belongs in the section 'dev'",
    );
  });
});

describe('options of every form', () => {
  const build = (parser) =>
    parser
      .addFlag('--bail', { default: null })
      .addOptional('--map', { nargs: '?', const: 'file', default: 'none', includeNegative: true })
      .addOptional('--cache', { type: 'int', includeNegative: true })
      .addOptional('--color', { nargs: '?', const: 'always', requireEquals: true, choices: ['always', 'never'] })
      .addOptional('--regexp', { allowDash: true })
      .addList('--only', { default: ['all'], includeNegative: true })
      .addDict('--define', { type: 'int', const: '1' })
      .addList('--arg', { nargs: 1, allowDash: true })
      .addSubparsers({}, (commands) =>
        commands
          .addParser('run', (run) => run.addPositionalList('words', { passthrough: true }))
          .addParser('get', (get) =>
            get.addPositional('branch', { nargs: '?' }).addPositionalList('paths', { afterDashes: true }),
          ),
      );

  test.each([
    [{ file: { bail: null } }, { bail: null }],
    [{ file: { bail: false } }, { bail: false }],
    [{ env: { APP_BAIL: 'yes' } }, { bail: true }],
    [{ line: '--bail=false', file: { bail: true } }, { bail: false }],
    [{ file: { map: false, cache: false } }, { map: false, cache: false }],
    [{ file: { map: true, cache: 0 } }, { map: 'file', cache: 0 }],
    [{ file: { map: 'inline' }, env: { APP_MAP: 'false' } }, { map: false }],
    [{ file: { map: false }, env: { APP_MAP: 'true' } }, { map: 'file' }],
    [{ line: '--no-map', file: { map: 'inline' } }, { map: false }],
    [{ file: { only: false } }, { only: [] }],
    [{ file: { only: ['a'] }, env: { APP_ONLY: 'false' } }, { only: [] }],
    [{ file: { only: ['false'] } }, { only: ['false'] }],
    [{ file: { define: ['a', 'b=2'] } }, { define: new Map(Object.entries({ a: 1, b: 2 })) }],
    [{ env: { APP_DEFINE: 'a,b=2' } }, { define: new Map(Object.entries({ a: 1, b: 2 })) }],
    [{ file: { color: 'never' } }, { color: 'never' }],
    [{ line: '--color get', env: { APP_COLOR: 'never' } }, { color: 'always' }],
    [{ file: { regexp: '-a', arg: ['--b', '--'] } }, { regexp: '-a', arg: ['--b', '--'] }],
    [{ env: { APP_REGEXP: '--', APP_ARG: '-a,-b' } }, { regexp: '--', arg: ['-a', '-b'] }],
    [{ line: 'run', file: { run: { words: ['ls', '-l'] } } }, { words: ['ls', '-l'] }],
    [{ line: 'run', env: { APP_RUN_WORDS: 'ls,-l' } }, { words: ['ls', '-l'] }],
    [{ line: 'run ls --config x', file: { run: { words: ['a'] } } }, { words: ['ls', '--config', 'x'] }],
    [
      { line: 'get main', file: { get: { paths: ['-a'] } } },
      { branch: 'main', paths: ['-a'] },
    ],
    [
      { line: 'get -- b', file: { get: { branch: 'x', paths: ['a'] } } },
      { branch: 'x', paths: ['b'] },
    ],
  ])('%j', (setting, expected) => {
    expect(parse({ build, ...setting }).args).toMatchObject(expected);
  });

  test('a setting that turns off is not a default', () => {
    expect(sourceOf(parse({ build, file: { bail: false } }).args, 'bail')).toBe('config');
  });
});

describe("a plugin's own command", () => {
  const news = {
    name: 'news',
    commands: (commands) =>
      commands.addParser('news', (command) =>
        command.addOptional('--since').setHandler(({ since }, { io }) => void io.stdout.write(`since ${since}`)),
      ),
  };
  const build = (parser) => parser.use(news).addFlag('--fast', { global: true });

  test.each(['news', 'news --config app.json'])('takes no settings, and works with a broken file: %s', (line) => {
    const setting = { build, line, file: '{', env: { APP_NEWS_SINCE: '1' } };
    expect(parse(setting)).toMatchObject({ exitCode: 0, stdout: 'since undefined' });
  });

  test('has no variables in its help, and no section', () => {
    expect(parse({ build, line: 'news -h' }).stdout).toMatch(/--since SINCE\n/);
    expect(parse({ build, file: { news: { since: 1 } } }).message).toMatch(/unknown key 'news'$/);
    expect(() => parse({ build, options: { variables: { 'news.since': 'A' } } })).toThrow('names no argument');
  });
});

test('a command that a plugin chooses gets its section', () => {
  const chooser = {
    name: 'chooser',
    resolveMissing: (_, { parser, values }) => values.supply(parser.arguments.at(-1), { value: 'go', source: 'ask' }),
  };
  const build = (parser) =>
    parser.use(chooser).addSubparsers({ required: true }, (s) => s.addParser('go', (go) => go.addOptional('--to')));
  expect(parse({ build, file: { go: { to: 'Oslo' } } }).args.to).toBe('Oslo');
});
