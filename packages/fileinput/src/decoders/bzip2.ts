// Drives the library's block decoder directly. Its stream ignores back-pressure, so a small file that holds a
// gigabyte of text would be unpacked into memory all at once.
import bzip2 from 'unbzip2-stream/lib/bzip2.js';
import type { Read } from '../content.js';
import { damaged } from '../formats.js';

const BLOCK_UNIT = 100_000;
/** The decoder cannot wait for input, so it is given as much as any block can take: 20 bits a symbol, and tables. */
const LOOKAHEAD_BYTES = 2_400_000;
const CHUNK_BYTES = 65_536;

class BitReader {
  #bytes: Uint8Array = new Uint8Array();
  #position = 0;
  #ended = false;
  /** More bits were asked for than there are. */
  ranOut = false;

  /** Reads ahead, and says whether anything is left. */
  async fill(read: Read): Promise<boolean> {
    const used = this.#position >> 3;
    let size = this.#bytes.length - used;
    const pieces = [this.#bytes.subarray(used)];
    while (!this.#ended && size < LOOKAHEAD_BYTES) {
      const chunk = await read();
      if (chunk) pieces.push(Buffer.from(chunk));
      size += chunk?.length ?? 0;
      this.#ended = !chunk;
    }
    this.#bytes = pieces.length > 1 ? Buffer.concat(pieces) : pieces[0]!;
    this.#position &= 7;
    return size > 0;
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

export async function* bunzip2(read: Read): AsyncGenerator<Uint8Array> {
  const bits = new BitReader();
  const work = new Int32Array(9 * BLOCK_UNIT);
  let blockSize = 0;
  /** `null` between members. */
  let checksum: number | null = null;

  function nextBlock(): Uint8Array[] {
    if (checksum === null) blockSize = bzip2.header(bits.take) * BLOCK_UNIT;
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

  while ((await bits.fill(read)) || checksum !== null) {
    let chunks: Uint8Array[];
    try {
      chunks = nextBlock();
    } catch (cause) {
      throw damaged('bzip2', bits.ranOut, cause);
    }
    yield* chunks;
  }
}
