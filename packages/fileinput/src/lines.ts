// Decodes a file's bytes, and splits the text into lines as it arrives.
import { createDecoder, type Decoder, LongText } from '@spargear/core';
import { formatLimit, MEBIBYTE } from './errors.js';
import type { FileInputOptions } from './options.js';

const DEFAULT_MAX_LINE_BYTES = 64 * MEBIBYTE;

/** Yields the lines of a file's content, in arrays that are never empty. */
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

/** With a delimiter such as NUL, assume UTF-8. The decoder would otherwise mistake short records for UTF-16. */
function encodingFor({ encoding, delimiter = '' }: FileInputOptions): string | undefined {
  return encoding ?? (/[\0-\x08\x0e-\x1f]/.test(delimiter) ? 'utf-8' : undefined);
}

/** Yields the lines that a chunk completes; no chunk means the end. Invalid bytes throw after the lines before them. */
function* linesOf(chunk: Uint8Array | undefined, decoder: Decoder, splitter: LineSplitter): Iterable<string[]> {
  let text: string;
  try {
    text = chunk ? decoder.write(chunk) : decoder.end();
  } catch (error) {
    if (!decoder.failure) throw error;
    // The placeholder for the invalid bytes tells the splitter that a CR just before them is not half of a CRLF.
    yield* splitter.write(`${decoder.failure.textBefore}\ufffd`);
    throw decoder.failure.onLine(splitter.count + 1);
  }
  yield* splitter.write(text, !chunk);
}

const LINE_END = /\r\n|\r|\n/;
const AFTER_LINE_END = /(?<=\n|\r(?!\n))/;
/** The most UTF-8 bytes that one UTF-16 code unit can take. */
const MAX_UNIT_BYTES = 3;

/** Splits text that arrives in pieces into lines: at `delimiter`, or else at LF, CRLF and CR. */
export class LineSplitter {
  /** How many lines have been yielded. */
  count = 0;
  /** The unfinished line: the text since the last line end. */
  readonly #partial = new LongText();
  #partialBytes = 0;
  /** Whether the last piece ended in CR, which may be half of a CRLF. */
  #afterCarriageReturn = false;
  /** The end of the last piece, which may be the start of a delimiter. */
  #halfDelimiter = '';

  constructor(
    readonly keepEnds: boolean,
    readonly maxLineBytes: number,
    readonly delimiter?: string,
  ) {}

  /** Yields the lines that `text` completes, as one array. A line that is too long throws after the lines before it. */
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

  /** Splits one piece of text. The last item of the result is the start of an unfinished line, and may be empty. */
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

  /** Ends a line at its CR without waiting for more input, and drops the LF if one starts the next piece. */
  #splitWithoutEnds(text: string): string[] {
    if (text === '') return [text];
    const rest = this.#afterCarriageReturn && text.startsWith('\n') ? text.slice(1) : text;
    this.#afterCarriageReturn = text.endsWith('\r');
    // Splitting at a plain string is several times faster than at a pattern.
    return rest.includes('\r') ? rest.split(LINE_END) : rest.split('\n');
  }

  /** Holds back a CR at the end of the piece, until it is known whether an LF follows. */
  #splitWithEnds(text: string, isLast: boolean): string[] {
    let rest = this.#afterCarriageReturn ? `\r${text}` : text;
    this.#afterCarriageReturn = !isLast && rest.endsWith('\r');
    if (this.#afterCarriageReturn) rest = rest.slice(0, -1);
    if (!rest.includes('\r')) return splitAfterLineFeeds(rest);
    const lines = rest.split(AFTER_LINE_END);
    if (rest.endsWith('\n') || rest.endsWith('\r')) lines.push('');
    return lines;
  }

  /**
   * The index of the first line that exceeds `maxLineBytes`, or -1. It measures only if `length` makes that possible.
   */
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

/**
 * Splits text that has no CR, and keeps the line ends. This common case is much faster without a regular expression.
 */
function splitAfterLineFeeds(text: string): string[] {
  const lines: string[] = [];
  let start = 0;
  for (let end; (end = text.indexOf('\n', start) + 1) > 0; start = end) lines.push(text.slice(start, end));
  lines.push(text.slice(start));
  return lines;
}
