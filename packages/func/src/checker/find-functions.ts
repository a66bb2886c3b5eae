// Which functions of a module may become commands.
import type { CallExpression, Expression, Node, Symbol } from 'typescript';
import { exportedGroups, type Found, type FoundMembers, isCallable, merged, passedMembers } from './members.js';
import type { Project } from './project.js';
import { branchesOf, unwrap, descendants, exportsOf, ts } from './typescript.js';
import { valueAt, valueOf } from './values.js';

const ENTRY_POINTS = ['main', 'singleMain', 'funcParser'];

export function findFunctions(project: Project): FoundMembers {
  const { checker, code, source } = project;
  const calls = descendants(code, ts.isCallExpression).flatMap((call) => {
    const entryPoint = entryPointOf(project, call);
    return (entryPoint ? branchesOf(call.arguments[1]!) : []).map((value) =>
      entryPoint === 'main' ? passedMembers(project, valueAt(project, value)) : { functions: single(project, value) },
    );
  });
  const passed = merged(calls);
  const exports = exportsOf(checker, source);
  const functions = [...passed.functions, ...exports.map((symbol) => byName(project, symbol.name, symbol))];
  // A module that passes nothing by itself may lend its objects and classes to a call elsewhere.
  const passesNothing = passed.functions.length + passed.groups.length === 0;
  const groups = passesNothing ? exports.flatMap((symbol) => exportedGroups(project, symbol)) : passed.groups;
  return { functions: functions.filter(isCallable), groups, omitted: passed.omitted };
}

/** Which of our functions is called, if any. By name, since our own declarations may be out of the checker's reach. */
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
  // The type at the place of use is the narrower one, unless that place is compiled code.
  const type = symbol && value.symbols.at(-1) === symbol ? checker.getTypeAtLocation(expression) : value.type;
  return (type.isUnion() ? type.types : [type]).map((member) => ({ ...value, use: 'single', type: member }));
}

/** A parameter, a loop's variable or a `let` has one type for several functions, with the names of only one. */
function varies({ valueDeclaration: node }: Symbol): boolean {
  if (!node || !ts.isVariableDeclaration(node)) return node !== undefined && ts.isParameter(node);
  const isConstant = node.parent.flags & ts.NodeFlags.Const;
  return !node.getSourceFile().isDeclarationFile && !(isConstant && node.initializer);
}

/** The module's own names and imports, to be matched by name at run time. */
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
