import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { FileType } from '@spargear/filetype';
import { describe, expect, test } from 'vitest';
import { bash, node, scratch } from '../../../tools/testing/scratch.js';
import { ENTRIES, listing, program, start, textOf } from './support.js';

const BURST = 'for (let n = 0; n < 50_000; n++) file.write(`${n}\\n`);';
const BURST_TEXT = Array.from({ length: 50_000 }, (_, n) => `${n}\n`).join('');
const OK = { status: 0, stdout: '', stderr: '' };

function fileOf(old, ...type) {
  return new FileType(...type).fromString(join(scratch(old === undefined ? {} : { file: old }), 'file'));
}

function closed(file, encoding = 'utf8') {
  file.close();
  return readFileSync(file.path, encoding);
}

test.each([
  ['w', 'old', 'é!'],
  ['wb', 'old', 'é!'],
  ['a', 'old', 'oldé!'],
  ['ab', undefined, 'é!'],
  ['x', undefined, 'é!'],
])('mode %s over %j gives %j', (mode, old, expected) => {
  const file = fileOf(old, mode);
  file.write('é');
  file.write(Uint8Array.of(33));
  expect(closed(file)).toBe(expected);
});

test('open() asks for an empty file', () => {
  expect([closed(fileOf('old', 'w').open()), closed(fileOf(undefined, 'x').open())]).toEqual(['', '']);
});

test('a long burst keeps its order, and the caller may reuse its buffer', () => {
  const file = fileOf(undefined, 'wb');
  const pieces = Array.from({ length: 2000 }, (_, n) => String(n % 10).repeat(n % 500 === 499 ? 70_000 : n % 300));
  const reused = Buffer.alloc(70_000);
  for (const piece of pieces) file.write(reused.subarray(0, reused.write(piece)));
  expect(closed(file) === pieces.join('')).toBe(true);
});

test('streams can follow one another, and an empty one makes an empty file', async () => {
  const file = fileOf('old', 'w', { encoding: 'latin1' });
  await pipeline(Readable.from([]), file.stream());
  expect(readFileSync(file.path, 'hex')).toBe('');
  await pipeline(Readable.from(['é', Buffer.of(1)]), file.stream());
  await new Promise((resolve) => file.stream().end('ff', 'hex', resolve));
  expect(closed(file, 'hex')).toBe('e901ff');
});

test.each([
  ['windows-1252', 'w', undefined, '80e9'],
  ['iso-8859-15', 'w', undefined, 'a4e9'],
  ['utf-16le', 'w', undefined, 'ac20e900'],
  ['utf-16be', 'w', undefined, '20ac00e9'],
  ['utf-16', 'w', 'old', 'fffeac20e900'],
  ['utf-16', 'a', Buffer.of(0xff, 0xfe), 'fffeac20e900'],
])('text is written as %s in mode %s', (encoding, mode, old, hex) => {
  const file = fileOf(old, mode, { encoding });
  file.write('€é');
  expect(closed(file, 'hex')).toBe(hex);
});

test.each([
  ['iso-8859-1', '€'],
  ['latin1', '’'],
  ['iso-8859-9', '€'],
  ['tis-620', '…'],
  ['ansi_x3.4-1968', 'é'],
])('%s has no %s, whatever Windows has added to it', (encoding, character) => {
  const cwd = program('run', `'w', { encoding: '${encoding}' }`, `file.write('${character}');`);
  expect(node(cwd, ['prog.js', 'out']).stderr).toContain(`${encoding} has no character '${character}'`);
});

test.each([
  ['latin1', 'é€😀\x85', 'e93f3f85'],
  ['ascii', 'aé\x85', '613f3f'],
  ['ibm866', 'д\x1a', 'a41a'],
])("with errors: 'replace', %s writes a question mark for what it lacks", (encoding, text, hex) => {
  const file = fileOf(undefined, 'w', { encoding, errors: 'replace' });
  file.write(text);
  expect(closed(file, 'hex')).toBe(hex);
});

test('a character that the encoding lacks is an error, before the old file is emptied', () => {
  const cwd = program('run', `'w', { encoding: 'ascii' }`, `file.write('é');`, { out: 'old' });
  expect(node(cwd, ['prog.js', 'out']).stderr).toBe("prog.js: error: cannot write 'out': ascii has no character 'é'\n");
  expect(textOf(cwd, 'out')).toBe('old');
});

test.each([['close'], [Symbol.dispose], [Symbol.asyncDispose]])('a write after %s is an error', async (method) => {
  const file = fileOf(undefined, 'w');
  file.write('kept');
  await file[method]();
  expect(() => file.write('lost')).toThrow(`cannot write '${file.path}': it has been closed`);
  expect(closed(file)).toBe('kept');
});

test('write() takes only text and bytes', () => {
  expect(() => fileOf(undefined, 'w').write(1)).toThrow('write() takes a string or a Uint8Array, not number');
});

test('a closed file leaves no listener on the process', () => {
  const before = process.listenerCount('exit');
  closed(fileOf(undefined, 'w').open());
  expect(process.listenerCount('exit')).toBe(before);
});

test.each([`'x'`, `'x', { atomic: true }`])('%s spares a file that appears after the parse', (type) => {
  const body = `process.getBuiltinModule('node:fs').writeFileSync('out', 'theirs'); file.write('ours');`;
  const cwd = program('run', type, body);
  expect(node(cwd, ['prog.js', 'out']).stderr).toBe("prog.js: error: cannot write 'out': file already exists\n");
  expect([listing(cwd), textOf(cwd, 'out')]).toEqual([['out'], 'theirs']);
});

test('an exit listener of the program can still write', () => {
  const cwd = program('parseArgs', `'w'`, `file.open(); process.on('exit', () => { ${BURST} });`);
  expect(node(cwd, ['prog.js', 'out'])).toEqual(OK);
  expect(textOf(cwd, 'out') === BURST_TEXT).toBe(true);
});

describe.each(ENTRIES)('under %s', (entry) => {
  test.each([
    ['', 0],
    ['process.exit(3);', 3],
    [`throw new Error('bug');`, 1],
  ])('what was written is on disk after %j', (ending, status) => {
    const cwd = program(entry, `'w'`, `process.chdir('sub'); ${BURST} ${ending}`, { 'sub/other': '' });
    expect(node(cwd, ['prog.js', 'out']).status).toBe(status);
    expect(textOf(cwd, 'out') === BURST_TEXT).toBe(true);
  });

  test('a program that waits has nothing left in its buffer', async () => {
    const cwd = program(entry, `'w'`, `${BURST} await new Promise(() => setInterval(console.log, 10));`);
    await start(cwd, ['out']).ready;
    expect(textOf(cwd, 'out') === BURST_TEXT).toBe(true);
  });

  test('- is stdout, in order with console.log, and is never closed', async () => {
    const body = `file.write('a'); console.log('b'); await pipeline(['c'], file.stream()); file.close();
      console.log('d'); file.write('e');`;
    const ran = bash(program(entry, `'w', { atomic: true }`, body), 'node prog.js - | cat; node prog.js - > f; cat f');
    expect(ran).toEqual({ ...OK, stdout: 'ab\ncd\ne'.repeat(2) });
  });

  test('an exit loses nothing on its way into a slow pipe', () => {
    const { stdout } = bash(program(entry, `'w'`, `${BURST} process.exit();`), 'node prog.js - | (sleep 1; cat)');
    expect(stdout === BURST_TEXT).toBe(true);
  });

  test.each([
    `for (;;) file.write('y\\n');`,
    `await pipeline(function* () { for (;;) yield 'y\\n'; }, file.stream());`,
  ])('a closed stdout ends the program quietly: %s', (body) => {
    const ran = bash(program(entry, `'w'`, body), 'set -o pipefail; node prog.js - | head -1');
    expect(ran).toEqual({ ...OK, stdout: 'y\n' });
  });

  test('any other broken pipe is an error', () => {
    const cwd = program(entry, `'w'`, `for (;;) file.write('y\\n');`);
    const { status, stdout, stderr } = bash(cwd, 'mkfifo pipe; head -1 pipe & node prog.js pipe');
    expect([status, stdout]).toEqual([1, 'y\n']);
    expect(stderr).toContain("cannot write 'pipe': broken pipe");
  });

  test.runIf(process.platform === 'linux').each([
    ['/dev/full', `file.write('x');`, "'/dev/full'"],
    ['/dev/full', `await pipeline(['x'], file.stream());`, "'/dev/full'"],
    ['/dev/full', `try { file.write('x'); } catch {}`, "'/dev/full'"],
    ['/dev/full', `try { file.write('x'); } catch {} file.close(); process.exit(0);`, "'/dev/full'"],
    ['- > /dev/full', `file.write('x');`, 'standard output'],
  ])('a full disk gives one message and status 1: %s, %s', (target, body, name) => {
    const { status, stderr } = bash(program(entry, `'w'`, body), `node prog.js ${target}`);
    expect(status).toBe(1);
    expect(stderr.split(`cannot write ${name}: no space left on device`)).toHaveLength(2);
  });

  test.each([
    ['out', "'out'", ''],
    ['out', "'out'", 'process.exit(0);'],
    ['- > out', 'standard output', ''],
  ])('a last write that only partly fits is reported: %s %s %s', (target, name, ending) => {
    const body = `for (let n = 0; n < 200; n++) file.write('x'); try { file.write('x'.repeat(2000)); } catch {} ${ending}`;
    const { status, stderr } = bash(program(entry, `'w'`, body), `ulimit -f 1; node prog.js ${target}`);
    expect([status, stderr]).toEqual([1, `prog.js: error: cannot write ${name}: file too large\n`]);
  });
});

test.each([`'w'`, `'w', { atomic: true }`])('%s writes into pipes', (type) => {
  const cwd = program('run', type, `file.write('text;');`);
  const script = 'set -e; mkfifo pipe; cat pipe & node prog.js pipe; wait; node prog.js /dev/fd/1 | cat; test -p pipe';
  expect(bash(cwd, script)).toEqual({ ...OK, stdout: 'text;text;' });
});

test.each([`'r'`, `'w'`])('a run that leaves its %s file alone loads none of the reading or writing', (type) => {
  const body = `const { cache } = process.getBuiltinModule('node:module').createRequire(import.meta.url);
    process.on('exit', () => console.log(Object.keys(cache).filter((file) => /filetype.dist.late/.test(file))));`;
  expect(node(program('run', type, body), ['prog.js', '-']).stdout).toBe('[]\n');
});

test('a first write that comes after run() has ended is an error', () => {
  const cwd = program('run', `'w'`, `setTimeout(() => file.write('late'), 100);`, { out: 'old' });
  const { status, stderr } = node(cwd, ['prog.js', 'out']);
  expect([status, stderr, textOf(cwd, 'out')]).toEqual([1, expect.stringContaining('it has been closed'), 'old']);
});
