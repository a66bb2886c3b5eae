// The error that the JSON reader throws.
/** What is wrong at the `offset` of a `JsonError`. Test `kind` to tell the forms apart. */
export type JsonFault =
  | {
      /** A character, or the end of the text, where JSON needs something else. */
      readonly kind: 'unexpected';
      /** What JSON needs there, such as `a value` or `',' or ']'`. */
      readonly expected: string;
    }
  | {
      /** A string has no closing quote on its line. */
      readonly kind: 'unclosed-string';
      /** The offset of the opening quote. */
      readonly start: number;
    }
  | {
      /** An object has the same key twice. */
      readonly kind: 'repeated-key';
      /** That key. */
      readonly key: string;
    }
  | {
      /** A bad escape or a raw control character in a string, a comment with no end, or nesting past `maxDepth`. */
      readonly kind: 'bad-escape' | 'control-character' | 'unclosed-comment' | 'too-deep';
    };

/**
 * Invalid JSON. Its message quotes none of the text, which may hold a secret; word your own from `fault` and `offset`.
 */
export class JsonError extends SyntaxError {
  /** The name of this class. */
  override readonly name = 'JsonError';

  constructor(
    /** What is wrong. */
    readonly fault: JsonFault,
    /** Where it is wrong, as an index into the text. `JsonError.placeOf` gives its line and column. */
    readonly offset: number,
  ) {
    super(`${fault.kind === 'unexpected' ? `expected ${fault.expected}` : fault.kind} at offset ${offset}`);
  }

  /** The line and column of an offset in `text`, both counted from 1. A line ends with LF, CRLF or CR. */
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
