// Builds strings that may be too long for the heap. Joining pieces normally needs room there for the text twice. But
// Node keeps a long string outside the heap if it is made from Latin-1 or UTF-16 bytes, so long text takes that route.

const ALWAYS_FITS = 2 ** 20;
/** A character may take two bytes, twice, and the program needs most of the heap for itself. */
const HEAP_BYTES_PER_CHARACTER = 16;

let mostOnHeap: number | undefined;

function fitsHeap({ length }: string): boolean {
  if (length <= ALWAYS_FITS) return true;
  mostOnHeap ??= process.getBuiltinModule('node:v8').getHeapStatistics().heap_size_limit / HEAP_BYTES_PER_CHARACTER;
  return length <= mostOnHeap;
}

/**
 * Joins pieces of text into one string, which may be larger than the JavaScript heap.
 * @example
 * ```ts
 * const text = new LongText();
 * for (const piece of ['one ', 'two']) text.add(piece);
 * console.log(text.take());
 * ```
 */
export class LongText {
  /** The earlier text, in parts that have been moved out of the heap. */
  readonly #outside: string[] = [];
  #latest = '';

  /** Appends a piece. */
  add(piece: string): void {
    this.#latest += piece;
    if (fitsHeap(this.#latest)) return;
    this.#outside.push(joinOutsideHeap([this.#latest]));
    this.#latest = '';
  }

  /** Returns all the text, with `last` appended, and empties this object for reuse. */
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
