// Asks a parser for candidates as the scripts do, with no shell in between.
import { completion } from '@spargear/completion';
import { ArgumentParser } from '@spargear/core';

/** A parser that has been started by a TAB at the end of `line`. */
export function program(line: string, request = '1:fish', variables = {}, options = {}) {
  const env = { SPARGEAR_COMPLETE: request, SPARGEAR_COMPLETE_LINE: line, ...variables };
  return new ArgumentParser({ prog: 'p', io: { env } }).use(completion(options));
}

export function wordsIn(stdout: string): string[] {
  return stdout.split('\n').flatMap((line) => (line.startsWith('spargear\t') ? [line.split('\t')[2]] : []));
}

export function offered(parser): string[] {
  const { stdout, stderr } = parser.tryParseArgs([]);
  if (stderr) throw new Error(stderr);
  return wordsIn(stdout);
}
