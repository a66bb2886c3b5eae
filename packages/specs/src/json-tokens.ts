/**
 * The brackets, strings and bare words of JSON or JSON5 that is known to be valid.
 * Commas, colons and comments are left out.
 */
export function* jsonTokens(text: string): Generator<string> {
  const next = /\/\/.*|\/\*[^]*?\*\/|[{}[\]"']|[^\s{}[\]:"',/]+/g;
  for (let match; (match = next.exec(text));) {
    const [start] = match;
    if (start === '"' || start === "'") next.lastIndex = endOfString(text, match.index);
    if (!start.startsWith('/')) yield text.slice(match.index, next.lastIndex);
  }
}

/** A regular expression for this would run out of stack on millions of escapes. */
function endOfString(text: string, start: number): number {
  let index = start + 1;
  while (text[index] !== text[start]) index += text[index] === '\\' ? 2 : 1;
  return index + 1;
}
