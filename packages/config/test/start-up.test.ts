import { expect, test } from 'vitest';
import { node, scratch } from '../../../tools/testing/scratch.js';

const PROGRAM = `import { createRequire } from 'node:module';
  import { config } from '@spargear/config';
  import { ArgumentParser } from '@spargear/core';
  const files = ['.norc', '$XDG_CONFIG_HOME/none.json'];
  new ArgumentParser()
    .use(config({ envPrefix: 'APP', variables: { name: 'APP_N' }, envFiles: ['.env'], files, searchParents: true }))
    .addOptional('--name')
    .parseArgs();
  console.log(Object.keys(createRequire(import.meta.url).cache).join());`;

test('a variable that is set loads no reader of files', () => {
  const { stdout } = node(scratch({ 'prog.js': PROGRAM }), ['prog.js'], { env: { ...process.env, APP_N: 'x' } });
  expect(stdout).toMatch(/config.dist.late-sources/);
  expect(stdout).not.toMatch(/config.dist.late-files/);
});

test('the readers load only when there is a file to read', () => {
  const loaded = (files) => node(scratch({ 'prog.js': PROGRAM, ...files }), ['prog.js']);
  expect(loaded({})).toEqual({ status: 0, stdout: '\n', stderr: '' });
  expect(loaded({ '.norc': '{}' }).stdout).toMatch(/config.dist.late-files/);
});
