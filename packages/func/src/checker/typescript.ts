// Loads the TypeScript compiler, and has small helpers for its API.
import type * as TypeScript from 'typescript';

/** The compiler. It is loaded in a way that bundlers do not follow, so that its 9 MB stay out of a user's bundle. */
export const ts = process.getBuiltinModule('node:module').createRequire(import.meta.url)(
  'typescript',
) as typeof TypeScript;

/** Returns the symbol that an imported or re-exported name stands for. */
export function resolveAlias(checker: TypeScript.TypeChecker, symbol: TypeScript.Symbol): TypeScript.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** Returns the members of a union, or else the type itself. */
export function membersOf(type: TypeScript.Type): readonly TypeScript.Type[] {
  return type.isUnion() ? type.types : [type];
}

export function exportsOf(checker: TypeScript.TypeChecker, module: TypeScript.Node): TypeScript.Symbol[] {
  // A CommonJS file has a symbol too, which `getSymbolAtLocation` does not give.
  const symbol = checker.getSymbolAtLocation(module) ?? (module as { symbol?: TypeScript.Symbol }).symbol;
  return symbol ? checker.getExportsOfModule(symbol) : [];
}

/** Strips the parentheses and type assertions around an expression. */
export function unwrap(expression: TypeScript.Expression): TypeScript.Expression {
  const isWrapper =
    ts.isParenthesizedExpression(expression) || ts.isAsExpression(expression) || ts.isSatisfiesExpression(expression);
  return isWrapper ? unwrap(expression.expression) : expression;
}

/** Splits `a ? f : g` into `f` and `g`, because the type of the whole would blend the two values. */
export function branchesOf(expression: TypeScript.Expression): TypeScript.Expression[] {
  const value = unwrap(expression);
  return ts.isConditionalExpression(value) ? [value.whenTrue, value.whenFalse].flatMap(branchesOf) : [value];
}

/** Lists the nodes under `root` that pass a test, in source order. */
export function descendants<Found extends TypeScript.Node>(
  root: TypeScript.Node,
  test: (node: TypeScript.Node) => node is Found,
): Found[] {
  const found: Found[] = [];
  const visit = (node: TypeScript.Node): void => {
    if (test(node)) found.push(node);
    node.forEachChild(visit);
  };
  visit(root);
  return found;
}
