import { contentOf, FileReader } from '../file-reader.js';
import { linesIn } from '../lines.js';
import type { FileInputOptions } from '../options.js';
import type { NamedFile } from '../paths.js';

const MARKS = { 'utf-8': 'efbbbf', 'utf-16le': 'fffe', 'utf-16be': 'feff' };
const MARK_BYTES = 3;

/** How to write text as a file had it. */
export interface TextForm {
  readonly encoding: string;
  /** The byte-order mark, or nothing. */
  readonly mark: string;
}

/** A file that is read so that nothing of it is lost: lines keep their ends, and bad bytes are never replaced. */
export class TextFile {
  readonly reader: FileReader<string>;
  #head = Buffer.alloc(0);

  constructor(
    readonly file: NamedFile,
    readonly options: FileInputOptions,
  ) {
    const exact = { ...options, keepEnds: true, errors: 'strict' } as const;
    this.reader = new FileReader(file, (_, read) => linesIn(this.#noteHead(contentOf(file, read, false)), exact));
  }

  /** Known once a line has been read, or the end. */
  get form(): TextForm {
    const head = this.#head.toString('hex');
    const marked = Object.entries(MARKS).find(([, mark]) => head.startsWith(mark));
    if (marked) return { encoding: marked[0], mark: '\ufeff' };
    // Under its own name, an encoding writes all that it reads: `latin1` would lack €, and `utf-16` would add a mark.
    // ASCII has no name of its own.
    const { encoding = 'utf-8' } = this.options;
    return { encoding: /ascii|ansi_x3/i.test(encoding) ? encoding : new TextDecoder(encoding).encoding, mark: '' };
  }

  async *#noteHead(content: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
    for await (const chunk of content) {
      if (this.#head.length < MARK_BYTES) this.#head = Buffer.concat([this.#head, chunk.subarray(0, MARK_BYTES)]);
      yield chunk;
    }
  }
}

/** Takes the ends off one file's lines, and puts them back on what is made of them. */
export class LineEnds {
  #end = '';
  /** The last line may have no end to go by. */
  #latestEnd = '\n';

  constructor(readonly options: FileInputOptions) {}

  remove(line: string): string {
    this.#end = this.options.keepEnds ? '' : endOf(line, this.options.delimiter);
    this.#latestEnd = this.#end || this.#latestEnd;
    return line.slice(0, line.length - this.#end.length);
  }

  /** Lines that `text` adds end as the line itself does. */
  restore(text: string): string {
    const isOwnEnd = this.#latestEnd === '\n' || this.options.delimiter !== undefined;
    return (isOwnEnd ? text : text.replace(/\r?\n/g, this.#latestEnd)) + this.#end;
  }
}

function endOf(line: string, delimiter: string | undefined): string {
  if (delimiter !== undefined) return line.endsWith(delimiter) ? delimiter : '';
  if (line.endsWith('\n')) return line.endsWith('\r\n') ? '\r\n' : '\n';
  return line.endsWith('\r') ? '\r' : '';
}
