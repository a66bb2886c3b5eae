import { basename } from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { writeMinified } from './minify.js';

const COMMON = {
  bundle: true,
  packages: 'external',
  platform: 'node',
  target: 'node20.19',
  format: 'esm',
  outdir: 'dist',
  minifySyntax: true,
  sourcemap: 'inline',
  metafile: true,
  write: false,
  logLevel: 'warning',
} satisfies BuildOptions;

export interface Bundle {
  code: string;
  /** The source files that have code in it, relative to the package. */
  sources: string[];
}

/** The ES module that results from an entry point, given as `entryPoints` or `stdin`. */
export async function bundle(options: BuildOptions): Promise<Bundle> {
  const plugins = [awaitedImports, ...(options.plugins ?? [])];
  const { outputFiles, metafile } = await build({ ...COMMON, ...options, plugins });
  const inputs = Object.entries(Object.values(metafile!.outputs)[0]!.inputs);
  return { code: outputFiles![0]!.text, sources: inputs.flatMap(([file, used]) => (used.bytesInOutput ? [file] : [])) };
}

/** Writes `dist/NAME.js`, with all that `source` imports in it. */
export async function writeWhole(name: string, source: string): Promise<void> {
  await writeMinified(`dist/${name}.js`, (await bundle({ entryPoints: [source] })).code);
}

const written = new Set<string>();

/** Leaves `import('./x.js')` to a file of its own, built from `x.ts`, that repeats what it shares with others. */
const awaitedImports: Plugin = {
  name: 'awaited-imports',
  setup({ onResolve }) {
    onResolve({ filter: /^\./ }, async ({ kind, path, resolveDir }) => {
      if (kind !== 'dynamic-import') return undefined;
      const name = basename(path, '.js');
      if (!written.has(name)) {
        written.add(name);
        await writeWhole(name, `${resolveDir}/${path.replace(/\.js$/, '.ts')}`);
      }
      return { path: `./${name}.js`, external: true };
    });
  },
};
