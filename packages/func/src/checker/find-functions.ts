// Which functions of a module may become commands.
import type { CallExpression, Expression, Node, Symbol, Type } from 'typescript';
import type { Signature } from '../signatures/format.js';
import type { Project } from './project.js';
import { bare, descendants, exportsOf, original, ts } from './typescript.js';

export interface Found extends Pick<Signature, 'use' | 'key'> {
  readonly type: Type;
  /** The names that it goes by, any of which may have the doc comment. */
  readonly symbols: readonly Symbol[];
}

const ENTRY_POINTS = ['main', 'singleMain', 'funcParser'];

export function functionsOf(project: Project): Found[] {
  const { checker, code, source } = project;
  const passed = descendants(code, ts.isCallExpression).flatMap((call) => {
    const entryPoint = entryPointOf(project, call);
    const values = entryPoint ? alternatives(call.arguments[1]!) : [];
    return values.flatMap((value) => (entryPoint === 'main' ? commands(project, value) : single(project, value)));
  });
  const exported = exportsOf(checker, source).map((symbol) => byName(project, symbol.name, symbol));
  return [...passed, ...exported].filter(({ type }) => type.getCallSignatures().length > 0);
}

/** Which of our functions is called, if any. By name, since our own declarations may be out of the checker's reach. */
export function entryPointOf({ checker }: Project, call: CallExpression): string | undefined {
  if (call.arguments.length < 2) return undefined;
  let callee = bare(call.expression);
  // CommonJS output calls `(0, func_1.main)(…)`.
  if (ts.isBinaryExpression(callee)) callee = callee.right;
  if (ts.isPropertyAccessExpression(callee)) return ENTRY_POINTS.find((name) => name === callee.name.text);
  const declaration = ts.isIdentifier(callee) ? checker.getSymbolAtLocation(callee)?.declarations?.[0] : undefined;
  if (!declaration || !(ts.isImportSpecifier(declaration) || ts.isBindingElement(declaration))) return undefined;
  return ENTRY_POINTS.find((name) => name === (declaration.propertyName ?? declaration.name).getText());
}

/** The type of `a ? f : g` would blend two functions, so each is taken by itself. */
function alternatives(expression: Expression): Expression[] {
  const value = bare(expression);
  return ts.isConditionalExpression(value) ? [value.whenTrue, value.whenFalse].flatMap(alternatives) : [value];
}

function single(project: Project, value: Expression): Found[] {
  const { checker } = project;
  const symbol = checker.getSymbolAtLocation(value);
  if (ts.isElementAccessExpression(value) && !symbol) {
    return commands(project, value.expression).map((found) => ({ ...found, use: 'single', key: undefined }));
  }
  if (symbol && varies(symbol)) return functionsInScope(project, value);
  const target = symbol && declared(project, original(checker, symbol));
  const type = target && target !== symbol ? checker.getTypeOfSymbol(target) : checker.getTypeAtLocation(value);
  const members = type.isUnion() ? type.types : [type];
  return members.map((member) => ({ use: 'single', type: member, symbols: target ? [target] : [] }));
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
  const target = declared(project, original(project.checker, symbol));
  return { use: 'export', key, type: project.checker.getTypeOfSymbol(target), symbols: [target] };
}

function commands(project: Project, value: Expression): Found[] {
  const { checker } = project;
  // An annotation such as `Record<string, Function>` hides what the object holds.
  const holder = checker.getSymbolAtLocation(value);
  const variable = holder && original(checker, holder).valueDeclaration;
  const literal = variable && ts.isVariableDeclaration(variable) && variable.initializer && bare(variable.initializer);
  const object = checker.getTypeAtLocation(literal && ts.isObjectLiteralExpression(literal) ? literal : value);
  return object.getProperties().map((property) => {
    const target = declared(project, original(checker, valueOf(project, property.valueDeclaration) ?? property));
    return { use: 'command', key: property.name, type: checker.getTypeOfSymbol(target), symbols: [property, target] };
  });
}

/** What a property of an object literal refers to: `hello` in `{ hello }` and in `{ hi: hello }`. */
function valueOf({ checker }: Project, property: Node | undefined): Symbol | undefined {
  if (property && ts.isShorthandPropertyAssignment(property))
    return checker.getShorthandAssignmentValueSymbol(property);
  return property && ts.isPropertyAssignment(property) ? checker.getSymbolAtLocation(property.initializer) : undefined;
}

/** For a name in compiled code, the same name in the declaration file, which still has its types. */
function declared({ checker, code, source }: Project, symbol: Symbol): Symbol {
  if (code === source || symbol.valueDeclaration?.getSourceFile() !== code) return symbol;
  const twin = checker.resolveName(symbol.name, source, ts.SymbolFlags.Value, true);
  return twin ? checker.getExportSymbolOfSymbol(twin) : symbol;
}
