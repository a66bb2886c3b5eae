import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { minify } from 'terser';

/** Node reads every byte of a package at each start, so size is time. The source map leads back to the TypeScript. */
export async function writeMinified(path: string, source: string): Promise<void> {
  const { code, map } = await minify(withNamedClasses(source), {
    module: !path.endsWith('.cjs'),
    // Only a main file is read at every start. With `reduce_funcs`, a function would be made anew at each call.
    compress: /^index\.m?js$/.test(basename(path)) && { passes: 2, keep_classnames: true, reduce_funcs: false },
    mangle: { keep_classnames: true },
    format: {
      // Node prints the line that an uncaught error came from.
      max_line_len: 160,
      // One other character makes V8 keep the whole file at two bytes each.
      ascii_only: true,
      wrap_func_args: path.endsWith('.cjs'),
      comments: /webpackIgnore|@vite-ignore|@__NO_SIDE_EFFECTS__/,
    },
    sourceMap: { content: 'inline', includeSources: true, url: `${basename(path)}.map` },
  });
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, code!);
  writeFileSync(`${path}.map`, map as string);
}

/** Users see the names of classes, in errors and in logged values. esbuild leaves them on variables, which may go. */
function withNamedClasses(source: string): string {
  // One that mentions itself is named with an underscore.
  const underscored = Array.from(source.matchAll(/\b(\w+) = class _\1\b/g), ([, name]) => name);
  return source
    .replace(/\b_(\w+)\b/g, (word, name: string) => (underscored.includes(name) ? name : word))
    .replace(/(?<=^var |, )(\w+) = class(?= extends | \{)/gm, '$1 = class $1');
}
