import { PassThrough, Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { ArgumentParser } from '@spargear/core';
import { dataFile, fileInput } from '@spargear/fileinput';
import { expect, onTestFinished, test, vi } from 'vitest';
import { bash, scratch } from '../../../tools/testing/scratch.js';
import { all, COMPRESSORS, inputOf, PRINT, program, through } from './support.js';

const TEXT = 'é😀\r\nend';
async function* slowly(pieces) {
  yield* pieces;
}
const parse = (argv, io, type = fileInput({ decompress: true })) =>
  new ArgumentParser({ prog: 'app' }).addPositionalList({ type }).parseArgs(argv, { io }).infiles;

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
  expect(await all(parse(['~/a.gz'], { env: { HOME }, stderr: { write } }))).toEqual(['line']);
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

const WITH_JUNK = Buffer.concat([gzipSync('1\n'), Buffer.from('junk')]);

test('warnings go through the hooks, from lines and from data files', async () => {
  const HOME = scratch({ 'a.gz': WITH_JUNK });
  const write = vi.fn();
  const { infiles, data } = new ArgumentParser()
    .use({ name: 'hooks', translate: (text) => `<${text}>`, formatWarning: (message) => ({ output: message }) })
    .addPositionalList({ type: fileInput({ decompress: true }) })
    .addOptional('--data', { type: dataFile() })
    .parseArgs(['--data', '~/a.gz'], { io: { env: { HOME }, stdin: slowly([WITH_JUNK]), stderr: { write } } });
  expect([data, await all(infiles)]).toEqual([1, ['1']]);
  expect(write.mock.calls.flat()).toEqual([
    "<'~/a.gz': ignored 4 bytes of trailing junk after the gzip data>",
    '<<standard input>: ignored 4 bytes of trailing junk after the gzip data>',
  ]);
});

test.each([
  ['a directory', '~', '<cannot read: <is a directory>>'],
  ['invalid JSON', '~/bad.json', "<not valid JSON: line 1, column 2: <expected <a value>, not 'x'>>"],
])('a translate hook words the error for %s', (_, path, expected) => {
  const { error } = new ArgumentParser()
    .use({ name: 'brackets', translate: (text) => `<${text}>` })
    .addPositional('data', { type: dataFile() })
    .tryParseArgs([path], { io: { env: { HOME: scratch({ 'bad.json': '[x]' }) } } });
  expect(error.message).toContain(expected);
});

test('after tryParseArgs, warnings and an edit of stdin reach the real streams', () => {
  const cwd = scratch({
    'a.gz': WITH_JUNK,
    'prog.js': `import { ArgumentParser } from '@spargear/core';
      import { fileInput } from '@spargear/fileinput';
      const { logs, text } = new ArgumentParser()
        .addPositional('logs', { type: fileInput({ decompress: true }) })
        .addPositional('text', { type: fileInput({ encoding: 'latin1' }) })
        .tryParseArgs().args;
      for await (const line of logs);
      await text.edit((line) => line.toUpperCase());`,
  });
  const { stdout, stderr } = bash(cwd, `printf '\\351\\n' | node prog.js a.gz - | od -An -tx1`);
  expect([stdout.trim(), stderr]).toEqual([
    'c9 0a',
    expect.stringMatching(/^prog.js: warning: 'a.gz': ignored 4 bytes/),
  ]);
});
