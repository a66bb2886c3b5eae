// Helpers for the paths of a program, its source and its signatures.
import { DefinitionError } from '@spargear/core';

const SCRIPT_EXTENSION = /(?:\.d)?\.[cm]?[jt]sx?$/;

/** Returns the path of the module that `import.meta.url` or `__filename` names. */
export function pathOf(url: string | URL | undefined): string {
  const { realpathSync } = process.getBuiltinModule('node:fs');
  // A bundler that writes CommonJS leaves `import.meta` empty, and then the bundle is the running script.
  if (url === undefined) return realpathSync(process.argv[1] ?? '.');
  if (typeof url !== 'string' && !(url instanceof URL)) {
    throw new DefinitionError('the first argument must be import.meta.url, or __filename in CommonJS');
  }
  if (String(url).startsWith('file:')) return process.getBuiltinModule('node:url').fileURLToPath(url);
  return process.getBuiltinModule('node:path').resolve(String(url));
}

export function withoutExtension(file: string): string {
  return file.replace(SCRIPT_EXTENSION, '');
}

export function isTypeScript(file: string): boolean {
  return /\.[cm]?tsx?$/.test(file);
}

/** Returns the JavaScript file that goes with a source or declaration file: `a.mts` and `a.d.mts` give `a.mjs`. */
export function asJavaScript(file: string): string {
  return file.replace(/(?:\.d)?\.([cm]?)tsx?$/, '.$1js');
}

/** Converts a path to forward slashes. Given backslashes, the compiler can crash on a JSON file with a syntax error. */
export function withSlashes(path: string): string {
  return path.replaceAll(process.getBuiltinModule('node:path').sep, '/');
}

/**
 * Returns a relative path with forward slashes, which can be stored on one system and used on another. For a file on
 * another drive, the path is absolute.
 */
export function relativePath(folder: string, file: string): string {
  return withSlashes(process.getBuiltinModule('node:path').relative(folder, file));
}

/** Compares two paths as the system does: on Windows, `c:/app/cli.ts` and `C:\App\cli.ts` are one file. */
export function isSamePath(one: string, other: string): boolean {
  return relativePath(one, other) === '';
}

/** Returns where a program's built signatures are looked for: `cli.js` gives `cli.signatures.json`. */
export function signaturesBeside(file: string): string {
  return `${withoutExtension(file)}.signatures.json`;
}
