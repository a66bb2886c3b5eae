// Turns a file's bytes into text. Every package decodes files through here, so that all treat encodings alike.
import { TranslatableError } from '../../errors/classes.js';
import { MESSAGES } from '../../messages.js';
import { toEnglish } from '../../text/template.js';
import { Charset } from './charset.js';
import { detectEncoding, needsMoreBytes } from './file-start.js';
import { LineCounter } from './line-counter.js';

/** Decodes one file chunk by chunk. Both methods throw on invalid bytes, with an error that gives their line number. */
export interface Decoder {
  /** Decodes the next chunk. Bytes that end inside a character are kept for the next call. */
  write(bytes: Uint8Array): string;
  /** Returns any text that was held back. Throws if the file ends inside a character. */
  end(): string;
  /** Details of the invalid bytes, once a method has thrown because of them. */
  readonly failure?: DecodingFailure;
}

/** Where a `Decoder` met invalid bytes. */
interface DecodingFailure {
  /** The text that the failing call had decoded before the invalid bytes. */
  readonly textBefore: string;
  /** Makes the same error with this line number, for a caller that counts lines itself. */
  onLine(line: number): Error;
}

/** The options of `decodeText`. */
interface DecodingOptions {
  /** What to do with invalid bytes: `'strict'`, the default, throws, and `'replace'` reads them as U+FFFD. */
  errors?: 'strict' | 'replace';
}

/** The options of `createDecoder`. */
interface DecoderOptions extends DecodingOptions {
  /** Default true. False is faster, but errors then have no line number; get one with `failure.onLine`. */
  countLines?: boolean;
}

/**
 * Makes a decoder for a file that arrives in chunks. A byte-order mark decides the encoding, and is removed. Without
 * one, `encoding` applies: any `TextDecoder` label, by default UTF-8. The encoding is never guessed.
 * @example
 * ```ts
 * const decoder = createDecoder('latin1');
 * const text = decoder.write(Uint8Array.of(0x63, 0x61)) + decoder.write(Uint8Array.of(0x66, 0xe9)) + decoder.end();
 * ```
 */
export function createDecoder(encoding?: string, { errors, countLines = true }: DecoderOptions = {}): Decoder {
  // Fail at once if the label is unknown.
  if (encoding !== undefined) new TextDecoder(encoding);
  const lines = countLines ? new LineCounter() : undefined;
  /** The file's first bytes, which are kept until there are enough to choose `charset`. */
  let head = new Uint8Array();
  let charset: Charset | undefined;
  let failure: DecodingFailure | undefined;

  function decode(bytes: Uint8Array, isLast: boolean): string {
    if (!charset) {
      bytes = head.length > 0 ? Buffer.concat([head, bytes]) : bytes;
      if (!isLast && needsMoreBytes(bytes, encoding)) {
        head = Uint8Array.from(bytes);
        return '';
      }
      const [label, markLength] = detectEncoding(bytes, encoding, isLast);
      charset = new Charset(label, errors === 'replace');
      bytes = bytes.subarray(markLength);
    }
    const { text, reason } = charset.decode(bytes, isLast);
    lines?.add(text);
    if (reason === undefined) return text;
    // If the program expects another encoding, UTF-8 is accepted only with a byte-order mark.
    const needsMark = !/utf-?8/i.test(encoding ?? 'utf-8');
    const template = needsMark ? MESSAGES.convertToMarkedUtf8 : MESSAGES.convertToUtf8;
    failure = { textBefore: text, onLine: (line) => new TranslatableError(template, { reason, line }) };
    if (lines) throw failure.onLine(lines.line);
    throw new Error(`${toEnglish(reason)}; convert the file to UTF-8${needsMark ? ' with a byte-order mark' : ''}`);
  }

  return {
    write: (bytes) => decode(bytes, false),
    end: () => decode(new Uint8Array(), true),
    get failure() {
      return failure;
    },
  };
}

/**
 * Decodes a whole file, by the rules of {@link createDecoder}. Throws on invalid bytes, with their line number.
 * @example
 * ```ts
 * const text = decodeText(context.io.readFile('notes.txt', 2 ** 20));
 * ```
 */
export function decodeText(bytes: Uint8Array, encoding?: string, { errors }: DecodingOptions = {}): string {
  const decoder = createDecoder(encoding, { errors, countLines: false });
  let text = '';
  try {
    text = decoder.write(bytes);
    return text + decoder.end();
  } catch (error) {
    const { failure } = decoder;
    throw failure?.onLine(new LineCounter().add(text).add(failure.textBefore).line) ?? error;
  }
}
