// Loads the bzip2 library on first use. This file is CommonJS because `require` is synchronous, and bundlers follow it.

/** Returns the next `count` bits; `null` skips to the next whole byte. */
type ReadBits = (count: number | null) => number;

interface Bzip2 {
  /** Reads the start of a member, and returns its block size in units of 100,000 bytes. */
  header(bits: ReadBits): number;
  /** Reads one block, and returns the member's checksum so far, or `null` at the member's end. */
  decompress(bits: ReadBits, put: (byte: number) => void, work: Int32Array, size: number, crc: number): number | null;
}

export = { bzip2: (): Bzip2 => require('unbzip2-stream/lib/bzip2.js') };
