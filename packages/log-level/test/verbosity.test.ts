import { ArgumentParser } from '@spargear/core';
import { config } from '@spargear/config';
import { getLogger, logLevel } from '@spargear/log-level';
import { expect, test } from 'vitest';
import { run } from './helpers.js';

function levelsAfter(line, env = {}) {
  new ArgumentParser({ exitOnError: false, io: { env } })
    .use(config({ envPrefix: 'APP' }))
    .use(logLevel({ verbosity: true }))
    .addSubparsers({ required: false }, (commands) => commands.addParser('go'))
    .parseArgs(line.split(' '));
  return `${getLogger().level} ${getLogger('db').level}`;
}

test.each([
  ['-v', 'debug debug'],
  ['-vv', 'trace trace'],
  ['-v go --verbose', 'trace trace'],
  ['-vvvv', 'trace trace'],
  ['go', 'info info'],
  ['-q', 'warn warn'],
  ['go -qq', 'error error'],
  ['-qqqqqq', 'silent silent'],
  ['-vq', 'info info'],
  ['-L error -vv', 'error error'],
  ['-q -L db=trace', 'warn trace'],
])('%s', (line, levels) => expect(levelsAfter(line)).toBe(levels));

test('what is typed wins over a bare level from elsewhere', () => {
  expect(levelsAfter('-v', { APP_LOG_LEVEL: 'error,db=warn' })).toBe('debug warn');
  expect(levelsAfter('go', { APP_VERBOSE: '2' })).toBe('trace trace');
  expect(levelsAfter('go', { APP_VERBOSE: '2', APP_LOG_LEVEL: 'error' })).toBe('error error');
});

test('a typed count wins over the other from elsewhere', () => {
  expect(levelsAfter('-q', { APP_VERBOSE: '2' })).toBe('warn warn');
  expect(levelsAfter('-v', { APP_QUIET: '1' })).toBe('debug debug');
});

test('the counts are in the result', () => {
  const args = new ArgumentParser().use(logLevel({ verbosity: true })).parseArgs(['-vv']);
  expect(args).toEqual({ logLevel: new Map(), verbose: 2, quiet: 0 });
});

test("a program's own --verbose is left alone", () => {
  new ArgumentParser().use(logLevel()).addFlag('--verbose').parseArgs(['--verbose']);
  expect(getLogger().level).toBe('info');
});

test("steps start at the root's level, and count its custom ones", () => {
  const { stdout } = run(`import pino from 'pino';
    const root = pino({ level: 'error', customLevels: { notice: 35 } });
    const parser = new ArgumentParser().use(logLevel({ root, verbosity: true }));
    console.log(['-v', '-vv', '-q'].map((word) => (parser.parseArgs([word]), getLogger('db').level)).join());`);
  expect(stdout).toBe('warn,notice,fatal\n');
});

test.each(["'DESC'", '(level, threshold) => level <= threshold'])('-v logs more under levelComparison: %s', (order) => {
  const { stdout } = run(`import pino from 'pino';
    const customLevels = { alert: 1, notice: 5, chatter: 7 };
    let lines;
    const options = { customLevels, useOnlyCustomLevels: true, level: 'notice', levelComparison: ${order} };
    const root = pino(options, { write: (line) => lines.push(JSON.parse(line).msg) });
    const parser = new ArgumentParser().use(logLevel({ root, verbosity: true }));
    for (const word of ['-v', '-vv', '-q', '-qq', '-Lsilent', '-vq']) {
      parser.parseArgs([word]);
      lines = [];
      for (const level in customLevels) getLogger('db').child({})[level](level);
      console.log(lines.join());
    }`);
  expect(stdout).toBe('alert,notice,chatter\nalert,notice,chatter\nalert\n\n\nalert,notice\n');
});
