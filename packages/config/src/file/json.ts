// The built-in loader: JSON with comments and trailing commas. Unlike `JSON.parse`, it rounds no number, reports a key
// that is given two values, and never quotes the file, which may hold secrets, in an error.
import { heapHasRoom, quote } from '@spargear/core';
import { JsonError, type JsonFault, parseJson } from '@spargear/core/json';
import { MAX_DEPTH, OUT_OF_MEMORY } from '../limits.js';
import { MESSAGES } from '../messages.js';
import { type Fail, failWithReason } from '../setting.js';
import { RawNumber } from './numbers.js';
import { COMMENT_KEY } from './table.js';

/** Added to each request of the parser. It asks in small steps, which `heapHasRoom` would grant without looking. */
const HEAP_MARGIN = 2 ** 20;

/**
 * Parses a config file. It returns `undefined` for one that has only comments.
 * With `packageKey`, the settings are under that top-level key, and keys may repeat in the rest of the file.
 */
export function loadJson(text: string, packageKey: string | undefined, fail: Fail): unknown {
  try {
    return parseJson(text, {
      relaxed: true,
      maxDepth: MAX_DEPTH,
      number: (literal) => (String(Number(literal)) === literal ? Number(literal) : new RawNumber(literal)),
      checkMemory(bytes) {
        if (!heapHasRoom(bytes + HEAP_MARGIN)) throw new Error(`it ${OUT_OF_MEMORY}`);
      },
      mayRepeat: (path, earlier, later) =>
        path.at(-1) === COMMENT_KEY ||
        (packageKey !== undefined && path[0] !== packageKey) ||
        process.getBuiltinModule('node:util').isDeepStrictEqual(earlier, later),
    });
  } catch (error) {
    if (!(error instanceof JsonError)) return failWithReason(fail, (error as Error).message);
    const position = JsonError.placeOf(text, error.offset);
    return throwSyntaxError(error.fault, (reason, values) => fail(reason, { ...position, ...values }));
  }
}

function throwSyntaxError(error: JsonFault, fail: Fail): never {
  switch (error.kind) {
    case 'unexpected':
      return fail(MESSAGES.jsonExpected, { expected: { text: error.expected } });
    case 'repeated-key':
      return fail(MESSAGES.jsonRepeatedKey, { key: quote(error.key) });
    case 'too-deep':
      return fail(`it is nested more than ${MAX_DEPTH} levels deep at line {line}, column {column}`);
    case 'bad-escape':
      return fail(MESSAGES.jsonBadEscape);
    case 'control-character':
      return fail(MESSAGES.jsonControlCharacter);
    case 'unclosed-string':
      return fail(MESSAGES.jsonUnclosedString);
    case 'unclosed-comment':
      return fail(MESSAGES.jsonUnclosedComment);
  }
}
