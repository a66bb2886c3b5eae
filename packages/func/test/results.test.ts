import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { PassThrough, Readable, Writable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { CliError } from '@spargear/core';
import { singleMain } from '@spargear/func';
import { describe, expect, test } from 'vitest';
import { ok, Project } from './project.js';

const signatures = {
  format: 3,
  source: 'cli.js',
  checksums: {},
  functions: [{ use: 'single', name: '', parameters: [] }],
};

async function printed(make, stdout?) {
  const ran = { status: 1, stdout: '', stderr: '' };
  const output = (name) => ({ write: (text) => void (ran[name] += text) });
  const io = { stdout: stdout ?? output('stdout'), stderr: output('stderr'), exitCode: 0 };
  ran.status = await singleMain(import.meta.url, make, { prog: 'prog', argv: [], signatures, io });
  return ran;
}

const euro = Buffer.from('\ufeff€');
const iterable = (...items) => ({
  async *[Symbol.asyncIterator]() {
    yield* items;
  },
});

test.each([
  ['a Buffer', () => Buffer.from('abcd').subarray(1, 3), 'bc'],
  ['an ArrayBuffer', () => new TextEncoder().encode('ab').buffer, 'ab'],
  ['a Readable of text', () => Readable.from(['a', 'b']), 'ab'],
  ['a Readable of objects', () => Readable.from([{ a: 1 }, 2]), '{"a":1}\n2\n'],
  ['a character in two chunks', () => Readable.from([euro.subarray(0, 4), euro.subarray(4)]), '\ufeff€'],
  ['a web stream', () => new Blob(['a', 'b']).stream(), 'ab'],
  ['a Blob', () => new Blob(['ab']), 'ab'],
  ['a Response', () => new Response('ab'), 'ab'],
  ['an async iterable', () => iterable('a', { b: 1 }), 'a\n{"b":1}\n'],
  ['an async iterable of bytes', () => iterable(Buffer.from('a'), Buffer.from('b')), 'ab'],
  ['lines', () => createInterface({ input: Readable.from('a\nb') }), 'a\nb\n'],
  [
    'a stream that says its strings are objects',
    () => Object.assign(Readable.from(['a', 'b']), { objectMode: true }),
    'a\nb\n',
  ],
  ['a destination', () => new Writable(), ''],
  ['URLSearchParams', () => new URLSearchParams('a=1&a=2'), 'a=1&a=2\n'],
])('%s is written out', async (_, make, stdout) => {
  expect(await printed(make)).toEqual(ok(stdout));
});

class Money {
  #cents = 5;
  get cents() {
    return this.#cents;
  }
}
class Page {
  client = { last: this };
  async *[Symbol.asyncIterator]() {}
}
class Label {
  #text = 'new';
  toString() {
    return this.#text;
  }
}

test.each([
  ['numbers', [NaN, -Infinity, null], ['NaN', '-Infinity', null]],
  [
    'an error',
    Object.assign(new TypeError('no', { cause: new Error('why') }), { code: 'E' }),
    { name: 'TypeError', message: 'no', code: 'E', cause: { name: 'Error', message: 'why' } },
  ],
  ['errors', new AggregateError([1], 'all'), { name: 'AggregateError', message: 'all', errors: [1] }],
  ['an invalid date', [new Date(NaN), new Date(0)], ['Invalid Date', '1970-01-01T00:00:00.000Z']],
  ['a query', [new URLSearchParams('a=1')], ['a=1']],
  ['headers', new Headers({ a: '1' }), [['a', '1']]],
  [
    'keys that look alike',
    new Map<unknown, number>([
      [1, 1],
      ['1', 2],
    ]),
    [
      [1, 1],
      ['1', 2],
    ],
  ],
  ['private fields', [new Money(), new Label()], [{ cents: 5 }, 'new']],
  [
    'what cannot be shown',
    [Promise.resolve(1), Readable.from([]), { run() {} }],
    [expect.stringMatching(/^Promise/), '[Readable]', { run: '[Function: run]' }],
  ],
  ['the fields of an async iterable', [{ ...iterable(1), total: 1 }, iterable(1)], [{ total: 1 }, '[Object]']],
  ['the name of an async iterable whose fields have a cycle', { page: new Page() }, { page: '[Page]' }],
  ['nested bytes', [new Uint8Array([1]).buffer], [[1]]],
  ['what is empty', [{}, new Map(), { a: undefined }], [{}, {}, {}]],
  ['data beside methods', { a: 1, run() {} }, { a: 1 }],
])('JSON keeps %s', async (_, value, expected) => {
  expect(JSON.parse((await printed(() => value)).stdout)).toEqual(expected);
});

test('a cycle is refused', async () => {
  const map = new Map();
  await expect(printed(() => map.set('self', map))).rejects.toThrow(/circular/);
});

test("a stream's failure is the run's", async () => {
  const failing = () =>
    new Readable({
      read() {
        this.destroy(new CliError('broken'));
      },
    });
  expect(await printed(failing)).toEqual({ status: 1, stdout: '', stderr: 'prog: error: broken\n' });
});

describe('a stream as io.stdout', () => {
  test('gets bytes, no sooner than it takes them', async () => {
    const taken: number[] = [];
    let lead = 0;
    const slow = new Writable({
      highWaterMark: 1,
      write: (chunk, _, done) => void setImmediate().then(() => (taken.push(...chunk), done())),
    });
    await printed(function* () {
      for (let count = 0; count < 20; count++) {
        lead = Math.max(lead, count - taken.length);
        yield Buffer.from([255]);
      }
    }, slow);
    expect({ lead, taken }).toEqual({ lead: 0, taken: Array(20).fill(255) });
  });

  test('may be read after the run', async () => {
    const later = new PassThrough({ highWaterMark: 1 });
    await printed(() => ['a', 'b'].values(), later);
    expect((await later.end().toArray()).join('')).toBe('a\nb\n');
  });
});

describe("the process's output", () => {
  const project = new Project({
    'cat.js': `import { createReadStream } from 'node:fs';
      import { Readable } from 'node:stream';
      import { singleMain } from '@spargear/func';
      const endless = () => new Readable({ read() { this.push(Buffer.alloc(65536)); } });
      await singleMain(import.meta.url, () => (process.env.FILE ? createReadStream(process.env.FILE) : endless()));`,
    'cat.signatures.json': JSON.stringify(signatures),
  });

  test('gets every byte', () => {
    const bytes = Buffer.from(Uint8Array.from({ length: 300_000 }, (_, index) => index * 7));
    writeFileSync(project.path('data'), bytes);
    const { stdout } = spawnSync(process.execPath, [project.path('cat.js')], { env: { FILE: project.path('data') } });
    expect(stdout.equals(bytes)).toBe(true);
  });

  test('ends an endless stream quietly when its reader leaves', async () => {
    const child = spawn(process.execPath, [project.path('cat.js')], {
      env: {},
      timeout: 20_000,
      killSignal: 'SIGKILL',
    });
    const errors = child.stderr.toArray();
    await once(child.stdout, 'data');
    child.stdout.destroy();
    expect(await once(child, 'exit')).toEqual([0, null]);
    expect((await errors).join('')).toBe('');
  });
});
