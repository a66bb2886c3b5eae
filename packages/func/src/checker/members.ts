// Decides which members of an object, a module or an instance are commands, and which are groups of commands.
import type { Declaration, Expression, Node, SourceFile, Symbol, Type } from 'typescript';
import type { Group, Signature } from '../signatures/format.js';
import { isInstalled } from './files.js';
import { packageOf, type Project, RUNTIME_PACKAGES } from './project.js';
import { branchesOf, ts } from './typescript.js';
import { declared, isExportAssignment, referentOf, type Value, valueAt, valueOf, valueOfProperty } from './values.js';

/** A function that may become a command. */
export interface Found extends Value, Pick<Signature, 'use' | 'key'> {}

/** The checker's form of `Members` in signatures/format.ts, before the types are described. */
export interface FoundMembers {
  readonly functions: readonly Found[];
  readonly groups: readonly FoundGroup[];
  readonly omitted: readonly string[];
  /** The keys that are not a module's exports. */
  readonly named: readonly string[];
  /** Whether there are a module's exports among the members. */
  readonly hasExports: boolean;
}

export interface FoundGroup extends FoundMembers, Pick<Group, 'use' | 'key' | 'className' | 'problem' | 'since'> {
  /** The declarations that may hold the group's doc comment. */
  readonly symbols: readonly Symbol[];
}

/** The declarations of the properties that lead from `main`'s argument to a value. */
type PropertyPath = readonly (Declaration | undefined)[];

const NONE: FoundMembers = { functions: [], groups: [], omitted: [], named: [], hasExports: false };

export function isCallable({ type }: Value): boolean {
  return type.getCallSignatures().length > 0;
}

export function merged(parts: readonly Partial<FoundMembers>[]): FoundMembers {
  return {
    functions: parts.flatMap(({ functions = [] }) => functions),
    groups: parts.flatMap(({ groups = [] }) => groups),
    omitted: [...new Set(parts.flatMap(({ omitted = [] }) => omitted))],
    named: [...new Set(parts.flatMap(({ named = [] }) => named))],
    hasExports: parts.some(({ hasExports }) => hasExports),
  };
}

/** Lists the members of `main`'s argument. An instance stays a group, so that the methods of two classes never mix. */
export function passedMembers(project: Project, value: Value): FoundMembers {
  return merged(groupsOf(project, value, []).map((group) => (group.className ? { groups: [group] } : group)));
}

/** Describes an exported object of functions, or the instances of an exported class, as groups. */
export function exportedGroups(project: Project, symbol: Symbol): FoundGroup[] {
  const value = valueOf(project, symbol);
  if (isCallable(value) || isLibraryType(value.type)) return [];
  const [constructor] = value.type.getConstructSignatures();
  const groups = constructor
    ? groupsOf(project, { type: constructor.getReturnType(), symbols: [] }, [])
    : groupsOf(project, value, [undefined]).map((group) => ({ ...group, key: symbol.name }));
  return groups.filter(holdsCommands).map((group) => ({ ...group, use: 'export' }));
}

/** Returns one group for each object type that the value can have. */
function groupsOf(project: Project, value: Value, propertyPath: PropertyPath): FoundGroup[] {
  return typesOf(project, value).map((type) => {
    const className = classOf(type) && (ts.getNameOfDeclaration(classOf(type))?.getText() ?? 'default');
    const isRuntimeObject = propertyPath.length > 0 && isNamespaceOfRuntime(project, type);
    const holder = { type, declared: value.type, propertyPath, isRuntimeObject };
    const members = merged(type.getProperties().map((property) => memberOf(project, property, holder)));
    const symbols = [...value.symbols, ...(className && type.symbol ? [type.symbol] : [])];
    const exported = className ? [] : type.getProperties().filter(isExported);
    const named = type.getProperties().flatMap((property) => (exported.includes(property) ? [] : [property.name]));
    const since = isRuntimeObject ? 4 : undefined;
    return { ...members, named, hasExports: exported.length > 0, use: 'command', className, symbols, since };
  });
}

/**
 * Lists the object types that a value can have. The expression that creates the value is preferred to its annotation,
 * since one such as `Record<string, Function>` hides what the object holds.
 */
function typesOf(project: Project, { type, expression }: Value): readonly Type[] {
  const made = expression ? branchesOf(expression).map((one) => madeBy(project, one)) : [undefined];
  const types = new Set(made.map((one) => project.checker.getNonNullableType(one ?? type)));
  const members = [...types].flatMap((one) => (one.isUnion() ? one.types : [one]));
  return members.filter(
    ({ flags }) => flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection | ts.TypeFlags.TypeParameter),
  );
}

/** Returns the type of an object literal or a `new` expression. */
function madeBy(project: Project, expression: Expression): Type | undefined {
  const { checker } = project;
  if (!ts.isObjectLiteralExpression(expression) && !ts.isNewExpression(expression)) return undefined;
  const { type } = valueAt(project, expression);
  const counterpart = classOf(type) && type.symbol && declared(project, type.symbol);
  if (counterpart && counterpart !== type.symbol) return checker.getDeclaredTypeOfSymbol(counterpart);
  return type.flags & ts.TypeFlags.Any ? undefined : type;
}

/** The object whose members are being listed. */
interface Holder {
  readonly type: Type;
  /** The type that the object is declared with. For compiled code, that is the one in the declaration file. */
  readonly declared: Type;
  readonly propertyPath: PropertyPath;
  /** See `isNamespaceOfRuntime`. */
  readonly isRuntimeObject: boolean;
}

/** Classifies one property as a function, a group, an omitted object, or plain data (`NONE`). */
function memberOf(project: Project, property: Symbol, holder: Holder): Partial<FoundMembers> {
  const { name: key, declarations: [node] = [] } = property;
  if (!isPublicMember(project, property, holder)) return NONE;
  const isUntyped = project.code !== project.source && node?.getSourceFile() === project.code;
  const counterpart = isUntyped && !referentOf(project, property) ? holder.declared.getProperty(key) : undefined;
  const whole = valueOfProperty(project, counterpart ?? property);
  const value = { ...whole, type: project.checker.getNonNullableType(whole.type) };
  if (node) project.files.use(node.getSourceFile().fileName);
  if (isCallable(value)) return { functions: [{ ...value, use: 'command', key }] };

  const isObject = value.type.flags & (ts.TypeFlags.Any | ts.TypeFlags.StructuredType | ts.TypeFlags.NonPrimitive);
  if (!isObject || project.checker.isArrayLikeType(value.type)) return NONE;
  if (!mayBeGroup(node, value.type, holder)) return classOf(holder.type) ? NONE : { omitted: [key] };
  if (value.type.getConstructSignatures().length > 0) {
    const problem = 'it is a class; pass an instance of it, or an object of its static methods';
    return { groups: [{ ...NONE, use: 'command', key, symbols: value.symbols, problem }] };
  }
  const groups = groupsOf(project, value, [...holder.propertyPath, node]).filter(holdsCommands);
  if (groups.length > 0) return { groups: groups.map((group) => ({ ...group, key })) };
  // An object with an open type, such as a `Record`, may hold functions after all. It is not marked as omitted, so that
  // the running program reports the missing types.
  return classOf(value.type) || isLibraryType(value.type) ? { omitted: [key] } : NONE;
}

/** Leaves out a class's private members and accessors, and what the runtime provides, such as an emitter's `on`. */
function isPublicMember(
  project: Project,
  { name, flags, declarations = [] }: Symbol,
  { type, propertyPath, isRuntimeObject }: Holder,
): boolean {
  if (name.startsWith('__@') || name.startsWith('#')) return false;
  if (isModule(type) || isRuntimeObject) return true;
  const isOfClass = declarations.some(({ parent }) => ts.isClassLike(parent));
  if (isOfClass && flags & ts.SymbolFlags.Accessor) return false;
  const isConventional = name.startsWith('_') || name === 'toJSON' || name in Object.prototype;
  if (isOfClass && flags & ts.SymbolFlags.Method && isConventional) return false;
  if (declarations.some((one) => ts.getCombinedModifierFlags(one) & ts.ModifierFlags.NonPublicAccessibilityModifier))
    return false;
  const files = declarations.map((one) => one.getSourceFile());
  if (propertyPath.length === 0 && !classOf(type))
    return !files.some((file) => project.program.isSourceFileDefaultLibrary(file));
  return !files.some((file) => isOfRuntime(project, file));
}

function isOfRuntime(project: Project, file: SourceFile): boolean {
  return file.isDeclarationFile && RUNTIME_PACKAGES.includes(packageOf(project, file));
}

/**
 * Whether the type is one that the runtime declares as an interface, but uses as a namespace of functions: `Math`, or a
 * module such as `node:path`. A `Date` or a `Map` is not: it is data, whose methods are not commands.
 */
function isNamespaceOfRuntime(project: Project, type: Type): boolean {
  const symbol = type.getSymbol();
  const nodes = type.getProperties().flatMap(({ declarations = [] }) => declarations);
  if (classOf(type) || isModule(type) || nodes.length === 0) return false;
  if (!nodes.every((node) => !ts.isClassLike(node.parent) && isOfRuntime(project, node.getSourceFile()))) return false;
  const isSingleton = symbol?.valueDeclaration !== undefined && project.checker.getTypeOfSymbol(symbol) === type;
  return isSingleton || nodes.every(isInAmbientModule);
}

/** Whether the node is inside `declare module 'name'`, and is not one of the globals that it adds. */
function isInAmbientModule(node: Node): boolean {
  const isGlobal = (one: Node): boolean => Boolean(one.flags & ts.NodeFlags.GlobalAugmentation);
  const scope = ts.findAncestor(
    node,
    (one) => ts.isModuleDeclaration(one) && (isGlobal(one) || ts.isStringLiteral(one.name)),
  );
  return scope !== undefined && !isGlobal(scope);
}

/** Whether a property comes from a module or a library, whose types may not list all that it has at run time. */
function isExported({ declarations: [node] = [] }: Symbol): boolean {
  if (!node) return false;
  const file = node.getSourceFile();
  const isMember =
    ts.isObjectLiteralElement(node) ||
    ts.isTypeElement(node) ||
    ts.isClassElement(node) ||
    ts.isJSDocPropertyLikeTag(node);
  return !isMember || (file.isDeclarationFile && isInstalled(file.fileName));
}

/** Whether the object in a property was put there to be a group, and is not just a module's export or some state. */
function mayBeGroup(node: Declaration | undefined, type: Type, holder: Holder): boolean {
  if (!node) return true;
  if (holder.propertyPath.includes(node)) return false;
  if (classOf(holder.type)) {
    const written = node.getSourceFile().isDeclarationFile ? ts.SymbolFlags.TypeLiteral : ts.SymbolFlags.ObjectLiteral;
    return isModule(type) || Boolean((type.getSymbol()?.flags ?? 0) & written);
  }
  if (ts.isPropertySignature(node) || ts.isJSDocPropertyLikeTag(node)) return !isLibraryType(holder.type);
  const isInLiteral = ts.isPropertyAssignment(node) || ts.isShorthandPropertyAssignment(node);
  if (isInLiteral && !isExportAssignment(node.parent.parent)) return true;
  // A module that is itself a group has a subgroup for each `export * as name`.
  return holder.propertyPath.length > 0 && isModule(type);
}

function holdsCommands({ functions, groups }: FoundMembers): boolean {
  return functions.length + groups.length > 0;
}

/** Returns the declaration of the class that the type is an instance of. */
function classOf(type: Type): Declaration | undefined {
  const parts = type.isIntersection() ? type.types : [type];
  const node = parts.map((part) => part.getSymbol()?.valueDeclaration).find((one) => one && ts.isClassLike(one));
  return type.getConstructSignatures().length === 0 ? node : undefined;
}

function isModule(type: Type): boolean {
  return Boolean((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.ValueModule) && !classOf(type);
}

/** Whether the type is a class or an interface of an installed package or of the runtime. */
function isLibraryType(type: Type): boolean {
  if (type.isIntersection()) return type.types.some(isLibraryType);
  const { flags = 0, declarations = [] } = type.getSymbol() ?? {};
  const isNamed = flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface);
  return Boolean(isNamed) && declarations.some((one) => isInstalled(one.getSourceFile().fileName));
}
