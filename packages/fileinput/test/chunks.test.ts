import { randomBytes } from 'node:crypto';
import { basename } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { all, inputOf } from './support.js';

test.each([true, false])('chunks() gives bytes that can be kept, with decompress: %s', async (decompress) => {
  const plain = Buffer.concat([Buffer.from('\xff\xfe\r\n', 'latin1'), randomBytes(200_000)]);
  const packed = gzipSync(plain);
  const chunks = await all(inputOf({ plain, empty: '', packed }, { decompress }).chunks());
  expect(Buffer.concat(chunks).equals(Buffer.concat([plain, decompress ? plain : packed]))).toBe(true);
  expect(chunks.filter(({ length }) => length === 0)).toEqual([]);
});

test('it follows filename and nextFile(), counts no lines, and does not mix with them', async () => {
  const input = inputOf({ a: Buffer.alloc(200_000), b: 'b\n' });
  const seen = [];
  for await (const chunk of input.chunks()) {
    seen.push([basename(input.filename), chunk[0], input.lineno]);
    expect(() => input.batches()).toThrow('a loop over lines cannot start while chunks() is under way');
    input.nextFile();
  }
  expect([...seen, input.bytesRead]).toEqual([['a', 0, 0], ['b', 98, 0], 200_002]);
});
