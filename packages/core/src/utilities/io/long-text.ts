// A full heap aborts the process, and text joined from pieces needs room there twice. But Node keeps a long string
// outside the heap if it makes it from Latin-1 or UTF-16 bytes.

const ALWAYS_FITS = 2 ** 20;
/** A character may take two bytes, twice, and the program needs most of the heap for itself. */
const HEAP_BYTES_PER_CHARACTER = 16;

let mostOnHeap: number | undefined;

function fitsHeap({ length }: string): boolean {
  if (length <= ALWAYS_FITS) return true;
  mostOnHeap ??= process.getBuiltinModule('node:v8').getHeapStatistics().heap_size_limit / HEAP_BYTES_PER_CHARACTER;
  return length <= mostOnHeap;
}

/** Joins pieces into one string, which may be larger than the heap. */
export class LongText {
  readonly #outside: string[] = [];
  #latest = '';

  add(piece: string): void {
    this.#latest += piece;
    if (fitsHeap(this.#latest)) return;
    this.#outside.push(joinOutsideHeap([this.#latest]));
    this.#latest = '';
  }

  /** Returns the text, with `last` at its end, and starts afresh. */
  take(last = ''): string {
    const pieces = [...this.#outside.splice(0), this.#latest + last];
    this.#latest = '';
    return pieces.length === 1 ? pieces[0]! : joinOutsideHeap(pieces);
  }
}

function joinOutsideHeap(pieces: readonly string[]): string {
  const isWide = pieces.some((piece) => /[^\0-\xff]/.test(piece));
  const encoding = isWide ? 'utf16le' : 'latin1';
  const bytes = Buffer.allocUnsafe(pieces.reduce((sum, { length }) => sum + length, 0) * (isWide ? 2 : 1));
  let size = 0;
  for (const piece of pieces) size += bytes.write(piece, size, encoding);
  return bytes.toString(encoding);
}
