// Sets up the TypeScript compiler for one running module.
import { DefinitionError, quote } from '@spargear/core';
import type { CompilerOptions, Program, SourceFile, TypeChecker } from 'typescript';
import { withSlashes } from '../paths.js';
import { Files } from './files.js';
import { configFor, sourceOf } from './source.js';
import { ts } from './typescript.js';

/** A running module, and the compiler's view of it. */
export interface Project {
  /** The path of the running module. */
  readonly running: string;
  /** The file that has the module's types. */
  readonly source: SourceFile;
  /** The file that has the module's statements. It is `source`, unless that is a declaration file. */
  readonly code: SourceFile;
  readonly program: Program;
  readonly checker: TypeChecker;
  readonly files: Files;
}

/** Creates the compiler's program for the module at the path `running`. */
export function openProject(running: string): Project {
  const files = new Files();
  const path = sourceOf(running, files);
  const config = configFor(path, files);
  const options = optionsFor(path, config?.options ?? {});
  const hasCode = !isDeclaration(path);
  const ambient = config?.fileNames.filter(isDeclaration) ?? [];

  const host = Object.assign(ts.createCompilerHost(options, true), {
    readFile: files.readFile,
    fileExists: files.fileExists,
    getCurrentDirectory: () => withSlashes(process.getBuiltinModule('node:path').dirname(path)),
  });
  const program = ts.createProgram([path, ...(hasCode ? ambient : [running])], options, host);
  const source = program.getSourceFile(path);
  if (!source) {
    throw new DefinitionError(
      `cannot read types from ${quote(path)}: pass the import.meta.url of a TypeScript or JavaScript file, ` +
        "and for a shipped or bundled program run 'spargear-func build'",
    );
  }
  const code = (hasCode ? undefined : program.getSourceFile(running)) ?? source;
  return { running, source, code, program, checker: program.getTypeChecker(), files };
}

function isDeclaration(file: string): boolean {
  return /\.d\.[cm]?ts$/.test(file);
}

/** Keeps the configured options that say where types are found, and sets the rest to accept any runtime's code. */
function optionsFor(source: string, configured: CompilerOptions): CompilerOptions {
  const {
    baseUrl,
    paths,
    pathsBasePath,
    rootDirs,
    typeRoots,
    customConditions,
    configFilePath,
    types = [],
  } = configured;
  const options: CompilerOptions = {
    ...{ baseUrl, paths, pathsBasePath, rootDirs, typeRoots, customConditions, configFilePath },
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    jsx: ts.JsxEmit.Preserve,
    strict: true,
    allowJs: true,
    noEmit: true,
    types: [...types, 'node'],
  };
  // `URL` is not part of the language, so without Node's types it has to come from the web worker library.
  const node = ts.resolveTypeReferenceDirective('node', source, options, ts.sys).resolvedTypeReferenceDirective;
  return { ...options, lib: node ? ['lib.esnext.d.ts'] : ['lib.esnext.d.ts', 'lib.webworker.d.ts'] };
}

const { dirname, join } = process.getBuiltinModule('node:path');

/** The packages that declare the built-ins of JavaScript and of its runtimes. */
export const RUNTIME_PACKAGES = ['typescript', '@types/node', 'bun-types'];

/** Returns the name of the package that a file belongs to, or `''`. */
export function packageOf({ files, program }: Project, file: SourceFile): string {
  if (program.isSourceFileDefaultLibrary(file)) return 'typescript';
  for (let folder = dirname(file.fileName); folder !== dirname(folder); folder = dirname(folder)) {
    const manifest = withSlashes(join(folder, 'package.json'));
    const { name } = (ts.sys.fileExists(manifest) ? ts.readConfigFile(manifest, files.readFile).config : {}) as {
      name?: string;
    };
    if (name) return name;
  }
  return '';
}
