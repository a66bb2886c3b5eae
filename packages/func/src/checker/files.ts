// Gives the compiler its access to files, and records each one that it read or looked for in vain. The cache watches
// those files to know when signatures are out of date.
import { withoutExtension } from '../paths.js';
import { type Input, readInput } from '../signatures/fingerprints.js';
import { ts } from './typescript.js';

const { resolve } = process.getBuiltinModule('node:path');

export function isInstalled(file: string): boolean {
  return /[\\/]node_modules[\\/]/.test(file);
}

/** The files that one run of the checker has touched. */
export class Files {
  readonly #inputs = new Map<string, Input>();
  readonly #used = new Set<string>();

  readonly readFile = (file: string): string | undefined => {
    const path = resolve(file);
    const { input, bytes } = readInput(path);
    if (!this.#inputs.has(path)) this.#inputs.set(path, input);
    if (!bytes) return undefined;
    // Invalid bytes are tolerated, as compilers do: one in a comment does not stop the program from running.
    const encoding = bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
    return new TextDecoder(encoding).decode(bytes);
  };

  readonly fileExists = (file: string): boolean => {
    const exists = ts.sys.fileExists(file);
    if (!exists) this.#inputs.set(resolve(file), [resolve(file)]);
    return exists;
  };

  /** Records that a declaration in this file went into a signature. */
  use(file: string): void {
    // The standard library changes only with typescript's own package.json.
    if (!/\/typescript\/lib\/lib\./.test(file)) this.#used.add(resolve(file));
  }

  /**
   * Returns the files that the cache must watch. Packages hold hundreds of declaration files, too many to check at each
   * start, so:
   * - An installed package, or one of spargear's, is watched through its package.json and the files that were used.
   * - A linked package can change without a new version, so all its files are watched, except for the sources that the
   * compiler looked for beside its declarations.
   */
  inputs(program: string, libraryFiles: readonly string[], ourFiles: readonly string[]): Input[] {
    const libraryModules = new Set(libraryFiles.map(withoutExtension));
    const ownPackage = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+[\\/]/.exec(program)?.[0];
    return [...this.#inputs.values()].filter(([path, digest]) => {
      if (digest === undefined && libraryModules.has(withoutExtension(path))) return false;
      if (ownPackage && path.startsWith(ownPackage)) return true;
      if (!isInstalled(path) && !ourFiles.includes(path)) return true;
      return digest !== undefined && (path.endsWith('package.json') || this.#used.has(path));
    });
  }
}
