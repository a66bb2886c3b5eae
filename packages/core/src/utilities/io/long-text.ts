// Builds strings that may be too long for the heap. Joining pieces normally needs room there for the text twice. But
// Node keeps a long string outside the heap if it is made from Latin-1 or UTF-16 bytes, so long text takes that route.
import { heapHasRoom } from './heap.js';

/** Node keeps a string outside the heap only from about this length. */
const MIN_OUTSIDE_LENGTH = 2 ** 20;
/** A character may take two bytes, joining copies it, and the program that gets the text will make copies too. */
const HEAP_BYTES_PER_CHARACTER = 10;

function fitsHeap({ length }: string): boolean {
  return length <= MIN_OUTSIDE_LENGTH || heapHasRoom(length * HEAP_BYTES_PER_CHARACTER);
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
