// Counts the values in a JSON text without parsing it, for the `maxValues` limit.
const [QUOTE, BACKSLASH, COLON, COMMA, SPACE] = [0x22, 0x5c, 0x3a, 0x2c, 0x20];
const [OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = [0x5b, 0x5d, 0x7b, 0x7d];

/** Whether the JSON text has more than `limit` values. Parsing that many would take many seconds and gigabytes. */
export function hasMoreValues(text: string, limit: number): boolean {
  if (text.length <= limit) return false;
  let count = 0;
  /** Whether the previous character was part of a number, `true`, `false` or `null`. */
  let inWord = false;
  for (let index = 0; index < text.length && count <= limit; index++) {
    const code = text.charCodeAt(index);
    const opens = code === QUOTE || code === OPEN_ARRAY || code === OPEN_OBJECT;
    const closes = code <= SPACE || code === COLON || code === COMMA || code === CLOSE_ARRAY || code === CLOSE_OBJECT;
    if (opens || !(closes || inWord)) count++;
    inWord = !opens && !closes;
    // The string before a colon was a key, not a value.
    if (code === COLON) count--;
    if (code === QUOTE) index = endOfString(text, index);
  }
  return count > limit;
}

/** The offset of the quote that closes the string which opens at `start`. */
function endOfString(text: string, start: number): number {
  let index = start + 1;
  while (index < text.length && text.charCodeAt(index) !== QUOTE) index += text.charCodeAt(index) === BACKSLASH ? 2 : 1;
  return index;
}
