import { PassThrough, Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { ArgumentParser } from '@spargear/core';
import { fileInput } from '@spargear/fileinput';
import { expect, onTestFinished, test, vi } from 'vitest';
import { bash, scratch } from '../../../tools/testing/scratch.js';
import { all, COMPRESSORS, inputOf, PRINT, program, through } from './support.js';

const TEXT = 'é😀\r\nend';
async function* slowly(pieces) {
  yield* pieces;
}
const parse = (argv, io, type = fileInput({ decompress: true })) =>
  new ArgumentParser().addPositionalList({ type }).parseArgs(argv, { io }).infiles;

test.each([
  ['a stream', () => new PassThrough().end(TEXT)],
  ['a stream of objects', () => Readable.from(TEXT.split(''))],
  ['halves of characters', () => slowly(['', ...TEXT.split('')])],
  ['compressed bytes', () => slowly([...gzipSync(TEXT)].map((byte) => Uint8Array.of(byte)))],
  ['a web stream', () => new Blob([TEXT]).stream()],
])("- is the call's stdin: %s", async (_, stdin) => {
  for (const argv of [[], ['-', '-']]) {
    const input = parse(argv, { stdin: stdin() });
    expect([await all(input), input.totalBytes]).toEqual([['é😀', 'end'], undefined]);
  }
});

test('a stdin that fails is an error, and one that stays quiet can be left', async () => {
  const failing = (async function* () {
    yield 'some\n';
    throw new Error('unplugged');
  })();
  await expect(all(parse([], { stdin: failing }))).rejects.toThrow('cannot read standard input: unplugged');
  const input = parse([], { stdin: { [Symbol.asyncIterator]: () => ({ next: () => new Promise(() => {}) }) } });
  const lines = all(input);
  await new Promise((resolve) => setImmediate(resolve));
  await input.close();
  expect(await lines).toEqual([]);
});

test('~ and warnings follow the call', async () => {
  const HOME = scratch({ 'a.gz': Buffer.concat([gzipSync('line'), Buffer.from('junk')]) });
  const write = vi.fn();
  expect(await all(parse(['~/a.gz'], { env: { HOME }, script: 'app', stderr: { write } }))).toEqual(['line']);
  expect(write.mock.calls).toEqual([[expect.stringMatching(/^app: warning: .* 4 bytes of trailing junk/)]]);
});

test('a spec that is spread into another keeps the conversion that it is given', async () => {
  const type = { ...fileInput(), fromString: (text) => (text === 'stdin' ? '-' : text) };
  expect(await all(parse(['stdin'], { stdin: slowly(['line']) }, type))).toEqual(['line']);
});

test.each(Object.entries({ plain: (text) => text, ...COMPRESSORS }))(
  'fake timers do not stop %s',
  async (name, pack) => {
    const input = inputOf({ [name === 'brotli' ? 'a.br' : 'a']: pack('line\n'.repeat(30_000)) }, { decompress: true });
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    let count = 0;
    for await (const lines of input.batches()) {
      count += lines.length;
      vi.advanceTimersByTime(1000);
    }
    expect(count).toBe(30_000);
  },
);

test("nor do node:test's stop a slow named pipe", () => {
  const body = `(await import('node:test')).mock.timers.enable(); ${PRINT}`;
  const cwd = program(body, { 'a.zst': through('zstd', 'piped\n'), plain: 'plain\n' });
  const script = 'mkfifo pipe; (cat a.zst; sleep 0.3; cat a.zst) > pipe & node --no-warnings prog.js plain pipe';
  expect(bash(cwd, script)).toEqual({ status: 0, stdout: 'plain\npiped\npiped\n', stderr: '' });
});
