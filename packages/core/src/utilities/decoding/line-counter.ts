// Counts lines, for the line numbers in error messages.
/** Counts the lines of text that arrives in pieces. A line ends at LF, CRLF or CR. */
export class LineCounter {
  /** The line that the next character is on, from 1. */
  line = 1;
  #afterCarriageReturn = false;

  add(text: string): this {
    if (text === '') return this;
    this.line += countOf('\n', text) + countOf('\r', text) - countOf('\r\n', text);
    if (this.#afterCarriageReturn && text.startsWith('\n')) this.line--;
    this.#afterCarriageReturn = text.endsWith('\r');
    return this;
  }
}

function countOf(part: string, text: string): number {
  let count = 0;
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1)) count++;
  return count;
}
