// Reads default values without running any code: from initializers, as far as they are constants, and from doc
// comments.
import type { Expression, JSDocPropertyLikeTag, Node, ObjectLiteralExpression, Symbol } from 'typescript';
import type { Type } from '../signatures/format.js';
import type { Project } from './project.js';
import { unwrap, resolveAlias, ts } from './typescript.js';

const ARITHMETIC: Readonly<Record<string, (left: number, right: number) => number>> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '**': (left, right) => left ** right,
};

/** Follows the names of `const` variables to the expression that they were given. */
export function resolved(project: Project, expression: Expression, depth = 0): Expression {
  const value = unwrap(expression);
  const declaration = ts.isIdentifier(value) && depth < 10 ? declarationOf(project, value) : undefined;
  const isConstant =
    declaration && ts.isVariableDeclaration(declaration) && declaration.parent.flags & ts.NodeFlags.Const;
  return isConstant && declaration.initializer ? resolved(project, declaration.initializer, depth + 1) : value;
}

function declarationOf(project: Project, name: Node): Node | undefined {
  const { checker } = project;
  if (isChecked(project, name)) {
    const shorthand =
      ts.isShorthandPropertyAssignment(name.parent) && checker.getShorthandAssignmentValueSymbol(name.parent);
    const symbol = shorthand || checker.getSymbolAtLocation(name);
    return symbol && resolveAlias(checker, symbol).valueDeclaration;
  }
  const variables = name.getSourceFile().statements.filter(ts.isVariableStatement);
  return variables
    .flatMap(({ declarationList }) => declarationList.declarations)
    .find((one) => one.name.getText() === name.getText());
}

/** Whether the type checker knows the node. Compiled code and text from doc comments are only parsed. */
function isChecked({ program }: Project, node: Node): boolean {
  return program.getSourceFile(node.getSourceFile().fileName) === node.getSourceFile();
}

/** Returns the value of an expression that is plain data, or else `undefined`. */
export function constantOf(project: Project, expression: Expression): unknown {
  const value = resolved(project, expression);
  if (ts.isStringLiteralLike(value)) return value.text;
  if (ts.isNumericLiteral(value)) return Number(value.text);
  if (value.kind === ts.SyntaxKind.TrueKeyword) return true;
  if (value.kind === ts.SyntaxKind.FalseKeyword) return false;
  if (ts.isPrefixUnaryExpression(value) && value.operator === ts.SyntaxKind.MinusToken) {
    const operand = constantOf(project, value.operand);
    return typeof operand === 'number' ? -operand : undefined;
  }
  if (ts.isBinaryExpression(value)) {
    const [left, right] = [constantOf(project, value.left), constantOf(project, value.right)];
    if (typeof left !== 'number' || typeof right !== 'number') return undefined;
    const result = ARITHMETIC[value.operatorToken.getText()]?.(left, right);
    return Number.isFinite(result) ? result : undefined;
  }
  if (ts.isArrayLiteralExpression(value)) {
    const items = value.elements.map((item) => constantOf(project, item));
    return items.includes(undefined) ? undefined : items;
  }
  if (ts.isObjectLiteralExpression(value)) {
    const entries = [...propertiesOf(project, value)].map(([key, item]) => [key, constantOf(project, item)]);
    const isWhole = entries.length === value.properties.length && entries.every(([, item]) => item !== undefined);
    return isWhole ? Object.fromEntries(entries) : undefined;
  }
  // An enum's member, or a property of an `as const` object.
  const type =
    ts.isPropertyAccessExpression(value) && isChecked(project, value) && project.checker.getTypeAtLocation(value);
  return type && (type.isStringLiteral() || type.isNumberLiteral()) ? type.value : undefined;
}

/** Returns the properties of an object literal by name. Any other expression has none. */
export function propertiesOf(project: Project, expression: Expression): Map<string, Expression> {
  const value = resolved(project, expression);
  const properties: readonly ObjectLiteralExpression['properties'][number][] = ts.isObjectLiteralExpression(value)
    ? value.properties
    : [];
  const entries = properties.flatMap((property): [string, Expression][] => {
    if (ts.isShorthandPropertyAssignment(property)) return [[property.name.text, property.name]];
    return ts.isPropertyAssignment(property) && 'text' in property.name
      ? [[property.name.text, property.initializer]]
      : [];
  });
  return new Map(entries);
}

/**
 * Returns a default for help: as a user would type it if it is a constant, and otherwise as it is written. Returns
 * `undefined` for an empty default, such as `[]` or `null`.
 */
export function defaultText(project: Project, expression: Expression, type: Type): string | undefined {
  const constant = constantOf(project, expression);
  if (constant !== undefined) return wordsFor(constant, type) || undefined;
  const value = resolved(project, expression);
  if (ts.isBigIntLiteral(value)) return value.text.slice(0, -1);
  if (ts.isRegularExpressionLiteral(value) && value.text.endsWith('/')) return value.text.slice(1, -1);
  if (ts.isPropertyAccessExpression(value) && 'choices' in type) {
    if (type.choices.some(([word]) => word === value.name.text)) return value.name.text;
  }
  if (/^(?:undefined|null|new (?:Map|Set)\b.*\(\))$/.test(value.getText())) return undefined;
  return unwrap(expression).getText().replace(/\s+/g, ' ');
}

/** Formats a value as it would be typed on the command line. */
function wordsFor(value: unknown, type: Type): string {
  const item = 'item' in type ? type.item : type;
  if (Array.isArray(value) && type.kind === 'tuple')
    return value.map((one, index) => wordsFor(one, (type.items[index] ?? type.items.at(-1)!).type)).join(' ');
  if (Array.isArray(value)) return value.map((one) => wordsFor(one, item)).join(', ');
  if (typeof value === 'object' && value !== null) {
    if (type.kind !== 'record') return JSON.stringify(value);
    return Object.entries(value)
      .map(([key, one]) => `${key}=${wordsFor(one, item)}`)
      .join(', ');
  }
  return ('choices' in type && type.choices.find(([, choice]) => choice === value)?.[0]) || String(value);
}

const STRING_OR_CHARACTER = /(["'`])(?:\\.|(?!\1).)*\1|./g;

/**
 * Returns the default in `@param {number} [k=5]`, for help. The compiler parses it and then discards it, so it is read
 * from the source text. Applying it is up to the function.
 */
export function documentedDefault(
  project: Project,
  tag: JSDocPropertyLikeTag | undefined,
  type: Type,
): string | undefined {
  const after = tag?.isBracketed ? /^ *=(.*)/.exec(tag.getSourceFile().text.slice(tag.name.end))?.[1] : undefined;
  const text = after && beforeClosingBracket(after)?.trim();
  return text ? textOfCode(project, text, type) : undefined;
}

/** Returns the default in a property's `@default` or `@defaultValue` tag, for help. */
export function defaultInTag(project: Project, property: Symbol, type: Type): string | undefined {
  const tag = property.getJsDocTags(project.checker).find(({ name }) => name === 'default' || name === 'defaultValue');
  const words = tag?.text?.flatMap(({ kind, text }) => (kind === 'link' ? [] : [text]));
  const [line = ''] = words?.join('').trim().split('\n') ?? [];
  // The value is often marked as code, or ends a sentence: `true`.
  const text = /^`([^`]+)`/.exec(line)?.[1] ?? line.trim().replace(/(?<=\w)\.$/, '');
  if (type.kind === 'boolean' && /^(?:true|false)\b/.test(text)) return text.startsWith('true') ? 'true' : 'false';
  return text ? textOfCode(project, text, type) : undefined;
}

/** Formats a default from a doc comment like one from the code, if it is an expression. */
function textOfCode(project: Project, text: string, type: Type): string | undefined {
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
