// Drives the library's block decoder directly. Its stream ignores back-pressure, so a small file that holds a
// gigabyte of text would be unpacked into memory all at once.
import libraries from '../libraries.cjs';
import type { Input, Unpacking } from './decoder.js';
import { damaged } from './formats.js';

const BLOCK_UNIT = 100_000;
/** The decoder cannot wait for input, so it is given as much as any block can take: 20 bits a symbol, and tables. */
const LOOKAHEAD_BYTES = 2_400_000;
const CHUNK_BYTES = 65_536;

class BitReader {
  #bytes: Uint8Array = new Uint8Array();
  #position = 0;
  /** More bits were asked for than there are. */
  ranOut = false;

  /** Runs `read` on what `input` holds, and takes from it the whole bytes that were used. */
  through<Result>(input: Input, read: () => Result): Result {
    this.#bytes = input.bytes;
    try {
      return read();
    } catch (cause) {
      throw damaged('bzip2', this.ranOut, cause);
    } finally {
      input.take(this.#position >> 3);
      this.#position &= 7;
    }
  }

  readonly take = (count: number | null): number => {
    const end = count === null ? (this.#position + 7) & ~7 : this.#position + count;
    this.ranOut = end > this.#bytes.length * 8;
    if (this.ranOut) throw new RangeError('out of input');
    let value = 0;
    for (let bit = this.#position; bit < end; bit++)
      value = (value << 1) | ((this.#bytes[bit >> 3]! >> (~bit & 7)) & 1);
    this.#position = end;
    return value;
  };
}

export function* bzip2Member(input: Input): Unpacking {
  const bzip2 = libraries.bzip2();
  const bits = new BitReader();
  yield* input.has(LOOKAHEAD_BYTES);
  const blockSize = bits.through(input, () => bzip2.header(bits.take)) * BLOCK_UNIT;
  const work = new Int32Array(blockSize);
  /** `null` at the member's end. */
  let checksum: number | null = 0;

  function nextBlock(): Uint8Array[] {
    const full: Uint8Array[] = [];
    let chunk = Buffer.allocUnsafe(CHUNK_BYTES);
    let size = 0;
    const put = (byte: number): void => {
      chunk[size++] = byte;
      if (size < CHUNK_BYTES) return;
      full.push(chunk);
      chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      size = 0;
    };
    checksum = bzip2.decompress(bits.take, put, work, blockSize, checksum ?? 0);
    return [...full, chunk.subarray(0, size)];
  }

  while (checksum !== null) {
    yield* input.has(LOOKAHEAD_BYTES);
    yield* bits.through(input, nextBlock);
  }
}
