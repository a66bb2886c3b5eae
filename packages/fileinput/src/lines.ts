// From a file's content to its lines.
import { createDecoder, type Decoder, LongText } from '@spargear/core';
import { formatLimit, MEBIBYTE } from './errors.js';
import type { FileInputOptions } from './options.js';

const DEFAULT_MAX_LINE_BYTES = 64 * MEBIBYTE;

/** In arrays that are never empty. */
export async function* linesIn(
  content: AsyncIterable<Uint8Array>,
  options: FileInputOptions,
): AsyncGenerator<string[]> {
  const { errors, delimiter, keepEnds = false, maxLineBytes = DEFAULT_MAX_LINE_BYTES } = options;
  const decoder = createDecoder(encodingFor(options), { errors, countLines: false });
  const splitter = new LineSplitter(keepEnds, maxLineBytes, delimiter);
  for await (const chunk of content) yield* linesOf(chunk, decoder, splitter);
  yield* linesOf(undefined, decoder, splitter);
}

/** Short records between NULs, or other controls, would be taken for UTF-16 unless the encoding is stated. */
function encodingFor({ encoding, delimiter = '' }: FileInputOptions): string | undefined {
  return encoding ?? (/[\0-\x08\x0e-\x1f]/.test(delimiter) ? 'utf-8' : undefined);
}

/** The lines that a chunk, or the end of the file, completes. Bad bytes throw, after the lines before them. */
function* linesOf(chunk: Uint8Array | undefined, decoder: Decoder, splitter: LineSplitter): Iterable<string[]> {
  let text: string;
  try {
    text = chunk ? decoder.write(chunk) : decoder.end();
  } catch (error) {
    if (!decoder.failure) throw error;
    // With something in the place of the bad bytes, a CR just before them is known to end its line.
    yield* splitter.write(`${decoder.failure.textBefore}\ufffd`);
    throw decoder.failure.onLine(splitter.count + 1);
  }
  yield* splitter.write(text, !chunk);
}

const LINE_END = /\r\n|\r|\n/;
const AFTER_LINE_END = /(?<=\n|\r(?!\n))/;
/** One UTF-16 unit takes at most so many bytes of UTF-8. */
const MAX_UNIT_BYTES = 3;

/** Cuts text that arrives in pieces into lines: at `delimiter`, or else at LF, CRLF and CR. */
export class LineSplitter {
  /** How many lines it has given out. */
  count = 0;
  /** The start of a line whose end has not come. */
  readonly #partial = new LongText();
  #partialBytes = 0;
  /** The last piece ended in CR, which may be half of a CRLF. */
  #afterCarriageReturn = false;
  /** The end of the last piece, which may be the start of a delimiter. */
  #halfDelimiter = '';

  constructor(
    readonly keepEnds: boolean,
    readonly maxLineBytes: number,
    readonly delimiter?: string,
  ) {}

  /** Yields the lines that `text` completes, as one array. A line that is too long throws, after those before it. */
  *write(text: string, isLast = false): Iterable<string[]> {
    const length = this.#halfDelimiter.length + text.length;
    const lines = this.#split(text, isLast);
    const tooLong = this.#findTooLong(lines, length);
    const rest = lines.at(-1)!;
    this.#partialBytes = (lines.length > 1 ? 0 : this.#partialBytes) + Buffer.byteLength(rest);
    lines.pop();
    if (lines.length > 0) lines[0] = this.#partial.take(lines[0]);
    this.#partial.add(rest);

    if (tooLong >= 0) lines.length = tooLong;
    else if (isLast && this.#partialBytes > 0) lines.push(this.#partial.take());
    this.count += lines.length;
    if (lines.length > 0) yield lines;
    if (tooLong >= 0) throw new Error(`line ${this.count + 1} is longer than ${formatLimit(this.maxLineBytes)}`);
  }

  /** The last item is the unfinished line. */
  #split(text: string, isLast: boolean): string[] {
    if (this.delimiter !== undefined) return this.#splitAt(this.delimiter, text, isLast);
    return this.keepEnds ? this.#splitWithEnds(text, isLast) : this.#splitWithoutEnds(text);
  }

  #splitAt(delimiter: string, text: string, isLast: boolean): string[] {
    const parts = (this.#halfDelimiter + text).split(delimiter);
    const rest = parts.pop()!;
    let held = isLast ? 0 : delimiter.length - 1;
    while (!rest.endsWith(delimiter.slice(0, held))) held--;
    this.#halfDelimiter = delimiter.slice(0, held);
    const lines = this.keepEnds ? parts.map((line) => line + delimiter) : parts;
    lines.push(rest.slice(0, rest.length - held));
    return lines;
  }

  /** A line is given out at its CR, without waiting to see what follows. */
  #splitWithoutEnds(text: string): string[] {
    if (text === '') return [text];
    const rest = this.#afterCarriageReturn && text.startsWith('\n') ? text.slice(1) : text;
    this.#afterCarriageReturn = text.endsWith('\r');
    // Splitting at a plain string is several times faster than at a pattern.
    return rest.includes('\r') ? rest.split(LINE_END) : rest.split('\n');
  }

  /** A CR at the very end is held back, until it is known whether an LF belongs with it. */
  #splitWithEnds(text: string, isLast: boolean): string[] {
    let rest = this.#afterCarriageReturn ? `\r${text}` : text;
    this.#afterCarriageReturn = !isLast && rest.endsWith('\r');
    if (this.#afterCarriageReturn) rest = rest.slice(0, -1);
    if (!rest.includes('\r')) return splitAfterLineFeeds(rest);
    const lines = rest.split(AFTER_LINE_END);
    if (rest.endsWith('\n') || rest.endsWith('\r')) lines.push('');
    return lines;
  }

  #findTooLong(lines: readonly string[], length: number): number {
    const { maxLineBytes } = this;
    if (this.#partialBytes + length * MAX_UNIT_BYTES <= maxLineBytes) return -1;
    return lines.findIndex((line, index) => {
      const hasEnd = this.keepEnds && index < lines.length - 1;
      const endBytes = hasEnd ? Buffer.byteLength(this.delimiter ?? (line.endsWith('\r\n') ? '\r\n' : '\n')) : 0;
      return (index === 0 ? this.#partialBytes : 0) + Buffer.byteLength(line) - endBytes > maxLineBytes;
    });
  }
}

/** The common case, which is much faster without the pattern. */
function splitAfterLineFeeds(text: string): string[] {
  const lines: string[] = [];
  let start = 0;
  for (let end; (end = text.indexOf('\n', start) + 1) > 0; start = end) lines.push(text.slice(start, end));
  lines.push(text.slice(start));
  return lines;
}
