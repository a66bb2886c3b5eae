import type { FileInputOptions } from '../options.js';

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
