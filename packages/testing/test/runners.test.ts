// The same tests, as a user writes them, under each real test runner.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { node, scratch, skipFor, workspace } from '../../../tools/testing/scratch.js';

const IMPORTS = {
  'node:assert': 'deepEqual',
  'node:fs': 'readFileSync, stat',
  'node:process': 'env, exit, stdin, stdout',
  'node:readline': 'createInterface',
  'node:stream': 'Readable',
  'node:stream/promises': 'pipeline',
  '@spargear/core': 'ArgumentParser',
  '@spargear/prompt': 'prompt',
  '@spargear/testing': 'invoke',
};
const imports = (write: (names: string, from: string) => string) =>
  Object.entries(IMPORTS)
    .map(([from, names]) => write(names, from))
    .join('\n') +
  `
const run = async (handler, options) => Object.values(await invoke(new ArgumentParser().setHandler(handler), [], options));`;
const ESM = imports((names, from) => `import { ${names} } from '${from}';`);
const CJS = imports((names, from) => `const { ${names} } = require('${from}');`);

const PASSING = `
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
  deepEqual(results.map(Object.values), expected);
  deepEqual([process.exitCode, console.log, process.exit, process.stdout.write], before);
}

test('listeners on stdin', async () => {
  const onData = () => void process.stdin.on('data', (data) => console.log(String(data))).on('end', () => process.exit(3));
  deepEqual(await run(onData, { stdin: 'a' }), [3, 'a\\n', '']);
  const onLine = () => createInterface({ input: process.stdin }).on('line', console.log).on('close', () => process.exit(4));
  deepEqual(await run(() => void onLine(), { stdin: 'a\\nb' }), [4, 'a\\nb\\n', '']);
  deepEqual(await run(() => new Promise(onLine), { stdin: 'a\\nb' }), [4, 'a\\nb\\n', '']);
  deepEqual(await run(() => void process.stdin.pipe(process.stdout), { stdin: 'a' }), [0, 'a', '']);
});

test('pipelines into stdout and stderr', async () => {
  const big = 'x'.repeat(100000);
  const failing = async function* () { yield 'a'; throw new Error('broken'); };
  const handler = async () => {
    await pipeline(Readable.from([big, big]), process.stdout);
    await pipeline(Readable.from(failing()), stdout).catch((error) => console.log(error.message));
    await pipeline(async function* () { yield 'b'; }, stdout);
    await pipeline(process.stdin, process.stderr);
    await new Promise((resolve) => process.stdout.end('c', resolve));
  };
  for (const text of ['1', '2']) {
    const [code, out, err] = await run(handler, { stdin: text });
    deepEqual([code, out.replace(big + big, '').replace(/^a/, ''), err], [0, 'broken\\nbc', text]);
  }
});

test('a pipeline that the handler does not await', async () => {
  const slow = async function* () { await new Promise((resolve) => setTimeout(resolve, 10)); };
  await run(() => void pipeline(Readable.from(slow()), process.stdout));
  await new Promise((resolve) => setTimeout(resolve, 50));
  deepEqual(process.stdout.writableEnded, false);
});

test('an exit from an I/O callback, a promise that nobody awaits, or a function taken before the call', async () => {
  deepEqual(await run(() => new Promise(() => stat('.', () => process.exit(3)))), [3, '', '']);
  deepEqual(await run(() => new Promise(() => Promise.resolve(4).then(process.exit))), [4, '', '']);
  // Jest's own function writes a notice to stderr first.
  deepEqual((await run(() => exit(5)))[0], 5);
});

test('cwd', async () => {
  const before = process.cwd();
  deepEqual(await run(() => console.log(readFileSync('name', 'utf8')), { cwd: 'inner' }), [0, 'inner\\n', '']);
  deepEqual(process.cwd(), before);
});

test('with real timers', check);
test('with fake timers', () => (fakeTimers(), check()));`;

const NAMED_IMPORTS = `
test('named imports', async () => {
  const handler = async () => {
    for await (const line of createInterface({ input: stdin })) stdout.write(line + process.env.NAME);
    exit(3);
  };
  const results = await Promise.all(['a', 'b'].map((NAME) => run(handler, { env: { NAME }, stdin: '>' })));
  deepEqual(results, [[3, '>a', ''], [3, '>b', '']]);
});`;

/** Each program tries to end the process with success, before a test that fails. */
const FAILING = `
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
test('in a listener', () => run(() => void process.stdin.resume().on('end', () => process.exit(0)), { stdin: 'a' }));
test('in a late timer', () => run(() => void setTimeout(() => process.exit(0), 5)).then(() => pause(50)));
test('in a late promise', () => run(() => void pause(5).then(() => process.exit(0))).then(() => pause(50)));
test('last', () => deepEqual('the last test', 'ran'));`;

const jest = join(workspace, 'tools/runtimes/node_modules/jest/bin/jest.js');
const RUNNERS = {
  'node:test': {
    head: `import { mock, test } from 'node:test'; const fakeTimers = () => mock.timers.enable();${ESM}`,
    args: ['--test', '--test-reporter=tap', 'a.test.js'],
    passed: '# pass 8',
  },
  vitest: {
    head: `import { test, vi } from 'vitest'; const fakeTimers = () => vi.useFakeTimers();${ESM}`,
    args: [join(workspace, 'node_modules/vitest/vitest.mjs'), 'run', '--no-cache'],
    passed: '8 passed',
  },
  Jest: {
    head: `const fakeTimers = () => jest.useFakeTimers();${CJS}`,
    args: [jest, '--no-watchman', '--transform={}', '--cacheDirectory=cache'],
    passed: '7 passed',
  },
};

describe.each(Object.entries(RUNNERS))('under %s', (name, { head, args, passed }) => {
  function runTests(tests: string): [status: number | null, output: string] {
    if (name === 'Jest' && !existsSync(jest)) skipFor('Jest');
    const folder = scratch({
      'package.json': name === 'Jest' ? '{}' : '{ "type": "module" }',
      // As for an installed package, which vitest leaves to Node.
      'vitest.config.js': 'export default { test: { server: { deps: { external: [/packages/] } } } };',
      'a.test.js': head + tests,
      'inner/name': 'inner',
    });
    const { status, stdout, stderr } = node(folder, args);
    return [status, stdout + stderr];
  }

  test('passing tests pass', () => {
    // What `require` gives is taken apart before the call, which is a documented limit.
    expect(runTests((name === 'Jest' ? '' : NAMED_IMPORTS) + PASSING)).toEqual([0, expect.stringContaining(passed)]);
  });

  test('no exit of the program hides a failing test', () => {
    const [status, output] = runTests(FAILING);
    expect([status, output]).toEqual([1, expect.stringContaining('the last test')]);
    expect(output).toContain('process.exit(0) after its handler had returned');
  });
});

test('an exit function that was taken before the call ends the call alone, and is reported if it comes late', () => {
  const script = `${CJS}
    process.on('uncaughtException', (error) => console.log(error.message));
    run(() => exit(3)).then(console.log).then(() => run(() => void setTimeout(exit, 5, 0)));`;
  expect(node(scratch({ 'a.cjs': script }), ['a.cjs']).stdout).toMatch(
    /^\[ 3, '', '' \]\n.*exit\(0\) after its handler/,
  );
});

test('outside a call, what is imported by name from node:process works as if the package were not loaded', () => {
  const script = `${ESM}
    Object.defineProperty(process, 'stdin', { value: stdin });
    console.log(env === process.env, typeof structuredClone(env), process.stdin.fd);
    process.exit = (code) => exit(code + 1);
    process.exit(2);`;
  expect(node(scratch({ 'a.mjs': script }), ['a.mjs'])).toMatchObject({ status: 3, stdout: 'true object 0\n' });
});

test.each([
  ['during', 'new Promise(crashSoon)'],
  ['after', 'void crashSoon()'],
])("an uncaught error %s a call still runs the process's exit listeners", (_, work) => {
  const script = `${CJS}
    const crashSoon = () => setTimeout(() => { throw new Error('a bug'); }, 5);
    process.on('exit', (code) => require('node:fs').appendFileSync('log', 'exit ' + code));
    run(() => ${work});`;
  const folder = scratch({ 'a.cjs': script });
  expect(node(folder, ['a.cjs']).status).toBe(1);
  expect(readFileSync(join(folder, 'log'), 'utf8')).toBe('exit 1');
});

test('cwd is an error in a worker thread', () => {
  const folder = scratch({ 'worker.js': `${ESM} await run(() => {}, { cwd: '.' });` });
  const { stderr } = node(folder, ['-e', `new worker_threads.Worker('./worker.js')`]);
  expect(stderr).toContain('cwd cannot work in a worker thread');
});
