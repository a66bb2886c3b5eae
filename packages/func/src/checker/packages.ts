// Whose code a file is.
import type { SourceFile } from 'typescript';
import { withSlashes } from '../paths.js';
import type { Project } from './project.js';
import { ts } from './typescript.js';

const { dirname, join } = process.getBuiltinModule('node:path');

/** The packages that declare what JavaScript and its runtimes bring. */
export const RUNTIME_PACKAGES = ['typescript', '@types/node', 'bun-types'];

/** The name of the package that a file belongs to. */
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
