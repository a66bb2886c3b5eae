import { Charset } from './charset.js';
import { encodingOf, isTooShortToJudge } from './file-start.js';
import { LineCounter } from './line-counter.js';

/** Decodes one file, piece by piece. Both methods throw on bytes that the encoding does not allow, naming their line. */
export interface Decoder {
  write(bytes: Uint8Array): string;
  /** Returns what was held back, and throws if the file stops in the middle of a character. */
  end(): string;
  /** Set once bad bytes have thrown. */
  readonly failure?: DecodingFailure;
}

interface DecodingFailure {
  /** What the call that threw had decoded before it came to the bad bytes. */
  readonly textBefore: string;
  /** The same error, for a line that the caller has counted. */
  onLine(line: number): Error;
}

interface DecodingOptions {
  /** `'replace'` reads bad bytes as U+FFFD. Default `'strict'`, which throws. */
  errors?: 'strict' | 'replace';
}

interface DecoderOptions extends DecodingOptions {
  /** False saves the time, for a caller that counts lines anyway. Errors then name none: see `failure.onLine`. */
  countLines?: boolean;
}

/**
 * The one way that spargear turns a file's bytes into text: a byte-order mark decides the encoding and is dropped;
 * without one, `encoding` (any `TextDecoder` label, by default UTF-8) applies. Nothing is guessed.
 */
export function createDecoder(encoding?: string, { errors, countLines = true }: DecoderOptions = {}): Decoder {
  // Throws now if the label is unknown.
  if (encoding !== undefined) new TextDecoder(encoding);
  const lines = countLines ? new LineCounter() : undefined;
  /** The first bytes, until there are enough to choose `charset`. */
  let head = new Uint8Array();
  let charset: Charset | undefined;
  let failure: DecodingFailure | undefined;

  function decode(bytes: Uint8Array, isLast: boolean): string {
    if (!charset) {
      bytes = head.length > 0 ? Buffer.concat([head, bytes]) : bytes;
      if (!isLast && isTooShortToJudge(bytes, encoding)) {
        head = Uint8Array.from(bytes);
        return '';
      }
      const [label, markLength] = encodingOf(bytes, encoding, isLast);
      charset = new Charset(label, errors === 'replace');
      bytes = bytes.subarray(markLength);
    }
    const { text, fault } = charset.decode(bytes, isLast);
    lines?.add(text);
    if (fault === undefined) return text;
    // Only a mark can overrule the program's choice of another encoding.
    const advice = `convert the file to UTF-8${/utf-?8/i.test(encoding ?? 'utf-8') ? '' : ' with a byte-order mark'}`;
    failure = { textBefore: text, onLine: (line) => new Error(`${fault} on line ${line}; ${advice}`) };
    throw lines ? failure.onLine(lines.line) : new Error(`${fault}; ${advice}`);
  }

  return {
    write: (bytes) => decode(bytes, false),
    end: () => decode(new Uint8Array(), true),
    get failure() {
      return failure;
    },
  };
}

/** Decodes a whole file by the rules of {@link createDecoder}. */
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
