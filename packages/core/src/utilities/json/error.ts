/** What is wrong at an error's `offset`. */
export type JsonFault =
  /** `expected` is such as `a value` or `',' or ']'`. */
  | { readonly kind: 'unexpected'; readonly expected: string }
  /** `start` is the offset of the opening quote. */
  | { readonly kind: 'unclosed-string'; readonly start: number }
  | { readonly kind: 'repeated-key'; readonly key: string }
  | { readonly kind: 'bad-escape' | 'control-character' | 'unclosed-comment' | 'too-deep' };

/** Its message repeats none of the text, which may hold a secret. */
export class JsonError extends SyntaxError {
  override readonly name = 'JsonError';

  constructor(
    readonly fault: JsonFault,
    readonly offset: number,
  ) {
    super(`${fault.kind === 'unexpected' ? `expected ${fault.expected}` : fault.kind} at offset ${offset}`);
  }

  /** The line and column of an offset, both from 1. A line ends with LF, CRLF or CR. */
  static placeOf(text: string, offset: number): { line: number; column: number } {
    let line = 1;
    let lineStart = 0;
    for (let index = 0; index < offset; index++) {
      if (text[index] !== '\n' && (text[index] !== '\r' || text[index + 1] === '\n')) continue;
      line++;
      lineStart = index + 1;
    }
    return { line, column: offset - lineStart + 1 };
  }
}
