import fs from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { PassThrough, Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { config } from '@spargear/config';
import { ArgumentParser, CliError } from '@spargear/core';
import { fileInput } from '@spargear/fileinput';
import { FileType } from '@spargear/filetype';
import { prompt } from '@spargear/prompt';
import { invoke } from '@spargear/testing';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { scratch } from '../../../tools/testing/scratch.js';

const program = (handler, options = {}) =>
  new ArgumentParser({ prog: 'prog', ...options }).addPositional('word', { nargs: '?' }).setHandler(handler);
const ran = (exitCode, stdout = '', stderr = '') => ({ exitCode, stdout, stderr });

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

describe('output', () => {
  test('is caught in order, however it is written', async () => {
    const parser = program(async (_, { io }) => {
      io.stdout.write('a');
      console.log('%d', 1, { b: 2 });
      await new Promise((resolve) => process.stdout.write(Buffer.from([0xc3]), resolve));
      process.stdout.write('a9', 'hex');
      await pipeline(Readable.from(['p']), process.stdout, { end: false });
      fs.writeSync(1, Buffer.from('xyz'), 1, 1);
      console.error('e');
      console.group();
      console.warn('w');
      process.stderr.write('s');
      fs.writeSync(2, 'f');
    });
    expect(await invoke(parser)).toEqual(ran(0, 'a1 { b: 2 }\népy', 'e\n  w\nsf'));
  });

  test('of help, a mistake and a failure comes with its status', async () => {
    const parser = program(() => Promise.reject(new CliError('no', { exitCode: 7 })));
    expect(await invoke(parser, ['-h'])).toEqual(ran(0, expect.stringMatching(/^usage: prog/)));
    expect(await invoke(parser, ['--x'])).toEqual(ran(2, '', expect.stringContaining('--x')));
    expect(await invoke(parser)).toEqual(ran(7, '', 'prog: error: no\n'));
  });

  test("does not depend on the runner's colours or width", async () => {
    const parser = program(() => {}, { description: 'word '.repeat(12) });
    const plain = await invoke(parser, ['-h'], { env: { NO_COLOR: undefined } });
    vi.stubEnv('FORCE_COLOR', '1').stubEnv('COLUMNS', '30').stubEnv('NO_COLOR', '');
    expect(await invoke(parser, ['-h'])).toEqual(plain);
    expect((await invoke(parser, ['-h'], { env: { FORCE_COLOR: '1' } })).stdout).toContain('\x1b[');
  });

  test("of the test itself is not the program's", async () => {
    const log = vi.spyOn(console, 'log').mockImplementation(() => {});
    const result = invoke(program(() => sleep(5).then(() => console.log('in'))));
    await sleep(1);
    console.log('out');
    expect([await result, log.mock.calls]).toEqual([ran(0, 'in\n'), [['out']]]);
  });
});

test('stdin is text, bytes, a stream or empty', async () => {
  const parser = program(async ({ word }, { io }) => io.stdout.write(await text(word ? process.stdin : io.stdin)));
  for (const argv of [[], ['process']]) {
    for (const stdin of ['é', new Uint8Array([0xc3, 0xa9]), Readable.from(['é'])]) {
      expect(await invoke(parser, argv, { stdin })).toEqual(ran(0, 'é'));
    }
    expect(await invoke(parser, argv)).toEqual(ran(0));
  }
});

test('stdin may be read without waiting, unless it is a stream', async () => {
  const parser = program(() => console.log(fs.readSync(0, Buffer.alloc(2)), fs.readFileSync(0, 'utf8')));
  expect(await invoke(parser, [], { stdin: 'abcd' })).toEqual(ran(0, '2 cd\n'));
  await expect(invoke(parser, [], { stdin: Readable.from(['a']) })).rejects.toThrow('must be text or bytes');
});

describe('listeners on stdin', () => {
  const echo = program(() => {
    const lines = createInterface({ input: process.stdin });
    lines.on('line', (line) => (line === 'quit' ? process.exit(3) : console.log(line)));
    lines.on('close', () => (process.exitCode = 4));
  });

  test('get a stream that the test writes later', async () => {
    const stdin = new PassThrough();
    const result = invoke(echo, [], { stdin });
    for (const line of ['a\n', 'b\n']) await sleep(10).then(() => stdin.write(line));
    stdin.end();
    expect([await result, process.exitCode]).toEqual([ran(4, 'a\nb\n'), undefined]);
  });

  test('get nothing after an exit', async () => {
    expect(await invoke(echo, [], { stdin: Readable.from(['a\n', 'quit\n', 'b\n']) })).toEqual(ran(3, 'a\n'));
  });

  test('do not wait for ever for a stream that never ends', async () => {
    const stdin = new PassThrough();
    stdin.write('a\n');
    expect(await invoke(echo, [], { stdin })).toEqual(ran(0, 'a\n'));
  });
});

describe('cwd', () => {
  const cat = program(async () => {
    await sleep(2);
    console.log(await fs.promises.readFile('name', 'utf8').catch(() => 'none'));
  });

  test('is a path, a relative path or a URL, and calls with different ones take turns', async () => {
    const [before, folder] = [process.cwd(), scratch({ 'a/name': 'a', 'b/name': 'b', 'c/name': 'c' })];
    process.chdir(folder);
    const places = [join(folder, 'a'), undefined, 'b', pathToFileURL(join(folder, 'c')), 'a'];
    const results = await Promise.all(places.map((cwd) => invoke(cat, [], { cwd })));
    const after = process.cwd();
    process.chdir(before);
    expect([results.map(({ stdout }) => stdout).join(''), after]).toEqual(['a\nnone\nb\nc\na\n', folder]);
  });

  test('is in PWD, and is left again after a bug', async () => {
    const [before, cwd] = [process.cwd(), scratch()];
    const parser = program(() => Promise.reject(new Error(`${process.cwd()} ${process.env.PWD}`)));
    await expect(invoke(parser, [], { cwd })).rejects.toThrow(`${cwd} ${cwd}`);
    expect(process.cwd()).toBe(before);
  });

  test('is inherited by a call inside a call, which cannot choose another', async () => {
    const cwd = scratch({ name: 'outer' });
    const outer = program(async ({ word }) => console.log((await invoke(cat, [], { cwd: word })).stdout.trim()));
    expect(await invoke(outer, [], { cwd })).toEqual(ran(0, 'outer\n'));
    await expect(invoke(outer, ['..'], { cwd })).rejects.toThrow('cannot have a different cwd');
  });
});

describe('the file -', () => {
  const big = 'é\n'.repeat(100_000);

  test('is the input and output of the call, for FileType', async () => {
    const parser = new ArgumentParser()
      .addPositional('from', { type: new FileType('r') })
      .addPositional('to', { type: new FileType('w') })
      .setHandler(({ from, to }) => to.write(from.read()));
    const results = await Promise.all([big, 'b', ''].map((stdin) => invoke(parser, ['-', '-'], { stdin })));
    expect(results).toEqual([ran(0, big), ran(0, 'b'), ran(0)]);
  });

  test('is read by fileInput, beside a real file and under fake timers', async () => {
    const path = join(scratch({ 'a.gz': gzipSync(big) }), 'a.gz');
    const parser = new ArgumentParser({ handleSignals: true })
      .addPositionalList({ type: fileInput({ decompress: true }) })
      .setHandler(async ({ infiles }) => {
        for await (const line of infiles) if (line !== 'é') console.log(infiles.lineno, line);
      });
    vi.useFakeTimers();
    expect(await invoke(parser, [path, '-'], { stdin: gzipSync('piped') })).toEqual(ran(0, '100001 piped\n'));
  });
});

test('env is laid over a copy of the real one', async () => {
  vi.stubEnv('KEPT', 'k').stubEnv('GONE', 'g');
  const parser = program(({ port }) => {
    console.log(port, process.env.APP_PORT, process.env.KEPT, process.env.GONE);
    process.env.KEPT = 'changed';
  })
    .use(config({ envPrefix: 'APP' }))
    .addOptional('--port');
  const result = await invoke(parser, [], { env: { APP_PORT: '1', GONE: undefined } });
  expect(result).toEqual(ran(0, '1 1 k undefined\n'));
  expect([process.env.APP_PORT, process.env.KEPT, process.env.GONE]).toEqual([undefined, 'k', 'g']);
});

test('calls that run at once keep their own output, variables and status', async () => {
  const parser = program(async ({ word }) => {
    await sleep(word % 3);
    if (word % 2) process.exitCode = Number(word);
    await sleep(word % 4);
    console.log(process.env.WORD, process.exitCode ?? 0);
    if (word % 5 === 0) process.exit(50);
  });
  const numbers = Array.from({ length: 20 }, (_, n) => n);
  const results = await Promise.all(numbers.map((n) => invoke(parser, [`${n}`], { env: { WORD: `${n}` } })));
  expect(results).toEqual(numbers.map((n) => ran(n % 5 ? (n % 2) * n : 50, `${n} ${(n % 2) * n}\n`)));
  expect(process.exitCode).toBe(undefined);
});

describe('process.exit', () => {
  const caught = (code) => (async () => process.exit(code))().catch(() => {});
  const never = () => new Promise(() => {});
  test.each([
    ['in the handler', () => (process.exit(3), console.log('after'))],
    ['with the status that was set', () => ((process.exitCode = 3), process.exit())],
    ['through io', (_, { io }) => io.exit(3)],
    [
      'that the program catches',
      () =>
        sleep(0)
          .then(() => process.exit(3))
          .catch(console.error),
    ],
    ['that it catches, cleans up after and repeats', () => caught(3).then(() => sleep(20).then(() => process.exit(1)))],
    ['that it catches and never ends after', () => caught(3).then(never)],
    ['in a timer', () => (setTimeout(() => process.exit(3)), never())],
    ['in a callback', () => (fs.stat('.', () => process.exit(3)), never())],
    ['in a promise that nobody awaits', () => (sleep(0).then(() => process.exit(3)), never())],
  ])('%s ends the call alone', async (_, handler) => {
    expect(await invoke(program(handler))).toEqual(ran(3));
  });

  test.each([
    [0, 'new'],
    [1, 'old'],
  ])('with %i leaves an atomic file as a real exit does', async (code, content) => {
    const path = join(scratch({ out: 'old' }), 'out');
    const parser = new ArgumentParser()
      .addPositional('out', { type: new FileType('w', { atomic: true }) })
      .setHandler(({ out }) => (out.write('new'), process.exit(code)));
    expect([await invoke(parser, [path]), fs.readFileSync(path, 'utf8')]).toEqual([ran(code), content]);
  });
});

test.each(['return', 'exit', 'throw'])('the process is as it was after a %s', async (word) => {
  const snapshot = () => [
    process.exitCode,
    process.cwd(),
    process.eventNames().map((name) => process.listeners(name)),
    [console.log, fs.writeSync, setTimeout, setImmediate, process.exit, process.emit, process.stdout.write],
    [process, process.stdout].flatMap((target) =>
      ['env', 'stdin', 'isTTY', 'write'].map((key) => Object.getOwnPropertyDescriptor(target, key)),
    ),
  ];
  const handler = () => {
    process.on('SIGINT', () => {}).once('exit', (code) => console.log('bye', code));
    process.chdir('..');
    process.exitCode = 4;
    if (word === 'exit') process.exit();
    if (word === 'throw') throw new RangeError('a bug');
  };
  process.exitCode = 9;
  const before = snapshot();
  const result = await invoke(program(handler, { handleSignals: true })).catch((error) => error);
  const after = snapshot();
  process.exitCode = undefined;
  expect(after).toEqual(before);
  expect(result).toEqual(word === 'throw' ? new RangeError('a bug') : ran(4, 'bye 4\n'));
});

describe('fake timers', () => {
  test('do not hold up a program that handles signals', async () => {
    vi.useFakeTimers();
    expect(await invoke(program(() => console.log('x'), { handleSignals: true }))).toEqual(ran(0, 'x\n'));
  });

  test("run the program's callbacks as the program", async () => {
    vi.useFakeTimers();
    const tick = (resolve) => (console.log('tick'), (process.exitCode = 5), resolve());
    const result = invoke(program(() => new Promise((resolve) => setTimeout(tick, 60_000, resolve))));
    await vi.advanceTimersByTimeAsync(60_000);
    expect([await result, process.exitCode]).toEqual([ran(5, 'tick\n'), undefined]);
  });
});

describe('answers', () => {
  const asking = program(({ port }) => console.log(port))
    .use(prompt())
    .addOptional('--port', { type: 'int', required: true, prompt: 'Which port?' });

  test('are used in order, even under CI, and a refused one leads to the next', async () => {
    const answers = Object.freeze(['x', '80']);
    const { exitCode, stdout, stderr } = await invoke(asking, [], { answers, env: { CI: 'true' } });
    expect([exitCode, stdout]).toEqual([0, '80\n']);
    expect(stderr).toMatch(/^Which port\? x\n.*invalid int value: 'x'.*\nWhich port\? 80\n$/);
  });

  test('that run out are a failure that names the question', async () => {
    await expect(invoke(asking, [], { answers: [] })).rejects.toThrow(
      'no answer is left for the question "Which port?"',
    );
    await expect(invoke(asking, [], { answers: ['x'] })).rejects.toThrow(/Which port\?[^]*invalid int value/);
  });

  test('that are left out make the run as in a pipe', async () => {
    expect(await invoke(asking, [], { stdin: '80\n' })).toEqual(
      ran(2, '', expect.stringContaining('required: --port')),
    );
  });
});

test.each([
  [[Promise.resolve(0)], 'expected a parser'],
  [[program(() => {}), 'a b'], 'argv must be an array'],
  [[program(() => {}), [], { answers: 'yes' }], 'answers must be an array'],
  [[program(() => {}), [], { stdin: 3 }], 'stdin must be'],
  [[program(() => {}), [], { cwd: 3 }], 'cwd must be a path'],
  [[program(() => {}), [], { cwd: 'missing' }], /missing' as cwd: no such file or directory/],
  [[program(() => {}), [], { cwd: import.meta.filename }], 'as cwd: not a directory'],
])('a wrong call is refused: %#', async (args, message) => {
  await expect(invoke(...args)).rejects.toThrow(message);
});
