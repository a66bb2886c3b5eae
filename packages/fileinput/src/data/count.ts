const [QUOTE, BACKSLASH, COLON, COMMA, SPACE] = [0x22, 0x5c, 0x3a, 0x2c, 0x20];
const [OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = [0x5b, 0x5d, 0x7b, 0x7d];

/** Counts the values in JSON without making them, which would take many seconds and gigabytes to reach the limit. */
export function hasMoreValues(text: string, limit: number): boolean {
  if (text.length <= limit) return false;
  let count = 0;
  /** In a number, `true`, `false` or `null`. */
  let inWord = false;
  for (let index = 0; index < text.length && count <= limit; index++) {
    const code = text.charCodeAt(index);
    const opens = code === QUOTE || code === OPEN_ARRAY || code === OPEN_OBJECT;
    const closes = code <= SPACE || code === COLON || code === COMMA || code === CLOSE_ARRAY || code === CLOSE_OBJECT;
    if (opens || !(closes || inWord)) count++;
    inWord = !opens && !closes;
    // The string before it was a key.
    if (code === COLON) count--;
    if (code === QUOTE) index = endOfString(text, index);
  }
  return count > limit;
}

function endOfString(text: string, start: number): number {
  let index = start + 1;
  while (index < text.length && text.charCodeAt(index) !== QUOTE) index += text.charCodeAt(index) === BACKSLASH ? 2 : 1;
  return index;
}
