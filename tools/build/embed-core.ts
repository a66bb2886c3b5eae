// Puts the core's start-up file inside `dist/index.js`. A second module costs Node as much time as an `exports` map does,
// so this pays for the map. Plugins still import the core itself, and two copies work together.
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const EXPORTS = /export\s*\{([^}]*)\}/;
const CORE_IMPORT = /import(\s*\{[^}]*\}\s*)from\s*"@spargear\/core"/g;

function read(folder: string): { code: string; map: unknown } {
  const file = join(folder, 'index.js');
  const code = readFileSync(file, 'utf8').replace(/\n\/\/# sourceMappingURL=.*/, '');
  return { code, map: JSON.parse(readFileSync(`${file}.map`, 'utf8')) };
}

/** `parts` are the names of the package's own late parts, beside which the core's are put. */
export function embedCore(parts: readonly string[]): void {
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
  const sections = [
    { offset: { line: 1, column: 0 }, map: core.map },
    { offset: { line: head.split('\n').length - 1, column: 0 }, map: own.map },
  ];
  writeFileSync('dist/index.js', `${head}${code}\n//# sourceMappingURL=index.js.map`);
  writeFileSync('dist/index.js.map', JSON.stringify({ version: 3, sections }));
}
