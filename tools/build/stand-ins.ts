// The main file's side of loading late: what stands in for a part, and the `require` that loads it.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Plugin } from 'esbuild';
import { ERROR_CLASSES, type LateParts } from './copy-from-core.js';
import type { Borrowed } from './part.js';

export const END_OF_CODE = /^(?=\/\/# sourceMappingURL)/m;

const PLACEHOLDER = /^function ([\w$]+)\(\) \{\n {2}return STAND_IN\(([\w$]+, "\w+")\);\n\}$/gm;

/** What the rest of the package can call of a late file. */
export function callablesOf(file: string): string[] {
  const isErrors = resolve(file) === resolve(ERROR_CLASSES);
  const declared = isErrors ? /^export class (\w+)/gm : /^export (?:async )?function\*? (\w+)/gm;
  return [...new Set(Array.from(readFileSync(file, 'utf8').matchAll(declared), ([, name]) => name!))];
}

/** Leaves a placeholder for each of them, which the bundler drops unless it is used. */
export function placeholders(parts: LateParts, borrowed: Record<string, Borrowed[]>): Plugin {
  const loader = (part: string): string => {
    const needs = borrowed[part] ?? [];
    const file = JSON.stringify(`./late-${part}.cjs`);
    const handedOver = needs.map((_, index) => `need${index}`).join();
    return `${needs.map(({ statement }, index) => statement.replace('$NAME', `need${index}`)).join('\n')}
      let part;
      export function load() { return (part ??= LATE_REQUIRE(${file})(${handedOver})); }`;
  };
  const placeholder = (name: string): string => `export function ${name}() { return STAND_IN(load, "${name}"); }`;
  return {
    name: 'placeholders',
    setup({ onLoad, onResolve }) {
      onResolve({ filter: /^late:/ }, ({ path }) => ({ path: path.slice(5), namespace: 'late', sideEffects: false }));
      onLoad({ filter: /./, namespace: 'late' }, ({ path }) => ({ contents: loader(path), resolveDir: '.' }));
      onLoad({ filter: /\.ts$/ }, ({ path }) => {
        const part = Object.keys(parts).find((name) => parts[name]!.some((file) => resolve(file) === path));
        return part
          ? { contents: `import { load } from 'late:${part}';${callablesOf(path).map(placeholder).join('')}` }
          : null;
      });
    },
  };
}

/** The names that have a placeholder in this bundle. */
export function namesCalled(code: string): string[] {
  return Array.from(code.matchAll(/STAND_IN\([\w$]+, "(\w+)"\)/g), ([, name]) => name!);
}

// One function makes all the stand-ins, since V8 reads each function of a file at every start.
const STAND_IN = `/* @__NO_SIDE_EFFECTS__ */ function lateStandIn(load, name) {
  return function (...call) { return new.target ? new (load()[name])(...call) : load()[name](...call); };
}`;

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

/**
 * Turns the placeholders into stand-ins, made before any other code runs. This comes after bundling, or our own esbuild
 * would follow each `require`. Lines stay put, for the source map.
 */
export function withStandIns(code: string): string {
  const made = Array.from(code.matchAll(PLACEHOLDER), ([, local, source]) => {
    if (new RegExp(`\\b(instanceof|extends) ${local}\\b`).test(code)) {
      throw new Error(`${local} is loaded late, so the main file can only call it, or use it with new`);
    }
    return `var ${local} = lateStandIn(${source});`;
  });
  if (made.length !== namesCalled(code).length)
    throw new Error('a placeholder has a form that the build does not know');
  if (made.length === 0) return code;
  const rest = code
    .replace(PLACEHOLDER, '\n\n')
    .replace(/LATE_REQUIRE\(("[^"]+")\)/g, 'requireLate($1, () => require($1))')
    .replace(END_OF_CODE, `${STAND_IN}\n${REQUIRE_LATE}\n`);
  return made.join('') + rest;
}
