// A command takes the arguments of a function's overloads, and calls the first overload that fits.
import { beforeAll, describe, expect, test } from 'vitest';
import { ok, Project, TOOL } from './project.js';

const project = Project.stripped({
  'cli.ts': `
    import { funcParser, main } from '@spargear/func';
    const show = (values: IArguments) => JSON.stringify([...values]);
    function camel(): string;
    /** Change the case. */
    function camel(text: string): string;
    function camel(text: string, joiner: string): string;
    function camel() { return show(arguments); }
    function render(text: string, o: { async: true; gfm?: boolean }): string;
    function render(text: string, o: { async: false; gfm?: boolean }): string;
    function render(text: string, o?: { async?: boolean; gfm?: boolean }): string;
    function render() { return show(arguments); }
    function parse(text: string, o: { async: true }): string;
    function parse(text: string, o?: { loose?: boolean }): string;
    function parse() { return show(arguments); }
    function list(path: string, o?: { deep?: boolean }): string;
    function list(path: string, o: { typed: true; deep?: boolean }): string;
    function list() { return show(arguments); }
    function clamp(value: number, maximum: number): string;
    function clamp(value: number, minimum: number, maximum: number): string;
    function clamp() { return show(arguments); }
    function cipher(name: 'ccm', tag: number): string;
    function cipher(name: string): string;
    function cipher() { return show(arguments); }
    function area(radius: number): string;
    function area(width: number, height: number): string;
    function area() { return show(arguments); }
    function twice(value: number): string;
    function twice(value: string, unit?: string): string;
    function twice() { return show(arguments); }
    function words(): string;
    function words(text: string | string[]): string;
    function words() { return show(arguments); }
    function size(minOrLimits?: number): string;
    function size(min: number, max: number): string;
    function size() { return show(arguments); }
    function sum(): string;
    function sum(...terms: number[]): string;
    function sum() { return show(arguments); }
    function log(text: string): string;
    function log(text: string, since: Date): string;
    function log(text: string, help: string): string;
    function log() { return show(arguments); }
    function copy(from: string[], to: string): string;
    function copy(from: string[], to?: string): string;
    function copy() { return show(arguments); }
    export const start = (options) =>
      main(import.meta.url, { camel, render, parse, list, clamp, cipher, area, twice, words, size, sum, log, copy }, options);
    export const parser = () => funcParser(import.meta.url, camel);
    export const sumParser = () => funcParser(import.meta.url, sum);`,
});

beforeAll(() => expect(project.node(`${TOOL} build cli.js`).stderr).toBe(''));

const run = (line, options?) => project.call('cli.js', line, options);

test.each([
  ['camel', []],
  ['camel -t a', ['a']],
  ['camel --text a --joiner _', ['a', '_']],
  ['render -t a', ['a']],
  ['render -t a --gfm', ['a', { gfm: true }]],
  ['render --async -t a', ['a', { async: true }]],
  ['render -t a --async true', ['a', { async: true }]],
  ['render -t a --no-async', ['a', { async: false }]],
  ['parse -t a -l', ['a', { loose: true }]],
  ['parse -t a -a true', ['a', { async: true }]],
  ['list -p a', ['a']],
  ['list -p a --typed -d', ['a', { typed: true, deep: true }]],
  ['clamp -v 5 -m 3', [5, 3]],
  ['clamp -v 5 --m 3', [5, 3]],
  ['clamp -v 5 -m 3 --minimum 1', [5, 1, 3]],
  ['cipher -n ccm -t 8', ['ccm', 8]],
  ['cipher -n cbc', ['cbc']],
  ['twice -v 2', [2]],
  ['words -t a', ['a']],
  ['words -t a b', [['a', 'b']]],
  ['size --min 1', [1]],
  ['sum', []],
  ['sum 1 2', [1, 2]],
  ['log -t a', ['a']],
])('%s', async (line, values) => {
  expect(await run(line)).toEqual(ok(`${JSON.stringify(values)}\n`));
});

test.each([
  ['camel -j _', 'required: -t/--text'],
  ['clamp -v 5', 'required: -m/--maximum'],
  ['cipher -n cbc -t 8', 'cannot be used together: -n/--name, -t/--tag'],
  ['parse -t a -a -l', 'cannot be used together'],
  ['area -r 1 --width 2', '--width'],
  ['twice -v 2 --unit m', '--unit'],
])('%s is a usage error', async (line, message) => {
  expect(await run(line)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test('help requires only what every overload does, and describes one that takes input', async () => {
  expect((await run('camel -h')).stdout).toContain('camel [-h] [-t TEXT] [-j JOINER]\n\nChange the case.');
  expect((await run('render -h')).stdout).toContain('render [-h] -t TEXT [-a [true|false]] [-g]\n');
});

test('params keep the overloads that have their keys', async () => {
  const commands = { camel: { params: { text: { positional: true } } }, area: { params: { width: {} } } };
  expect(await run('camel a -j _', { commands })).toEqual(ok('["a","_"]\n'));
  expect(await run('area -w 2 --height 3', { commands })).toEqual(ok('[2,3]\n'));
});

test("a further overload leaves its short flags to what is added to funcParser's parser", async () => {
  const parser = (await project.load('cli.js').parser()).addFlag('-t', '--trace');
  expect(parser.parseArgs(['-t', '--text', 'a'])).toMatchObject({ trace: true, text: 'a' });
});

test('a positional that follows a list keeps its word, though a further overload does without it', async () => {
  const commands = { copy: { params: { from: { positional: true }, to: { positional: true } } } };
  expect(await run('copy a b c', { commands })).toEqual(ok('[["a","b"],"c"]\n'));
});

test("a further overload does not take the abbreviation of a plugin's option", async () => {
  const plugins = [{ name: 'own', setup: (parser) => void parser.addOptional('--text-file', { global: true }) }];
  expect(await run('camel --text a', { plugins })).toEqual(ok('[]\n'));
});

test("a further overload's option gives way to a plugin's in an abbreviation that fits both", async () => {
  const plugins = [{ name: 'own', setup: (parser) => void parser.addOptional('--temp', { global: true }) }];
  expect(await run('camel --te a', { plugins })).toEqual(ok('[]\n'));
  expect(await run('camel --tex a', { plugins })).toEqual(ok('["a"]\n'));
});

describe("what a program adds to funcParser's parser", () => {
  async function printed(parser, line: string): Promise<string> {
    let text = '';
    const output = { write: (more) => void (text += more) };
    await parser.run(line.split(' '), { io: { stdout: output, stderr: output, exitCode: 0 } });
    return text;
  }

  test.each([
    ['the same flag', (parser) => parser.addOptional('--text'), '--text a'],
    ['a longer flag', (parser) => parser.addOptional('--text-file'), '--text a'],
    ['a hidden flag', (parser) => parser.addOptional('--in', { hiddenFlags: ['--text'] }), '--text a'],
    ['the same key', (parser) => parser.addPositional('text'), 'a'],
    ["a plugin's", (parser) => parser.use({ name: 'own', setup: (own) => void own.addFlag('--text') }), '--text'],
  ])("wins over a further overload's option: %s", async (_, add, line) => {
    expect(await printed(add(await project.load('cli.js').parser()), line)).toBe('[]\n');
  });

  test("wins over a further overload's positional", async () => {
    const parser = (await project.load('cli.js').sumParser()).addPositionalList('files');
    expect(parser.parseArgs(['1', '2'])).toEqual({ files: ['1', '2'] });
  });

  test('leaves the other options, in help before any parse too', async () => {
    const parser = (await project.load('cli.js').parser()).addFlag('--trace');
    expect(parser.formatUsage()).toContain('[--trace] [--text TEXT]');
    expect(await printed(parser, '--text a')).toBe('["a"]\n');
  });
});
