import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { ArgumentParser } from '@spargear/core';
import { FileType } from '@spargear/filetype';
import { invoke } from '@spargear/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { bash, node, scratch } from '../../../tools/testing/scratch.js';

const TEXT = 'é😀\r\nend';
const byteByByte = (text) => [...Buffer.from(text)].map((byte) => Uint8Array.of(byte));
const held = (data) => new PassThrough().end(data);
async function* slowly(pieces) {
  yield* pieces;
}

async function run(types, handler, io = {}, argv = ['-', '-']) {
  const printed = { stdout: '', stderr: '' };
  const output = (name) => ({ write: (text) => (printed[name] += text) });
  const status = await new ArgumentParser({ prog: 'app' })
    .addPositional('from', { type: types.from ?? new FileType('r') })
    .addPositional('to', { type: types.to ?? new FileType('w') })
    .setHandler(handler)
    .run(argv, { io: { stdout: output('stdout'), stderr: output('stderr'), exitCode: 0, ...io } });
  return { status, ...printed };
}
const copyWhole = ({ from, to }) => to.write(from.read());
const copyStream = ({ from, to }) => pipeline(from.stream(), to.stream());

test.each([
  ['a stream', () => held(TEXT)],
  ['a stream of text', () => held(TEXT).setEncoding('utf8')],
  ['a stream of objects', () => Readable.from(TEXT.split(''))],
  ['halves of characters', () => slowly(['', ...TEXT.split('')])],
  ['single bytes', () => slowly(byteByByte(TEXT))],
  ['a web stream', () => new Blob([TEXT]).stream()],
])('stream() of - reads %s', async (_, stdin) => {
  expect(await run({}, copyStream, { stdin: stdin() })).toEqual({ status: 0, stdout: 'é😀\nend', stderr: '' });
});

test.each(['', 'é😀', 'long '.repeat(100_000)])('read() of - takes what an ended stream holds (%#)', async (text) => {
  const handler = ({ from, to }) => to.write(`${from.read()}|${from.read()}`);
  expect(await run({}, handler, { stdin: held(text) })).toEqual({ status: 0, stdout: `${text}|`, stderr: '' });
});

test('read() refuses a stdin that it would have to wait for, and leaves its data', async () => {
  const open = new PassThrough();
  open.write('start');
  for (const stdin of [open, slowly(['text'])]) {
    const stderr = expect.stringMatching(/^app: error: cannot read standard input: read\(\) cannot wait .*\n$/);
    expect(await run({}, copyWhole, { stdin })).toEqual({ status: 1, stdout: '', stderr });
  }
  expect(String(open.read())).toBe('start');
});

test('a stdin that fails is an error of the run', async () => {
  const stdin = (async function* () {
    yield 'some';
    throw new Error('unplugged');
  })();
  const stderr = 'app: error: cannot read standard input: unplugged\n';
  expect(await run({}, copyStream, { stdin })).toMatchObject({ status: 1, stderr });
});

test('bytes reach a stdout of text as whole characters, and a stream as they are', async () => {
  const to = new FileType('wb');
  const writing = (pieces) => (args) => pieces.forEach((piece) => args.to.write(piece));
  expect((await run({ to }, writing(byteByByte(`\ufeff${TEXT}`)))).stdout).toBe(`\ufeff${TEXT}`);
  const stdout = new PassThrough();
  await run({ to }, writing([Uint8Array.of(0xff, 0), Uint8Array.of(0xc3)]), { stdout });
  expect([...stdout.read()]).toEqual([0xff, 0, 0xc3]);
});

test.each(['latin1', 'utf-16'])('text in %s reaches a stdout of text as text', async (encoding) => {
  expect((await run({ to: new FileType('w', { encoding }) }, ({ to }) => to.write('é'))).stdout).toBe('é');
});

test('calls that share a type keep their streams apart', async () => {
  const types = { from: new FileType('r'), to: new FileType('w') };
  const runs = ['one', 'two'].map((text) => run(types, copyStream, { stdin: slowly(text) }));
  expect((await Promise.all(runs)).map(({ stdout }) => stdout)).toEqual(['one', 'two']);
});

test('a subclass keeps its own conversions, and follows the io too', async () => {
  class Words extends FileType {
    fromString = (text) => super.fromString(text).read().split(' ');
    postProcess = (words) => words.length;
    beforeClose() {}
    close() {}
  }
  const { stdout } = await run({ from: new Words() }, ({ from, to }) => to.write(`${from}`), { stdin: held('a b') });
  expect(stdout).toBe('2');
});

test('~ is the home of the call, and fake timers do not hold up an atomic file', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const HOME = scratch({ in: 'text' });
  const to = new FileType('w', { atomic: true });
  expect((await run({ to }, copyStream, { env: { HOME } }, ['~/in', '~/out'])).status).toBe(0);
  expect(readFileSync(join(HOME, 'out'), 'utf8')).toBe('text');
});

test('the modes rt and wt are text, with its options', async () => {
  const types = {
    from: new FileType('rt', { encoding: 'sjis', keepEnds: true }),
    to: new FileType('wt', { atomic: true }),
  };
  expect((await run(types, copyWhole, { stdin: held(Buffer.from('82a00d0a', 'hex')) })).stdout).toBe('あ\r\n');
});

test.each([copyWhole, copyStream])('- works under invoke, which replaces process.stdin too (%#)', async (copy) => {
  const parser = new ArgumentParser()
    .addPositional('from', { type: new FileType('r') })
    .addPositional('to', { type: new FileType('w') })
    .setHandler(copy);
  expect(await invoke(parser, ['-', '-'], { stdin: 'é' })).toEqual({ exitCode: 0, stdout: 'é', stderr: '' });
});

test("read() in a worker takes the process's stdin", () => {
  const cwd = scratch({
    'main.js': `new (process.getBuiltinModule('node:worker_threads').Worker)('./worker.js');`,
    'worker.js': `import { FileType } from '@spargear/filetype'; console.log(new FileType().fromString('-').read());`,
  });
  expect(node(cwd, ['main.js'], { input: 'piped' }).stdout).toBe('piped\n');
});

describe('after tryParseArgs', () => {
  const programOf = (call, type, body, argument = '') => `
    import { Readable } from 'node:stream';
    import { pipeline } from 'node:stream/promises';
    import { ArgumentParser } from '@spargear/core';
    import { FileType } from '@spargear/filetype';
    const parser = new ArgumentParser().addOptional('-o', { type: new FileType(${type}), default: '-', ${argument} });
    const { o } = (await parser.${call}()).args;
    ${body}`;
  const hexOf = (source, args = '') =>
    bash(scratch({ 'prog.js': source }), `node prog.js ${args} | od -An -tx1 | tr -d ' \\n'`);

  test.each([
    ['tryParseArgs', `'w'`, `o.write('é'); console.log(); o.write('a'); process.exit();`, 'c3a90a61'],
    ['tryParseArgs', `'wb'`, `o.write(Uint8Array.of(0xff, 0, 0xc3));`, 'ff00c3'],
    ['tryParseArgsAsync', `'w', { encoding: 'utf-16', atomic: true }`, `o.write('a');`, 'fffe6100'],
    ['tryParseArgsAsync', `'ab'`, `await pipeline(Readable.from([Buffer.of(0x80)]), o.stream());`, '80'],
  ])('%s: - as FileType(%s) is the real stdout', (call, type, body, stdout) => {
    expect(hexOf(programOf(call, type, body), '-o -')).toEqual({ status: 0, stdout, stderr: '' });
  });

  test('so is a - that was opened during the parse', () => {
    const source = programOf('tryParseArgs', `'wb'`, `o.write(Buffer.of(0xff));`, 'postProcess: (o) => o.open()');
    expect(hexOf(source).stdout).toBe('ff');
  });
});

test('a translate hook words the errors of parsing and of the handler, and never sees a path', async () => {
  const texts = [];
  const translate = (text) => (texts.push(text), `<${text}>`);
  const cwd = scratch({ 'bad{file}': Buffer.of(0xff) });
  const parser = new ArgumentParser({ prog: 'app' })
    .use({ name: 'brackets', translate })
    .addPositional('from', { type: new FileType('r') })
    .addOptional('--to', { type: new FileType('w') })
    .setHandler(({ from }) => from.read());
  const stderrOf = async (...argv) => (await invoke(parser, argv)).stderr;
  expect(await stderrOf(join(cwd, 'none'))).toContain('<cannot read: <no such file or directory>>');
  expect(await stderrOf('-', '--to', join(cwd, 'a/b'))).toContain(
    `<cannot write: <no such folder: '${join(cwd, 'a')}'>>`,
  );
  expect(await stderrOf(join(cwd, 'bad{file}'))).toContain(
    `bad{file}': <<not valid UTF-8 text> on line 1; convert the file to UTF-8>>`,
  );
  expect(texts.filter((text) => text.includes(cwd))).toEqual([]);
});
