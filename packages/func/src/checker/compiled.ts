// The compiled code beside a source or a declaration file. It has the defaults that declarations lack.
import type { Node, SignatureDeclaration, SourceFile } from 'typescript';
import { asJavaScript, isTypeScript } from '../paths.js';
import type { Project } from './project.js';
import { bare, ts } from './typescript.js';

const { dirname, relative, resolve } = process.getBuiltinModule('node:path');

/** The name of a function, or of the variable or property that it is assigned to. */
export function nameOf(declaration: Node): string | undefined {
  const { parent } = declaration;
  // In a declaration file, `const f = () => …` has become `const f: () => …`.
  const holder = ts.isFunctionTypeNode(declaration) && ts.isVariableDeclaration(parent) ? parent : declaration;
  const name = ts.getNameOfDeclaration(holder as SignatureDeclaration);
  return name && 'text' in name ? name.text : undefined;
}

/** The JavaScript that runs in place of a function's declaration, if that can be found. */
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
  const name = nameOf(declaration);
  if (text === undefined || name === undefined) return undefined;
  return topLevelFunctions(ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true)).find(
    (one) => nameOf(one) === name,
  );
}

function topLevelFunctions({ statements }: SourceFile): SignatureDeclaration[] {
  const values = statements.flatMap((statement): Node[] => {
    if (!ts.isVariableStatement(statement)) return [statement];
    return statement.declarationList.declarations.flatMap(({ initializer }) =>
      initializer ? [bare(initializer)] : [],
    );
  });
  return values.filter(ts.isFunctionLike);
}

/** Whether the parameters were edited after the compile, so that values would reach the wrong ones. */
export function isOutdated(compiled: SignatureDeclaration, declaration: SignatureDeclaration): boolean {
  const names = ({ parameters }: SignatureDeclaration): string =>
    String(parameters.map(({ name }) => (ts.isIdentifier(name) ? name.text : '{}')).filter((name) => name !== 'this'));
  const time = (node: Node): number => Number(ts.sys.getModifiedTime?.(node.getSourceFile().fileName));
  const isSource = !declaration.getSourceFile().isDeclarationFile;
  return isSource && time(compiled) < time(declaration) && names(compiled) !== names(declaration);
}
