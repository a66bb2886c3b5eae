// Formats pino's JSON lines for people to read, with pino-pretty.
import libraries from './libraries.cjs';

/**
 * Returns a function that reformats one line. It is synchronous, unlike pino-pretty's stream, so an exit loses nothing.
 */
export function createPrettifier(isTerminal: boolean): (line: string) => string {
  const format = libraries
    .pinoPretty()
    .prettyFactory({ colorize: wantsColor(isTerminal), singleLine: true, ignore: '' });
  // Remove the `pid` and `hostname` that pino adds to each line. Fields of the program with those names stay.
  const origin = `,"pid":${process.pid},"hostname":${JSON.stringify(process.getBuiltinModule('node:os').hostname())}`;
  return (line) => {
    try {
      return format(quoteLargeIntegers(line.replace(origin, '').trimEnd()));
    } catch {
      // pino-pretty cannot show some fields. Print the JSON then, so that logging does not throw only on terminals.
      return line;
    }
  };
}

function wantsColor(isTerminal: boolean): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? !['0', 'false'].includes(FORCE_COLOR) : isTerminal && TERM !== 'dumb';
}

/** Puts integers beyond 2^53 in quotes. pino writes all the digits of a bigint, and pino-pretty would round them. */
function quoteLargeIntegers(json: string): string {
  let inString = false;
  return json.replace(/\\.|"|(?<=[:,[])-?\d{16,}(?=[,\]}])/g, (token) => {
    if (token === '"') inString = !inString;
    return inString || token === '"' || Number.isSafeInteger(Number(token)) ? token : `"${token}"`;
  });
}
