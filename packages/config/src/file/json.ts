// JSON with comments and trailing commas. Unlike `JSON.parse`, it rounds no number, drops no key and quotes no text.
import { quote } from '@spargear/core';
import { JsonError, type JsonFault, parseJson as parseByRules } from '@spargear/core/json';
import { COMMENT_KEY } from './table.js';
import { MAX_DEPTH } from '../limits.js';
import { checkGrowth } from '../memory.js';
import { Numeral } from './numbers.js';

/**
 * Gives `undefined` for a file without a value. An error's message is fit to be shown.
 * With `within`, only that top-level key is ours, and keys may repeat elsewhere.
 */
export function parseJson(text: string, within?: string): unknown {
  try {
    return parseByRules(text, {
      relaxed: true,
      maxDepth: MAX_DEPTH,
      number: (written) => (String(Number(written)) === written ? Number(written) : new Numeral(written)),
      checkMemory: (bytes) =>
        checkGrowth(bytes, (reason) => {
          throw new Error(`it ${reason}`);
        }),
      mayRepeat: (path, earlier, later) =>
        path.at(-1) === COMMENT_KEY ||
        (within !== undefined && path[0] !== within) ||
        process.getBuiltinModule('node:util').isDeepStrictEqual(earlier, later),
    });
  } catch (cause) {
    if (!(cause instanceof JsonError)) throw cause;
    const { line, column } = JsonError.placeOf(text, cause.offset);
    throw new Error(`${reasonOf(cause.fault)} at line ${line}, column ${column}`, { cause });
  }
}

function reasonOf(fault: JsonFault): string {
  switch (fault.kind) {
    case 'unexpected':
      return `expected ${fault.expected}`;
    case 'repeated-key':
      return `the key ${quote(fault.key)} is set a second time`;
    case 'too-deep':
      return `it is nested more than ${MAX_DEPTH} levels deep`;
    case 'bad-escape':
      return 'a backslash must be doubled (\\\\), or in a path replaced by /,';
    case 'control-character':
      return 'a tab or other control character must be written as an escape, such as \\t,';
    case 'unclosed-string':
      return 'expected a closing quote';
    case 'unclosed-comment':
      return "no '*/' ends the comment";
  }
}
