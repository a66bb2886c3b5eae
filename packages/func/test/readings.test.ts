// Parameters whose types say more than a command line can.
import { config } from '@spargear/config';
import { rules } from '@spargear/rules';
import { dateSpec, specs } from '@spargear/specs';
import { beforeAll, describe, expect, test } from 'vitest';
import { commandsIn, ok, Project, TOOL } from './project.js';

// A type, the words after the command, and what the function gets.
const READINGS = [
  ['string | number', '-v 007', "'007'"],
  ['Date | number | string', '-v 2020', "'2020'"],
  ['string | number | boolean', '-v true', "'true'"],
  ['Date | number', '-v 5', '5'],
  ['string | Plain', '-v a', "'a'"],
  ['string | (() => string)', '-v a', "'a'"],
  ['string | string[]', '-v a', "[ 'a' ]"],
  ['Int | readonly Int[]', '-v 1 2', '[ 1, 2 ]'],
  ['Side | Side[]', '-v l r', "[ 'l', 'r' ]"],
  ['string | RegExp | (string | RegExp)[]', '-v a b', "[ 'a', 'b' ]"],
  ['string | number | number[]', '-v 1', "'1'"],
  ['number | bigint', '-v 2.5', '2.5'],
  ['number | bigint', '-v 9007199254740991', '9007199254740991'],
  ['number | bigint', '-v -9007199254740993', '-9007199254740993n'],
  ["number | bigint | 'auto'", '-v auto', "'auto'"],
  ['Side | (() => Side)', '-v l', "'l'"],
  ['boolean | { loose: boolean }', '-v', 'true'],
  ['string[] | false', '-v a', "[ 'a' ]"],
  ['Plain | number[]', '-v 1', '[ 1 ]'],
  ['{ depth: number } | (() => void)', '-d 1', '{ depth: 1 }'],
  ['(string | number)[]', '-v 1', "[ '1' ]"],
  ['Record<string, string | string[]>', '-v a=1', "{ a: '1' }"],
  ['[Id, number | bigint]', '-v 1 2', "[ '1', 2 ]"],
  ['T', '-v 1', "'1'"],
  ['T[]', '-v 1', "[ '1' ]"],
  ['T | T[]', '-v 1', "[ '1' ]"],
  ['N | undefined', '-v 1', '1'],
  ['keyof T', '-v 1', "'1'"],
  ['Id', '-v 1', "'1'"],
  ["number & { unit: 'cm' }", '-v 1', '1'],
  ['Iterable<Int>', '-v 1 2', '[ 1, 2 ]'],
  ['Iterable<Id> | undefined', '', 'undefined'],
  ['Nest', '-v a', "[ 'a' ]"],
  ['Date', '-v 2020-01-01', '2020-01-01T00:00:00.000Z'],
  ['Date', '-v 2020-01-01T10:00:00Z', '2020-01-01T10:00:00.000Z'],
  ['Date[]', '-v 2020-01-01T10:00+02:00', '[ 2020-01-01T08:00:00.000Z ]'],
  ['string | null', '', 'null'],
  ['string[] | null', '', 'null'],
  ['boolean | null', '', 'null'],
  ['boolean | null', '--no-v', 'false'],
  ['string | null | undefined', '', 'undefined'],
  ['(() => void) | null', '', 'null'],
  ['{ a: string | null; b?: string | null }', '', '{ a: null }'],
  ['{ a: string; b: number | null } | null', '', 'null'],
  ['{ a: string; b: number | null } | null', '-a x', "{ a: 'x', b: null }"],
  ['{ a?: string } | null', '', '{}'],
  ['{ done?(): void; depth?: number }', '-d 1', '{ depth: 1 }'],
  ['Intl.DateTimeFormatOptions', '--time-zone UTC', "{ timeZone: 'UTC' }"],
];

const project = Project.stripped({
  'cli.ts': `
    import { inspect } from 'node:util';
    import { funcParser, type Int, main } from '@spargear/func';
    const show = (...values: unknown[]) => values.map((value) => inspect(value, { breakLength: Infinity })).join(' ');
    type Id = string & { readonly brand: unique symbol };
    type Side = 'l' | 'r';
    type Nest = string | Nest[];
    export class Plain { x = 1; }
    class Unexported { y = 1; }
    const read = {
      ${READINGS.map(([type], index) => `t${index}: <T, N extends number>(v: ${type}) => show(v),`).join('\n')}
    };
    interface AbortSignal { aborted: boolean; throwIfAborted(): void }
    interface Options { signal?: AbortSignal; size?: number; plain?: Plain; nested?: { a: string }; extra?: any; [mark]?: boolean }
    declare const mark: unique symbol;
    function spare(name: string, then = () => 1, own?: Unexported, o?: Options, times = 1) { return show(name, then(), own, o, times); }
    function half(o?: { log: () => void; level?: number }) { return show(o); }
    function lost(v?: Nowhere) {}
    function inferred(v = []) {}
    /** By callback. */
    function pick(each: () => void): string;
    /** By class. */
    function pick(plain: Plain): string;
    /** By count.
     * @param count how many */
    function pick(count: number, step?: number): string;
    function pick(label: string): string;
    function pick(first: unknown, step = 2) { return show(first, step); }
    function broken(each: () => void, since: Date, plain: Plain, fine: string) { return show(each, fine); }
    function worse(bytes: Promise<string>) {}
    function login(user: string, token = 'hunter2', tags: Set<string> = new Set(), debug?: boolean) { return show(user, token, tags, debug); }
    function copy(from: string[], to: string | null) { return show(from, to); }
    function split(v: string | string[]) { return show(v); }
    function fileURLToPath(baseURLOf: string, userIDs?: string, useIPv6?: boolean) { return baseURLOf; }
    const fileUrlToPath = () => 'other';
    const more = { spare, half, lost, inferred, pick, broken, login, copy, split };
    export const start = (options) => main(import.meta.url, { read, more }, options);
    export const flawed = (options) => main(import.meta.url, { broken, login, worse }, options);
    export const named = (options) => main(import.meta.url, { fileURLToPath, readJSONAsText: split, listAPIsFor: split }, options);
    export const twins = (options) => main(import.meta.url, { fileURLToPath, fileUrlToPath }, options);
    export const parser = () => funcParser(import.meta.url, fileURLToPath);`,
});

beforeAll(() => expect(project.node(`${TOOL} build cli.js`).stderr).toBe(''));

const run = (line, options = {}, start?) => project.call('cli.js', line, { plugins: [specs()], ...options }, start);
const overriding = (line, params, options = {}) =>
  run(`more ${line}`, { commands: { more: { commands: { [line.split(' ')[0]]: { params } } } }, ...options });
const commandFor = (type) => `read t${READINGS.findIndex(([one]) => one === type)}`;

test.each(READINGS)('%s reads "%s"', async (type, words, shown) => {
  expect(await run(`${commandFor(type)} ${words}`)).toEqual(ok(`${shown}\n`));
});

test.each([
  ['number | bigint', '-v x', 'invalid number value'],
  ['Int | readonly Int[]', '-v 1.5', 'invalid int value'],
  ['Date', '-v 2020-01-01T25:00Z', 'there is no such time'],
  ['Date', '-v 2020-02-30T10:00Z', 'invalid date value'],
  ['{ a: string; b: number | null } | null', '-b 1', 'required with argument -b'],
])('%s refuses "%s"', async (type, words, message) => {
  expect(await run(`${commandFor(type)} ${words}`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});

test("a time does not get round the limits of a program's own spec for Date", async () => {
  const plugins = [
    specs(),
    { name: 'own', setup: (parser) => parser.registerSpec(Date, dateSpec({ min: '2021-01-01' })) },
  ];
  expect((await run(`${commandFor('Date')} -v 2020-01-01T10:00Z`, { plugins })).status).toBe(2);
});

describe('what no command line can give', () => {
  test('is left out if it is optional, and takes no short flag', async () => {
    expect((await run('more spare -h')).stdout).toContain('spare [-h] -n NAME [-s SIZE] [-t TIMES]\n');
    expect(await run('more spare -n a -s 2 -t 3')).toEqual(ok("'a' 1 undefined { size: 2 } 3\n"));
  });

  test('takes an optional object with it, if that needs it', async () => {
    expect((await run('more half -h')).stdout).toContain('half [-h]\n');
    expect(await run('more half')).toEqual(ok('undefined\n'));
  });

  test('is read after all, once it has a spec', async () => {
    const types = { Plain: (text) => `plain ${text}` };
    expect((await run('more spare -n a -p b', { types })).stdout).toContain("{ plain: 'plain b' }");
  });

  test('is an error if its type is unknown, or an override counts on it', async () => {
    expect((await run('more lost')).stderr).toContain('Nowhere, which was not found');
    expect((await run('more inferred')).stderr).toContain('parameter v: the type never cannot be read');
    expect((await overriding('spare', { signal: { positional: true } })).stderr).toContain(
      'parameter o.signal: the type',
    );
  });

  test('is reported all at once, for all functions', async () => {
    const { stderr } = await run('login -u a', { plugins: [] }, 'flawed');
    expect(stderr.match(/function \w+, parameter \w+/g).toSorted()).toEqual([
      'function broken, parameter each',
      'function broken, parameter plain',
      'function broken, parameter since',
      'function worse, parameter bytes',
    ]);
  });
});

describe('of overloads', () => {
  test('the first that can be read is used, with its help and the default of the implementation', async () => {
    expect(await run('more pick -c 3')).toEqual(ok('3 2\n'));
    expect((await run('more pick -h')).stdout).toMatch(/By count.*COUNT +how many.*STEP +\(default: 2\)/s);
  });

  test('an override picks the one that has its parameter', async () => {
    expect(await overriding('pick 3', { label: { positional: true } })).toEqual(ok("'3' 2\n"));
  });
});

describe('params', () => {
  test("take a plugin's options", async () => {
    const params = { user: { env: 'WHO' }, token: { requires: '--debug' } };
    const io = { env: { WHO: 'Ada' } };
    const call = async (line) => {
      let text = '';
      const output = { write: (more) => (text += more) };
      await overriding(line, params, {
        plugins: [config({ file: false }), rules()],
        io: { ...io, stdout: output, stderr: output, exitCode: 0 },
      });
      return text;
    };
    expect(await call('login')).toBe("'Ada' 'hunter2' Set(0) {} undefined\n");
    expect(await call('login -t x')).toMatch(/error: .*--debug/);
    expect((await overriding('login', params)).stderr).toContain("there is no override 'env'");
  });

  test("keep a secret's default out of help", async () => {
    expect((await run('more login -h')).stdout).toContain('hunter2');
    expect((await overriding('login -h', { token: { secret: true } })).stdout).toMatch(/--token TOKEN\n/);
  });

  test("take the adder's options", async () => {
    const params = {
      user: { default: 'Bo' },
      tags: { separator: ',' },
      token: { hiddenFlags: ['--key'], postProcess: (text) => text.length },
    };
    expect(await overriding('login --key abc --tags a,b', params)).toEqual(
      ok("'Bo' 3 Set(2) { 'a', 'b' } undefined\n"),
    );
    expect((await overriding('login', { user: { separator: ',' } })).stderr).toMatch(
      /parameter user: option 'separator' does not apply/,
    );
  });

  test('skip a parameter, a property or an object', async () => {
    const skip = { skip: true };
    expect(await overriding('broken -f a', { each: { ...skip, default: 1 }, since: skip, plain: skip })).toEqual(
      ok("1 'a'\n"),
    );
    for (const key of ['size', 'o'])
      expect((await overriding('spare -h', { [key]: skip })).stdout).not.toContain('--size');
  });

  test('with a type still read a union from one word', async () => {
    expect(await overriding('split -v a,b', { v: { type: (text) => text.split(',') } })).toEqual(ok("[ 'a', 'b' ]\n"));
  });

  test('leave the last word to a positional that may be null', async () => {
    const positional = { positional: true };
    expect(await overriding('copy a b c', { from: positional, to: positional })).toEqual(ok("[ 'a', 'b' ] 'c'\n"));
    expect(await overriding('copy -f a', { to: positional })).toEqual(ok("[ 'a' ] null\n"));
  });
});

describe('a short word after an acronym', () => {
  test('is parted from it, unless it is a plural or a version', async () => {
    expect(commandsIn((await run('-h', {}, 'named')).stdout)).toBe('file-url-to-path read-json-as-text list-apis-for');
    const { stdout } = await run('file-url-to-path -h', {}, 'named');
    expect(stdout).toMatch(/--base-url-of BASE_URL_OF.*--user-ids.*--use-ipv6/s);
    expect(stdout).not.toContain('urlof');
  });

  test('keeps its former spelling, as a command, a flag and a key', async () => {
    expect(await run('file-urlto-path --base-urlof a', {}, 'named')).toEqual(ok('a\n'));
    expect((await project.load('cli.js').parser()).parseArgs(['--base-url-of', 'a']).baseUrlof).toBe('a');
  });

  test('leaves a name to the function that has always had it', async () => {
    expect(await run('file-url-to-path', {}, 'twins')).toEqual(ok('other\n'));
    expect(await run('file-urlto-path -b a', {}, 'twins')).toEqual(ok('a\n'));
  });
});
