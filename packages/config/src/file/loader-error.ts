// Words a loader's error in one line. Loaders quote the file, and any value in it may be a secret.

interface Positioned {
  line?: number;
  column?: number;
  col?: number;
}

/** `at line 2, column 5`, `at 2:5` or `(2:5)`, at the end of a message. */
const POSITION = / (?:at line (\d+)(?:,? col(?:umn)? \d+)?|at (\d+):\d+|\((\d+):\d+\))$/;
const WORD = /[\p{L}\p{N}]+/gu;
/** A shorter word counts as quoted only if it stands alone in the file, or every message would be cut. */
const SHORTEST_TO_SEARCH = 4;

export function describeLoaderError(error: unknown, text: string): string {
  const message = (error instanceof Error ? error.message : String(error)).split('\n', 1)[0]!.replace(/:$/, '');
  if (/call stack|too much recursion/i.test(message)) return 'it is nested too deeply for its loader';

  const stated = POSITION.exec(message);
  const { line = Number(stated?.slice(1).find(Boolean)), column, col } = Object(error) as Positioned;
  const position = stated?.[0] ?? (line ? ` at line ${line}, column ${column ?? col ?? 1}` : '');
  const lines = text.split('\n');
  return cutAtQuotation(message.slice(0, stated?.index), line ? lines.slice(line - 1, line) : lines) + position;
}

/** Ends the message where it starts to repeat a value from `lines`. */
function cutAtQuotation(message: string, lines: readonly string[]): string {
  const values = lines.map((line) => line.replace(/^\s*(?:#.*|["']?[\w.-]+["']?\s*(?::(?=\s|$)|=))/, '')).join('\n');
  const shortWords = new Set(values.match(WORD));
  const isQuoted = (word: string): boolean =>
    word.length < SHORTEST_TO_SEARCH ? shortWords.has(word) : values.includes(word);
  const parts = message.split(' ');
  const first = parts.findIndex((part) => part.match(WORD)?.some(isQuoted));
  return first < 0 ? message : [...parts.slice(0, first), '***'].join(' ');
}
