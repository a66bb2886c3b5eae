// Builds the package in the current folder. docs/architecture.md#the-build says who gets which file.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import terser from '@rollup/plugin-terser';
import esbuild from 'rollup-plugin-esbuild';

const { bin, exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.keys(exports).flatMap((path) =>
  path === '.' ? 'index' : (/^\.\/(\w+)$/.exec(path)?.[1] ?? []),
);
const commonJs = readdirSync('src').filter((file) => file.endsWith('.cts'));

const plugins = [
  esbuild({ target: 'node20.19', include: /\.c?ts$/, loaders: { '.cts': 'ts' } }),
  // Users see the names of classes, and Node prints the line that an uncaught error came from.
  terser({ keep_classnames: true, compress: { reduce_funcs: false }, format: { max_line_len: 160, ascii_only: true } }),
];
const external = (id) => id.endsWith('.cjs') || !(id.startsWith('.') || isAbsolute(id));
const output = (format, extension) => ({
  format,
  dir: 'dist',
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `[name]-[hash].${extension}`,
  exports: 'named',
  sourcemap: true,
  sourcemapExcludeSources: true,
});

// One set of declarations, in CommonJS form, serves both builds: a second would make each class two types.
const files = [
  ['types/package.json', '{ "type": "commonjs" }\n'],
  ...entries.map((name) => [`${name}.d.ts`, `export * from './types/${name}.js';\n`]),
];
const declarations = {
  name: 'declarations',
  buildStart() {
    for (const [fileName, source] of files) this.emitFile({ type: 'asset', fileName, source });
  },
};

rmSync('dist', { recursive: true, force: true });
export default [
  {
    input: [...entries, ...(bin ? ['bin'] : [])].map((name) => `./src/${name}.ts`),
    external,
    plugins: [...plugins, declarations],
    output: [output('es', 'js'), output('cjs', 'cjs')],
  },
  ...commonJs.map((file) => ({ input: `src/${file}`, plugins, output: { ...output('cjs', 'cjs'), exports: 'none' } })),
];
