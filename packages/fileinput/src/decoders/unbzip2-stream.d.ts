declare module 'unbzip2-stream/lib/bzip2.js' {
  /** Returns the next `count` bits; `null` skips to the next whole byte. */
  type ReadBits = (count: number | null) => number;

  const bzip2: {
    /** Reads the start of a member, and returns its block size in units of 100,000 bytes. */
    header(bits: ReadBits): number;
    /** Reads one block, and returns the member's checksum so far, or `null` at the member's end. */
    decompress(bits: ReadBits, put: (byte: number) => void, work: Int32Array, size: number, crc: number): number | null;
  };
  export default bzip2;
}
