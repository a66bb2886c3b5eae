// Finds the functions that may become commands: those that a module passes to `main`, `singleMain` or `funcParser`, and
// those that it exports.
import type { CallExpression, Expression, Node, Symbol } from 'typescript';
import { exportedGroups, type Found, type FoundMembers, isCallable, merged, passedMembers } from './members.js';
import type { Project } from './project.js';
import { branchesOf, unwrap, descendants, exportsOf, ts } from './typescript.js';
import { valueAt, valueOf } from './values.js';

const ENTRY_POINTS = ['main', 'singleMain', 'funcParser'];

/** A call of `main`, `singleMain` or `funcParser`. */
export interface FoundCall {
  readonly isSingle: boolean;
  readonly members: FoundMembers;
  readonly options: Expression | undefined;
}

export function findCalls(project: Project): FoundCall[] {
  return descendants(project.code, ts.isCallExpression).flatMap((call) => {
    const entryPoint = entryPointOf(project, call);
    if (!entryPoint) return [];
    const isSingle = entryPoint !== 'main';
    const branches = branchesOf(call.arguments[1]!).map((value) =>
      isSingle ? { functions: single(project, value) } : passedMembers(project, valueAt(project, value)),
    );
    const members = merged(branches);
    return [{ isSingle, members, options: call.arguments[2] }];
  });
}

/** Collects the functions and groups of every call in the module, followed by its exports. */
export function findFunctions(project: Project): FoundMembers {
  const passed = merged(findCalls(project).map(({ members }) => members));
  const exports = exportsOf(project.checker, project.source);
  const functions = [...passed.functions, ...exports.map((symbol) => byName(project, symbol.name, symbol))];
  // A module that makes no call itself may export objects and classes for a call in another module.
  const passesNothing = passed.functions.length + passed.groups.length === 0;
  const groups = passesNothing ? exports.flatMap((symbol) => exportedGroups(project, symbol)) : passed.groups;
  return { ...passed, functions: functions.filter(isCallable), groups };
}

/**
 * Returns the name of the entry point that a call invokes, if any. It goes by name, because this package's declarations
 * may be out of the checker's reach.
 */
export function entryPointOf({ checker }: Project, call: CallExpression): string | undefined {
  if (call.arguments.length < 2) return undefined;
  let callee = unwrap(call.expression);
  // CommonJS output calls `(0, func_1.main)(…)`.
  if (ts.isBinaryExpression(callee)) callee = callee.right;
  if (ts.isPropertyAccessExpression(callee)) return ENTRY_POINTS.find((name) => name === callee.name.text);
  const declaration = ts.isIdentifier(callee) ? checker.getSymbolAtLocation(callee)?.declarations?.[0] : undefined;
  if (!declaration || !(ts.isImportSpecifier(declaration) || ts.isBindingElement(declaration))) return undefined;
  return ENTRY_POINTS.find((name) => name === (declaration.propertyName ?? declaration.name).getText());
}

/** Lists the functions that the argument of `singleMain` or `funcParser` can be. */
function single(project: Project, expression: Expression): Found[] {
  const { checker } = project;
  const symbol = checker.getSymbolAtLocation(expression);
  if (ts.isElementAccessExpression(expression) && !symbol) {
    const { functions, groups } = passedMembers(project, valueAt(project, expression.expression));
    const methods = groups.flatMap((group) => (group.key === undefined ? group.functions : []));
    return [...functions, ...methods].map((found) => ({ ...found, use: 'single', key: undefined }));
  }
  if (symbol && varies(symbol)) return functionsInScope(project, expression);
  const value = symbol ? valueOf(project, symbol) : valueAt(project, expression);
  // The type at the call is narrower than the declared one, but compiled code has only the declared one.
  const type = symbol && value.symbols.at(-1) === symbol ? checker.getTypeAtLocation(expression) : value.type;
  return (type.isUnion() ? type.types : [type]).map((member) => ({ ...value, use: 'single', type: member }));
}

/**
 * Whether a name can hold different functions: a parameter, a loop variable or a `let`. Its type would show the
 * parameter names of only one of them.
 */
function varies({ valueDeclaration: node }: Symbol): boolean {
  if (!node || !ts.isVariableDeclaration(node)) return node !== undefined && ts.isParameter(node);
  const isConstant = node.parent.flags & ts.NodeFlags.Const;
  return !node.getSourceFile().isDeclarationFile && !(isConstant && node.initializer);
}

/** Lists the module's own names and imports, from which the right function is picked by name at run time. */
function functionsInScope(project: Project, place: Node): Found[] {
  const { checker, code } = project;
  const symbols = checker.getSymbolsInScope(place, ts.SymbolFlags.Value | ts.SymbolFlags.Alias);
  return symbols
    .filter((symbol) => symbol.declarations?.[0]?.getSourceFile() === code && !varies(symbol))
    .map((symbol) => byName(project, symbol.name, checker.getExportSymbolOfSymbol(symbol)));
}

function byName(project: Project, key: string, symbol: Symbol): Found {
  return { ...valueOf(project, symbol), use: 'export', key };
}
