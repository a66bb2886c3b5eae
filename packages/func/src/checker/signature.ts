// Describes one function: its doc comment, and each parameter's name, type and default.
import type * as TS from 'typescript';
import type { Parameter, Signature } from '../signatures/format.js';
import { compiledFunction, isOutdated, nameOf } from './compiled.js';
import { constantOf, defaultText, propertiesOf } from './constants.js';
import { asHelp, docsOf, tidy } from './docs.js';
import type { Found } from './find-functions.js';
import type { Project } from './project.js';
import { describeType, mayBeUndefined, optionsObjectIn } from './types.js';
import { ts } from './typescript.js';

export function describeFunction(project: Project, { use, key, type, symbols }: Found): Signature {
  const { checker, files } = project;
  const [signature, ...overloads] = type.getCallSignatures() as [TS.Signature, ...TS.Signature[]];
  const declaration = implementationOf(symbols) ?? (signature.declaration as TS.SignatureDeclaration | undefined);
  const compiled = declaration && compiledFunction(project, declaration);
  const name = (declaration && nameOf(declaration)) ?? symbols.at(-1)?.name ?? '';
  const { text: description, deprecated } = docsOf(checker, [...symbols, signature]);
  const head = { use, key, name, description, deprecated };

  if (overloads.length > 0) {
    return { ...head, parameters: [], problem: 'it is overloaded; wrap it in a function with one signature' };
  }
  if (compiled && isOutdated(compiled, declaration)) {
    return { ...head, parameters: [], problem: 'its parameters were edited after it was compiled; compile it again' };
  }
  if (declaration) files.use(declaration.getSourceFile().fileName);
  const written = declaration?.getSourceFile().isDeclarationFile ? (compiled ?? declaration) : declaration;
  const nodes = written?.parameters.filter((node) => node.name.getText() !== 'this') ?? [];
  const parameters = signature.parameters.map((symbol, index) => describeParameter(project, symbol, nodes[index]));
  return { ...head, parameters };
}

/** In `const f: Command = (n = 1) => …`, the types are those of `Command`, and the defaults are the arrow's. */
function implementationOf(symbols: readonly TS.Symbol[]): TS.SignatureDeclaration | undefined {
  const variable = symbols.at(-1)?.valueDeclaration;
  const value = variable && ts.isVariableDeclaration(variable) ? variable.initializer : undefined;
  return value && ts.isFunctionLike(value) ? value : undefined;
}

/** `written` is the parameter in the code that runs, where its default is. */
function describeParameter(
  project: Project,
  symbol: TS.Symbol,
  written: TS.ParameterDeclaration | undefined,
): Parameter {
  const { checker } = project;
  const node = symbol.valueDeclaration && ts.isParameter(symbol.valueDeclaration) ? symbol.valueDeclaration : undefined;
  const tag = node && ts.getJSDocParameterTags(node)[0];
  const declared = checker.getTypeOfSymbol(symbol);
  const initializer = written?.initializer;
  const rest = node?.dotDotDotToken !== undefined || undefined;
  const isMarked = node?.questionToken ?? (node && ts.getJSDocType(node) && tag?.isBracketed);
  const optional = (!rest && Boolean(initializer ?? (isMarked || mayBeUndefined(declared)))) || undefined;

  const isPattern = node !== undefined && !ts.isIdentifier(node.name);
  const name = isPattern ? (tag?.name.getText() ?? 'options') : symbol.name;
  const type = describeType(project, declared, node && (node.type ?? ts.getJSDocType(node)));
  const help = asHelp(docsOf(checker, [symbol]).text ?? (written && tagText(written, name)));
  const parameter = {
    name,
    type,
    optional,
    rest,
    help,
    default: initializer && defaultText(project, initializer, type),
  };

  const object = type.kind === 'unsupported' && !rest ? optionsObjectIn(project, declared) : undefined;
  if (!object || type.kind !== 'unsupported') return parameter;
  const properties = object.getProperties().map((property) => describeProperty(project, property, name, written));
  return { ...parameter, type: { ...type, kind: 'object', properties } };
}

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
  // A required property is in the object's default, even where that is a call or a spread and cannot be read.
  const isInDefault = inherited
    ? shown !== undefined
    : !isOptional && written?.initializer && constantOf(project, written.initializer) === undefined;

  const { text, deprecated } = docsOf(checker, [symbol]);
  return {
    name,
    type,
    optional: isOptional ? true : undefined,
    help: asHelp((written && (tagText(written, `${owner}.${name}`, `.${name}`) ?? tagText(written, name))) ?? text),
    deprecated,
    default: shown,
    fallback,
    computed: isInDefault && fallback === undefined && !own ? true : undefined,
  };
}

function unquoted(name: TS.Node): string {
  return ts.isStringLiteralLike(name) ? name.text : name.getText();
}

/** The text of the function's `@param` of that name. A destructured object has no name, so an ending will do. */
function tagText(parameter: TS.ParameterDeclaration, name: string, ending?: string): string | undefined {
  const tags = ts.getJSDocTags(parameter.parent).filter(ts.isJSDocParameterTag);
  const isLoose = ending !== undefined && !ts.isIdentifier(parameter.name);
  const tag = tags.find((one) => one.name.getText() === name || (isLoose && one.name.getText().endsWith(ending)));
  return tidy(ts.getTextOfJSDocComment(tag?.comment) ?? '');
}
