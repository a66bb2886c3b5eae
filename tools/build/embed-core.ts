// Puts the core's start-up file inside `dist/index.js`. A second module costs Node as much time as an `exports` map does,
// so this pays for the map. Plugins still import the core itself, and two copies work together.
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, posix } from 'node:path';
import { minify } from 'terser';

const EXPORTS = /export\s*\{([^}]*)\}/;
const CORE_IMPORT = /import(\s*\{[^}]*\}\s*)from\s*"@spargear\/core"/g;

function read(folder: string): { code: string; map: { sources: string[] } } {
  const file = join(folder, 'index.js');
  const code = readFileSync(file, 'utf8').replace(/\n\/\/# sourceMappingURL=.*/, '');
  return { code, map: JSON.parse(readFileSync(`${file}.map`, 'utf8')) as { sources: string[] } };
}

/** `parts` are the names of the package's own late parts, beside which the core's are put. */
export async function embedCore(parts: readonly string[]): Promise<void> {
  const folder = dirname(createRequire(import.meta.url).resolve('@spargear/core'));
  for (const file of readdirSync(folder).filter((name) => name.startsWith('late-'))) {
    if (parts.some((part) => file === `late-${part}.cjs`)) throw new Error(`the core has a ${file} too`);
    copyFileSync(join(folder, file), join('dist', file));
  }
  const [core, own] = [read(folder), read('dist')];
  // In a function, so that no class has to be renamed. Lines stay put, for the source maps.
  const body = core.code.replace(
    EXPORTS,
    (_, names: string) => `return{${names.replace(/([\w$]+) as (\w+)/g, '$2:$1')}}`,
  );
  const head = `const CORE=(function(){\n${body}\n})();\n`;
  const code = own.code.replace(CORE_IMPORT, (statement, names: string) =>
    `const${names.replace(/\sas\s/g, (as) => as.replace('as', ':'))}=CORE`.padEnd(statement.length),
  );
  const inCore = (source: string): string => posix.join('../../core/dist', source);
  const sections = [
    { offset: { line: 1, column: 0 }, map: { ...core.map, sources: core.map.sources.map(inCore) } },
    { offset: { line: head.split('\n').length - 1, column: 0 }, map: own.map },
  ];
  // Node reads no map that has sections, so terser prints the file once more, to make one map of them.
  const joined = await minify(head + code, {
    module: true,
    compress: false,
    mangle: false,
    format: { max_line_len: 160, ascii_only: true, comments: true, wrap_iife: true },
    sourceMap: { content: JSON.stringify({ version: 3, sections }), includeSources: true, url: 'index.js.map' },
  });
  writeFileSync('dist/index.js', joined.code!);
  writeFileSync('dist/index.js.map', joined.map as string);
}
