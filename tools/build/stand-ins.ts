// The main file's side of loading late: what stands in for a part, and the `require` that loads it.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Plugin } from 'esbuild';
import { ERROR_CLASSES, type LateParts } from './copy-from-core.js';
import type { Borrowed } from './part.js';

export const END_OF_CODE = /^(?=\/\/# sourceMappingURL)/m;

const PLACEHOLDER = /^function ([\w$]+)\(\) \{\n {2}return STAND_IN\("(\w+)", "(\w+)"\);\n\}$/gm;
const LOADER = /^LATE_PART\("(\w+)", \[(.*?)\]\);$/gms;

/** What the rest of the package can call of a late file. */
export function callablesOf(file: string): string[] {
  const isErrors = resolve(file) === resolve(ERROR_CLASSES);
  const declared = isErrors ? /^export class (\w+)/gm : /^export (?:async )?function\*? (\w+)/gm;
  return [...new Set(Array.from(readFileSync(file, 'utf8').matchAll(declared), ([, name]) => name!))];
}

/**
 * Leaves a placeholder for each of them, which the bundler drops unless it is used, and one for the loader of each part.
 * The entry imports the loaders last, so that what they borrow does not change the order in which files run.
 */
export function placeholders(entry: string, parts: LateParts, borrowed: Record<string, Borrowed[]>): Plugin {
  const loader = (part: string): string => {
    const needs = (borrowed[part] ?? []).map(({ statement }, index) => statement.replace('$NAME', `need${index}`));
    return `${needs.join('\n')} LATE_PART("${part}", [${needs.map((_, index) => `need${index}`).join()}]);`;
  };
  const contentsOf = (path: string): string | undefined => {
    const names = Object.keys(parts);
    if (path === resolve(entry))
      return readFileSync(path, 'utf8') + names.map((name) => `import 'late:${name}';`).join('');
    const part = names.find((name) => parts[name]!.some((file) => resolve(file) === path));
    const placeholder = (name: string): string =>
      `export function ${name}() { return STAND_IN("${part}", "${name}"); }`;
    return part && callablesOf(path).map(placeholder).join('');
  };
  return {
    name: 'placeholders',
    setup({ onLoad, onResolve }) {
      onResolve({ filter: /^late:/ }, ({ path }) => ({ path: path.slice(5), namespace: 'late' }));
      onLoad({ filter: /./, namespace: 'late' }, ({ path }) => ({ contents: loader(path), resolveDir: '.' }));
      onLoad({ filter: /\.ts$/ }, ({ path }) => {
        const contents = contentsOf(path);
        return contents === undefined ? null : { contents, loader: 'ts' };
      });
    },
  };
}

/** The names that have a placeholder in this bundle. */
export function namesCalled(code: string): string[] {
  return Array.from(code.matchAll(/STAND_IN\("\w+", "(\w+)"\)/g), ([, name]) => name!);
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
  const found = [...code.matchAll(PLACEHOLDER)];
  if (found.length !== namesCalled(code).length)
    throw new Error('a placeholder has a form that the build does not know');
  const made = found.map(([, local, part, name]) => {
    if (new RegExp(`\\b(instanceof|extends) ${local}\\b`).test(code)) {
      throw new Error(`${name} is loaded late, so the main file can only call it, or use it with new`);
    }
    return `var ${local} = lateStandIn(load_${part}, "${name}");`;
  });
  const rest = code.replace(PLACEHOLDER, '\n\n').replace(LOADER, (_, part: string, needs: string) => {
    const file = `"./late-${part}.cjs"`;
    return `var part_${part}; function load_${part}() { return part_${part} ??= requireLate(${file}, () => require(${file}))(${needs}); }`;
  });
  // The minifier drops what is not called.
  return made.join('') + rest.replace(END_OF_CODE, `${STAND_IN}\n${REQUIRE_LATE}\n`);
}
