// From a file's content to its lines.
import { createDecoder, type Decoder } from '@spargear/core';
import { MEBIBYTE } from './limits.js';
import { LineSplitter } from './lines.js';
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
