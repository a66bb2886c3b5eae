import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { node, scratch } from '../../../tools/testing/scratch.js';

const IMPORT = `import { ArgumentParser } from '@spargear/core';`;
const PARSER = `new ArgumentParser({ prog: 'demo' })`;
const GLOBAL_REQUIRE = `globalThis.require = process.getBuiltinModule('node:module').createRequire(import.meta.url);`;

test('a plain run loads no late part, and makes no stream', () => {
  const folder = scratch({
    'main.js': `${IMPORT} await ${PARSER}.addList('-n', { type: 'int' }).setHandler(() => {}).run();
      const madeStream = process.moduleLoadList.includes('NativeModule stream');
      console.log(Object.keys(process.getBuiltinModule('node:module')._cache), madeStream);`,
  });
  expect(node(folder, ['main.js', '-n', '1']).stdout).toBe('[] false\n');
});

test('help loads the part that lays it out, and none that words errors', () => {
  const folder = scratch({
    'main.js': `${IMPORT} const { stdout } = ${PARSER}.addOptional('--name', { default: 'x' }).tryParseArgs(['-h']);
      console.log(stdout.slice(0, 11), Object.keys(process.getBuiltinModule('node:module')._cache).join());`,
  });
  expect(node(folder, ['main.js']).stdout).toMatch(/^usage: demo [^,]*late-help.cjs\n$/);
});

test('help is found under node -e, whose require looks in the working folder', () => {
  const folder = scratch({ 'late-help.cjs': `throw new Error('the wrong file');` });
  const code = `${PARSER.replace('ArgumentParser', "(require('@spargear/core').ArgumentParser)")}.parseArgs(['-h'])`;
  expect(node(folder, ['-e', code]).stdout).toMatch(/^usage: demo/);
});

test.each([
  ['esm', ''],
  ['esm', GLOBAL_REQUIRE],
  ['cjs', ''],
])('help is found in an %s bundle that starts with %j', (format, js) => {
  const folder = scratch({ 'main.js': `${IMPORT} ${PARSER}.parseArgs();` });
  const outfile = format === 'esm' ? 'out.mjs' : 'out.cjs';
  const options = { bundle: true, platform: 'node', format, outfile, banner: { js } };
  expect(buildSync({ absWorkingDir: folder, entryPoints: ['main.js'], ...options }).warnings).toEqual([]);
  rmSync(join(folder, 'node_modules'));
  expect(node(folder, [outfile, '-h']).stdout).toMatch(/^usage: demo/);
});

test('many silent runs leave stdout usable', () => {
  const folder = scratch({
    'main.js': `${IMPORT} const parser = ${PARSER};
      for (let count = 0; count < 10_000; count++) await parser.run([]);
      console.log('done');`,
  });
  expect(node(folder, ['main.js'])).toEqual({ status: 0, stdout: 'done\n', stderr: '' });
});
