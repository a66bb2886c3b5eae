import { describe, expect, test } from 'vitest';
import { commandsIn, ok, Project } from './project.js';

const project = Project.stripped({
  'cli.ts': `
    import { main } from '@spargear/func';
    import * as commands from './commands.js';
    const load = () => ({ safe: true });
    function timeout(o: { timeout?: number; verbose?: boolean } = { timeout: 60 * (999 + 1) }) { return o; }
    function flag(o: { path?: string; safe: boolean } = { safe: Date.now() > 0 }) { return o; }
    function text(o: { cwd?: string; path?: string } = { cwd: process.cwd() }) { return o; }
    function call(o: { path?: string; safe: boolean } = load()) { return o; }
    function keys() { return new Map([['a', 1], ['b', 2]]).keys(); }
    export const start = (options) => main(import.meta.url, commands, options);
    export const more = (options) => main(import.meta.url, { timeout, flag, text, call, keys }, options);`,
  'shared.ts': `
    export const RETRIES = 3;
    export enum Color { Red, Green, Blue }
    interface Base {
      /** say more */
      verbose?: boolean;
    }
    export interface Server extends Base {
      /** where to listen */
      host: string;
      port?: number;
      /** @deprecated use --port */
      legacyPort?: number;
    }`,
  'commands.ts': `
    import { CliError } from '@spargear/core';
    import { Color, RETRIES, type Server } from './shared.js';
    const show = (...values: unknown[]) => values.map((value) => (value === undefined ? 'absent' : value));

    export const VERSION = 1;
    export class Helper {}

    /** Say hello.
     * @param user name of the user */
    export function hello(user: string, times = 1, loud?: boolean) { return show(user, times, loud); }
    export default hello;
    export function copyAll(dryRun: boolean, dest_dir: string, maxHTTPRetries = 0, host = 'h', color = true) {
      return show(dryRun, dest_dir, maxHTTPRetries, host, color);
    }
    /**
     * Show the defaults, as {@link hello} does,
     * in two lines.
     *
     * - one
     * - two
     * @param retries - how often
     *   to try again
     */
    export function defaults(retries = RETRIES, tint = Color.Green, tags = ['a', 'b'], offset = -1.5, pid = process.pid,
      big = 10n, limits: Record<string, number> = { cpu: 2 }, empty = '', quiet = false) {
      return show(retries, tint, tags, pid === process.pid, limits);
    }
    export const sum = async (scale = 1, ...terms: number[]) => scale * terms.reduce((a, b) => a + b, 0);
    export function serve(options: Server) { return Object.entries(options); }
    /** @param options.width the number of columns */
    export function wrap(text: string, { width = 80, indent }: { width?: number; indent?: string } = {}) {
      return show(text, width, indent);
    }
    export function retry(policy: { count: number; delay: number; since: string } = { count: 3, delay: 5, since: String(0) }) { return policy; }
    export function login(user?: { name: string; password: string; save: boolean }) { return show(user); }
    export function maybe(a: string | undefined, b: number | null) { return show(a, b); }
    type Command = (count?: number) => number;
    /** Typed from outside. */
    export const typed: Command = (count = 7) => count;
    export function result(kind: string) {
      const all: Record<string, unknown> = { line: 'text\\n', none: undefined, nil: null, no: false, big: 2n ** 64n,
        nested: { map: new Map([['a', new Set([1n])]]), pattern: /x/ } };
      return all[kind];
    }
    export async function* count(to: number) { for (let n = 1; n <= to; n++) yield { n }; }
    export async function fail() { await null; throw new CliError('no luck', { exitCode: 3 }); }
    /** @deprecated use hello */
    export function old(this: unknown, name = 'x') { return name; }`,
});

const run = (line, start?) => project.call('cli.js', line, {}, start);
const json = async (line, start?) => JSON.parse((await run(line, start)).stdout);
const help = async (command) => (await run(`${command} --help`)).stdout.replace(/\s+/g, ' ');

test("a module's functions become commands, and its other exports do not", async () => {
  const { stdout } = await run('--help');
  expect(commandsIn(stdout)).toBe(
    'copy-all count defaults fail hello login maybe old result retry serve sum typed wrap',
  );
  expect(stdout).toMatch(/hello +Say hello\.\n/);
  expect(await run('')).toMatchObject({ status: 2, stderr: expect.stringContaining('required') });
});

test('doc comments give the description and help', async () => {
  expect((await run('hello --help')).stdout).toBe(`usage: prog hello [-h] -u USER [-t TIMES] [-l]

Say hello.

options:
  -h, --help         show this help message and exit
  -u, --user USER    name of the user
  -t, --times TIMES  (default: 1)
  -l, --loud
`);
  expect((await run('defaults -h')).stdout).toContain(
    'Show the defaults, as hello does, in two lines.\n\n- one\n- two\n',
  );
  expect(await help('typed')).toContain('Typed from outside.');
  expect((await run('old')).stderr).toContain('use hello');
});

test.each([
  ['hello --user Ada -t 2 --loud', ['Ada', 2, true]],
  ['hello -u Ada', ['Ada', 1, 'absent']],
  ['hello -u Ada --no-loud', ['Ada', 1, false]],
  ['copy-all --dest-dir x', [false, 'x', 0, 'h', true]],
  ['copy-all -d --dest-dir x --max-http-retries 2 --host y --no-color', [true, 'x', 2, 'y', false]],
  ['defaults', [3, 1, ['a', 'b'], true, { cpu: 2 }]],
  ['defaults --tags c --tint Red --limits mem=1', [3, 0, ['c'], true, { mem: 1 }]],
  ['maybe -b 1', ['absent', 1]],
  ['maybe', ['absent', null]],
  ['sum 1 -s 2 2.5', 7],
  ['sum', 0],
  ['typed', 7],
])('%s', async (line, expected) => {
  expect(await json(line)).toEqual(expected);
});

test('a parameter is required unless it has a default, is optional or is a boolean', async () => {
  expect(await run('copy-all')).toMatchObject({ status: 2, stderr: expect.stringMatching(/required: --dest-dir\n$/) });
});

test('an initial goes to the first parameter with it, and -h stays help', async () => {
  expect(await help('copy-all')).toContain('[-h] [-d] --dest-dir DEST_DIR [-m MAX_HTTP_RETRIES] [--host HOST]');
  expect(await help('copy-all')).toContain('-c, --color, --no-color (default: true)');
});

test("help shows the function's defaults", async () => {
  const text = await help('defaults');
  expect(text).toContain('RETRIES how often to try again (default: 3)');
  const shown = [...text.matchAll(/\(default: (.*?)\)/g)].map(([, preset]) => preset);
  expect(shown).toEqual(['3', 'Green', 'a, b', '-1.5', 'process.pid', '10', 'cpu=2']);
  expect(await help('typed')).toContain('(default: 7)');
});

describe('an options object', () => {
  test('gives one option per property, and absent ones are left out', async () => {
    expect(await json('serve --host x -v')).toEqual([
      ['host', 'x'],
      ['verbose', true],
    ]);
    expect((await run('serve')).stderr).toContain('required: --host');
    expect(await help('serve')).toContain('--host HOST where to listen');
    expect(await help('serve')).toContain('-v, --verbose say more');
    expect((await run('serve --host x --legacy-port 1')).stderr).toContain('use --port');
  });

  test('can be destructured, with defaults', async () => {
    expect(await json('wrap -t a')).toEqual(['a', 80, 'absent']);
    expect(await json('wrap -t a -w 5 -i _')).toEqual(['a', 5, '_']);
    expect(await help('wrap')).toContain('WIDTH the number of columns (default: 80)');
  });

  test('keeps the constants of its default when only some properties are given', async () => {
    expect(await json('retry')).toEqual({ count: 3, delay: 5, since: '0' });
    expect(await json('retry -c 9 -s now')).toEqual({ count: 9, delay: 5, since: 'now' });
    expect((await run('retry -c 9')).stderr).toContain('argument -s/--since: required with argument -c/--count');
  });

  test('that is optional is absent or whole', async () => {
    expect(await json('login')).toEqual(['absent']);
    expect(await json('login -n a -p b')).toEqual([{ name: 'a', password: 'b', save: false }]);
    expect(await run('login -n a')).toMatchObject({ status: 2, stdout: '' });
  });
});

describe('the result', () => {
  test.each([
    ['line', 'text\n'],
    ['none', ''],
    ['nil', 'null\n'],
    ['no', 'false\n'],
    ['big', '18446744073709551616\n'],
    ['nested', `${JSON.stringify({ map: { a: ['1'] }, pattern: '/x/' }, undefined, 2)}\n`],
  ])('%s', async (kind, stdout) => {
    expect(await run(`result -k ${kind}`)).toEqual(ok(stdout));
  });

  test('of a generator is a line per item', async () => {
    expect(await run('count -t 2')).toEqual(ok('{"n":1}\n{"n":2}\n'));
  });

  test("is awaited under the core's run()", async () => {
    expect(await run('fail')).toEqual({ status: 3, stdout: '', stderr: 'prog: error: no luck\n' });
  });
});

describe("an options object's default", () => {
  test('keeps its arithmetic when another option is given', async () => {
    expect(await json('timeout -v', 'more')).toEqual({ timeout: 60000, verbose: true });
  });

  test.each([
    ['flag', '--safe', '--no-safe', { safe: false }],
    ['text', '--cwd', '--cwd here', { cwd: 'here' }],
    ['call', '--safe', '--safe', { safe: true }],
  ])('is never dropped in silence where it is computed: %s', async (command, flag, remedy, expected) => {
    expect((await run(`${command} -p x`, 'more')).stderr).toContain(`${flag}: required with argument -p/--path`);
    expect(await json(`${command} -p x ${remedy}`, 'more')).toEqual({ path: 'x', ...expected });
  });

  test('a returned iterator is printed an item to a line', async () => {
    expect((await run('keys', 'more')).stdout).toBe('a\nb\n');
  });
});
