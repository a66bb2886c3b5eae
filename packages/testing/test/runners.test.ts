// The same tests, as a user writes them, under the other runners.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { node, scratch, skipFor, workspace } from '../../../tools/testing/scratch.js';

const TESTS = `
const assert = require('node:assert');
const { ArgumentParser } = require('@spargear/core');
const { prompt } = require('@spargear/prompt');
const { invoke } = require('@spargear/testing');

const parser = new ArgumentParser({ prog: 'prog', handleSignals: true })
  .use(prompt())
  .addPositional('code', { type: 'int' })
  .setHandler(async ({ code }) => {
    for await (const chunk of process.stdin) process.stdout.write(chunk);
    process.exitCode = code;
    await new Promise((resolve) => setImmediate(resolve));
    console.log(process.env.NAME);
    if (code === 4) process.exit(5);
  });

async function check() {
  const before = [process.exitCode, console.log, process.exit, process.stdout.write];
  const results = await Promise.all([
    invoke(parser, ['3'], { env: { NAME: 'a' }, stdin: 'in ' }),
    invoke(parser, ['4'], { env: { NAME: 'b' } }),
    invoke(parser, [], { env: { NAME: 'c' }, answers: ['0'] }),
  ]);
  const expected = [[3, 'in a\\n', ''], [5, 'b\\n', ''], [0, 'c\\n', 'code: 0\\n']];
  assert.deepEqual(results.map(Object.values), expected);
  assert.deepEqual([process.exitCode, console.log, process.exit, process.stdout.write], before);
}

test('with real timers', check);
test('with fake timers', () => (fakeTimers(), check()));`;

test('under node:test', () => {
  const head = `const { mock, test } = require('node:test'); const fakeTimers = () => mock.timers.enable();`;
  const ran = node(scratch({ 'a.test.cjs': head + TESTS }), ['--test', '--test-reporter=tap', 'a.test.cjs']);
  expect([ran.status, ran.stdout]).toEqual([0, expect.stringContaining('# pass 2')]);
});

test('under Jest', () => {
  const jest = join(workspace, 'tools/runtimes/node_modules/jest/bin/jest.js');
  if (!existsSync(jest)) skipFor('Jest');
  const folder = scratch({
    'package.json': '{}',
    'a.test.js': `const fakeTimers = () => jest.useFakeTimers();${TESTS}`,
  });
  const ran = node(folder, [jest, '--no-watchman', '--transform={}', `--cacheDirectory=${join(folder, 'cache')}`]);
  expect([ran.status, ran.stderr]).toEqual([0, expect.stringContaining('2 passed')]);
});
