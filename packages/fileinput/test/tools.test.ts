// The formats that go through the system's programs.
import { createHash } from 'node:crypto';
import { chmodSync, readFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { dataFile } from '@spargear/fileinput';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { bash, node, scratch, skipFor } from '../../../tools/testing/scratch.js';
import { all, COMPRESSORS, dataOf, inputOf, PRINT, program, start, through, untilError } from './support.js';

const decompress = true;
/** Hard to compress, so that it fills the pipes to and from a tool. */
const NOISE = Array.from({ length: 20_000 }, (_, n) => `"${createHash('sha256').update(String(n)).digest('base64')}"`);
const TEXT = `${NOISE.join('\n')}\n`;
const FIRST = 'for await (const line of infiles) { console.log(line); break; }';
const zstd = (text) => through('zstd', text);

function setPath(path) {
  vi.stubEnv('PATH', path);
  onTestFinished(() => void vi.unstubAllEnvs());
}

/** Puts a shell script in the place of `zstd`, and returns its folder. */
function fakeZstd(script) {
  if (process.platform === 'win32') skipFor('a Unix shell');
  const folder = scratch({ zstd: `#!/bin/sh\n${script}\n` });
  chmodSync(join(folder, 'zstd'), 0o755);
  setPath(`${folder}:${process.env.PATH}`);
  return folder;
}

describe.each([
  ['zstd', 'zstd'],
  ['zstd --long=28', 'zstd'],
  ['pzstd', 'zstd'],
  ['lz4', 'lz4'],
  ['lz4 -l', 'lz4'],
  ['xz -0 --format=lzma', 'xz'],
  ['xz -0 --check=sha256', 'xz'],
  ['xz --x86 --lzma2=preset=0', 'xz'],
])('%s', (line, tool) => {
  const [command, ...flags] = line.split(' ');
  const compress = (text) => through(command, text, ...flags);

  test('is read as lines and as data, but not if it is truncated', async () => {
    const file = compress(TEXT);
    const input = inputOf({ file }, { decompress });
    expect((await all(input)).join() === NOISE.join()).toBe(true);
    expect(input.bytesRead).toBe(file.length);
    expect(dataOf(compress('[1]'), 'a.jsonl')).toEqual([[1]]);

    const cut = compress('[1]\n').subarray(0, -3);
    await expect(all(inputOf({ cut }, { decompress }))).rejects.toThrow(/cut': the \w+ data is truncated$/);
    expect(() => dataOf(cut)).toThrow('data is truncated');
  });

  test('is refused with the name of its tool, if that is missing', async () => {
    const file = compress('1');
    setPath(scratch());
    const message = `needs the program ${tool}, which is not on the PATH; install it`;
    await expect(all(inputOf({ file }, { decompress }))).rejects.toThrow(message);
    expect(() => dataOf(file)).toThrow(message);
  });
});

test('the common formats need no tool', async () => {
  const files = ['gzip', 'bzip2', 'xz'].map((format) => COMPRESSORS[format]('1'));
  setPath(scratch());
  expect(await all(inputOf({ ...files }, { decompress }))).toEqual(['1', '1', '1']);
  expect(files.map((file) => dataOf(file))).toEqual([1, 1, 1]);
});

test('lzma with unusual settings is known by its name', async () => {
  const file = through('xz', 'one', '--format=lzma', '--lzma1=preset=0,lc=0');
  expect(await all(inputOf({ 'a.lzma': file, 'b.lzma': 'two' }, { decompress }))).toEqual(['one', 'two']);
});

test.each([['--check=sha256'], ['--x86', '--lzma2=preset=0']])(
  'xz takes over in the middle of a file, and no line is lost or repeated: %s',
  async (...flags) => {
    const first = COMPRESSORS.xz('1\n');
    const rest = Buffer.concat([through('xz', '2\n', '-0', ...flags), COMPRESSORS.xz('3\n')]);
    // The headers of the second stream come just before, across and just after the end of a chunk.
    for (const start of [first.length, 65_500, 65_520, 65_532, 65_536]) {
      const file = Buffer.concat([first, Buffer.alloc(start - first.length), rest]);
      expect([await all(inputOf({ file }, { decompress })), dataOf(file)].join()).toBe('1,2,3,1,2,3');
    }
  },
);

test.runIf(process.platform === 'linux')('xz is read where WebAssembly has no room', () => {
  const cwd = program(PRINT, { file: COMPRESSORS.xz('one\n') });
  const script = `ulimit -v 8000000; node prog.js file; PATH=. '${process.execPath}' --jitless prog.js file`;
  expect(bash(cwd, script)).toEqual({
    status: 1,
    stdout: 'one\n',
    stderr: expect.stringContaining('where the built-in decoder cannot start, needs the program xz'),
  });
});

test.each([
  ['echo broken >&2; exit 3', "zstd failed with status 3 on the zstd data: 'broken'"],
  ['kill -9 $$', 'zstd was ended by SIGKILL on the zstd data'],
])("a tool's failure is ours, after its lines: %s", async (ending, message) => {
  const file = zstd(TEXT);
  fakeZstd(`echo 1; ${ending}`);
  const { lines, error } = await untilError(inputOf({ file }, { decompress }));
  expect([lines, error.message]).toEqual([['1'], expect.stringContaining(`file': ${message}`)]);
  expect(() => dataOf(file)).toThrow(message);
});

test('a tool that cannot be run is named', async () => {
  const file = zstd('1');
  setPath(fakeZstd(''));
  chmodSync(join(process.env.PATH, 'zstd'), 0o644);
  await expect(all(inputOf({ file }, { decompress }))).rejects.toThrow('the program zstd, which cannot start');
  expect(() => dataOf(file)).toThrow('the program zstd, which cannot start');
});

test('break ends the tool, which never saw the name of the file', async () => {
  const file = zstd('1');
  const folder = fakeZstd('echo $$ > "$0.pid"; exec yes "args: $*"');
  for await (const line of inputOf({ '$(x); -o y': file }, { decompress })) {
    expect(line).toBe('args: -dcq --long=31');
    break;
  }
  expect(() => process.kill(Number(readFileSync(join(folder, 'zstd.pid'), 'utf8')), 0)).toThrow('ESRCH');
});

test('a data file stops its tool at the limit', () => {
  const path = join(scratch({ file: zstd('1') }), 'file');
  fakeZstd('exec yes');
  expect(() => dataFile({ maxBytes: 2 ** 20 }).fromString(path)).toThrow('larger than 1 MiB once decompressed');
});

test('break does not wait for the writer of stdin, or of a named pipe', async () => {
  const cwd = program(FIRST);
  // The tool gives nothing before it has a buffer's worth.
  const frame = zstd(TEXT);
  bash(cwd, 'mkfifo pipe');
  const [fromStdin, fromPipe] = [start(cwd), start(cwd, ['pipe'])];
  const results = Promise.all([fromStdin, fromPipe].flatMap(({ next, ended }) => [next(), ended]));
  const pipe = await open(join(cwd, 'pipe'), 'w');
  fromStdin.stdin.on('error', () => {}).write(frame);
  await pipe.write(frame).catch(() => {});
  expect(await results).toEqual([`${NOISE[0]}\n`, 0, `${NOISE[0]}\n`, 0]);
  await pipe.close();
});

test('a program that takes one line and never closes its input still ends', () => {
  const cwd = scratch({
    file: Buffer.concat(Array(5).fill(zstd(TEXT))),
    'prog.js': `
      import { FileInput } from '@spargear/fileinput';
      const lines = new FileInput(['file'], { decompress: true })[Symbol.asyncIterator]();
      console.log((await lines.next()).value);`,
  });
  expect(node(cwd, ['prog.js'])).toEqual({ status: 0, stdout: `${NOISE[0]}\n`, stderr: '' });
});
