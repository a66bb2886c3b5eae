import libraries from './libraries.cjs';

/** Returns what turns one of pino's lines into one for people. It is no stream, so that an exit loses nothing. */
export function createPrettifier(isTerminal: boolean): (line: string) => string {
  const format = libraries
    .pinoPretty()
    .prettyFactory({ colorize: wantsColor(isTerminal), singleLine: true, ignore: '' });
  // pino starts each line with these. The same keys further on are the program's, and stay.
  const origin = `,"pid":${process.pid},"hostname":${JSON.stringify(process.getBuiltinModule('node:os').hostname())}`;
  return (line) => {
    try {
      return format(quoteLargeIntegers(line.replace(origin, '').trimEnd()));
    } catch {
      // A field that pino-pretty cannot show must not make logging throw on a terminal alone.
      return line;
    }
  };
}

function wantsColor(isTerminal: boolean): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? !['0', 'false'].includes(FORCE_COLOR) : isTerminal && TERM !== 'dumb';
}

/** pino writes all the digits of a bigint, and pino-pretty would round them. */
function quoteLargeIntegers(json: string): string {
  let inString = false;
  return json.replace(/\\.|"|(?<=[:,[])-?\d{16,}(?=[,\]}])/g, (token) => {
    if (token === '"') inString = !inString;
    return inString || token === '"' || Number.isSafeInteger(Number(token)) ? token : `"${token}"`;
  });
}
