// Nothing is loaded to report a failure, and every loader gets the packages.
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { node, scratch, workspace } from '../../../tools/testing/scratch.js';

const IMPORT = `import { ArgumentParser, CliError } from '@spargear/core';`;
const PARSER = `new ArgumentParser({ prog: 'demo' })`;

/** A project with copies of its own, which the program can destroy. */
function installed(source) {
  const folder = scratch({ 'main.js': source });
  rmSync(join(folder, 'node_modules'));
  for (const name of ['core', 'config', 'rules']) {
    for (const part of ['package.json', 'dist']) {
      const copy = join(folder, 'node_modules/@spargear', name, part);
      cpSync(join(workspace, 'packages', name, part), copy, { recursive: true });
    }
  }
  return folder;
}

describe.each([
  ['its packages are deleted', `fs.rmSync('node_modules', { recursive: true });`],
  ['no descriptor is free', `try { for (;;) fs.openSync('main.js'); } catch {}`],
  ['a test has stubbed fs', `fs.readFileSync = () => { throw new Error('stubbed'); };`],
  ...(process.getuid?.() === 0 ? [['it has dropped its rights', `process.setuid(65534);`]] : []),
])('when %s', (_, damage) => {
  const program = `${IMPORT} import fs from 'node:fs';
    import { config } from '@spargear/config';
    import { rules } from '@spargear/rules';
    process.stdout, process.stderr;
    ${damage}
    await ${PARSER}.use(config({ envPrefix: 'DEMO' })).use(rules()).addFlag('-a', { conflicts: '-b' }).addFlag('-b')
      .setHandler(() => { throw new CliError('too late', { exitCode: 3 }); }).run();`;

  test.each([
    [[], 3, /^demo: error: too late\n$/],
    [['-ab'], 2, /^usage: demo .*not allowed with argument -a\n$/s],
    [['--help'], 0, /^usage: demo .*conflicts with: -b/s],
  ])('%j still ends with %d', (argv, status, text) => {
    const ran = node(installed(program), ['main.js', ...argv]);
    expect([ran.status, ran.stdout + ran.stderr]).toEqual([status, expect.stringMatching(text)]);
  });
});

test('require and import give one instance', () => {
  const folder = scratch({
    'main.js': `${IMPORT} import { createRequire } from 'node:module';
      console.log(createRequire(import.meta.url)('@spargear/core').ArgumentParser === ArgumentParser);`,
  });
  expect(node(folder, ['main.js']).stdout).toBe('true\n');
});

test('a loader that cannot require an ES module gets the CommonJS build', () => {
  const code = `const { ArgumentParser } = require('@spargear/core'); ${PARSER}.parseArgs(['-h'])`;
  expect(node(scratch(), ['--no-experimental-require-module', '-e', code]).stdout).toMatch(/^usage: demo/);
});

test.each(['esm', 'cjs'])('help is found in an %s bundle', (format) => {
  const folder = scratch({ 'main.js': `${IMPORT} ${PARSER}.parseArgs();` });
  const outfile = format === 'esm' ? 'out.mjs' : 'out.cjs';
  const options = { bundle: true, platform: 'node', format, outfile };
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
