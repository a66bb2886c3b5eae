// The default in `@param {number} [k=5]`, which the compiler reads and then forgets.
import type { JSDocPropertyLikeTag } from 'typescript';
import type { Type } from '../signatures/format.js';
import { defaultText } from './constants.js';
import type { Project } from './project.js';
import { ts } from './typescript.js';

const STRING_OR_CHARACTER = /(["'`])(?:\\.|(?!\1).)*\1|./g;

/** As help shows it. It is only documentation: applying it is up to the function. */
export function documentedDefault(
  project: Project,
  tag: JSDocPropertyLikeTag | undefined,
  type: Type,
): string | undefined {
  const after = tag?.isBracketed ? /^ *=(.*)/.exec(tag.getSourceFile().text.slice(tag.name.end))?.[1] : undefined;
  const text = after && beforeClosingBracket(after)?.trim();
  if (!text) return undefined;
  const [statement] = ts.createSourceFile('default.js', `(${text})`, ts.ScriptTarget.Latest, true).statements;
  const expression = statement && ts.isExpressionStatement(statement) ? statement.expression : undefined;
  // JSDoc also allows plain words, as in `[name=John Doe]`.
  const isCode = expression && ts.isParenthesizedExpression(expression) && expression.expression.getText() === text;
  return isCode ? defaultText(project, expression, type) : text;
}

function beforeClosingBracket(text: string): string | undefined {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(STRING_OR_CHARACTER)) {
    if (token === '[') depth++;
    if (token === ']' && depth-- === 0) return text.slice(0, index);
  }
  return undefined;
}
