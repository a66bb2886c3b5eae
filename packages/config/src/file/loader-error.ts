// Turns the error of a third-party loader into one line that is safe to print. Loaders quote the file in their
// messages, and any value in the file may be a secret, so the message is cut where it starts to repeat a value.

/** What a loader's error may have. TOML and YAML libraries give its position in these fields. */
interface ErrorFields {
  message?: unknown;
  line?: number;
  column?: number;
  col?: number;
}

/** A position at the end of a message: `at line 2, column 5`, `at 2:5` or `(2:5)`. */
const POSITION = / (?:at line (\d+)(?:,? col(?:umn)? \d+)?|at (\d+):\d+|\((\d+):\d+\))$/;
/** A comment, or the key and separator at the start of a line. Neither is a value. */
const COMMENT_OR_KEY = /^\s*(?:#.*|["']?[\w.-]+["']?\s*(?::(?=\s|$)|=))/;
const WORD = /[\p{L}\p{N}]+/gu;
/** A shorter word of the message must match a whole word of the file. As a substring it would match almost any file. */
const MIN_SUBSTRING_LENGTH = 4;

/** The first line of the error's message with its position, and without any value from `text`, the file's content. */
export function describeLoaderError(error: unknown, text: string): string {
  const fields = Object(error) as ErrorFields;
  const message = String(fields.message ?? error)
    .split('\n', 1)[0]!
    .replace(/:$/, '');
  if (/call stack|too much recursion/i.test(message)) return 'it is nested too deeply for its loader';

  const inMessage = POSITION.exec(message);
  const { line = Number(inMessage?.slice(1).find(Boolean)), column, col } = fields;
  const position = inMessage?.[0] ?? (line ? ` at line ${line}, column ${column ?? col ?? 1}` : '');
  const lines = text.split('\n');
  return redactValues(message.slice(0, inMessage?.index), line ? lines.slice(line - 1, line) : lines) + position;
}

/** Replaces the rest of the message with `***`, from the first word that also occurs in a value on one of `lines`. */
function redactValues(message: string, lines: readonly string[]): string {
  const values = lines.map((line) => line.replace(COMMENT_OR_KEY, '')).join('\n');
  const wholeWords = new Set(values.match(WORD));
  const isFromFile = (word: string): boolean =>
    word.length < MIN_SUBSTRING_LENGTH ? wholeWords.has(word) : values.includes(word);
  const parts = message.split(' ');
  const first = parts.findIndex((part) => part.match(WORD)?.some(isFromFile));
  return first < 0 ? message : [...parts.slice(0, first), '***'].join(' ');
}
