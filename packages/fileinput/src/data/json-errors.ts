// Words what is wrong with a JSON file, and where.
import { quote } from '@spargear/core';
import { JsonError } from '@spargear/core/json';

export const MAX_DEPTH = 100_000;

/** For valid JSON that could not be kept as it is written. */
export function cannotKeep(text: string, offset: number, reason: string): Error {
  const { line, column } = JsonError.placeOf(text, offset);
  return new Error(`line ${line}, column ${column}: ${reason}`);
}

export function describeMistake(text: string, { fault, offset }: JsonError, byLine: boolean): Error {
  const invalid = (reason: string, at = offset): Error => {
    const { line, column } = JsonError.placeOf(text, at);
    const subject = byLine ? `line ${line} is not valid JSON:` : `not valid JSON: line ${line},`;
    return new Error(`${subject} column ${column}: ${reason}`);
  };
  switch (fault.kind) {
    case 'too-deep':
      return cannotKeep(text, offset + 1, `it is nested more than ${MAX_DEPTH} deep`);
    case 'repeated-key':
      return cannotKeep(text, offset, `the key ${quote(fault.key)} is a duplicate; remove one of them`);
    case 'unexpected':
      return invalid(inPlaceOf(fault.expected, text, offset));
    case 'unclosed-string': {
      const escaped = text.slice(fault.start, offset).includes('\\"');
      return invalid(`a string is not closed${escaped ? '; write \\\\ for a backslash at its end' : ''}`, fault.start);
    }
    case 'bad-escape':
      return invalid('a backslash starts an escape; write \\\\ for each backslash, or / in a path');
    default:
      return invalid(`${quote(text[offset]!)} has to be escaped`);
  }
}

function inPlaceOf(expected: string, text: string, offset: number): string {
  const next = text[offset];
  if (next === '/') return 'JSON has no comments';
  if (next === undefined) return `expected ${expected}, but the file ends`;
  if (next === '\n' || next === '\r') return `expected ${expected}, but the line ends`;
  const afterComma = (next === ']' || next === '}') && text.slice(0, offset).trimEnd().endsWith(',');
  if (afterComma) return `remove the comma before ${quote(next)}`;
  return `expected ${expected}, not ${quote(String.fromCodePoint(text.codePointAt(offset)!))}`;
}
