// The main file's side of loading late: what stands in for a part, and the `require` that loads it.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Plugin } from 'esbuild';
import type { LateParts } from './copy-from-core.js';
import type { Borrowed } from './part.js';

export const END_OF_CODE = /^(?=\/\/# sourceMappingURL)/m;

export function functionsOf(file: string): string[] {
  const declared = readFileSync(file, 'utf8').matchAll(/^export (?:async )?function\*? (\w+)/gm);
  return [...new Set(Array.from(declared, ([, name]) => name!))];
}

/** Puts a function that loads the part in the place of each function of its files. */
export function standIns(parts: LateParts, borrowed: Record<string, Borrowed[]>): Plugin {
  const loader = (part: string): string => {
    const needs = borrowed[part] ?? [];
    const file = JSON.stringify(`./late-${part}.cjs`);
    return `${needs.map(({ statement }, index) => statement.replace('$NAME', `need${index}`)).join('\n')}
      let part;
      export const load = () => (part ??= LATE_REQUIRE(${file})(${needs.map((_, index) => `need${index}`).join()}));`;
  };
  return {
    name: 'stand-ins',
    setup({ onLoad, onResolve }) {
      onResolve({ filter: /^late:/ }, ({ path }) => ({ path: path.slice(5), namespace: 'late', sideEffects: false }));
      onLoad({ filter: /./, namespace: 'late' }, ({ path }) => ({ contents: loader(path), resolveDir: '.' }));
      onLoad({ filter: /\.ts$/ }, ({ path }) => {
        const part = Object.keys(parts).find((name) => parts[name]!.some((file) => resolve(file) === path));
        const standIn = (name: string): string => `export function ${name}(...a) { return load().${name}(...a); }`;
        return part
          ? { contents: `import { load } from 'late:${part}';${functionsOf(path).map(standIn).join('')}` }
          : null;
      });
    },
  };
}

// esbuild and Bun follow the `require` in `bundled`, and then supply one. A global `require`, as under `node -e`, looks in
// the wrong folder. webpack ignores `require` in an ES module, and under ncc the "module" field too.
// The `try` also keeps esbuild from warning of `import.meta` in a CommonJS bundle.
const REQUIRE_LATE = `function requireLate(file, bundled) {
  if (typeof require === 'function' && require !== globalThis.require) return bundled();
  try {
    if (typeof __webpack_require__ === 'function') {
      return import.meta.webpackContext('.', { recursive: false, regExp: /late-.*cjs$/ })(file);
    }
    return process.getBuiltinModule('node:module').createRequire(import.meta.url)(file);
  } catch (error) {
    if (typeof require === 'function' && error.code === 'MODULE_NOT_FOUND') return bundled();
    throw error;
  }
}`;

/** Added once the package is bundled, or our own esbuild would follow each `require`. */
export function withRequires(code: string): string {
  return code
    .replace(/LATE_REQUIRE\(("[^"]+")\)/g, 'requireLate($1, () => require($1))')
    .replace(END_OF_CODE, `${REQUIRE_LATE}\n`);
}
