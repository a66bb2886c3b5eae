import { readdirSync, readlinkSync, rmSync } from 'node:fs';
import { basename } from 'node:path';
import { ArgumentParser } from '@spargear/core';
import { fileInput } from '@spargear/fileinput';
import { describe, expect, test } from 'vitest';
import { node } from '../../../tools/testing/scratch.js';
import { all, COMPRESSORS, inputOf, PRINT, program } from './support.js';

const FILES = { a: 'a1\na2\na3', empty: '', b: 'b1\nb2\n', last: '' };
const LONG = 'a line of text\n'.repeat(30_000);
const position = (input) => `${basename(input.filename)}:${input.filelineno}:${input.lineno}`;

test('filename, filelineno and lineno describe the latest line', async () => {
  const input = inputOf(FILES);
  const seen = [position(input)];
  for await (const line of input) seen.push(`${line} ${position(input)}`);
  expect([...seen, position(input)]).toEqual([
    'a:0:0',
    ...['a1 a:1:1', 'a2 a:2:2', 'a3 a:3:3', 'b1 b:1:4', 'b2 b:2:5'],
    'b:2:5',
  ]);
});

test('nextFile() skips the rest of one file, however often it is called', async () => {
  const input = inputOf({ long: LONG, ...FILES });
  const seen = [];
  input.nextFile();
  for await (const line of input) {
    input.nextFile();
    input.nextFile();
    seen.push(`${line} ${position(input)}`);
  }
  expect(seen).toEqual(['a line of text long:1:1', 'a1 a:1:2', 'b1 b:1:3']);
  expect(input.bytesRead).toBe(input.totalBytes);
});

test('batches() gives the same lines, and the position of the last in each', async () => {
  const input = inputOf({ long: LONG, ...FILES });
  const lines = [];
  for await (const batch of input.batches()) {
    lines.push(...batch);
    expect(input.lineno).toBe(lines.length);
    expect(batch.map((line) => line.length > 2)).not.toContain(!input.filename.endsWith('long'));
    expect(batch.splice(0)).not.toEqual([]);
  }
  expect(lines).toEqual(await all(input));
  expect(lines).toHaveLength(30_005);
});

test('a loop carries on after a line taken by hand, and starts again after a break', async () => {
  const input = inputOf({ a: '1\n2\n3\n' });
  await input[Symbol.asyncIterator]().next();
  expect(await all(input.batches())).toEqual([['2', '3']]);
  for await (const line of input) if (line === '2') break;
  expect([await all(input), input.lineno]).toEqual([['1', '2', '3'], 3]);
});

test('calls of next() that overlap are answered in order', async () => {
  const lines = inputOf(FILES)[Symbol.asyncIterator]();
  const results = await Promise.all(Array.from({ length: 6 }, () => lines.next()));
  expect(results.map(({ value }) => value)).toEqual(['a1', 'a2', 'a3', 'b1', 'b2', undefined]);
});

test('bytesRead rises to totalBytes, in bytes as stored', async () => {
  const packed = COMPRESSORS.gzip(LONG);
  const input = inputOf({ plain: LONG, packed }, { decompress: true });
  const total = LONG.length + packed.length;
  expect([input.bytesRead, input.totalBytes]).toEqual([0, total]);
  const progress = [];
  for (const batches = input.batches(); !(await batches.next()).done;) progress.push(input.bytesRead);
  expect(progress).toEqual(progress.toSorted((a, b) => a - b));
  expect([progress[0] < LONG.length, input.bytesRead]).toEqual([true, total]);
});

test('the event loop gets its turn during a long file', async () => {
  const input = inputOf({ long: LONG });
  const batches = input.batches();
  await batches.next();
  let turned = false;
  setImmediate(() => (turned = true));
  // Stands for a slow handler, which uses up the reader's turn.
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
  await batches.next();
  expect(turned).toBe(true);
  await input.close();
});

test('a file that has gone since the parse is a CliError', async () => {
  const input = inputOf(FILES);
  rmSync(input.paths[2]);
  const message = `cannot read '${input.paths[2]}': no such file or directory`;
  await expect(all(input)).rejects.toMatchObject({ name: 'CliError', message });
});

test('a change of directory does not change the files', () => {
  const cwd = program(`process.chdir('sub'); ${PRINT}`, { a: 'outer', 'sub/a': 'inner' });
  expect(node(cwd, ['prog.js', 'a']).stdout).toBe('outer\n');
});

describe.runIf(process.platform === 'linux')('open files', () => {
  function openAmong({ paths }) {
    const targets = readdirSync('/proc/self/fd', { withFileTypes: true }).map(({ name }) => {
      try {
        return readlinkSync(`/proc/self/fd/${name}`);
      } catch {
        return 'the listing itself';
      }
    });
    return targets.filter((target) => paths.includes(target));
  }

  test('only the current one is open', async () => {
    const input = inputOf({ a: LONG, b: LONG, c: LONG });
    expect(openAmong(input)).toEqual([]);
    for await (const [line] of input.batches()) expect(openAmong(input), line).toEqual([input.filename]);
    expect(openAmong(input)).toEqual([]);
  });

  test.each(['plain', ...Object.keys(COMPRESSORS)])('break closes a %s file', async (format) => {
    const name = format === 'brotli' ? 'a.br' : 'a';
    const input = inputOf({ [name]: COMPRESSORS[format]?.(LONG) ?? LONG }, { decompress: true });
    for (const items of [() => input, () => input.batches()]) {
      for await (const item of items()) {
        expect([[item].flat()[0], openAmong(input)]).toEqual(['a line of text', input.paths]);
        break;
      }
      expect(openAmong(input)).toEqual([]);
    }
  });

  test('so do an error, disposal, and the end of run()', async () => {
    const input = inputOf({ a: LONG }, { maxLineBytes: 20 });
    await input[Symbol.asyncIterator]().next();
    await input[Symbol.asyncDispose]();
    const bad = inputOf({ a: LONG }, { maxLineBytes: 2 });
    await expect(all(bad)).rejects.toThrow('longer than');
    await new ArgumentParser({ io: { exitCode: 0 } })
      .addPositionalList({ type: fileInput() })
      .setHandler(({ infiles }) => infiles[Symbol.asyncIterator]().next())
      .run(input.paths);
    expect([openAmong(input), openAmong(bad)]).toEqual([[], []]);
  });
});
