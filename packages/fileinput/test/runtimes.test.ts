// Each runtime has its own zlib, streams and CommonJS loader.
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { exec, node, scratch, workspace } from '../../../tools/testing/scratch.js';
import { COMPRESSORS, through } from './support.js';

const RUNTIMES = [['node22/bin/node'], ['node24/bin/node'], ['.bin/bun'], ['.bin/deno', 'run', '-A']];

const FORMATS = { ...COMPRESSORS, zstd: (text) => through('zstd', text) };
const names = Object.keys(FORMATS).flatMap((format) => [`${format}.br`, `cut-${format}.br`]);
const report = (format) => {
  const truncated = `the ${format} data is truncated`;
  return `1 2 [1,2]\ncannot read 'cut-${format}.br': ${truncated} ${truncated}\n`;
};
const expected = { status: 0, stdout: Object.keys(FORMATS).map(report).join(''), stderr: '' };

const project = () =>
  scratch({
    ...Object.fromEntries(
      Object.entries(FORMATS).flatMap(([format, compress]) => [
        [`${format}.br`, Buffer.concat([compress('1\n'), compress('2\n')])],
        [`cut-${format}.br`, compress('1\n').subarray(0, -1)],
      ]),
    ),
    'prog.js': `
      import { dataFile, FileInput } from '@spargear/fileinput';
      async function lines(path) {
        const words = [];
        for await (const line of new FileInput([path], { decompress: true })) words.push(line);
        return words.join(' ');
      }
      const data = async (path) => JSON.stringify(dataFile().fromString(path));
      const reason = (error) => error.message;
      (async () => {
        for (const path of process.argv.slice(2)) console.log(await lines(path).catch(reason), await data(path).catch(reason));
      })();`,
  });

describe.each(RUNTIMES)('%s', (name, ...flags) => {
  const runtime = join(workspace, 'tools/runtimes/node_modules', name);
  test.runIf(existsSync(runtime))('reads every format, and notices truncation', () => {
    expect(exec(runtime, [...flags, 'prog.js', ...names], { cwd: project() })).toEqual(expected);
  });
});

test.each([
  ['esm', 'bundle.mjs'],
  ['cjs', 'bundle.cjs'],
])('so does an esbuild bundle in %s, without node_modules', (format, name) => {
  const cwd = project();
  buildSync({ entryPoints: [join(cwd, 'prog.js')], outfile: join(cwd, name), bundle: true, platform: 'node', format });
  rmSync(join(cwd, 'node_modules'));
  expect(node(cwd, [name, ...names])).toEqual(expected);
});
