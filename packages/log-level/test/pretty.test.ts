import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { bash, scratch } from '../../../tools/testing/scratch.js';
import { IMPORTS, records, run } from './helpers.js';

const program = (options, lines = `log.info({ size: 3 }, 'connected');`) => `
  const log = getLogger('db');
  new ArgumentParser().use(logLevel(${options})).parseArgs();
  ${lines}
  process.exit();`;

const READABLE = /^\[\d\d:\d\d:\d\d\.\d{3}\] INFO \(db\): connected \{"size":3\}\r?\n$/;
const JSON_LINE = /^\{"level":30,.*"msg":"connected"\}\r?\n$/;

const hasScript = bash('.', 'script --version').stdout.includes('util-linux');

describe.runIf(hasScript)("on a terminal (needs util-linux's script)", () => {
  function shown(options, redirect = '', NO_COLOR = '1') {
    const folder = scratch({ 'prog.js': IMPORTS + program(options) });
    return bash(folder, `script -qec 'node prog.js ${redirect}' /dev/null`, { env: { NO_COLOR, TERM: 'xterm' } })
      .stdout;
  }

  test.each([
    ['', '> /dev/null', READABLE],
    ['{ destination: process.stdout }', '', READABLE],
    ['{ pretty: false }', '', JSON_LINE],
    ['', '2>&1 | cat', JSON_LINE],
    ["{ destination: 'a.log' }", '; cat a.log', JSON_LINE],
  ])('logLevel(%s) %s', (options, redirect, form) => expect(shown(options, redirect)).toMatch(form));

  test('the level has a colour', () => expect(shown('', '> /dev/null', '')).toContain('\x1b[32mINFO'));
});

test('a file can have readable lines, without colour', () => {
  const { folder } = run(program(`{ pretty: true, destination: 'a.log' }`));
  expect(readFileSync(join(folder, 'a.log'), 'utf8')).toMatch(READABLE);
});

test('a readable line says all that the JSON does', () => {
  const { stderr } = run(
    program(
      '{ pretty: true }',
      `log.info({ id: 12345678901234567891n, text: '":12345678901234567891,' }, 'large');
      log.warn({ pid: 7, hostname: 'db1' }, 'remote');
      log.error(new Error('broken'));
      log.info({ name: { toString: 1 } }, 'odd');`,
    ),
  );
  expect(stderr).toContain('large {"id":"12345678901234567891","text":"\\":12345678901234567891,"}');
  expect(stderr).toContain('WARN (db/7 on db1): remote');
  expect(stderr).toMatch(/ERROR \(db\): broken[^]* at file:.*prog\.js/);
  expect(records(stderr.trimEnd().split('\n').at(-1))).toMatchObject([{ msg: 'odd' }]);
});

test('an exit loses no readable line, even into a slow pipe', () => {
  const source = program('{ pretty: true }', `for (let n = 0; n < 5000; n++) log.info('line');`);
  const folder = scratch({ 'prog.js': IMPORTS + source });
  expect(bash(folder, 'node prog.js 2>&1 | (sleep 0.5; grep -c INFO)').stdout).toBe('5000\n');
});
