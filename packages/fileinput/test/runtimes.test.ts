// Each runtime has its own zlib, streams and CommonJS loader.
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { exec, node, scratch, workspace } from '../../../tools/testing/scratch.js';
import { COMPRESSORS } from './support.js';

const RUNTIMES = [['node22/bin/node'], ['node24/bin/node'], ['.bin/bun'], ['.bin/deno', 'run', '-A']];

const archives = Object.entries(COMPRESSORS).flatMap(([format, compress]) => [
  [`${format}.br`, Buffer.concat([compress('one\n'), compress('two\n')]), `${format}.br one two`],
  [
    `cut-${format}.br`,
    compress('one\n').subarray(0, -1),
    `cannot read 'cut-${format}.br': the ${format} data is truncated`,
  ],
]);
const names = archives.map(([name]) => name);
const expected = { status: 0, stdout: archives.map(([, , line]) => `${line}\n`).join(''), stderr: '' };

const project = () =>
  scratch({
    ...Object.fromEntries(archives),
    'prog.js': `
      import { FileInput } from '@spargear/fileinput';
      async function show(path) {
        const words = [path];
        for await (const line of new FileInput([path], { decompress: true })) words.push(line);
        return words.join(' ');
      }
      (async () => {
        for (const path of process.argv.slice(2)) console.log(await show(path).catch((error) => error.message));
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
