import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { ok, Project, TOOL } from './project.js';

const UNSUPPORTED = {
  callback: ['() => void', 'the type () => void cannot be read'],
  anything: ['any', 'the type any cannot be read'],
  mystery: ['unknown', 'the type unknown cannot be read'],
  missing: ['Nowhere', 'the type Nowhere, which was not found, cannot be read'],
  template: ['`v${number}`', 'the type `v${number}` cannot be read'],
  nothing: ['[]', 'the type [] cannot be read'],
  matrix: ['number[][]', 'a collection inside a collection cannot be read'],
  promise: ['Promise<string>', 'the type Promise<string> cannot be read'],
  bytes: ['Buffer', 'the type Buffer cannot be read'],
  objects: ['{ a: string }[]', 'the type { a: string } cannot be read'],
  tree: ['Tree', 'a collection inside a collection cannot be read'],
  binary: ['InputFile<Buffer>', 'the type InputFile<Buffer> cannot be read'],
  inputs: ['FileInput[]', 'a collection of FileInput cannot be read'],
};

const project = Project.stripped(
  {
    'in.txt': 'one\ntwo\n',
    'types.ts': `
    export type Level = 'warn' | 'debug' | 'info';
    export const SIZES = ['small', 'large', 'boolean'] as const;
    export type Size = (typeof SIZES)[number];
    export enum Direction { Up = 'U', Down = 'D' }
    export enum Status { Off, On, Enabled = 1 }
    export type Limits = Partial<Record<Direction, number>>;
    export type Tree = Tree[];
    export interface URL { href: string }`,
    'cli.ts': `
    import { inspect } from 'node:util';
    import { type Int, main } from '@spargear/func';
    import type { InputFile, OutputFile } from '@spargear/filetype';
    import type { FileInput } from '@spargear/fileinput';
    import type { IpAddress, JsonValue, Range } from '@spargear/specs';
    import type { Direction, Level, Limits, Size, Status, Tree, URL as OwnUrl } from './types.js';
    const show = (value: unknown) => inspect(value, { breakLength: Infinity });
    const commands = {
      string: (v: string) => show(v),
      number: (v: number) => show(v),
      int: (v?: Int) => show(v),
      bigint: (v: bigint) => show(v),
      level: (v: Level) => show(v),
      size: (v: Size) => show(v),
      literals: (v: 2 | 1 | -3n | 'auto' | false) => show(v),
      open: (v: 'a' | (string & {})) => show(v),
      generic: <T extends Level>(v: T) => show(v),
      direction: (v: Direction) => show(v),
      status: (v: Status) => show(v),
      ints: (v: readonly Int[]) => show(v),
      levels: (v: Array<Level>) => show(v),
      switches: (v: boolean[]) => show(v),
      set: (v: Set<number>) => show(v),
      record: (v: Record<string, Int>) => show(v),
      index: (v: { [key: string]: boolean }) => show(v),
      closed: (v: Record<Direction, string>) => show(v),
      partial: (v: Limits) => show(v),
      map: (v: Map<Int, Level>) => show(v),
      date: (v: Date) => show(v),
      dates: (v: ReadonlyMap<string, Date>) => show(v),
      regexp: (v: RegExp) => show(v),
      url: (v: URL) => show(v instanceof URL && v.host),
      ownUrl: (v: OwnUrl) => show(v),
      range: (v: Range) => show([...v]),
      ip: (v: IpAddress) => show(v.kind()),
      json: (v: JsonValue) => show(v),
      copy(from: InputFile, to: OutputFile) { to.write(from.read()); },
      async lines(files: FileInput) { const all = []; for await (const line of files) all.push(line); return show(all); },
      nested: (options: { inner: { a: string } }) => 0,
      implicit: (v) => 0,
      ${Object.entries(UNSUPPORTED)
        .map(([name, [type]]) => `${name}: (v: ${type}) => 0,`)
        .join('\n')}
    };
    // One command at a time, since a program with a type that cannot be read does not start.
    export async function start({ bare, ...options }) {
      const key = options.argv[0].replace(/-u/, 'U');
      const plugins = [];
      if (!bare && /^(dates?|regexp|url|range|ip|json)$/.test(key)) plugins.push((await import('@spargear/specs')).specs());
      if (!bare && key === 'copy') plugins.push((await import('@spargear/filetype')).fileTypes());
      if (!bare && key === 'lines') plugins.push((await import('@spargear/fileinput')).fileInputs());
      const chosen: typeof commands = Object.fromEntries([[key, commands[key]]]);
      return main(import.meta.url, chosen, { ...options, plugins });
    }`,
  },
  { nodeTypes: true },
);

// Built once, because an error that comes from the cache is confirmed by a new run of the checker.
beforeAll(() => expect(project.node(`${TOOL} build cli.js`)).toEqual(ok('wrote cli.signatures.json\n')));

const run = (line, options?) => project.call('cli.js', line.replaceAll('in.txt', project.path('in.txt')), options);

test.each([
  ['string -v 007', "'007'"],
  ['number -v 2.5', '2.5'],
  ['int -v -3', '-3'],
  ['bigint -v 9007199254740993', '9007199254740993n'],
  ['level -v info', "'info'"],
  ['literals -v 2', '2'],
  ['literals -v -3', '-3n'],
  ['literals -v false', 'false'],
  ['open -v other', "'other'"],
  ['generic -v warn', "'warn'"],
  ['direction -v Down', "'D'"],
  ['status -v Off', '0'],
  ['status -v Enabled', '1'],
  ['ints -v 1 2 -v 3', '[ 1, 2, 3 ]'],
  ['levels -v warn', "[ 'warn' ]"],
  ['switches -v yes false', '[ true, false ]'],
  ['set -v 1 1 2', 'Set(2) { 1, 2 }'],
  ['record -v a=1 __proto__=2', "{ a: 1, ['__proto__']: 2 }"],
  ['index -v a=off', '{ a: false }'],
  ['closed -v Up=a Down=b', "{ U: 'a', D: 'b' }"],
  ['partial -v Down=1', '{ D: 1 }'],
  ['map -v 1=warn', "Map(1) { 1 => 'warn' }"],
  ['date -v 2020-03-04', '2020-03-04T00:00:00.000Z'],
  ['dates -v a=2020-03-04', "Map(1) { 'a' => 2020-03-04T00:00:00.000Z }"],
  ['regexp -v a+', '/a+/'],
  ['url -v https://example.org/a', "'example.org'"],
  ['own-url --href x', "{ href: 'x' }"],
  ['range -v 1:4', '[ 1, 2, 3 ]'],
  ['ip -v ::1', "'ipv6'"],
  ['json -v [1]', '[ 1 ]'],
  ['lines -f in.txt in.txt', "[ 'one', 'two', 'one', 'two' ]"],
])('%s', async (line, shown) => {
  expect(await run(line)).toEqual(ok(`${shown}\n`));
});

test('an InputFile and an OutputFile are opened and closed', async () => {
  expect(await run(`copy -f in.txt -t ${project.path('out.txt')}`)).toEqual(ok(''));
  expect(readFileSync(project.path('out.txt'), 'utf8')).toBe('one\ntwo\n');
});

test.each([
  ['number -v x', "invalid float value: 'x'"],
  ['int -v 2.5', "invalid int value: '2.5'"],
  ['level -v loud', "(choose from 'warn', 'debug', 'info')"],
  ['size -v huge', "(choose from 'small', 'large', 'boolean')"],
  ['direction -v D', "(choose from 'Up', 'Down')"],
  ['ints', 'required: -v/--v'],
  ['record -v a=x', "invalid int value: 'x'"],
  ['map -v x=warn', "invalid int value: 'x'"],
  ['closed -v Up=a', 'the following keys are required: Down'],
  ['partial -v Left=1', "(choose from 'Up', 'Down')"],
  ['copy -f none.txt -t -', 'none.txt'],
])('%s is a usage error', async (line, message) => {
  expect(await run(line)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

describe('a type that cannot be mapped is an error that names function, parameter and remedy', () => {
  test.each(Object.entries(UNSUPPORTED))('%s', async (name, [, message]) => {
    const { status, stderr } = await run(`${name} -v x`);
    expect(status).toBe(1);
    expect(stderr).toContain(`function ${name}, parameter v: ${message}`);
    expect(stderr).toContain('give it a spec with params: { v: { type: … } }');
  });

  test.each([
    ['nested', 'function nested, parameter options.inner: the type { a: string } cannot be read'],
    ['implicit', 'function implicit, parameter v: it has no type; declare one'],
    ['date', 'function date, parameter v: the type Date needs a plugin; add specs() from @spargear/specs to plugins'],
    ['url', 'add specs() from @spargear/specs'],
    ['copy', 'parameter from: the type InputFile needs a plugin; add fileTypes() from @spargear/filetype'],
    ['lines', 'add fileInputs() from @spargear/fileinput'],
  ])('%s', async (name, message) => {
    expect(await run(name, { bare: true })).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  });
});
