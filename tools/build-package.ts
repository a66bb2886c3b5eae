// Builds the package in the current folder. `--no-types` skips the declarations, for a quick edit-and-test loop.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname } from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { minify } from 'terser';

const manifest = JSON.parse(readFileSync('package.json', 'utf8')) as { bin?: Record<string, string> };
const withTypes = !process.argv.includes('--no-types');

// Each file that Node loads costs start-up time, so an entry point is one file, plus what it `import()`s later.
const common: BuildOptions = {
  bundle: true,
  packages: 'external',
  platform: 'node',
  target: 'node20.19',
  format: 'esm',
  outdir: 'dist',
  minifySyntax: true,
  sourcemap: 'inline',
  write: false,
  logLevel: 'warning',
};

/** Leaves `import('./x.js')` to a file of its own, built from `src/x.ts`, that repeats what it shares with others. */
function deferredFiles(options: BuildOptions): Plugin {
  return {
    name: 'deferred-files',
    setup({ onResolve }) {
      onResolve({ filter: /^\./ }, async ({ kind, path, resolveDir }) => {
        if (kind !== 'dynamic-import') return undefined;
        await buildEntry(basename(path, '.js'), `${resolveDir}/${path.replace(/\.js$/, '.ts')}`, options);
        return { path: `./${basename(path)}`, external: true };
      });
    },
  };
}

async function buildEntry(name: string, source: string, options: BuildOptions = {}): Promise<void> {
  const plugins = [...(options.plugins ?? []), deferredFiles(options)];
  const { outputFiles } = await build({ ...common, ...options, plugins, entryPoints: { [name]: source } });
  for (const { path, text } of outputFiles!) await writeMinified(path, withLateRequires(text));
}

/** Node reads every byte of a package at each start, so size is time. The source map leads back to the TypeScript. */
async function writeMinified(path: string, source: string): Promise<void> {
  const { code, map } = await minify(source, {
    module: path.endsWith('.js'),
    compress: false,
    // Users see the names of classes, in errors and in logged values.
    mangle: { keep_classnames: true, reserved: source.match(/\w+(?= = class\b)/g) ?? [] },
    format: {
      // Node prints the line that an uncaught error came from.
      max_line_len: 160,
      // One other character makes V8 keep the whole file at two bytes each.
      ascii_only: true,
      comments: /webpackIgnore|@vite-ignore/,
    },
    sourceMap: { content: 'inline', includeSources: true, url: `${basename(path)}.map` },
  });
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, code!);
  writeFileSync(`${path}.map`, map as string);
}

// `src/lazy.cts` holds the `require()` calls for libraries that must load synchronously but late. The main build has
// them in a form that runs in Node and that esbuild and Bun can follow. Bundlers that ignore `require` in an ES module
// choose the "module" build, which has them in a CommonJS file.
const hasLazyLibraries = existsSync('src/lazy.cts');
const forNode: BuildOptions = hasLazyLibraries ? { define: { require: 'LATE_REQUIRE' } } : {};

function withLateRequires(code: string): string {
  const inNode = "process.getBuiltinModule('node:module').createRequire(import.meta.url)";
  return code.replace(/LATE_REQUIRE(\("[^"]+"\))/g, `(typeof require === 'function' ? require$1 : ${inNode}$1)`);
}

const lazyAsFile: Plugin = {
  name: 'lazy-as-file',
  setup({ onResolve }) {
    onResolve({ filter: /\/lazy\.cjs$/ }, () => ({ path: './lazy.cjs', external: true }));
  },
};

if (withTypes) rmSync('dist', { recursive: true, force: true });
await buildEntry('index', 'src/index.ts', forNode);
if (manifest.bin) await buildEntry('bin', 'src/bin.ts', forNode);
if (hasLazyLibraries) {
  await buildEntry('bundler', 'src/index.ts', { plugins: [lazyAsFile] });
  await buildEntry('lazy', 'src/lazy.cts', { format: 'cjs', outExtension: { '.js': '.cjs' } });
}
if (withTypes) {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  process.exitCode = spawnSync(process.execPath, [tsc], { stdio: 'inherit' }).status ?? 1;
}
