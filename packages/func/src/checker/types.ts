// Converts the compiler's types to the `Type` of the stored format. A type that is not recognised becomes
// `unsupported`: it is never taken for a string.
import type * as TS from 'typescript';
import { PLUGIN_TYPES, type PluginTypeName } from '../plugin-types.js';
import type { Choices, Literal, Shape, Type } from '../signatures/format.js';
import { alternativesOf, concreteMembers } from './alternatives.js';
import { homeOf } from './class-home.js';
import { packageOf, type Project, RUNTIME_PACKAGES } from './project.js';
import { itemsOf, partsOf, unalias, type Written, writtenMembers, writtenOrder } from './type-nodes.js';
import { membersOf, ts } from './typescript.js';

const Flags = ts.TypeFlags;

export function mayBeUndefined(type: TS.Type): boolean {
  return membersOf(type).some(({ flags }) => flags & Flags.Undefined);
}

export function mayBeNull({ checker }: Project, type: TS.Type): boolean {
  return membersOf(checker.getBaseConstraintOfType(type) ?? type).some(({ flags }) => flags & Flags.Null);
}

/**
 * Returns the type of a value that was given: without `null` and `undefined`, and for a type parameter its constraint.
 */
export function presentType({ checker }: Project, type: TS.Type): TS.Type {
  if (type.flags & (Flags.Any | Flags.Unknown)) return type;
  const isGeneric = membersOf(type).some(({ flags }) => flags & Flags.TypeParameter);
  return checker.getNonNullableType(
    isGeneric ? (checker.getBaseConstraintOfType(type) ?? checker.getUnknownType()) : type,
  );
}

/**
 * Describes a type. `node` is the type as its author wrote it, if there is an annotation. `depth` counts the
 * collections around it, and stops the recursion in a type that contains itself.
 */
export function describeType(project: Project, declared: TS.Type, node: TS.TypeNode | undefined, depth = 0): Type {
  const type = presentType(project, declared);
  const written = unalias(project, node);
  const symbols = [...written.aliases, type.aliasSymbol, type.getSymbol()].filter((symbol) => symbol !== undefined);
  for (const symbol of symbols)
    for (const one of symbol.declarations ?? []) project.files.use(one.getSourceFile().fileName);
  const names = [...new Set(symbols.map(({ name }) => name))].filter((name) => !name.startsWith('__'));

  const text = (node?.getText() ?? project.checker.typeToString(declared)).replace(/\s+/g, ' ');
  const shape =
    pluginShape(project, type, symbols, written, text) ??
    wordShape(project, type, node, text) ??
    unionShape(project, type, node, text, depth) ??
    classShape(project, type) ??
    (depth < 2 ? tupleShape(project, type, written, text, depth + 1) : undefined) ??
    (depth < 2 ? collectionShape(project, type, written, depth + 1) : undefined);
  // The types inferred for `(a)`, `(a = null)` and `(a = [])` do not say what the author meant.
  const isInferred = !node && depth === 0 && /^(?:any|never|null|undefined)(?:\[])?(?: \| undefined)?$/.test(text);
  const isUnresolved = Boolean(node && type.flags & Flags.Any) && type !== project.checker.getAnyType();
  const described: Type = {
    ...(shape ?? { kind: 'unsupported', text }),
    names: names.length > 0 ? names : undefined,
    missing: isInferred || isUnresolved || undefined,
  };
  if ((shape && shape.kind !== 'union') || depth > 2) return described;

  const alternatives = alternativesOf(
    project,
    { type, declared, node, text },
    {
      type: (part, partNode, isItem) => describeType(project, part, partNode, isItem ? depth + 1 : depth),
      choices: (literals) => choiceShape(project, inWrittenOrder(project, literals, node))?.choices,
    },
  );
  const choices = alternatives.at(-1)?.kind === 'string' ? undefined : lookalikeChoices(project, declared, node);
  if (choices) alternatives.push({ kind: 'choice', choices, since: 4 });
  return alternatives.length > 0 ? { ...described, alternatives } : described;
}

/** Recognises the types that a plugin reads, such as `Date` and `InputFile`, by name and by declaring package. */
function pluginShape(
  project: Project,
  type: TS.Type,
  symbols: readonly TS.Symbol[],
  { node }: Written,
  text: string,
): Shape | undefined {
  const symbol = symbols.find(({ name, declarations = [] }) => {
    if (!Object.hasOwn(PLUGIN_TYPES, name)) return false;
    const { home } = PLUGIN_TYPES[name as PluginTypeName];
    const homes = home === 'global' ? RUNTIME_PACKAGES : [`@spargear/${home}`, 'spargear'];
    return declarations.some((one) => homes.includes(packageOf(project, one.getSourceFile())));
  });
  if (!symbol) return undefined;
  // The plugins' specs read text files and any IP address, so they do not fit `InputFile<Buffer>` or `IpAddress<4>`.
  const given = symbol.name === 'InputFile' ? project.checker.getTypeArguments(type as TS.TypeReference)[0] : undefined;
  const isVariant = given ? !(given.flags & Flags.String) : symbol.name === 'IpAddress' && node && !type.isUnion();
  return isVariant ? { kind: 'unsupported', text } : { kind: 'plugin', name: symbol.name as PluginTypeName };
}

/** Recognises the primitive types, `Int`, and unions of literals. */
function wordShape(project: Project, type: TS.Type, node: TS.TypeNode | undefined, text: string): Shape | undefined {
  if (type.flags & Flags.Any) {
    if (!node) return { kind: 'untyped' };
    if (type === project.checker.getAnyType()) return { kind: 'unsupported', text };
    return { kind: 'unsupported', text: `${text}, which was not found,` };
  }
  if (type.flags & Flags.String) return { kind: 'string' };
  if (type.flags & Flags.Number) return { kind: 'number' };
  if (type.flags & Flags.BigInt) return { kind: 'bigint' };
  if (type.flags & Flags.Boolean) return { kind: 'boolean' };
  if (type.isIntersection() && type.types.length === 2 && type.getProperty('~int')) return { kind: 'int' };

  const members = membersOf(type);
  // `'a' | (string & {})` suggests some words, and accepts any.
  if (members.some(isOpenString) && members.every((one) => isOpenString(one) || one.isStringLiteral()))
    return { kind: 'string' };
  return choiceShape(project, inWrittenOrder(project, members, node));
}

/** Sorts a union's members as its author wrote them, for help. The compiler keeps them in an order of its own. */
function inWrittenOrder(project: Project, members: readonly TS.Type[], node: TS.TypeNode | undefined): TS.Type[] {
  const order = writtenOrder(project, node).map((one) => project.checker.typeToString(one));
  const place = (member: TS.Type): number => order.indexOf(project.checker.typeToString(member));
  return members.toSorted((a, b) => place(a) - place(b));
}

/**
 * Recognises literals beside one other type, as in `number | 'auto'`. A union of two open types, such as `number |
 * string`, is read through its alternatives instead.
 */
function unionShape(
  project: Project,
  type: TS.Type,
  node: TS.TypeNode | undefined,
  text: string,
  depth: number,
): Shape | undefined {
  const isLiteral = (member: TS.Type): boolean => literalOf(project, member) !== undefined;
  const literals = choiceShape(project, inWrittenOrder(project, membersOf(type).filter(isLiteral), node));
  const open = membersOf(type).filter((member) => !isLiteral(member));
  if (!literals || open.length === 0) return undefined;

  // The written form keeps the other type's name, and keeps it whole even if it is a union itself, as `IpAddress` is.
  const typeOf = (member: TS.TypeNode): TS.Type => project.checker.getTypeFromTypeNode(member);
  const written = writtenMembers(project, node, (member) => membersOf(typeOf(member)).some(isLiteral)).find((member) =>
    open.every((one) => membersOf(typeOf(member)).includes(one)),
  );
  if (!written && open.length > 1) return undefined;
  const other = describeType(project, written ? typeOf(written) : open[0]!, written, depth);
  return { kind: 'union', text, choices: literals.choices, other };
}

function tupleShape(project: Project, type: TS.Type, written: Written, text: string, depth: number): Shape | undefined {
  if (!project.checker.isTupleType(type)) return undefined;
  const { elementFlags, labeledElementDeclarations, minLength } = (type as TS.TupleTypeReference).target;
  const variable = elementFlags.findIndex((flags) => flags & ts.ElementFlags.Variable);
  if (elementFlags.length === 0 || (variable >= 0 && variable < elementFlags.length - 1)) return undefined;
  const types = project.checker.getTypeArguments(type as TS.TypeReference);
  const nodes = itemsOf(project, written, elementFlags.length);
  const items = elementFlags.map((_, index) => ({
    label: labeledElementDeclarations?.[index]?.name.getText(),
    type: describeType(project, types[index]!, nodes[index], depth),
  }));
  return { kind: 'tuple', text, items, least: minLength, variadic: variable >= 0 || undefined };
}

/** Whether the type is `string & {}`. */
function isOpenString(type: TS.Type): boolean {
  if (!type.isIntersection()) return false;
  const isEmpty = (one: TS.Type): boolean => Boolean(one.flags & Flags.Object) && one.getProperties().length === 0;
  return type.types.some(({ flags }) => flags & Flags.String) && type.types.some(isEmpty);
}

/** Gives each literal or enum member its word. Returns `undefined` if there is any other member. */
function choiceShape(project: Project, members: readonly TS.Type[]): { kind: 'choice'; choices: Choices } | undefined {
  const choices = members.flatMap((member): (readonly [string, Literal | undefined])[] => {
    const value = literalOf(project, member);
    if (!(member.flags & Flags.EnumLiteral)) return [[typeof value === 'object' ? value.bigint : String(value), value]];
    return enumNames(project, member, value).map((name) => [name, value]);
  });
  const isClosed = choices.every((choice): choice is [string, Literal] => choice[1] !== undefined);
  // In `1 | '1'`, one word would stand for two values.
  const isDistinct = new Set(choices.map(([word]) => word)).size === choices.length;
  return isClosed && isDistinct && choices.length > 0 ? { kind: 'choice', choices } : undefined;
}

/** Returns the choices of a union such as `'4' | '6' | 4 | 6`. A word that stands for several values gives the string. */
function lookalikeChoices(project: Project, type: TS.Type, node: TS.TypeNode | undefined): Choices | undefined {
  const literals = inWrittenOrder(project, concreteMembers(project, type), node);
  const all = literals.flatMap((member) => choiceShape(project, [member])?.choices ?? []);
  const values = new Map<string, Literal>();
  for (const [word, value] of all) if (!values.has(word) || value === word) values.set(word, value);
  return values.size < all.length ? [...values] : undefined;
}

function literalOf({ checker }: Project, type: TS.Type): Literal | undefined {
  if (type.isStringLiteral() || type.isNumberLiteral()) return type.value;
  if (type.flags & Flags.BooleanLiteral) return checker.typeToString(type) === 'true';
  if (!(type.flags & Flags.BigIntLiteral)) return undefined;
  const { negative, base10Value } = (type as TS.BigIntLiteralType).value;
  return { bigint: `${negative ? '-' : ''}${base10Value}` };
}

/** Lists all the names that an enum has for a value, since the compiler keeps only one type for them. */
function enumNames({ checker }: Project, member: TS.Type, value: Literal | undefined): string[] {
  const declaration = member.symbol.valueDeclaration!;
  const { members } = (ts.isEnumMember(declaration) ? declaration.parent : declaration) as TS.EnumDeclaration;
  const sameName = members.filter((one) => checker.getConstantValue(one) === value);
  return sameName.map(({ name }) => (ts.isStringLiteralLike(name) ? name.text : name.getText()));
}

function classShape(project: Project, type: TS.Type): Shape | undefined {
  const symbol = type.getSymbol();
  const declaration = symbol?.valueDeclaration;
  if (!symbol || !declaration || !ts.isClassLike(declaration) || type.getConstructSignatures().length > 0)
    return undefined;
  return {
    kind: 'class',
    name: ts.getNameOfDeclaration(declaration)?.getText() ?? symbol.name,
    home: homeOf(project, declaration),
    hasSpec: project.checker.getTypeOfSymbol(symbol).getProperty('argSpec') && true,
    takesNoText: !takesText(project, symbol) || undefined,
  };
}

/** Whether a class has a constructor whose first parameter can be a string or a number. */
function takesText({ checker }: Project, symbol: TS.Symbol): boolean {
  const constructors = checker.getTypeOfSymbol(symbol).getConstructSignatures();
  const firstTypes = constructors.flatMap((one) => (one.parameters[0] ? [one.getTypeParameterAtPosition(0)] : []));
  const words = [checker.getStringType(), checker.getNumberType()];
  const bases = firstTypes.map((type) => checker.getBaseConstraintOfType(type) ?? type);
  const isWord = (type: TS.Type): boolean =>
    Boolean(type.flags & (Flags.StringLike | Flags.NumberLike)) ||
    words.some((word) => checker.isTypeAssignableTo(word, type));
  return bases.flatMap(membersOf).some(isWord);
}

/** Recognises arrays, sets, maps and records. */
function collectionShape(project: Project, type: TS.Type, written: Written, depth: number): Shape | undefined {
  const { checker, program } = project;
  const isStandard = type
    .getSymbol()
    ?.declarations?.some((one) => program.isSourceFileDefaultLibrary(one.getSourceFile()));
  const kind = isStandard ? /^(?:Readonly)?(Array|Set|Map)$/.exec(type.symbol.name)?.[1]?.toLowerCase() : undefined;
  const describe = (parts: readonly TS.Type[]): Type[] =>
    parts.map((part, index) => describeType(project, part, partsOf(written, parts.length)[index], depth));

  if (kind === 'array' || kind === 'set' || kind === 'map') {
    const [first, second] = describe(checker.getTypeArguments(type as TS.TypeReference)) as [Type, Type];
    return kind === 'map' ? { kind, key: first, item: second } : { kind, item: first };
  }
  if (!(type.flags & Flags.Object)) return undefined;
  const properties = type.getProperties();
  const [index, ...others] = checker.getIndexInfosOfType(type);
  if (index && others.length === 0 && properties.length === 0) {
    const [key, item] = describe([index.keyType, index.type]) as [Type, Type];
    return { kind: 'record', key, item };
  }
  return index ? undefined : closedRecordShape(project, properties, partsOf(written, 2), depth);
}

/** Recognises `Record<'a' | 'b', V>`, which the compiler shows as an object whose properties have no declarations. */
function closedRecordShape(
  project: Project,
  properties: readonly TS.Symbol[],
  [keyNode, itemNode]: readonly (TS.TypeNode | undefined)[],
  depth: number,
): Shape | undefined {
  // Only this internal link tells a key that is an enum's member from the text of its value.
  const keys = properties.map((property) => (property as { links?: { nameType?: TS.Type } }).links?.nameType);
  const items = new Set(properties.map((property) => project.checker.getTypeOfSymbol(property)));
  const isRecord = items.size === 1 && properties.every(({ declarations }) => !declarations?.length);
  if (!isRecord || !keys.every((key) => key !== undefined)) return undefined;
  const key = keyNode
    ? describeType(project, project.checker.getTypeFromTypeNode(keyNode), keyNode, depth)
    : choiceShape(project, keys);
  const needs = properties.filter(({ flags }) => !(flags & ts.SymbolFlags.Optional)).map(({ name }) => name);
  return key && { kind: 'record', key, item: describeType(project, [...items][0]!, itemNode, depth), needs };
}
