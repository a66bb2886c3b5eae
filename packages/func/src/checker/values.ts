// Follows a name through imports, aliases and assignments to the value that it stands for.
import type { Expression, Node, Symbol, Type } from 'typescript';
import type { Project } from './project.js';
import { unwrap, resolveAlias, ts } from './typescript.js';

/** What the compiler knows about a function or an object. */
export interface Value {
  readonly type: Type;
  /** The names that the value goes by. Any of them may have its doc comment. */
  readonly symbols: readonly Symbol[];
  /** The expression that creates the value, which can tell more than its type does. */
  readonly expression?: Expression;
}

export function valueAt(project: Project, expression: Expression): Value {
  const value = unwrap(expression);
  const symbol = symbolAt(project, value);
  return symbol
    ? valueOf(project, symbol)
    : { type: project.checker.getTypeAtLocation(value), symbols: [], expression: value };
}

export function valueOf(project: Project, symbol: Symbol): Value {
  const own = resolveAlias(project.checker, symbol);
  const target = declared(project, own);
  return { type: project.checker.getTypeOfSymbol(target), symbols: [target], expression: originOf(project, own) };
}

/** Returns the value of a property. In `{ hello }` and in `{ hi: hello }`, that is the value of `hello`. */
export function valueOfProperty(project: Project, property: Symbol): Value {
  const value = valueOf(project, referentOf(project, property) ?? property);
  return { ...value, symbols: [property, ...value.symbols] };
}

/** Returns the variable that a property of an object literal is set to, if it is set to one. */
export function referentOf({ checker }: Project, { valueDeclaration: node }: Symbol): Symbol | undefined {
  if (node && ts.isShorthandPropertyAssignment(node)) return checker.getShorthandAssignmentValueSymbol(node);
  return node && ts.isPropertyAssignment(node) ? checker.getSymbolAtLocation(node.initializer) : undefined;
}

/** Maps a name in compiled code to the same name in the declaration file, which still has its types. */
export function declared({ checker, code, source }: Project, symbol: Symbol): Symbol {
  if (code === source || symbol.valueDeclaration?.getSourceFile() !== code) return symbol;
  // A class member must not be mistaken for a top-level variable of the same name.
  if (symbol.flags & ts.SymbolFlags.ClassMember && !isExportAssignment(symbol.valueDeclaration)) return symbol;
  const counterpart = checker.resolveName(symbol.name, source, ts.SymbolFlags.Value, true);
  return counterpart ? checker.getExportSymbolOfSymbol(counterpart) : symbol;
}

/** Whether the node is `exports.name = …`, or the target of that assignment. */
export function isExportAssignment(node: Node): boolean {
  const target = ts.isBinaryExpression(node) ? node.left : node;
  return ts.isPropertyAccessExpression(target) && /^(?:module\.)?exports\b/.test(target.getText());
}

function symbolAt({ checker }: Project, expression: Expression): Symbol | undefined {
  const isName = ts.isIdentifier(expression) || ts.isPropertyAccessExpression(expression);
  return isName ? checker.getSymbolAtLocation(expression) : undefined;
}

/** Returns the expression that a name was initialised with, following any other names on the way. */
function originOf(project: Project, symbol: Symbol, seen: readonly Symbol[] = []): Expression | undefined {
  const initializer = symbol.valueDeclaration && initializerOf(symbol.valueDeclaration);
  const expression = initializer && unwrap(initializer);
  const next = referentOf(project, symbol) ?? (expression && symbolAt(project, expression));
  if (!next) return expression;
  return seen.includes(next) ? undefined : originOf(project, resolveAlias(project.checker, next), [...seen, next]);
}

function initializerOf(node: Node): Expression | undefined {
  if (ts.isExportAssignment(node)) return node.expression;
  if (ts.isVariableDeclaration(node) || ts.isPropertyAssignment(node) || ts.isPropertyDeclaration(node))
    return node.initializer;
  // In JavaScript, `this.name = …` and `exports.name = …` are declarations too.
  const assignment = ts.isPropertyAccessExpression(node) ? node.parent : node;
  return ts.isBinaryExpression(assignment) ? assignment.right : undefined;
}
