/** A string, or a whole number of 16 digits or more that is not part of a fraction or an exponent. */
const STRING_OR_LONG_INTEGER = /"[^"\\]*(?:\\.[^"\\]*)*"|(?<![\d.eE+-])-?\d{16,}(?![\d.eE])/g;

/** `JSON.parse`, except that an integer too large for a `number` becomes a `bigint` instead of losing digits. */
export function parseJson(text: string): unknown {
  // First as it is, so that an error points into the user's own text.
  const value: unknown = JSON.parse(text, /\d[eE]\+?\d{3}\s*(?:[,\]}]|$)/.test(text) ? refuseOverflow : undefined);
  if (!/\d{16}/.test(text)) return value;

  // Node 20 gives a reviver no source text, so the digits travel as a string, behind a tag that the text lacks.
  const tag = `bigint-${Math.random()}:`;
  const tagged = text.replace(STRING_OR_LONG_INTEGER, (token) =>
    token.startsWith('"') || Number.isSafeInteger(Number(token)) ? token : `"${tag}${token}"`,
  );
  if (tagged.length === text.length) return value;
  return JSON.parse(tagged, (_, item: unknown) =>
    typeof item === 'string' && item.startsWith(tag) ? BigInt(item.slice(tag.length)) : item,
  );
}

function refuseOverflow(_key: string, value: unknown): unknown {
  if (value === Infinity || value === -Infinity) throw new Error('a number is too large');
  return value;
}

/** One value for each line that is not blank. */
export function parseJsonLines(text: string): unknown[] {
  return text.split(/\r\n?|\n/).flatMap((line, index) => {
    try {
      return line.trim() === '' ? [] : [parseJson(line)];
    } catch (cause) {
      throw new Error(`line ${index + 1} is not valid JSON: ${(cause as Error).message}`, { cause });
    }
  });
}

/** Whether the first line is a whole value and more follows, which no JSON document allows. */
export function looksLikeJsonLines(text: string): boolean {
  const content = text.trim();
  const end = content.search(/[\r\n]/);
  if (end < 0) return false;
  try {
    JSON.parse(content.slice(0, end));
    return true;
  } catch {
    return false;
  }
}
