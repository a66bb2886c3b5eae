// Describes one function in the stored format: its doc comment, and each parameter's name, type and default.
import type * as TS from 'typescript';
import type { Parameter, Signature, Type } from '../signatures/format.js';
import { concreteMembers } from './alternatives.js';
import { callableOf, type ParameterSource } from './callable.js';
import { constantOf, defaultInTag, defaultText, documentedDefault, propertiesOf } from './defaults.js';
import { asHelp, docsOf, tidy } from './docs.js';
import { isInstalled } from './files.js';
import type { Found } from './members.js';
import type { Project } from './project.js';
import { describeType, mayBeNull, mayBeUndefined, presentType } from './types.js';
import { ts } from './typescript.js';

export function describeFunction(project: Project, found: Found): Signature {
  const { use, key, symbols } = found;
  const { name, documented, problem, parameters, overloads } = callableOf(project, found);
  const { text: description, deprecated } = docsOf(project.checker, documented);
  const head = {
    use,
    key,
    name: name ?? (use === 'export' ? symbols.at(-1)!.name : ''),
    description,
    deprecated,
    fromLibrary: isFromLibrary(project, found) || undefined,
  };
  if (problem) return { ...head, parameters: [], problem };
  const describe = (sources: readonly ParameterSource[]): Parameter[] =>
    sources.map((one) => describeParameter(project, one));
  if (!overloads) return { ...head, parameters: describe(parameters) };
  return {
    ...head,
    parameters: [],
    overloads: overloads.map((one) => ({
      description: docsOf(project.checker, one.documented).text,
      parameters: describe(one.parameters),
    })),
  };
}

function isFromLibrary({ program }: Project, { type }: Found): boolean {
  const file = type.getCallSignatures()[0]?.declaration?.getSourceFile();
  return file !== undefined && (isInstalled(file.fileName) || program.isSourceFileFromExternalLibrary(file));
}

/** Describes a parameter. One whose type is, or may be, an options object gets a description of each property too. */
function describeParameter(project: Project, source: ParameterSource): Parameter {
  const { checker } = project;
  const { symbol, node, type: declared, typeNode, written } = source;
  const tag = node && ts.getJSDocParameterTags(node)[0];
  const initializer = written?.initializer;
  const rest = node?.dotDotDotToken !== undefined || undefined;
  const isMarked = node?.questionToken ?? (node && ts.getJSDocType(node) && tag?.isBracketed);
  const optional = (!rest && Boolean(initializer ?? (isMarked || mayBeUndefined(declared)))) || undefined;

  const isPattern = node !== undefined && !ts.isIdentifier(node.name);
  const name = isPattern ? (tag?.name.getText() ?? 'options') : symbol.name;
  const type = describeType(project, declared, typeNode);
  const help = asHelp(docsOf(checker, [symbol]).text ?? (written && textOf(tagOf(written, name))));
  const parameter = {
    name,
    type,
    optional,
    nullable: (!optional && mayBeNull(project, declared)) || undefined,
    rest,
    help,
    default: initializer ? defaultText(project, initializer, type) : optional && documentedDefault(project, tag, type),
  };

  if (rest) return parameter;

  const propertiesOfObject = (object: TS.Type): Parameter[] =>
    object.getProperties().map((property) => describeProperty(project, property, name, written));
  const whole = presentType(project, declared);
  if (type.kind === 'unsupported' && isPlainData(project, whole))
    return {
      ...parameter,
      type: { ...type, kind: 'object', properties: propertiesOfObject(whole), alternatives: undefined },
    };

  // Text can always be read, so an alternative after it would never be tried.
  if ((type.kind !== 'unsupported' && type.kind !== 'union') || type.alternatives?.at(-1)?.kind === 'string')
    return parameter;
  const objects = concreteMembers(project, declared)
    .filter((member) => isOptionsObject(project, member))
    .map((member): Type => ({
      kind: 'object',
      text: checker.typeToString(member),
      properties: propertiesOfObject(member),
    }));
  if (objects.length === 0) return parameter;
  // An alternative that a later format added comes last, so that it never displaces one that an earlier format reads.
  const alternatives = [...(type.alternatives ?? []), ...objects].sort((a, b) => (a.since ?? 0) - (b.since ?? 0));
  return { ...parameter, type: { ...type, alternatives } };
}

/**
 * Describes a property of the options object named `owner`. Its default can stand in the destructuring pattern (`own`),
 * in the default of the whole object (`inherited`), or in a doc comment.
 */
function describeProperty(
  project: Project,
  symbol: TS.Symbol,
  owner: string,
  written: TS.ParameterDeclaration | undefined,
): Parameter {
  const { checker, files } = project;
  const { name, declarations: [node] = [] } = symbol;
  if (node) files.use(node.getSourceFile().fileName);
  const declared = checker.getTypeOfSymbol(symbol);
  const typeNode =
    node &&
    (ts.isJSDocPropertyLikeTag(node)
      ? node.typeExpression?.type
      : ts.isPropertySignature(node)
        ? node.type
        : undefined);
  const type = describeType(project, declared, typeNode);

  const pattern = written && ts.isObjectBindingPattern(written.name) ? written.name.elements : [];
  const own = pattern.find((element) => unquoted(element.propertyName ?? element.name) === name)?.initializer;
  const inherited = written?.initializer && propertiesOf(project, written.initializer).get(name);
  const fallback = inherited && constantOf(project, inherited);
  const initializer = inherited ?? own;
  const isOptional = own ?? (symbol.flags & ts.SymbolFlags.Optional || mayBeUndefined(declared));

  const shown = initializer && defaultText(project, initializer, type);
  // The object's default must contain each required property, even if it is a call or a spread that cannot be read.
  const isInDefault = inherited
    ? shown !== undefined
    : !isOptional && written?.initializer && constantOf(project, written.initializer) === undefined;

  const { text, deprecated } = docsOf(checker, [symbol]);
  const tag = written && (tagOf(written, `${owner}.${name}`, `.${name}`) ?? tagOf(written, name));
  const typeTag = node && ts.isJSDocPropertyLikeTag(node) ? node : undefined;
  return {
    name,
    type,
    optional: isOptional ? true : undefined,
    nullable: (!isOptional && mayBeNull(project, declared)) || undefined,
    help: asHelp(textOf(tag) ?? text),
    deprecated,
    default: initializer || !isOptional ? shown : documentedDefault(project, typeTag ?? tag, type),
    documentedDefault: isOptional && !initializer ? defaultInTag(project, symbol, type) : undefined,
    fallback,
    computed: isInDefault && fallback === undefined && !own ? true : undefined,
  };
}

function unquoted(name: TS.Node): string {
  return ts.isStringLiteralLike(name) ? name.text : name.getText();
}

/** Finds the function's `@param` tag of that name. A destructured object has no name, so there `ending` is enough. */
function tagOf(parameter: TS.ParameterDeclaration, name: string, ending?: string): TS.JSDocParameterTag | undefined {
  const tags = ts.getJSDocTags(parameter.parent).filter(ts.isJSDocParameterTag);
  const isLoose = ending !== undefined && !ts.isIdentifier(parameter.name);
  return tags.find((one) => one.name.getText() === name || (isLoose && one.name.getText().endsWith(ending)));
}

function textOf(tag: TS.JSDocTag | undefined): string | undefined {
  return tidy(ts.getTextOfJSDocComment(tag?.comment) ?? '');
}

/**
 * Whether the type is an object whose properties are all data. Methods mark a Promise, a stream or a Buffer, whose
 * members are not options.
 */
function isPlainData(project: Project, type: TS.Type): boolean {
  return hasOnlyProperties(project, type) && type.getProperties().every((property) => isData(project, property));
}

/** Like `isPlainData`, but lets optional members be anything: `onDone?()`, or those of `Intl.DateTimeFormatOptions`. */
function isOptionsObject(project: Project, type: TS.Type): boolean {
  const isInstance = Boolean((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class);
  const needed = type.getProperties().filter(({ flags }) => !(flags & ts.SymbolFlags.Optional));
  return !isInstance && hasOnlyProperties(project, type) && needed.every((property) => isData(project, property));
}

function hasOnlyProperties({ checker }: Project, type: TS.Type): boolean {
  const isPlain = (part: TS.Type): boolean =>
    Boolean(part.flags & ts.TypeFlags.Object) &&
    !checker.isArrayLikeType(part) &&
    part.getCallSignatures().length === 0 &&
    part.getConstructSignatures().length === 0;
  return (type.isIntersection() ? type.types : [type]).every(isPlain) && type.getProperties().length > 0;
}

/** Whether a property is neither a method nor declared by the standard library. */
function isData({ program }: Project, { flags, declarations = [] }: TS.Symbol): boolean {
  const isStandard = declarations.some((one) => program.isSourceFileDefaultLibrary(one.getSourceFile()));
  return !(flags & ts.SymbolFlags.Method) && !isStandard;
}
