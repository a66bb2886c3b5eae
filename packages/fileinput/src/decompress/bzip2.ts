// Decompresses bzip2 by calling the block decoder inside unbzip2-stream. The library's own stream ignores
// back-pressure, so a small file that holds a gigabyte of text would be decompressed into memory all at once.
import libraries from '../libraries.cjs';
import type { CompressedInput, Decompression } from './decoder.js';
import { damagedError } from './formats.js';

const BLOCK_UNIT = 100_000;
/** The decoder cannot wait for input, so each call gets enough for the largest block: 20 bits a symbol, plus tables. */
const LOOKAHEAD_BYTES = 2_400_000;
const CHUNK_BYTES = 65_536;

/** Gives the library's decoder the input bit by bit. */
class BitReader {
  #bytes: Uint8Array = new Uint8Array();
  #position = 0;
  /** Whether the decoder has asked for more bits than there are, which means that the file is truncated. */
  ranOut = false;

  /** Runs `read` on the bytes that `input` holds, and then removes from `input` the whole bytes that it used. */
  readFrom<Result>(input: CompressedInput, read: () => Result): Result {
    this.#bytes = input.bytes;
    try {
      return read();
    } catch (cause) {
      throw damagedError('bzip2', this.ranOut, cause);
    } finally {
      input.take(this.#position >> 3);
      this.#position &= 7;
    }
  }

  /** Returns the next `count` bits as a number. `null` skips to the next whole byte. */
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

/** Decompresses one bzip2 member, a block at a time. */
export function* bzip2Member(input: CompressedInput): Decompression {
  const bzip2 = libraries.bzip2();
  const bits = new BitReader();
  yield* input.has(LOOKAHEAD_BYTES);
  const blockSize = bits.readFrom(input, () => bzip2.header(bits.take)) * BLOCK_UNIT;
  const work = new Int32Array(blockSize);
  /** The member's checksum so far, or `null` once the member has ended. */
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
    yield* bits.readFrom(input, nextBlock);
  }
}
