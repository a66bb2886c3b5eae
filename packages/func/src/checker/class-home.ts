// Works out which module a class can be imported from at run time. Types are erased, so a parameter's class has to be
// imported before its `argSpec` can be read.
import type { ClassLikeDeclaration, Expression, Node, SourceFile } from 'typescript';
import { relativePath } from '../paths.js';
import type { ClassHome } from '../signatures/format.js';
import { entryPointOf } from './find-functions.js';
import type { Project } from './project.js';
import { descendants, exportsOf, resolveAlias, ts } from './typescript.js';

const { dirname, isAbsolute } = process.getBuiltinModule('node:path');

/** Returns the module and export name of a class, or `undefined` if it is not exported or is unsafe to import. */
export function homeOf(project: Project, declaration: ClassLikeDeclaration): ClassHome | undefined {
  const { checker, program, source, code } = project;
  const exportIn = (module: Node): string | undefined =>
    exportsOf(checker, module).find((symbol) => resolveAlias(checker, symbol).valueDeclaration === declaration)?.name;
  const file = declaration.getSourceFile();

  if (program.isSourceFileFromExternalLibrary(file) || (file.isDeclarationFile && !ts.isExternalModule(file))) {
    const specifiers = ownFiles(project).flatMap((one) => importsOf(one, true));
    const specifier = specifiers.find((one) => !one.getText().startsWith('.', 1) && exportIn(one) !== undefined);
    return specifier && { module: specifier.getText().slice(1, -1), export: exportIn(specifier)! };
  }
  const name = exportIn(file);
  if (name === undefined) return undefined;
  if (file === source || file === code) return { module: '', export: name, waits: true };

  const loaded = [...loadedBy(project, file)];
  if (loaded.some((one) => one !== source && startsProgram(project, one))) return undefined;
  const waits = loaded.some((one) => mayWait(project, one)) || undefined;
  const path = relativePath(dirname(source.fileName), file.fileName);
  return isAbsolute(path) ? undefined : { module: `./${path}`, export: name, waits };
}

/** Whether importing the file would run another command line. */
function startsProgram(project: Project, file: SourceFile): boolean {
  const calls = descendants(file, ts.isCallExpression).filter(isTopLevel);
  return calls.some((call) => (entryPointOf(project, call) ?? 'funcParser') !== 'funcParser');
}

/**
 * Whether the file may be paused at a top-level `await`, where importing it would never finish. That holds for the
 * module that calls this package, and is assumed for a declaration file, which does not show its code.
 */
function mayWait({ source }: Project, file: SourceFile): boolean {
  return file === source || file.isDeclarationFile || descendants(file, ts.isAwaitExpression).some(isTopLevel);
}

function isTopLevel(node: Node): boolean {
  return !ts.findAncestor(node, ts.isFunctionLike);
}

function ownFiles({ program }: Project): SourceFile[] {
  return program.getSourceFiles().filter((file) => !program.isSourceFileFromExternalLibrary(file));
}

/** Lists the specifiers of a file's static imports and re-exports. */
function importsOf({ statements }: SourceFile, withTypes: boolean): Expression[] {
  return statements.flatMap((statement) => {
    if (!ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement)) return [];
    const isTypeOnly = ts.isImportDeclaration(statement)
      ? statement.importClause?.phaseModifier === ts.SyntaxKind.TypeKeyword
      : statement.isTypeOnly;
    return statement.moduleSpecifier && (withTypes || !isTypeOnly) ? [statement.moduleSpecifier] : [];
  });
}

/** Returns a file and all the project's files that importing it would load. */
function loadedBy({ checker, program }: Project, start: SourceFile): Set<SourceFile> {
  const loaded = new Set([start]);
  for (const file of loaded) {
    for (const specifier of importsOf(file, false)) {
      const module = checker.getSymbolAtLocation(specifier)?.valueDeclaration;
      if (module && ts.isSourceFile(module) && !program.isSourceFileFromExternalLibrary(module)) loaded.add(module);
    }
  }
  return loaded;
}
