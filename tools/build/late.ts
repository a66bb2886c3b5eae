// Splits a package into what every run needs and the parts that `loadLate` in its package.json lists.
// docs/architecture.md#loading-late explains it.
import { readFileSync } from 'node:fs';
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
import { asFunction, type Borrowed, without } from './part.js';
import { END_OF_CODE, functionsOf, standIns, withRequires } from './stand-ins.js';

const HOLDS_STATE = /^(export )?(let |const \w+(: .*)? = new (Weak)?(Map|Set)\b[^(]*\(\))/m;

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
