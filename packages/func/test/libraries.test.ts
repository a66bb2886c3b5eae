// Functions and modules as libraries write them, with no thought of a command line.
import { beforeAll, describe, expect, test } from 'vitest';
import { commandsIn, ok, Project, TOOL } from './project.js';

const project = Project.stripped(
  {
    'legacy.d.ts': `
    export class Schema { constructor(name: string); name: string }
    export class Decimal { constructor(text: string); text: string }
    export class Money { constructor(text: \`\${number}\`); text: string }
    export class Source { constructor(options?: { size?: number }); size: number }`,
    'legacy.js': `
    export function Schema(name) { this.name = name; }
    export function Decimal(text) { if (!(this instanceof Decimal)) return new Decimal(text); this.text = text; }
    export function Money(text) { if (!this?.isMoney) return new Money(text); this.text = text; }
    Money.prototype.isMoney = true;
    export function Source(options) { if (!(this instanceof Source)) return new Source(options); this.size = 1; }`,
    'mixed.js': `
    /** @param {string} name */
    export function typed(name) { return name; }
    export function untyped(thing) { return thing; }`,
    'own.ts': `export const fine = () => 1; export const mistaken = (each: () => void) => 0;`,
    'cli.ts': `
    import { EventEmitter } from 'node:events';
    import os from 'node:os';
    import path from 'node:path';
    import * as star from 'node:path';
    import url from 'node:url';
    import * as urls from 'node:url';
    import * as zlib from 'node:zlib';
    import { funcParser, main } from '@spargear/func';
    import type { Decimal, Money, Schema, Source } from './legacy.js';
    import * as mixed from './mixed.js';
    import * as own from './own.js';
    const show = (...values: unknown[]) => JSON.stringify(values);
    function count(a?: string, b?: string, o?: { c?: string }, ...rest: string[]) { return arguments.length; }
    function isIp(text: string, version?: '4' | '6' | 4 | 6, verbose?: boolean) { return show(version, verbose); }
    function many(levels?: (1 | '1' | 2)[], o?: { help?: '1' | 1 }) { return show(levels); }
    interface Style {
      /** Pad it.
       * @default true */
      space?: boolean;
      /** @defaultValue \`'en-US'\` */
      locale?: string;
      /** @default false. */
      upper?: boolean;
      /** @default 4 */
      indent?: number;
      /** @default undefined */
      title?: string;
    }
    function pretty({ indent = 2, ...style }: Style = {}) { return show(indent, style); }
    function load(text: string, schema?: Schema, source?: Source, amount?: Decimal) { return show(schema, source, amount); }
    function need(schema: Schema) { return show(schema); }
    function pay(sum: Money) { return show(sum); }
    function twin(version?: '4' | 4, o: { version?: string } = {}) { return show(version, o); }
    const here = import.meta.url;
    export const start = (options) => main(here, {
      count, isIp, many, pretty, load, need, pay, twin, path, star, os, posix: path.posix, math: Math,
      events: new EventEmitter(), log: console, seen: new Map() as ReadonlyMap<string, string>,
    }, options);
    export const parser = () => funcParser(here, pretty);
    export const wholeUrl = (options) => main(here, urls, options);
    export const defaultUrl = (options) => main(here, url, options);
    export const spreadUrl = (options) => main(here, { ...url, count }, options);
    export const wholeZlib = (options) => main(here, zlib, options);
    export const wholeMixed = (options) => main(here, mixed, options);
    export const wholeOwn = (options) => main(here, own, options);
    export const unknown = (options) => main(here, { ...url, other: (() => 0) as any }, options);`,
  },
  { nodeTypes: true },
);

beforeAll(() => expect(project.node(`${TOOL} build cli.js`).stderr).toBe(''));

const run = (line, start?, options = {}) => project.call('cli.js', line, options, start);

test.each([
  ['count', '0'],
  ['count -a x', '1'],
  ['count -b x', '2'],
  ['count -c x', '3'],
  ['count x y', '5'],
])('absent arguments at the end are left off: %s', async (line, length) => {
  expect(await run(line)).toEqual(ok(`${length}\n`));
});

describe('a choice that is both a string and a number', () => {
  test('gives the string', async () => {
    expect((await run('is-ip -h')).stdout).toContain('[--version {4,6}] [-v]');
    expect(await run('is-ip -t a --version 6')).toEqual(ok('["6",null]\n'));
    expect(await run('many -l 1 2')).toEqual(ok('[["1",2]]\n'));
  });

  test('leaves the other options their short flags, abbreviations and names', async () => {
    expect(await run('is-ip -t a -v')).toEqual(ok('[null,true]\n'));
    expect(await run('is-ip -t a --ver')).toEqual(ok('[null,true]\n'));
    expect((await run('many --help')).stdout).toContain('usage:');
  });
});

test('@default is shown, with the form of a flag that changes it, and is left to the function to apply', async () => {
  const { stdout } = await run('pretty -h');
  expect(stdout).toMatch(/--no-space.*Pad it\. \(default: true\).*\(default: en-US\).*\(default: 2\)/s);
  expect(stdout.match(/default:/g)).toHaveLength(3);
  expect(await run('pretty')).toEqual(ok('[2,{}]\n'));
  expect(await run('pretty --no-space')).toEqual(ok('[2,{"space":false}]\n'));
});

test('@default true changes neither the parsed value nor what an abbreviation means', async () => {
  const parser = (await project.load('cli.js').parser()).addOptional('--name');
  expect(parser.parseArgs(['--n', 'Ada'])).toMatchObject({ space: false, name: 'Ada' });
  expect(parser.formatHelp()).toContain('[--no-space]');
  expect((await parser.describe()).arguments).toContainEqual(
    expect.objectContaining({ term: '-s, --space, --no-space', default: 'true' }),
  );
});

test("choices such as '4' | 4 leave their name to another parameter that has it", async () => {
  expect(await run('twin --version 4')).toEqual(ok('[null,{"version":"4"}]\n'));
});

describe('an ES5 class', () => {
  test('is like any class without a spec, unless it is written to convert text', async () => {
    expect((await run('load -h')).stdout).toContain('load [-h] -t TEXT [-a AMOUNT]\n');
    expect(await run('load -t x -a 1.5')).toEqual(ok('[null,null,{"text":"1.5"}]\n'));
    expect(await run('pay -s 3')).toEqual(ok('[{"text":"3"}]\n'));
    expect((await run('need')).stderr).toContain('the class Schema has no spec');
  });

  test('is read by a spec that a plugin has for it', async () => {
    const { Schema } = project.load('legacy.js');
    const resolveType = (type) => (type === Schema ? { fromString: (text) => new Schema(text) } : undefined);
    expect(await run('need -s a', 'start', { plugins: [{ name: 'own', resolveType }] })).toEqual(
      ok('[{"name":"a"}]\n'),
    );
  });
});

describe("the runtime's own objects", () => {
  test.each(['path join a b', 'star join a b', 'posix join a b'])('%s', async (line) => {
    expect(await run(line)).toEqual(ok('a/b\n'));
  });

  test('are groups if they are namespaces of functions', async () => {
    expect(commandsIn((await run('-h')).stdout)).toBe(
      'count is-ip many pretty load need pay twin path star os posix math',
    );
    expect(await run('math max 1 2')).toEqual(ok('2\n'));
    expect(commandsIn((await run('path -h')).stdout)).not.toContain('make-long');
  });

  test.each(['events', 'log'])('%s has no commands, and says so when it is chosen', async (name) => {
    expect((await run(name)).stderr).toContain(`group ${name}: it has no public methods`);
  });
});

describe('a whole module', () => {
  test.each(['wholeUrl', 'defaultUrl', 'spreadUrl'])('%s leaves out the exports that have no types', async (start) => {
    expect(await run('domain-to-ascii -d español.com', start)).toEqual(ok('xn--espaol-zwa.com\n'));
    expect((await run('-h', start)).stdout).not.toContain('resolve-object');
  });

  test.each([
    ['wholeZlib', 'crc32 -d a', '3904355907', 'brotli-compress', 'cannot be read'],
    ['wholeMixed', 'typed -n a', 'a', 'untyped', 'it has no type'],
  ])('%s hides an export that cannot be a command, which says why', async (start, line, shown, hidden, reason) => {
    expect(await run(line, start)).toEqual(ok(`${shown}\n`));
    expect((await run('-h', start)).stdout.split(/[\s,{}]/)).not.toContain(hidden);
    expect((await run(hidden, start)).stderr).toContain(reason);
  });

  test("does not excuse a function that the call names, or an error in the program's own types", async () => {
    expect((await run('-h', 'unknown')).stderr).toContain('function other: no types found');
    expect((await run('fine', 'wholeOwn')).stderr).toContain('function mistaken, parameter each');
    expect((await run('-h', 'wholeUrl', { commands: { resolveObject: {} } })).stderr).toContain('no types found');
  });
});
