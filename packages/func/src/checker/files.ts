import { withoutExtension } from '../paths.js';
import { type Input, readInput } from '../signatures/fingerprints.js';
import { ts } from './typescript.js';

const { resolve } = process.getBuiltinModule('node:path');

export function isInstalled(file: string): boolean {
  return /[\\/]node_modules[\\/]/.test(file);
}

/** The checker's view of the disk. It notes what was read and what was missing, which is what a result depends on. */
export class Files {
  readonly #inputs = new Map<string, Input>();
  readonly #used = new Set<string>();

  readonly readFile = (file: string): string | undefined => {
    const path = resolve(file);
    const { input, bytes } = readInput(path);
    if (!this.#inputs.has(path)) this.#inputs.set(path, input);
    if (!bytes) return undefined;
    // Leniently, as compilers do: a stray byte in a comment does not stop the program from running.
    const encoding = bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
    return new TextDecoder(encoding).decode(bytes);
  };

  readonly fileExists = (file: string): boolean => {
    const exists = ts.sys.fileExists(file);
    if (!exists) this.#inputs.set(resolve(file), [resolve(file)]);
    return exists;
  };

  /** Notes that a declaration in this file went into a signature. */
  use(file: string): void {
    // The standard library changes only with typescript's own package.json.
    if (!/\/typescript\/lib\/lib\./.test(file)) this.#used.add(resolve(file));
  }

  /**
   * Packages hold hundreds of declaration files, too many to look at on each start. One that is installed, or is ours,
   * is watched through its package.json, which changes with its version, and through the files that were used. A linked
   * one changes without a new version, so all of it is watched, but for the sources that it might have had.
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
