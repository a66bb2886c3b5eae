// A part's side of loading late: one CommonJS function, which is handed what it shares with the main file.
import { relative, resolve, sep } from 'node:path';
import type { Plugin } from 'esbuild';
import type { Bundle } from './bundle.js';

export interface Borrowed {
  /** The import statement that gets it in the main file, with `$NAME` for its name there. */
  statement: string;
  /** Its name in the part. */
  local: string;
}

const SHARED = 'shared:';
const IMPORT = /^import (?:(.*?|\{[^}]*\}) from )?"([^"]+)";$/gm;
// The `try` is for esbuild, as in `REQUIRE_LATE`.
const BORROW_META = 'function $NAME() { try { return import.meta; } catch {} }';

/** Leaves out of a part the files that the main file holds, or stands in for. */
export function without(files: readonly string[]): Plugin {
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
export function asFunction({ code }: Bundle): { code: string; borrowed: Borrowed[] } {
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
