// Splits a package into what every run needs and the parts that `loadLate` in its package.json lists.
// docs/architecture.md#loading-late explains it.
import { readFileSync } from 'node:fs';
import type { Plugin } from 'esbuild';
import { type Bundle, bundle } from './bundle.js';
import {
  copyFromCore,
  type CoreCopy,
  isCoreFile,
  type LateParts,
  lateHelpers,
  restoreClassNames,
  withPartsOfCore,
} from './copy-from-core.js';
import { writeMinified } from './minify.js';
import { asFunction, type Borrowed, without } from './part.js';
import { callablesOf, END_OF_CODE, namesCalled, placeholders, withStandIns } from './stand-ins.js';

const HOLDS_STATE = /^(export )?(let |const \w+(: .*)? = new (Weak)?(Map|Set)\b[^(]*\(\))/m;

/** Writes the main file, and `dist/late-PART.cjs` for each part. */
export async function writeSplit(
  entry: string,
  mainFile: string,
  own: LateParts,
  copy: CoreCopy | undefined,
): Promise<void> {
  const parts = copy === 'parser' ? withPartsOfCore(own) : own;
  const helpers = copy === 'helpers' ? lateHelpers() : [];
  const plugins = copy ? [copyFromCore] : [];
  const borrowed: Record<string, Borrowed[]> = {};
  const main = (): Promise<Bundle> =>
    bundle({ entryPoints: [entry], plugins: [...plugins, placeholders(entry, { ...parts, core: helpers }, borrowed)] });

  const isShared = (file: string): boolean => copy !== 'helpers' || !isCoreFile(file);
  const shared = [...(await main()).sources, ...Object.values(parts).flat()].filter(isShared);
  const inParts: string[] = [];
  for (const [name, files] of Object.entries(parts)) {
    const elsewhere = without(shared.filter((file) => !files.includes(file)));
    const part = await writePart(name, files, callablesOf, [...(copy === 'helpers' ? plugins : []), elsewhere]);
    borrowed[name] = part.borrowed;
    inParts.push(...part.sources.filter((file) => file.endsWith('.ts') && isShared(file) && !files.includes(file)));
  }

  // Only now is it known what the parts borrow, and so which helpers the main file calls.
  const { code, sources } = await main();
  const called = namesCalled(code);
  const wanted = (file: string): string[] => callablesOf(file).filter((name) => called.includes(name));
  if (helpers.flatMap(wanted).length > 0) await writePart('core', helpers, wanted, []);
  checkStateIsSingle(inParts, sources);
  await writeMinified(mainFile, withStandIns(withOneImport(code)).replace(END_OF_CODE, restoreClassNames(code)));
}

async function writePart(
  name: string,
  files: readonly string[],
  exportsOf: (file: string) => string[],
  plugins: Plugin[],
): Promise<{ borrowed: Borrowed[]; sources: string[] }> {
  const used = files.filter((file) => exportsOf(file).length > 0);
  const contents = used.map((file) => `export { ${exportsOf(file).join()} } from './${file}';`).join('\n');
  const built = await bundle({
    stdin: { contents, resolveDir: '.' },
    define: { 'import.meta': 'IMPORT_META' },
    plugins,
  });
  const { code, borrowed } = asFunction(built);
  await writeMinified(`dist/late-${name}.cjs`, code);
  return { borrowed, sources: built.sources };
}

function checkStateIsSingle(inParts: readonly string[], inMain: readonly string[]): void {
  const all = [...inMain, ...inParts];
  const repeated = inParts.filter((file) => all.indexOf(file) !== all.lastIndexOf(file));
  const twice = repeated.find((file) => HOLDS_STATE.test(readFileSync(file, 'utf8')));
  if (twice) throw new Error(`${twice} holds state, and would be loaded twice: list it in one part of loadLate`);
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
