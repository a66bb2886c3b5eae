// Where in a file a syntax error is.

const TOKEN =
  /[ \t\r\n]*(?:([{}[\]:,])|("(?:[^"\\\0-\x1f]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*")|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null)/y;

/** `JSON.parse`, with an error that has a position. Engines give none for some mistakes, and quote the file instead. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    const [offset, expected] = firstMistake(text);
    const lines = text.slice(0, offset).split(/\r\n?|\n/);
    throw Object.assign(new SyntaxError(`expected ${expected}`, { cause }), {
      line: lines.length,
      column: lines.at(-1)!.length + 1,
    });
  }
}

type Due = 'a value' | 'a key in double quotes' | "':'" | 'more';

function firstMistake(text: string): [offset: number, expected: string] {
  const closers: string[] = [];
  let due: Due = 'a value';
  let justOpened = false;
  for (let offset = 0; ; offset = TOKEN.lastIndex) {
    TOKEN.lastIndex = offset;
    const [token, mark, string] = TOKEN.exec(text) ?? [];
    const closer = closers.at(-1);
    const opens = due === 'a value' && (mark === '{' || mark === '[');
    if (opens) {
      closers.push(mark === '{' ? '}' : ']');
      due = mark === '{' ? 'a key in double quotes' : 'a value';
    } else if (closer && mark === closer && (due === 'more' || justOpened)) {
      closers.pop();
      due = 'more';
    } else if (due === 'a value' && token && !mark) due = 'more';
    else if (due === 'a key in double quotes' && string) due = "':'";
    else if (due === "':'" && mark === ':') due = 'a value';
    else if (due === 'more' && closer && mark === ',') due = closer === '}' ? 'a key in double quotes' : 'a value';
    else {
      const expected = due !== 'more' ? due : closer ? `',' or '${closer}'` : 'the end of the file';
      return [offset + text.slice(offset).search(/[^ \t\r\n]|$/), expected];
    }
    justOpened = opens;
  }
}

interface Positioned {
  line?: number;
  column?: number;
  col?: number;
}

/** A loader's error in one line, with the position if it has one. Further lines would quote the file, secrets and all. */
export function describeSyntaxError(error: unknown): string {
  const message = (error instanceof Error ? error.message : String(error)).split('\n', 1)[0]!.replace(/:$/, '');
  const { line, column, col } = Object(error) as Positioned;
  return line === undefined || /\bline \d/.test(message)
    ? message
    : `${message} at line ${line}, column ${column ?? col}`;
}
