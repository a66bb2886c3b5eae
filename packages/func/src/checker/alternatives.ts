// Finds simpler types to read in place of one that a command line cannot express: the members of a union, the base of a
// branded type, or an array for an `Iterable`. Every value of an alternative is a valid value of the declared type.
import type * as TS from 'typescript';
import type { Choices, Type } from '../signatures/format.js';
import type { Project } from './project.js';
import { unalias, writtenMembers } from './type-nodes.js';
import { membersOf, ts } from './typescript.js';

const Flags = ts.TypeFlags;

/** The order of preference among alternatives. Text comes first, so that it is never guessed to be a number. */
const SIMPLEST_FIRST: readonly Type['kind'][] = [
  'string',
  'numeric',
  'number',
  'bigint',
  'int',
  'plugin',
  'union',
  'class',
  'array',
  'set',
  'tuple',
  'record',
  'map',
];

/** Callbacks into types.ts that describe the parts of a type. They are passed in because that file imports this one. */
export interface Describer {
  type(type: TS.Type, node: TS.TypeNode | undefined, isItem?: boolean): Type;
  /** Turns literal types into choices. Returns `undefined` unless each has a word of its own. */
  choices(literals: readonly TS.Type[]): Choices | undefined;
}

/** Lists the alternatives of a type, simplest first. `whole.text` is the type as its author wrote it. */
export function alternativesOf(
  project: Project,
  whole: { type: TS.Type; declared: TS.Type; node: TS.TypeNode | undefined; text: string },
  describe: Describer,
): Type[] {
  const { checker } = project;
  const members = concreteMembers(project, whole.declared);
  const typeOf = (node: TS.TypeNode): TS.Type => checker.getTypeFromTypeNode(node);
  const written = writtenMembers(project, whole.node, (node) => typeOf(node).isUnion());
  const describeMember = (member: TS.Type): Type[] => {
    const isWhole = member === whole.type || member === whole.declared;
    const node = isWhole ? whole.node : written.find((one) => typeOf(one) === member);
    if (member.isIntersection() && member.getProperty('~int')) return [{ kind: 'int' }];
    const item = isListLike(project, member) ? itemOf(project, member) : undefined;
    if (!item) return isWhole ? [] : [describe.type(member, node)];
    const [itemNode] = (unalias(project, node).node as TS.NodeWithTypeArguments | undefined)?.typeArguments ?? [];
    return [
      { kind: 'array', item: describe.type(item, itemNode && typeOf(itemNode) === item ? itemNode : undefined, true) },
    ];
  };

  const literals = members.filter(({ flags }) => flags & Flags.Literal);
  const lists = members.filter((member) => repeatsOthers(project, member, members));
  const others = members.filter((member) => !literals.includes(member) && !lists.includes(member));
  const open = ranked(others.flatMap(describeMember));
  const simplest = open[0]?.kind === 'string' ? [open[0]] : withLiterals(open, describe.choices(literals), whole.text);
  return [...lists.flatMap(describeMember), ...simplest];
}

/**
 * Lists a type's members other than `null` and `undefined`, with type parameters and brands resolved to their bases.
 */
export function concreteMembers(project: Project, type: TS.Type): TS.Type[] {
  const { checker } = project;
  const members = membersOf(type).flatMap((member): TS.Type[] => {
    if (member.flags & (Flags.Null | Flags.Undefined)) return [];
    if (member.isIntersection()) return withoutBrand(project, member);
    if (!(member.flags & (Flags.InstantiableNonPrimitive | Flags.Index))) return [member];
    const constraint = checker.getBaseConstraintOfType(member);
    if (constraint && constraint !== member && !isAnything(project, constraint))
      return concreteMembers(project, constraint);
    return [member.flags & (Flags.TypeParameter | Flags.Substitution) ? checker.getStringType() : member];
  });
  return [...new Set(members)];
}

/** Whether the type is `any`, `unknown` or `{}`, which say nothing about a value. */
function isAnything({ checker }: Project, type: TS.Type): boolean {
  if (type.flags & (Flags.Any | Flags.Unknown)) return true;
  const isEmpty = Boolean(type.flags & Flags.Object) && type.getProperties().length === 0;
  return isEmpty && checker.isTypeAssignableTo(checker.getStringType(), type);
}

/**
 * Reduces an intersection such as `string & { brand: 'id' }` to its base. `Int` keeps its brand, which has a meaning.
 */
function withoutBrand(project: Project, type: TS.IntersectionType): TS.Type[] {
  const { checker } = project;
  const int = type.getProperty('~int');
  const base = type.types.find(({ flags }) => flags & (Flags.StringLike | Flags.NumberLike | Flags.BigIntLike));
  if (base) return [int ? type : base];
  const parts = type.types.filter((part) => part.flags & Flags.Instantiable || !isAnything(project, part));
  if (parts.length === 1) return concreteMembers(project, parts[0]!);
  const constraint = checker.getBaseConstraintOfType(type) ?? type;
  return constraint === type ? [type] : concreteMembers(project, constraint);
}

/** Whether the type is the standard `Iterable` or `ArrayLike`, which an array satisfies. */
function isListLike({ program }: Project, type: TS.Type): boolean {
  const { name = '', declarations = [] } = type.getSymbol() ?? {};
  const isStandard = declarations.some((one) => program.isSourceFileDefaultLibrary(one.getSourceFile()));
  return isStandard && (name === 'Iterable' || name === 'ArrayLike');
}

function itemOf({ checker }: Project, list: TS.Type): TS.Type | undefined {
  return checker.getTypeArguments(list as TS.TypeReference)[0];
}

/**
 * Whether `list` is the `T[]` of `T | T[]`, and so can express all that the union's other members can. The list in
 * `string | number | number[]` is not, because it cannot hold the text.
 */
function repeatsOthers(project: Project, list: TS.Type, members: readonly TS.Type[]): boolean {
  const item = (project.checker.isArrayType(list) || isListLike(project, list)) && itemOf(project, list);
  if (!item) return false;
  const items = concreteMembers(project, item);
  const text = project.checker.getStringType();
  return items.every((one) => members.includes(one)) && items.includes(text) === members.includes(text);
}

/** Sorts types by `SIMPLEST_FIRST`, and drops those that nothing could read. */
function ranked(types: readonly Type[]): Type[] {
  const has = (kind: Type['kind']): boolean => types.some((type) => type.kind === kind);
  const all: Type[] = has('number') && has('bigint') ? [{ kind: 'numeric' }, ...types] : [...types];
  // A type of any other kind is kept only if it has a name, by which the `types` option could give it a spec.
  const rank = ({ kind }: Type): number => (SIMPLEST_FIRST.includes(kind) ? SIMPLEST_FIRST.indexOf(kind) : Infinity);
  return all.filter((type) => rank(type) < Infinity || type.names).sort((a, b) => rank(a) - rank(b) || 0);
}

/**
 * Adds a union's literals to its other (`open`) members. They are combined with each member that takes one word, as in
 * `number | 'auto'`, and by themselves rank above collections.
 */
function withLiterals(open: readonly Type[], choices: Choices | undefined, text: string): Type[] {
  if (!choices) return [...open];
  const collections: Type[] = open.filter((type) => 'item' in type || 'items' in type);
  const words = open.filter((type) => !collections.includes(type));
  const unions = words.map((other): Type => ({ kind: 'union', text, choices, other }));
  const isBoolean = choices.every(([, value]) => typeof value === 'boolean');
  // In `string[] | false`, the `false` only turns the list off, so it does not make the parameter a flag.
  const alone: Type[] = !isBoolean ? [{ kind: 'choice', choices }] : choices.length > 1 ? [{ kind: 'boolean' }] : [];
  return [...unions, ...alone, ...collections];
}
