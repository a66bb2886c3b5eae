import { createHash } from 'node:crypto';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { node } from '../../../tools/testing/scratch.js';
import { all, COMPRESSORS, dataOf, inputOf, PRINT, program, untilError } from './support.js';

const decompress = true;
/** Hard to compress, so that it takes several chunks and several bzip2 blocks. */
const NOISE = Array.from({ length: 5000 }, (_, n) => createHash('sha256').update(String(n)).digest('base64'));

describe.each(Object.entries(COMPRESSORS))('%s', (format, compress) => {
  const name = format === 'brotli' ? 'file.br' : 'file.txt';
  const linesOf = (...parts) => all(inputOf({ [name]: Buffer.concat(parts) }, { decompress }));

  test('gives text, by the same rules as a plain file', async () => {
    expect(await linesOf(compress(Buffer.from('\ufeffé\r\n😀', 'utf16le')))).toEqual(['é', '😀']);
    expect(await linesOf(compress(''))).toEqual([]);
  });

  test('may have several members, cut anywhere', async () => {
    const members = [NOISE.join('\n'), '', '\nhal', `f\n${NOISE.join('\n')}`].map(compress);
    expect(await linesOf(...members)).toEqual([...NOISE, 'half', ...NOISE]);
  });

  test('is an error wherever it is truncated', async () => {
    const small = compress('one\ntwo\n');
    const large = compress(NOISE.join('\n'));
    const cuts = Array.from({ length: small.length - 5 }, (_, index) => [small.subarray(0, 5 + index)]);
    for (const parts of [...cuts, [large.subarray(0, 100_000)], [small, small.subarray(0, -1)]]) {
      const error = await linesOf(...parts).catch((error) => error);
      expect(`${error}`).toMatch(new RegExp(`^CliError: cannot read '.*${name}': the ${format} data is truncated$`));
    }
  });

  test('is read by the same rules as a data file', () => {
    const whole = Buffer.concat([JSON.stringify(NOISE).slice(0, -1), '', ', 1]'].map(compress));
    expect(dataOf(whole, name)).toEqual([...NOISE, 1]);
    expect(() => dataOf(whole.subarray(0, -1), name)).toThrow(`the ${format} data is truncated`);
  });

  test('can be read from two files in step', async () => {
    const [left, right] = [NOISE, NOISE.toReversed()].map((lines) =>
      inputOf({ [name]: compress(lines.join('\n')) }, { decompress })[Symbol.asyncIterator](),
    );
    const pairs = [];
    for await (const line of left) pairs.push([line, (await right.next()).value]);
    await right.return();
    expect(pairs).toEqual(NOISE.map((line, index) => [line, NOISE.at(-1 - index)]));
  });

  test('is unpacked no faster than it is read', () => {
    const member = compress(`${'x'.repeat(999)}\n`.repeat(4000));
    const body = `for await (const _ of infiles) {
      await new Promise((resolve) => setTimeout(resolve, 200));
      console.log(process.resourceUsage().maxRSS * 1024);
      break;
    }`;
    const gigabyte = Buffer.concat(Array(250).fill(member));
    const peak = Number.parseInt(node(program(body, { [name]: gigabyte }), ['prog.js', name]).stdout);
    expect(peak).toBeLessThan(250e6);
  });
});

// Brotli has neither a checksum nor a signature.
describe.each(['gzip', 'bzip2', 'xz'])('%s', (format) => {
  const compress = COMPRESSORS[format];

  test('is an error if it is damaged', async () => {
    const bytes = compress(NOISE.slice(0, 50).join('\n'));
    bytes[bytes.length - 6] ^= 0x10;
    await expect(all(inputOf({ file: bytes }, { decompress }))).rejects.toThrow(`file': the ${format} data is corrupt`);
    expect(() => dataOf(bytes)).toThrow(`the ${format} data is corrupt`);
  });

  test('may have zeros between and after its members', async () => {
    const file = Buffer.concat([compress('1\n'), Buffer.alloc(70_000), compress('2'), Buffer.alloc(512)]);
    expect([await all(inputOf({ file }, { decompress })), dataOf(file)]).toEqual([
      ['1', '2'],
      [1, 2],
    ]);
  });

  test('is found on stdin', () => {
    expect(node(program(PRINT), ['prog.js'], { input: compress('one\ntwo') }).stdout).toBe('one\ntwo\n');
  });

  test('is named, not misread, without decompress', async () => {
    const input = inputOf({ file: compress('one') }, { encoding: 'latin1' });
    await expect(all(input)).rejects.toThrow(`${format} data is not supported here; decompress it first`);
  });
});

describe.each(['gzip', 'bzip2'])('trailing junk after %s', (format) => {
  const compress = COMPRESSORS[format];

  test.each(['\n', '\0\0<html>', `${NOISE}`])('gives all the lines, and a warning: %#', (junk) => {
    const cwd = program(PRINT, { file: Buffer.concat([compress('one\ntwo'), Buffer.from(junk)]) });
    const size = junk.replaceAll('\0', '').length;
    expect(node(cwd, ['prog.js', 'file'])).toEqual({
      status: 0,
      stdout: 'one\ntwo\n',
      stderr: expect.stringMatching(
        `^prog.js: warning: 'file': ignored ${size} bytes? of trailing junk after the ${format}`,
      ),
    });
  });

  test('is a warning in a data file too', () => {
    const write = vi.spyOn(process.stderr, 'write').mockReturnValue();
    onTestFinished(() => write.mockRestore());
    expect(dataOf(Buffer.concat([compress('[1]'), Buffer.from('junk')]))).toEqual([1]);
    expect(write.mock.calls).toEqual([[expect.stringContaining('ignored 4 bytes of trailing junk')]]);
  });

  test.each([1, 2, 3, 5])('is not what %i bytes of another member are', async (size) => {
    const file = Buffer.concat([compress('one\n'), compress('two\n').subarray(0, size)]);
    const { lines, error } = await untilError(inputOf({ file }, { decompress }));
    expect([lines, error.message]).toEqual([['one'], expect.stringContaining('data is truncated')]);
  });
});

test.each(['xz', 'brotli'])('trailing junk after %s is an error, after all the lines', async (format) => {
  const file = Buffer.concat([COMPRESSORS[format]('one\n'), Buffer.from('\x11 this is not compressed at all')]);
  const { lines, error } = await untilError(inputOf({ 'file.br': file }, { decompress }));
  expect([lines, error.message]).toEqual([['one'], expect.stringContaining(`the ${format} data is corrupt`)]);
});

test('a gzip header may have every optional field', async () => {
  const plain = COMPRESSORS.gzip('one');
  const fields = Buffer.from(`\x02\0ab${'n'.repeat(70_000)}\0comment\0cc`);
  const file = Buffer.concat([plain.subarray(0, 10), fields, plain.subarray(10)]).fill(0x1e, 3, 4);
  expect(await all(inputOf({ file }, { decompress }))).toEqual(['one']);
});

test('a bzip2 file may be larger than what is read ahead', async () => {
  const file = Buffer.concat(Array(16).fill(COMPRESSORS.bzip2(`${NOISE.join('\n')}\n`)));
  expect(file.length).toBeGreaterThan(2_500_000);
  expect((await all(inputOf({ file }, { decompress }))).join() === Array(16).fill(NOISE).join()).toBe(true);
});

test.each(['BZh', 'BZh9 is how bzip2 starts', 'PK', '(', ']', 'P*M', 'LZIP'])(
  '%j is text, whatever the file is called',
  async (text) => {
    expect(await all(inputOf({ 'file.gz': text }, { decompress }))).toEqual([text]);
  },
);

test.each([
  ['zip', 'PK\x03\x04'],
  ['7z', '7z\xbc\xaf\x27\x1c'],
  ['compress', '\x1f\x9d\x90a\0'],
])('%s is refused by name, even where bad bytes are replaced', async (format, start) => {
  const input = inputOf({ file: Buffer.from(start, 'latin1') }, { decompress, errors: 'replace' });
  await expect(all(input)).rejects.toThrow(`${format} data is not supported here`);
});

test('a run that reads nothing loads none of the reading', () => {
  const body = `const { cache } = process.getBuiltinModule('node:module').createRequire(import.meta.url);
    process.on('exit', () => console.log(Object.keys(cache).filter((file) => /fileinput.dist.late/.test(file))));`;
  expect(node(program(body, { a: 'a' }), ['prog.js', 'a']).stdout).toBe('[]\n');
});

test('decoders load only when they are needed', () => {
  const body = `for await (const _ of infiles);
    const { cache } = process.getBuiltinModule('node:module').createRequire(import.meta.url);
    console.log([...new Set(Object.keys(cache).join().match(/unbzip2|xz-decompress/g))].join());`;
  const cwd = program(body, { a: 'a', b: COMPRESSORS.bzip2('b'), x: COMPRESSORS.xz('x') });
  const loaded = ['a', 'b', 'x'].map((name) => node(cwd, ['prog.js', name]).stdout.trim());
  expect(loaded).toEqual(['', 'unbzip2', 'xz-decompress']);
});
