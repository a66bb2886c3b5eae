import { readFileSync } from 'node:fs';
import { completion } from '@spargear/completion';
import { fileTypes } from '@spargear/filetype';
import { specs } from '@spargear/specs';
import { beforeAll, describe, expect, test } from 'vitest';
import { ok, Project, TOOL } from './project.js';

const project = Project.stripped({
  'cli.ts': `
    import { inspect } from 'node:util';
    import { funcParser, type Int, main } from '@spargear/func';
    import type { OutputFile } from '@spargear/filetype';
    import type { IpAddress } from '@spargear/specs';
    const show = (...values: unknown[]) => values.map((value) => inspect(value, { breakLength: Infinity })).join(' ');
    type Jobs = Int | 'auto';
    type Code = string;
    type Size = readonly [width: number, height: number];
    enum Speed { Slow = 's', Fast = 'f' }
    interface Point { x: number }
    const union = {
      jobs: (v: number | 'auto' = 'auto') => show(v),
      aliased: (v: Jobs | 'max' | false) => show(v),
      first: (v: string | 0 | false) => show(v),
      speed: (v: Speed | bigint = Speed.Slow) => show(v),
      date: (v: Date | 'now') => show(v),
      ip: (v: IpAddress | 'any') => String(v),
      list: (...v: Jobs[]) => show(v),
      dict: (v: Record<string, Jobs>) => show(v),
      property: (o: { jobs?: Jobs }) => show(o),
      point: (v: Point | 'origin') => show(v),
      file: (v: OutputFile | 'none') => v === 'none' ? v : v.write('written'),
      many: (v: (() => void) | false) => 0,
    };
    const tuple = {
      size: (size: [number, number], loud = false, ...rest: string[]) => show(size, loud, rest),
      labelled: (v: Size = [80, 24]) => show(v),
      mixed: (v: [name: Code, count: Int, on: boolean, side: 'l' | 'r', jobs: Jobs]) => show(v),
      optional: (v: [from: number, to?: number]) => show(v),
      open: (v: [command: string, ...codes: Int[]]) => show(v),
      some: (v: [number, ...number[]]) => show(v),
      rest: (...v: [from: string, to: number]) => show(v),
      property: (o: { size: Size; loud?: boolean } = { size: [1, 2] }) => show(o),
      date: (v: [Date, number]) => show(v),
      file: (v: [string, OutputFile]) => v[1].write(v[0]),
      nested: (v: [number, number[]]) => 0,
      list: (v: Size[]) => show(v),
      middle: (v: [...string[], number]) => 0,
    };
    export const start = (options) => main(import.meta.url, { union, tuple }, options);
    function resize(size: [number, string] = [1, 'em'], jobs: Jobs = 2) {}
    export const parser = (options) => funcParser(import.meta.url, resize, options);`,
});

beforeAll(() => expect(project.node(`${TOOL} build cli.js`).status).toBe(0));

const run = (line, options = {}) => project.call('cli.js', line, { plugins: [specs(), fileTypes()], ...options });
const overriding = (line, override, name = 'v') => {
  const [group, command] = line.split(' ');
  return run(line, { commands: { [group]: { commands: { [command]: { params: { [name]: override } } } } } });
};

test.each([
  ['union jobs -v 2.5', '2.5'],
  ['union jobs -v auto', "'auto'"],
  ['union jobs', "'auto'"],
  ['union aliased -v max', "'max'"],
  ['union aliased -v false', 'false'],
  ['union aliased -v -3', '-3'],
  ['union first -v 0', '0'],
  ['union first -v 00', "'00'"],
  ['union speed -v Fast', "'f'"],
  ['union speed -v 3', '3n'],
  ['union date -v now', "'now'"],
  ['union date -v 2020-03-04', '2020-03-04T00:00:00.000Z'],
  ['union ip -v ::1', '::1'],
  ['union list 1 auto', "[ 1, 'auto' ]"],
  ['union dict -v a=1 b=auto', "{ a: 1, b: 'auto' }"],
  ['union property -j 2', '{ jobs: 2 }'],
  ['union file -v none', 'none'],
  ['tuple size -s 1 -2 a -l', "[ 1, -2 ] true [ 'a' ]"],
  ['tuple size -s 1 2 -s 3 4', '[ 3, 4 ] false []'],
  ['tuple labelled', '[ 80, 24 ]'],
  ['tuple mixed -v 007 7 yes l auto', "[ '007', 7, true, 'l', 'auto' ]"],
  ['tuple optional -v 1', '[ 1 ]'],
  ['tuple optional -v 1 2', '[ 1, 2 ]'],
  ['tuple open -v 1 2 3', "[ '1', 2, 3 ]"],
  ['tuple some -v 1 2 3', '[ 1, 2, 3 ]'],
  ['tuple rest a 2', "[ 'a', 2 ]"],
  ['tuple property -l', '{ size: [ 1, 2 ], loud: true }'],
  ['tuple date -v 2020-03-04 1', '[ 2020-03-04T00:00:00.000Z, 1 ]'],
])('%s', async (line, shown) => {
  expect(await run(line)).toEqual(ok(`${shown}\n`));
});

test.each([
  ['union jobs -v Auto', /invalid float value: 'Auto' \(expected a number.*; also accepted: auto\)/],
  ['union aliased -v 1.5', /invalid int value.*also accepted: auto, max, false/],
  ['tuple size', /required: -s\/--size/],
  ['tuple size -s 1', /expected 2 arguments/],
  ['tuple size -s 1 --loud', /expected 2 arguments/],
  ['tuple size -s 1 x', /invalid float value: 'x'/],
  ['tuple labelled -v 1 2 3', /unrecognized arguments: 3/],
  ['tuple mixed -v a 1.5 yes l 1', /argument -v\/--v: invalid int value: '1.5'/],
  ['tuple mixed -v a 1 yes x 1', /'x' \(expected one of l, r\)/],
  ['tuple optional -v 1 2 3', /expected 1 to 2 arguments, got 3/],
  ['tuple rest a', /required: from, to/],
])('%s is a usage error', async (line, message) => {
  expect(await run(line)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
});

test.each([
  ['union jobs', '--v auto|V (default: auto)'],
  ['union speed', '--v Slow|Fast|V (default: Slow)'],
  ['union list', '[auto|v...]'],
  ['union dict', 'KEY=auto|VALUE'],
  ['tuple size', '--size SIZE SIZE'],
  ['tuple labelled', '--v WIDTH HEIGHT (default: 80 24)'],
  ['tuple mixed', '--v NAME COUNT ON {l,r} auto|JOBS'],
  ['tuple open', '--v COMMAND [CODES ...]'],
  ['tuple rest', '[-h] from to'],
])('the help of %s has %s', async (command, text) => {
  expect((await run(`${command} -h`)).stdout.replace(/\s+/g, ' ')).toContain(text);
});

test.each([
  ['union many', 'the type (() => void) | false cannot be read'],
  ['union date', 'the type Date needs a plugin; add specs()'],
  ['tuple date', 'the type Date needs a plugin; add specs()'],
  ['tuple nested', 'a collection inside a collection cannot be read'],
  ['tuple list', 'a collection inside a collection cannot be read'],
  ['tuple middle', 'the type [...string[], number] cannot be read'],
])('%s is refused', async (line, message) => {
  expect((await run(line, { plugins: [] })).stderr).toContain(
    `function ${line.replace(' ', '.')}, parameter v: ${message}`,
  );
});

test.each(['union file -v', 'tuple file -v written'])('%s closes its file', async (line) => {
  const file = project.path(`${line.split(' ')[0]}.txt`);
  expect(await run(`${line} ${file}`)).toEqual(ok(''));
  expect(readFileSync(file, 'utf8')).toBe('written');
});

describe('overrides', () => {
  test('types reach the parts, and may be async', async () => {
    const types = { Code: async (text) => text.toUpperCase(), Point: (text) => ({ x: Number(text) }) };
    expect(await run('tuple mixed -v a 1 no r 2', { types })).toEqual(ok("[ 'A', 1, false, 'r', 2 ]\n"));
    expect(await run('union point -v 3', { types })).toEqual(ok('{ x: 3 }\n'));
  });

  test('a part may give any thenable', async () => {
    const types = { Code: (text) => ({ then: (resolve) => resolve(text.toUpperCase()) }) };
    expect(await run('tuple mixed -v a 1 no r 2', { types })).toEqual(ok("[ 'A', 1, false, 'r', 2 ]\n"));
  });

  test('a type for the whole tuple reads it from one word', async () => {
    const type = (text) => text.split('x').map(Number);
    expect(await overriding('tuple labelled -v 1x2', { type })).toEqual(ok('[ 1, 2 ]\n'));
    expect(await run('tuple list -v 1x2 3x4', { types: { Size: type } })).toEqual(ok('[ [ 1, 2 ], [ 3, 4 ] ]\n'));
  });

  test('a tuple can be positional, and then absent', async () => {
    expect(await overriding('tuple labelled 1 2', { positional: true })).toEqual(ok('[ 1, 2 ]\n'));
    expect(await overriding('tuple labelled', { positional: true })).toEqual(ok('[ 80, 24 ]\n'));
    expect(await overriding('tuple labelled 1', { positional: true })).toMatchObject({ status: 2 });
  });

  test('metavar names all its words, or each', async () => {
    expect((await overriding('tuple size -h', { metavar: 'N' }, 'size')).stdout).toContain('--size N N');
    expect((await overriding('tuple size -h', { metavar: ['W', 'H'] }, 'size')).stdout).toContain('--size W H');
  });
});

describe("funcParser's parser", () => {
  const create = (options?) => project.load('cli.js').parser(options);

  test('parses them without waiting', async () => {
    expect((await create()).parseArgs(['-s', '2', 'px', '-j', 'auto'])).toEqual({ size: [2, 'px'], jobs: 'auto' });
  });

  test("describes the function's defaults, beside the notes of plugins", async () => {
    const parser = await create({ plugins: [{ name: 'since', argumentNotes: () => [{ label: 'since', text: '2' }] }] });
    expect((await parser.describe()).arguments.map((one) => one.default)).toEqual([undefined, '1 em', '2']);
    expect(parser.formatHelp()).toMatch(/\(default: 2\W+since: 2\)/);
  });

  test('completes the literals', async () => {
    const env = { SPARGEAR_COMPLETE: '1:fish', SPARGEAR_COMPLETE_LINE: 'prog --jobs a' };
    const parser = await create({ plugins: [completion()], io: { env } });
    expect(parser.tryParseArgs([]).stdout).toContain('\tauto');
  });
});
