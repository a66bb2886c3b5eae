// Reads types as their author wrote them. The compiler's own types lack two things that a command line needs: the
// aliases of primitive types, and the order of a union's members.
import type * as TS from 'typescript';
import type { Project } from './project.js';
import { resolveAlias, ts } from './typescript.js';

/** A written type with its aliases resolved. */
export interface Written {
  /** The names that lead to the type, outermost first. */
  readonly aliases: readonly TS.Symbol[];
  /** The type that the last of those names stands for. */
  readonly node: TS.TypeNode | undefined;
}

const NOTHING = /^(?:undefined|null)$/;

/** Follows type aliases and JSDoc typedefs to their definition, and collects their names. */
export function unalias(project: Project, node: TS.TypeNode | undefined, aliases: TS.Symbol[] = []): Written {
  if (!node) return { aliases, node };
  const inner = contentOf(node);
  if (inner) return unalias(project, inner, aliases);
  const named = ts.isTypeReferenceNode(node) ? node.typeName : ts.isImportTypeNode(node) ? node.qualifier : undefined;
  const found = named && project.checker.getSymbolAtLocation(named);
  const symbol = found && resolveAlias(project.checker, found);
  const declaration = symbol?.declarations?.find((one) => ts.isTypeAliasDeclaration(one) || ts.isJSDocTypedefTag(one));
  if (!symbol || aliases.includes(symbol)) return { aliases, node };
  if (declaration) project.files.use(declaration.getSourceFile().fileName);
  // Stop at a generic alias: its definition shows the type parameters, and not the arguments given here.
  if (!declaration || (node as TS.NodeWithTypeArguments).typeArguments) return { aliases: [...aliases, symbol], node };
  const definition = ts.isTypeAliasDeclaration(declaration) ? declaration.type : declaration.typeExpression;
  return unalias(project, definition, [...aliases, symbol]);
}

/** Returns the type inside parentheses, `readonly`, `| undefined` and the like. */
function contentOf(node: TS.TypeNode): TS.TypeNode | undefined {
  if (ts.isParenthesizedTypeNode(node) || ts.isJSDocTypeExpression(node) || ts.isJSDocOptionalType(node))
    return node.type;
  if (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.ReadonlyKeyword) return node.type;
  const members = ts.isUnionTypeNode(node) ? node.types.filter((member) => !NOTHING.test(member.getText())) : [];
  return members.length === 1 ? members[0] : undefined;
}

/** Returns the written key and item types of a collection that has `count` type arguments. */
export function partsOf({ node }: Written, count: number): readonly (TS.TypeNode | undefined)[] {
  if (node && (ts.isArrayTypeNode(node) || ts.isJSDocVariadicType(node)))
    return [ts.isArrayTypeNode(node) ? node.elementType : node.type];
  const isStandard =
    node && ts.isTypeReferenceNode(node) && /^(?:Record|(?:Readonly)?(?:Array|Set|Map))$/.test(node.typeName.getText());
  return isStandard && node.typeArguments?.length === count ? node.typeArguments : [];
}

/** Returns the written types of a tuple's items, or none if a spread of another tuple has shifted their positions. */
export function itemsOf(project: Project, { node }: Written, count: number): readonly (TS.TypeNode | undefined)[] {
  if (!node || !ts.isTupleTypeNode(node) || node.elements.length !== count) return [];
  return node.elements.map((element) => {
    const isNamed = ts.isNamedTupleMember(element);
    if (ts.isRestTypeNode(element) || (isNamed && element.dotDotDotToken))
      return partsOf(unalias(project, element.type), 1)[0];
    return isNamed || ts.isOptionalTypeNode(element) ? element.type : element;
  });
}

/**
 * Lists the members of a union as they are written. A member for which `isMixed` is true is replaced by its own
 * members, or dropped if it is not written as a union.
 */
export function writtenMembers(
  project: Project,
  written: TS.TypeNode | undefined,
  isMixed: (member: TS.TypeNode) => boolean,
): TS.TypeNode[] {
  const { node } = unalias(project, written);
  if (!node || !ts.isUnionTypeNode(node)) return [];
  return node.types.flatMap((member) => (isMixed(member) ? writtenMembers(project, member, isMixed) : [member]));
}

/** Lists the members of a union in the order in which they are written. */
export function writtenOrder(project: Project, written: TS.TypeNode | undefined): TS.Type[] {
  const { checker } = project;
  const { node } = unalias(project, written);
  if (!node) return [];
  if (ts.isUnionTypeNode(node)) return node.types.flatMap((member) => writtenOrder(project, member));
  // `(typeof LEVELS)[number]`
  const tuple = ts.isIndexedAccessTypeNode(node) ? checker.getTypeFromTypeNode(node.objectType) : undefined;
  if (tuple && checker.isTupleType(tuple)) return [...checker.getTypeArguments(tuple as TS.TypeReference)];
  const type = checker.getTypeFromTypeNode(node);
  return type.isUnion() ? type.types : [type];
}
