import { DefinitionError } from '@spargear/core';

const SCRIPT_EXTENSION = /(?:\.d)?\.[cm]?[jt]sx?$/;

/** The file of the module that `import.meta.url` or `__filename` names. */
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

/** The JavaScript that goes with a source or a declaration file: `a.mts` and `a.d.mts` give `a.mjs`. */
export function asJavaScript(file: string): string {
  return file.replace(/(?:\.d)?\.([cm]?)tsx?$/, '.$1js');
}

/** The form that typescript keeps paths in. Given backslashes, it can fail on a JSON file that has a mistake. */
export function withSlashes(path: string): string {
  return path.replaceAll(process.getBuiltinModule('node:path').sep, '/');
}

/** With forward slashes, so that it can be stored on one system and used on another. Absolute, on another drive. */
export function relativePath(folder: string, file: string): string {
  return withSlashes(process.getBuiltinModule('node:path').relative(folder, file));
}

/** On Windows, `c:/app/cli.ts` and `C:\App\cli.ts` are one file. */
export function isSamePath(one: string, other: string): boolean {
  return relativePath(one, other) === '';
}

/** Where the signatures of a program are looked for: `cli.js` gives `cli.signatures.json`. */
export function signaturesBeside(file: string): string {
  return `${withoutExtension(file)}.signatures.json`;
}
