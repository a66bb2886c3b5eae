// Splits a package into what every run needs and the parts that `loadLate` in its package.json lists.
// docs/architecture.md#loading-late explains it.
import { readFileSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import type { Plugin } from 'esbuild';
import { type Bundle, bundle } from './bundle.js';
import {
  copyFromCore,
  type CoreCopy,
  isCoreFile,
  type LateParts,
  partsOfCore,
  restoreClassNames,
} from './copy-from-core.js';
import { writeMinified } from './minify.js';

interface Borrowed {
  /** The import statement that gets it in the main file, with `$NAME` for its name there. */
  statement: string;
  /** Its name in the part. */
  local: string;
}

const SHARED = 'shared:';
const IMPORT = /^import (?:(.*?|\{[^}]*\}) from )?"([^"]+)";$/gm;
// The `try` is for esbuild, as in `REQUIRE_LATE`.
const BORROW_META = 'function $NAME() { try { return import.meta; } catch {} }';
const END_OF_CODE = /^(?=\/\/# sourceMappingURL)/m;
const HOLDS_STATE = /^(export )?(let |const \w+(: .*)? = new (Weak)?(Map|Set)\b[^(]*\(\))/m;

function functionsOf(file: string): string[] {
  const declared = readFileSync(file, 'utf8').matchAll(/^export (?:async )?function\*? (\w+)/gm);
  return [...new Set(Array.from(declared, ([, name]) => name!))];
}

/** Puts a function that loads the part in the place of each function of its files. */
function standIns(parts: LateParts, borrowed: Record<string, Borrowed[]>): Plugin {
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

/** Leaves out of a part the files that the main file holds, or stands in for. */
function without(files: readonly string[]): Plugin {
  return {
    name: 'without-shared',
    setup({ onResolve }) {
      onResolve({ filter: /^\./ }, ({ path, resolveDir }) => {
        const file = relative('.', resolve(resolveDir, path.replace(/\.js$/, '.ts'))).replaceAll(sep, '/');
        return files.includes(file) ? { path: SHARED + file, external: true, sideEffects: false } : undefined;
      });
    },
  };
}

/** Makes a part one CommonJS function, from what it borrows to what it exports. Lines stay put, for the source map. */
function asFunction({ code }: Bundle): { code: string; borrowed: Borrowed[] } {
  const borrowed: Borrowed[] = [];
  const prelude: string[] = [];
  const body = code.replace(IMPORT, (statement: string, names: string | undefined, from: string) => {
    if (!from.startsWith(SHARED) && from !== '@spargear/core') {
      const pattern = names?.replace('* as ', '').replaceAll(' as ', ': ').replaceAll('\n', '');
      prelude.push(`${pattern ? `const ${pattern} = ` : ''}require("${from}");`);
    } else {
      for (const [, name, local = name] of (names ?? '').matchAll(/([\w$]+)(?: as ([\w$]+))?/g)) {
        borrowed.push({
          statement: `import { ${name} as $NAME } from '${from.replace(SHARED, './')}';`,
          local: local!,
        });
      }
    }
    return statement.replace(/.+/g, '');
  });
  if (body.includes('IMPORT_META')) {
    borrowed.push({ statement: BORROW_META, local: 'importMeta' });
    prelude.push('const IMPORT_META = importMeta();');
  }
  // As an argument, the function keeps its parentheses, which tell V8 to compile it at once instead of reading it twice.
  const head = `'use strict';module.exports = Object(function (${borrowed.map(({ local }) => local).join()}) {${prelude.join('')}`;
  const returned = (_: string, names: string): string => `return {${names.replace(/(\S+) as (\w+)/g, '$2: $1')}}});`;
  return { code: head + body.replace(/^export \{([^}]*)\};$/m, returned), borrowed };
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
function withRequires(code: string): string {
  return code
    .replace(/LATE_REQUIRE\(("[^"]+")\)/g, 'requireLate($1, () => require($1))')
    .replace(END_OF_CODE, `${REQUIRE_LATE}\n`);
}

/** Each file's import of the core stays a statement of its own in a bundle, and they add up. */
function withOneImport(code: string): string {
  const names: string[] = [];
  const rest = code.replace(/^import \{([^}]*)\} from "@spargear\/core";$/gm, (statement: string, list: string) => {
    names.push(list);
    return statement.replace(/.+/g, '');
  });
  return names.length > 0 ? rest.replace(END_OF_CODE, `import {${names.join()}} from "@spargear/core";\n`) : code;
}

/** Writes `dist/index.js`, and `dist/late-PART.cjs` for each part. */
export async function writeSplit(entry: string, own: LateParts, copy: CoreCopy | undefined): Promise<void> {
  const parts = { ...own, ...(copy && partsOfCore(copy)) };
  const isShared = (file: string): boolean => copy !== 'helpers' || !isCoreFile(file);
  const borrowed: Record<string, Borrowed[]> = {};
  const main = (): Promise<Bundle> =>
    bundle({ entryPoints: [entry], plugins: [...(copy ? [copyFromCore] : []), standIns(parts, borrowed)] });
  const inMain = [...(await main()).sources, ...Object.values(parts).flat()].filter(isShared);
  const inParts: string[] = [];
  for (const [part, files] of Object.entries(parts)) {
    // The part of helpers comes last, when it is known which of them the main file calls.
    const calls = files.every(isShared) ? undefined : (await main()).code;
    const wanted = (file: string): string[] =>
      functionsOf(file).filter((name) => calls?.includes(`().${name}(`) ?? true);
    if (files.flatMap(wanted).length === 0) continue;
    const built = await bundle({
      stdin: {
        contents: files.map((file) => `export { ${wanted(file).join()} } from './${file}';`).join('\n'),
        resolveDir: '.',
      },
      define: { 'import.meta': 'IMPORT_META' },
      plugins: [...(copy === 'helpers' ? [copyFromCore] : []), without(inMain.filter((file) => !files.includes(file)))],
    });
    const wrapped = asFunction(built);
    borrowed[part] = wrapped.borrowed;
    inParts.push(...built.sources.filter((file) => file.endsWith('.ts') && isShared(file) && !files.includes(file)));
    await writeMinified(`dist/late-${part}.cjs`, wrapped.code);
  }
  const { code, sources } = await main();
  const all = [...sources, ...inParts];
  const twice = inParts.find((file) => all.indexOf(file) !== all.lastIndexOf(file) && holdsState(file));
  if (twice) throw new Error(`${twice} holds state, and would be loaded twice: list it in one part of loadLate`);
  await writeMinified('dist/index.js', withRequires(withOneImport(code)).replace(END_OF_CODE, restoreClassNames(code)));
}

function holdsState(file: string): boolean {
  return HOLDS_STATE.test(readFileSync(file, 'utf8'));
}
