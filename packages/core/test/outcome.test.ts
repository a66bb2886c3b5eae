// How a run ends, as seen from outside its process.
import { spawn } from 'node:child_process';
import { describe, expect, onTestFinished, test } from 'vitest';
import { bash, node, scratch } from '../../../tools/testing/scratch.js';

/** A program whose one value writes to stderr how it was closed. */
const program = (handler, { options = '', call = 'await parser.run()' } = {}) =>
  scratch({
    'prog.js': `import { spawn } from 'node:child_process';
      import { createInterface } from 'node:readline/promises';
      import { Readable } from 'node:stream';
      import { pipeline } from 'node:stream/promises';
      import { setTimeout as sleep } from 'node:timers/promises';
      import { ArgumentParser, CliError } from '@spargear/core';
      const close = (_, { ok, exitCode }) => console.error('closed', ok, exitCode);
      const parser = new ArgumentParser({ prog: 'prog', ${options} })
        .addOptional('--value', { type: { fromString: String, close }, default: 'x' })
        .setHandler(async (_, { io, signal }) => { ${handler} });
      ${call};`,
  });

const FULL = 'prog: error: cannot write standard output: no space left on device\n';

test('a broken pipe that is not stdout is a failure', () => {
  const folder = program(`const child = spawn('sh', ['-c', 'exec 0<&-; sleep 0.2']);
    await pipeline(Readable.from([Buffer.alloc(4e6)]), child.stdin);`);
  const { status, stderr } = node(folder, ['prog.js']);
  expect(status).toBe(1);
  expect(stderr).toMatch(/^closed false 1\n[^]*EPIPE/);
});

test.each([
  `for (;;) { console.log('y'); await new Promise(setImmediate); }`,
  `for (;;) io.stdout.write('y\\n');`,
  `await pipeline(function* () { for (;;) yield 'y\\n'; }, process.stdout);`,
])('a closed stdout keeps a status that was set: %s', (loop) => {
  const ran = bash(program(`process.exitCode = 3; ${loop}`), 'set -o pipefail; node prog.js | head -1');
  expect(ran).toEqual({ status: 3, stdout: 'y\n', stderr: 'closed false 3\n' });
});

test('a status that the system would cut down to 0 is 1', () => {
  expect(node(program(`throw new CliError('', { exitCode: 256 });`), ['prog.js']).status).toBe(1);
});

describe.each(['await parser.run()', 'parser.run()'])('%s', (call) => {
  test('a handler that can never end is a failure', () => {
    const folder = program(`await createInterface({ input: process.stdin }).question('');`, { call });
    const { status, stderr } = node(folder, ['prog.js'], { input: '' });
    expect(status).toBe(1);
    expect(stderr).toMatch(/^prog: error: the work was not finished: .*\nclosed false 1\n$/);
  });

  test('a handler may wait for the event loop to empty', () => {
    const folder = program(`await new Promise((done) => process.once('beforeExit', () => setTimeout(done, 20)));`, {
      call,
    });
    expect(node(folder, ['prog.js'])).toMatchObject({ status: 0, stderr: 'closed true 0\n' });
  });
});

describe.runIf(process.platform === 'linux')('a full disk', () => {
  test.each(['await parser.run()', 'parser.parseArgs()'])('gives one line for --help under %s', (call) => {
    expect(bash(program('', { call }), 'node prog.js --help > /dev/full')).toMatchObject({ status: 1, stderr: FULL });
  });

  test.each([
    `console.log('x');`,
    `console.log('x'); await sleep(50_000);`,
    `await sleep(1); process.stdout.write('x');`,
    `try { io.stdout.write('x'); } catch {}`,
    `await pipeline(['x'], process.stdout);`,
  ])('gives one line, and closes: %s', (handler) => {
    const ran = bash(program(handler), 'node prog.js > /dev/full');
    expect(ran).toMatchObject({ status: 1, stderr: `${FULL}closed false 1\n` });
  });

  test.each([`console.log('x'); process.exit(0);`, `setTimeout(() => console.log('x'));`])('fails: %s', (handler) => {
    const ran = bash(program(handler), 'node prog.js > /dev/full');
    expect(ran).toMatchObject({ status: 1, stderr: expect.stringContaining(FULL) });
  });

  test('is noticed on a stream that the handler is the first to touch', () => {
    const folder = scratch({
      'prog.js': `import { ArgumentParser } from '@spargear/core';
        await new ArgumentParser({ prog: 'prog' }).setHandler(() => console.log('x')).run();`,
    });
    expect(bash(folder, 'node prog.js > /dev/full')).toMatchObject({ status: 1, stderr: FULL });
  });

  test('on stderr leaves a mistake its status', () => {
    expect(bash(program('', { call: 'parser.parseArgs()' }), 'node prog.js --bad 2> /dev/full').status).toBe(2);
  });
});

describe('handleSignals', () => {
  /** Sends the next signal each time the program prints. */
  async function interrupt(handler, signals, options = 'handleSignals: true') {
    const env = { ...process.env, FORCE_COLOR: undefined };
    const child = spawn(process.execPath, ['prog.js'], { cwd: program(handler, { options }), env });
    onTestFinished(() => void child.kill('SIGKILL'));
    let stderr = '';
    child.stderr.on('data', (data) => (stderr += data));
    child.stdout.on('data', () => child.kill(signals.shift()));
    const ended = await new Promise((resolve) => child.once('close', (status, signal) => resolve(signal ?? status)));
    return [ended, stderr];
  }
  const READY = `console.log('ready');`;

  test.each([
    ['SIGINT', 130],
    ['SIGTERM', 143],
    ['SIGHUP', 129],
  ])('%s aborts the handler, closes as a failure, and ends the process', async (signal, status) => {
    const ended = await interrupt(`${READY} await sleep(50_000, 0, { signal });`, [signal]);
    expect(ended).toEqual([signal, `closed false ${status}\n`]);
  });

  test.each([
    ['returns well', `${READY} await sleep(50_000, 0, { signal }).catch(() => {});`],
    ['ignores it', `${READY} await sleep(500_000);`],
    [
      'was busy when it came',
      `process.kill(process.pid, 'SIGINT'); for (const end = Date.now() + 50; Date.now() < end; );`,
    ],
  ])('a handler that %s has still been interrupted', async (_, handler) => {
    expect(await interrupt(handler, ['SIGINT'])).toEqual(['SIGINT', 'closed false 130\n']);
  });

  test.each([
    `signal.onabort = () => { ${READY} for (;;); };`,
    `process.on('SIGTERM', () => {}); signal.onabort = () => { ${READY} };`,
  ])('a second signal ends it at once: %s', async (setUp) => {
    const ended = await interrupt(`${setUp} ${READY} await sleep(500_000);`, ['SIGINT', 'SIGTERM']);
    expect(ended).toEqual(['SIGTERM', '']);
  });

  test('a repeat at once is the same signal, as under npm, and a later one ends it', async () => {
    const repeating = (ms) => `signal.onabort = () => setTimeout(() => process.kill(process.pid, 'SIGINT'), ${ms});
      ${READY} await sleep(9000, 0, { signal }).catch(() => sleep(1500));`;
    expect(await interrupt(repeating(10), ['SIGINT'])).toEqual(['SIGINT', 'closed false 130\n']);
    expect(await interrupt(repeating(900), ['SIGINT'])).toEqual(['SIGINT', '']);
  });

  test('without it, a signal ends the process with nothing closed', async () => {
    expect(await interrupt(`${READY} await sleep(500_000);`, ['SIGINT'], '')).toEqual(['SIGINT', '']);
  });

  test('no listener outlives the run', () => {
    const call = `await parser.run(); console.log(['SIGINT', 'beforeExit'].map((name) => process.listenerCount(name)).join())`;
    expect(node(program('', { options: 'handleSignals: true', call }), ['prog.js']).stdout).toBe('0,0\n');
  });
});
