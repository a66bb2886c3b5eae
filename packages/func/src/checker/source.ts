// Finds the file that holds the types of a running module, and the tsconfig.json that applies to it.
import type { ParsedCommandLine } from 'typescript';
import { isSamePath, isTypeScript, withSlashes } from '../paths.js';
import type { Files } from './files.js';
import { ts } from './typescript.js';

const { dirname, join, parse, resolve } = process.getBuiltinModule('node:path');

/**
 * Returns the module itself if it is TypeScript, or else the file that it was compiled from, or else its declarations.
 * Plain JavaScript is its own source.
 */
export function sourceOf(program: string, files: Files): string {
  if (isTypeScript(program)) return program;
  const beside = (extension: string): string | undefined =>
    [program.replace(/\.([cm]?)jsx?$/, extension)].find((file) => file !== program && files.fileExists(file));
  return (
    beside('.$1ts') ??
    beside('.tsx') ??
    fromSourceMap(program, files) ??
    fromConfig(program, files) ??
    beside('.d.$1ts') ??
    program
  );
}

function fromSourceMap(program: string, files: Files): string | undefined {
  const link = /^\/\/# sourceMappingURL=(\S+)\s*$/m.exec(files.readFile(program) ?? '')?.[1];
  if (link === undefined) return undefined;
  try {
    const inline = /^data:.*?;base64,(.*)/.exec(link)?.[1];
    const map = inline ? program : resolve(dirname(program), decodeURIComponent(link));
    const text = inline ? Buffer.from(inline, 'base64').toString() : files.readFile(map);
    const { sources, sourceRoot = '' } = JSON.parse(text ?? '') as { sources: string[]; sourceRoot?: string };
    // A map with several sources belongs to a bundle, which has no single source.
    const source = sources.length === 1 ? resolve(dirname(map), sourceRoot, sources[0]!) : undefined;
    return source && files.fileExists(source) ? source : undefined;
  } catch {
    return undefined;
  }
}

/** Finds the source that a tsconfig.json compiles to `program`. */
function fromConfig(program: string, files: Files): string | undefined {
  const stem = `/${parse(program).name.toLowerCase()}.`;
  for (const config of configsAbove(program, files)) {
    const sameName = config.fileNames.filter(
      (file) => file.toLowerCase().includes(stem) && !/\.d\.[cm]?ts$/.test(file),
    );
    const emits = (file: string): boolean =>
      ts.getOutputFileNames(config, file, false).some((output) => isSamePath(output, program));
    const source = sameName.find(emits);
    if (source) return resolve(source);
  }
  return undefined;
}

/** Returns the configuration that includes `source`, or else the nearest one. */
export function configFor(source: string, files: Files): ParsedCommandLine | undefined {
  const configs = configsAbove(source, files);
  return configs.find(({ fileNames }) => fileNames.some((file) => isSamePath(file, source))) ?? configs[0];
}

/** Reads the nearest tsconfig.json or jsconfig.json, and its variants, such as tsconfig.build.json. */
function configsAbove(file: string, files: Files): ParsedCommandLine[] {
  const host = { ...ts.sys, readFile: files.readFile, onUnRecoverableConfigFileDiagnostic: () => undefined };
  // An installed package was not compiled with the configuration of the project around it.
  for (let folder = dirname(file); !folder.endsWith('node_modules'); folder = dirname(folder)) {
    const main = ['tsconfig.json', 'jsconfig.json'].map((name) => join(folder, name)).find(files.fileExists);
    if (main) {
      const variants = ts.sys.readDirectory(folder, ['.json'], undefined, ['tsconfig.*.json'], 1);
      return [withSlashes(main), ...variants].flatMap(
        (path) => ts.getParsedCommandLineOfConfigFile(path, undefined, host) ?? [],
      );
    }
    if (folder === dirname(folder)) break;
  }
  return [];
}
