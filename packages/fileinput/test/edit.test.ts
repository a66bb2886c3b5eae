import * as fs from 'node:fs';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { processIo } from '@spargear/core';
import { FileInput } from '@spargear/fileinput';
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { bash, node, scratch, workspace } from '../../../tools/testing/scratch.js';
import { all, COMPRESSORS, inputOf, program, start } from './support.js';

const upper = (line) => line.toUpperCase();
const textOf = (...path) => fs.readFileSync(join(...path), 'utf8');
const contents = (input) => input.paths.map((path) => textOf(path));
const listing = (cwd) => fs.readdirSync(cwd).filter((name) => !/^(node_modules|package.json|prog.js)$/.test(name));
const ENCODERS = {
  'utf-8': (text) => Buffer.from(text),
  'utf-16le': (text) => Buffer.from(text, 'utf16le'),
  'utf-16be': (text) => Buffer.from(text, 'utf16le').swap16(),
};

test('a file keeps its encoding, its mark and each line end, wherever the first change is', async () => {
  const path = join(scratch(), 'file');
  const line = fc.tuple(
    fc.constantFrom('same', 'x é😀', 'drop', '-'.repeat(40_000)),
    fc.constantFrom('\n', '\r\n', '\r'),
  );
  const form = [fc.constantFrom(...Object.keys(ENCODERS)), fc.boolean(), fc.constantFrom('', 'x', 'same')] as const;
  const editor = (text) => (text === 'drop' ? null : text.replace('x', 'yy'));
  const property = fc.asyncProperty(
    fc.array(line, { maxLength: 8 }),
    ...form,
    async (lines, encoding, marked, last) => {
      const text = (marked ? '\ufeff' : '') + lines.flat().join('') + last;
      fs.writeFileSync(path, ENCODERS[encoding](text));
      await new FileInput([path], marked ? {} : { encoding }).edit(editor);
      const expected = text.replace(/drop(\r\n|\r|\n)/g, '').replaceAll('x', 'yy');
      expect(fs.readFileSync(path).equals(ENCODERS[encoding](expected))).toBe(true);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

test.each(['latin1', 'windows-1251', 'koi8-r', 'ibm866', 'iso-8859-9', 'macintosh'])(
  'every byte of %s survives',
  async (encoding) => {
    const bytes = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
    const input = inputOf({ file: Buffer.concat([Buffer.from('first\n'), bytes]) }, { encoding });
    await input.edit((line) => (line === 'first' ? null : line));
    expect(fs.readFileSync(input.paths[0])).toEqual(bytes);
  },
);

test.each([
  [{}, 'a\r\nb', (line) => `${line}\n+`, 'a\r\n+\r\nb\r\n+'],
  [{}, 'a\n\nb\n', async (line) => line || null, 'a\nb\n'],
  [{}, 'a\nb\n', () => null, ''],
  [{ keepEnds: true }, 'a\r\nb\r\n', (line) => line.replace('\r', ''), 'a\nb\n'],
  [{ delimiter: '\0' }, 'a\nb\0c', (line) => `<${line}>`, '<a\nb>\0<c>'],
])('with %j, %j is edited by %s', async (options, text, editor, expected) => {
  const input = inputOf({ file: text }, options);
  await input.edit(editor);
  expect(contents(input)).toEqual([expected]);
});

test('the editor knows where it is, and nextFile() leaves the rest as it is', async () => {
  const input = inputOf({ a: 'a\nb\nrest\n', empty: '', b: 'c\n' });
  await input.edit((line) => {
    if (line === 'b') input.nextFile();
    return `${input.filename.at(-1)} ${input.lineno} ${input.filelineno}`;
  });
  expect([...contents(input), input.bytesRead]).toEqual(['a 1 1\na 2 2\nrest\n', '', 'b 3 1\n', 11]);
  expect(await all(input)).toHaveLength(4);
});

test('a file that does not change is not touched, and one that does keeps its mode and its symlink', async () => {
  const cwd = scratch({ 'same/file': 'SAME\n', real: 'text\n' });
  fs.chmodSync(join(cwd, 'real'), 0o751);
  fs.symlinkSync('real', join(cwd, 'link'));
  const stamps = () => ['same', 'same/file'].map((name) => fs.statSync(join(cwd, name), { bigint: true }).ctimeNs);
  const before = stamps();
  const changed = await new FileInput([join(cwd, 'same/file'), join(cwd, 'link')]).edit(upper, { backup: '~' });
  expect([changed, stamps()]).toEqual([[join(cwd, 'link')], before]);
  expect([textOf(cwd, 'real'), textOf(cwd, 'link~')]).toEqual(['TEXT\n', 'text\n']);
  expect([fs.statSync(join(cwd, 'real')).mode & 0o777, fs.readlinkSync(join(cwd, 'link'))]).toEqual([0o751, 'real']);
});

test('a backup that exists is never lost, under fake timers too', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const input = inputOf({ file: '0' });
  for (let round = 0; round < 3; round++) await input.edit((line) => `${Number(line) + 1}`, { backup: '.bak' });
  expect(['.bak', '.bak.1', '.bak.2', ''].map((suffix) => textOf(input.paths[0] + suffix))).toEqual([...'0123']);
});

test.each([
  ['bad bytes', Buffer.from('a\n\xff\n', 'latin1'), { errors: 'replace' }, upper, 'not valid UTF-8 text on line 2'],
  ['gzip', COMPRESSORS.gzip('a\n'), { decompress: true }, upper, 'gzip data is not supported here'],
  ['a new character', 'a\n', { encoding: 'ascii' }, (line) => line.replace('a', 'é'), "ascii has no character 'é'"],
  ['a multi-byte encoding', 'a\n', { encoding: 'sjis' }, (line) => line.replace('a', 'b'), 'cannot write it'],
  ['a forgotten return', 'a\nb\n', {}, (line) => (line === 'b' ? undefined : upper(line)), 'not undefined'],
  ['a throw', 'a\nb\n', {}, (line) => (line === 'b' ? Promise.reject(new Error('own')) : upper(line)), /^own$/],
])('%s leaves the file whole, and those after it', async (_, content, options, editor, message) => {
  const input = inputOf({ file: content, later: 'a\n' }, options);
  await expect(input.edit(editor, { backup: '.bak' })).rejects.toThrow(message);
  expect(input.paths.map((path) => fs.readFileSync(path))).toEqual([Buffer.from(content), Buffer.from('a\n')]);
  expect(listing(join(input.paths[0], '..'))).toEqual(['file', 'later']);
});

test('what another program writes meanwhile is not lost', async () => {
  const input = inputOf({ file: 'a\n' });
  const editor = (line) => (line === 'a' && fs.appendFileSync(input.filename, 'more\n'), upper(line));
  await expect(input.edit(editor)).rejects.toThrow('something else changed it during the edit');
  expect(contents(input)).toEqual(['a\nmore\n']);
});

test('misuse is refused', async () => {
  const input = inputOf({ 'file.br': COMPRESSORS.brotli('a\nb\n') }, { decompress: true });
  await expect(input.edit(upper)).rejects.toThrow('brotli data is not supported here');
  await expect(input.edit(upper, { backup: 'old/' })).rejects.toThrow('backup must be a suffix');
  await expect(input.edit(upper, { bakup: '~' })).rejects.toThrow("unknown option 'bakup'");
  await input[Symbol.asyncIterator]().next();
  await expect(input.edit(upper)).rejects.toThrow('edit() cannot start while a loop over lines is under way');
  await input.close();
});

test("stdin goes to the io's stdout, changed or not, in its own encoding", async () => {
  const bytes = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
  const io = { ...processIo, stdin: new PassThrough().end(bytes('SAME\r\nnew')), stdout: new PassThrough() };
  expect(await new FileInput([], {}, io).edit(upper, { backup: '.bak' })).toEqual([]);
  expect(io.stdout.read()).toEqual(bytes('SAME\r\nNEW'));
});

const atSecondLine = (action) =>
  `await infiles.edit(async (line) => { if (line === 'b') { ${action} } return 'new'; });`;

test.each([
  [atSecondLine('process.exit(0);'), 0, /^$/],
  [atSecondLine('await infiles.close();'), 1, /^prog.js: error: cannot edit 'file': the input was closed/],
  [`infiles.edit(() => 'new');`, 1, /closed before edit\(\) had finished/],
])('half an edit is never published: %s', (body, status, stderr) => {
  const cwd = program(body, { file: 'a\nb\n' });
  expect(node(cwd, ['prog.js', 'file'])).toMatchObject({ status, stderr: expect.stringMatching(stderr) });
  expect([listing(cwd), textOf(cwd, 'file')]).toEqual([['file'], 'a\nb\n']);
});

test('a full disk, a named pipe and a closed stdout', () => {
  const cwd = program(`await infiles.edit((line) => line.repeat(2000));`, { file: 'a\n' });
  const script = 'mkfifo pipe; node prog.js pipe; yes | node prog.js | head -c1; ulimit -f 1; node prog.js file';
  const reasons = ["'pipe': it is not a regular file", "'file': file too large"];
  const stderr = reasons.map((reason) => `prog.js: error: cannot edit ${reason}\n`).join('');
  expect([bash(cwd, script), textOf(cwd, 'file')]).toEqual([{ status: 1, stdout: 'y', stderr }, 'a\n']);
});

test('lines from a pipe go out as they come', async () => {
  const { stdin, next } = start(program('await infiles.edit((line) => line + line);'));
  stdin.write('ab\n');
  expect(await next()).toBe('abab\n');
});

test('a file may be larger than the heap', () => {
  const half = `${'-'.repeat(999)}\n`.repeat(20_000);
  const cwd = program(`await infiles.edit((line) => line.replace('old', 'new'));`, { file: `${half}old\n${half}` });
  expect(node(cwd, ['--max-old-space-size=16', 'prog.js', 'file']).stderr).toBe('');
  expect(textOf(cwd, 'file') === `${half}new\n${half}`).toBe(true);
});

test('without filetype, a program runs and bundles, and edit() names the package', () => {
  const body = `for await (const line of infiles) console.log(line);
    await infiles.edit((line) => line).catch((error) => console.log(error.message));`;
  const cwd = program(body, { file: 'a\n' });
  fs.rmSync(join(cwd, 'node_modules'));
  for (const name of ['@spargear/core', '@spargear/fileinput', 'unbzip2-stream', 'xz-decompress']) {
    fs.cpSync(join(workspace, 'node_modules', name), join(cwd, 'node_modules', name), {
      recursive: true,
      dereference: true,
    });
  }
  const outfile = join(cwd, 'bundle.js');
  buildSync({ entryPoints: [join(cwd, 'prog.js')], outfile, bundle: true, platform: 'node', format: 'esm' });
  const stdout = 'a\nedit() needs the package @spargear/filetype; install it\n';
  for (const name of ['prog.js', outfile]) expect(node(cwd, [name, 'file'])).toEqual({ status: 0, stdout, stderr: '' });
});
