// Finds a function in the compiled JavaScript beside its source or declaration file. The compiled code has the defaults
// that declarations lack, and shows whether the source was edited after the last compile.
import type { Node, SignatureDeclaration } from 'typescript';
import { asJavaScript, isTypeScript } from '../paths.js';
import type { Project } from './project.js';
import { descendants, ts } from './typescript.js';

const { dirname, relative, resolve } = process.getBuiltinModule('node:path');

/** Returns the name of a function, or of the variable or property that it is assigned to. */
export function nameOf(declaration: Node): string | undefined {
  const { parent } = declaration;
  // In a declaration file, `const f = () => …` has become `const f: () => …`.
  const holder = ts.isFunctionTypeNode(declaration) && ts.isVariableDeclaration(parent) ? parent : declaration;
  const name = ts.getNameOfDeclaration(holder as SignatureDeclaration);
  return name && 'text' in name ? name.text : undefined;
}

/** Returns the compiled form of a declared function, if exactly one can be found. */
export function compiledFunction(
  project: Project,
  declaration: SignatureDeclaration,
): SignatureDeclaration | undefined {
  const { running, source, files } = project;
  const { fileName, isDeclarationFile } = declaration.getSourceFile();
  if (!isTypeScript(fileName) || (isTypeScript(running) && !isDeclarationFile)) return undefined;
  const mirrored = resolve(dirname(running), relative(dirname(source.fileName), fileName));
  const path = asJavaScript(isDeclarationFile ? fileName : mirrored);
  const text = files.readFile(path);
  const place = placeOf(declaration);
  if (text === undefined || place === undefined) return undefined;
  const functions = descendants(ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true), ts.isFunctionLike);
  const [compiled, duplicate] = functions.filter((one) => placeOf(one) === place);
  return duplicate ? undefined : compiled;
}

/** Returns the names that lead to a function, such as `Tool.add`, which are the same before and after a compile. */
function placeOf(node: Node): string | undefined {
  const owner = ts.findAncestor(node.parent, isOwner);
  const name = nameOf(node) ?? assignedName(node);
  return name && owner ? `${placeOf(owner) ?? ''}.${name}` : name;
}

/** Whether the node's name is part of the place of the functions inside it. */
function isOwner(node: Node): boolean {
  // A compiler may move a class's fields into its constructor.
  if (ts.isFunctionLike(node)) return !ts.isConstructorDeclaration(node);
  return ts.isClassLike(node) || ts.isObjectLiteralExpression(node) || ts.isTypeLiteralNode(node);
}

/** Returns the name of the variable, field or property whose value, or declared type, the node is. */
function assignedName({ parent }: Node): string | undefined {
  if (ts.isParenthesizedExpression(parent) || ts.isAsExpression(parent) || ts.isSatisfiesExpression(parent))
    return assignedName(parent);
  const target = ts.isBinaryExpression(parent) ? parent.left : parent;
  const { name } = target as { name?: Node };
  return name && (ts.isIdentifier(name) || ts.isStringLiteral(name)) ? name.text : undefined;
}

/** Whether the parameters were edited after the compile, so that arguments would reach the wrong ones. */
export function isOutdated(compiled: SignatureDeclaration, declaration: SignatureDeclaration): boolean {
  const names = ({ parameters }: SignatureDeclaration): string =>
    String(parameters.map(({ name }) => (ts.isIdentifier(name) ? name.text : '{}')).filter((name) => name !== 'this'));
  const time = (node: Node): number => Number(ts.sys.getModifiedTime?.(node.getSourceFile().fileName));
  const isSource = !declaration.getSourceFile().isDeclarationFile;
  return isSource && time(compiled) < time(declaration) && names(compiled) !== names(declaration);
}
