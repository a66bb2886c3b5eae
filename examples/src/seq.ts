#!/usr/bin/env node
/**
 * Print a range of whole numbers.
 *
 * This comment is the description in `--help`. The range is lazy, so `seq 1000000000000 | head` ends at once.
 */

import { pipeline } from 'node:stream/promises';
import { callerDoc } from '@spargear/caller-doc';
import { ArgumentParser } from '@spargear/core';
import { intSpec, specs } from '@spargear/specs';

/** Each base, by the name that `--base` takes. */
enum Base {
  binary = 2,
  octal = 8,
  decimal = 10,
  hex = 16,
}

const CHUNK_LENGTH = 65_536;

function padded(number: number, base: Base, width: number): string {
  const sign = number < 0 ? '-' : '';
  const digits = Math.abs(number).toString(base);
  return sign + digits.padStart(width - sign.length, '0');
}

await new ArgumentParser({ prog: 'seq' })
  .use(callerDoc())
  .use(specs())
  .addPositional({ type: 'range' })
  .addOptional('-s', '--separator', { metavar: 'TEXT', help: 'put this between the numbers, instead of a newline' })
  .addOptional('-w', '--width', { type: intSpec({ min: 1, max: 100 }), help: 'pad with zeros to this many characters' })
  .addOptional('-b', '--base', { type: Base, default: Base.decimal, help: 'write the numbers in this base' })
  .setHandler(async ({ range, separator = '\n', width = 1, base }) => {
    // One write for each number would be many times slower.
    function* chunks(): Iterable<string> {
      const last = range.at(-1);
      let chunk = '';
      for (const number of range) {
        chunk += padded(number, base, width) + (number === last ? '\n' : separator);
        if (chunk.length < CHUNK_LENGTH && number !== last) continue;
        yield chunk;
        chunk = '';
      }
    }
    await pipeline(chunks(), process.stdout, { end: false });
  })
  .run();
