// Runs that are under way at once, each in a real process with real atomic files.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { node, scratch } from '../../../tools/testing/scratch.js';

/** `job` writes a file of that name, and then calls its second argument. Gives the status, the output and both files. */
function outcomeOf(body) {
  const folder = scratch({
    a: 'old',
    b: 'old',
    'main.js': `import { setTimeout as sleep } from 'node:timers/promises';
      import { ArgumentParser, CliError } from '@spargear/core';
      import { FileType } from '@spargear/filetype';
      const job = (file, then = () => {}, plugin = { name: 'none' }) => new ArgumentParser({ prog: 'p' }).use(plugin)
        .addPositional('out', { type: new FileType('w', { atomic: true }) })
        .setHandler(({ out }, context) => (out.write('new'), then(context))).run([file]);
      const fail = () => { throw new CliError('', { exitCode: 3 }); };
      ${body}`,
  });
  const { status, stdout, stderr } = node(folder, ['main.js']);
  return [status, (stdout + stderr).trim(), ...['a', 'b'].map((file) => readFileSync(join(folder, file), 'utf8'))];
}

test.each([
  [`await job('a', async () => { process.exitCode = 1; console.log(await job('b')); })`, [1, '0', 'old', 'new']],
  [
    `await job('a', async () => { await sleep(1); process.exitCode = 1; await job('b', () => process.exit()); })`,
    [1, '', 'old', 'old'],
  ],
  [`console.log(await job('a', () => job('b', fail)))`, [3, '3', 'new', 'old']],
  [`process.exit(await job('a', () => sleep(1).then(() => job('b', fail))))`, [3, '', 'new', 'old']],
  [`await job('a', async () => console.log(await job('c', () => job('b', fail))))`, [3, '3', 'new', 'old']],
  [`console.log(await job('a', async () => { await job('b', fail); process.exitCode = 0; }))`, [0, '0', 'new', 'old']],
  [`await job('a', async () => { process.exitCode = await job('b', fail); })`, [3, '', 'old', 'old']],
  [`await job('a', async () => { await job('b', fail); process.exitCode = 0; })`, [0, '', 'new', 'old']],
  [`await job('a', async () => { await job('b', fail); await job('b'); })`, [0, '', 'new', 'new']],
  [`console.log(await Promise.all([job('a', () => sleep(50)), job('b', fail)]))`, [3, '[ 0, 3 ]', 'new', 'old']],
  [`console.log(await Promise.all([job('a'), job('b', () => sleep(50).then(fail))]))`, [3, '[ 0, 3 ]', 'new', 'old']],
  [
    `await Promise.all([job('a', () => sleep(90)), job('b', fail), sleep(40).then(() => job('b'))])`,
    [3, '', 'new', 'new'],
  ],
  [`await Promise.all([job('a', () => sleep(50)), job('b', () => { process.exitCode = 4; })])`, [4, '', 'new', 'old']],
  [
    `await Promise.all([job('a', () => sleep(50)), job('b', async ({ io }) => { await sleep(1); io.exitCode = 4; })])`,
    [4, '', 'new', 'old'],
  ],
  // Whose it is cannot be told.
  [
    `await Promise.all([job('a', () => sleep(50)), job('b', async () => { await sleep(1); process.exitCode = 4; })])`,
    [4, '', 'old', 'old'],
  ],
  [`await job('a', fail); await job('b')`, [0, '', 'old', 'new']],
])('%s', (body, expected) => expect(outcomeOf(body)).toEqual(expected));

test.each([
  `next().catch(() => {})`,
  `next().catch(next).catch(() => {})`,
  `next().catch((cause) => { throw new CliError('wrapped', { cause }); })`,
])('finish is no error to catch: %s', (around) => {
  const body = `await job('a', ({ finish }) => finish({ exitCode: 3 }), { name: 'catcher', aroundHandler: (next) => ${around} })`;
  expect(outcomeOf(body)).toEqual([3, '', 'old', 'old']);
});

test('the process outlives the clean-up of every run that handles signals', () => {
  const body = `const wait = (ms) => new ArgumentParser({ handleSignals: true })
      .addOptional('-v', { default: 'x', type: { fromString: String, close: () => sleep(ms).then(() => console.log(ms)) } })
      .setHandler((_, { signal }) => sleep(9000, 0, { signal })).run([]);
    setTimeout(() => process.kill(process.pid, 'SIGTERM'), 50);
    await Promise.all([wait(1), wait(100)]);`;
  expect(outcomeOf(body).slice(0, 2)).toEqual([null, '1\n100']);
});
