// Reads a file for `edit()`, and remembers what is needed to write it back: its encoding, byte-order mark and line
// ends.
import { contentOf, FileReader } from '../file-reader.js';
import { linesIn } from '../lines.js';
import type { FileInputOptions } from '../options.js';
import type { NamedFile } from '../paths.js';

/** The byte-order mark of each encoding, in hexadecimal. */
const MARKS = { 'utf-8': 'efbbbf', 'utf-16le': 'fffe', 'utf-16be': 'feff' };
const MARK_BYTES = 3;

/** The encoding that a file was read in, and that its edited text is written in. */
export interface TextFormat {
  readonly encoding: string;
  /** U+FEFF if the file starts with a byte-order mark, or else an empty string. */
  readonly mark: string;
}

/** Reads a file without loss: lines keep their ends, and invalid bytes are an error even with `errors: 'replace'`. */
export class TextFile {
  readonly reader: FileReader<string>;
  #head = Buffer.alloc(0);

  constructor(
    readonly file: NamedFile,
    readonly options: FileInputOptions,
  ) {
    const exact = { ...options, keepEnds: true, errors: 'strict' } as const;
    this.reader = new FileReader(file, (_, read) => linesIn(this.#recordHead(contentOf(file, read, false)), exact));
  }

  /** The file's encoding. It is known once the first line, or the end of the file, has been read. */
  get format(): TextFormat {
    const head = this.#head.toString('hex');
    const marked = Object.entries(MARKS).find(([, mark]) => head.startsWith(mark));
    if (marked) return { encoding: marked[0], mark: '\ufeff' };
    // Use the decoder's canonical name, which writes all that was read: `latin1` would lack €, and `utf-16` would add a
    // byte-order mark. ASCII keeps its label, since its canonical name is windows-1252.
    const { encoding = 'utf-8' } = this.options;
    return { encoding: /ascii|ansi_x3/i.test(encoding) ? encoding : new TextDecoder(encoding).encoding, mark: '' };
  }

  /** Passes the content through, and keeps its first bytes for `format`. */
  async *#recordHead(content: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
    for await (const chunk of content) {
      if (this.#head.length < MARK_BYTES) this.#head = Buffer.concat([this.#head, chunk.subarray(0, MARK_BYTES)]);
      yield chunk;
    }
  }
}

/** Removes each line's end before the editor sees the line, and adds the same end to the editor's result. */
export class LineEnds {
  /** The end of the current line. It is empty if the line has none, or with `keepEnds`. */
  #end = '';
  /** The most recent line end, for newlines that the editor adds to a last line that has no end. */
  #latestEnd = '\n';

  constructor(readonly options: FileInputOptions) {}

  remove(line: string): string {
    this.#end = this.options.keepEnds ? '' : endOf(line, this.options.delimiter);
    this.#latestEnd = this.#end || this.#latestEnd;
    return line.slice(0, line.length - this.#end.length);
  }

  /** Adds the current line's end to `text`, and converts the newlines inside `text` to that kind of end. */
  restore(text: string): string {
    const keepsNewlines = this.#latestEnd === '\n' || this.options.delimiter !== undefined;
    return (keepsNewlines ? text : text.replace(/\r?\n/g, this.#latestEnd)) + this.#end;
  }
}

function endOf(line: string, delimiter: string | undefined): string {
  if (delimiter !== undefined) return line.endsWith(delimiter) ? delimiter : '';
  if (line.endsWith('\n')) return line.endsWith('\r\n') ? '\r\n' : '\n';
  return line.endsWith('\r') ? '\r' : '';
}
