import { chmodSync, mkdirSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { ArgumentParser, DefinitionError } from '@spargear/core';
import * as filetype from '@spargear/filetype';
import { describe, expect, test } from 'vitest';
import { node, scratch } from '../../../tools/testing/scratch.js';
import { ENTRIES, IMPORTS, listing, program, textOf } from './support.js';

const { FileType, fileTypes, InputFile, OutputFile } = filetype;
const parse = (type, path) => new ArgumentParser().addPositional('file', { type }).tryParseArgs([path]);

test('the public exports', () => {
  expect(Object.keys(filetype).sort()).toEqual(['FileType', 'InputFile', 'OutputFile', 'fileTypes']);
});

test.each([
  ['r', 'missing.txt', 'cannot read: no such file or directory'],
  ['rb', 'folder', 'cannot read: is a directory'],
  ['w', 'folder', 'cannot write: is a directory'],
  ['w', 'new/', 'cannot write: names a directory'],
  ['w', 'nowhere/out.txt', "cannot write: no such folder: '@/nowhere'"],
  ['w', 'astray', "cannot write: no such folder: '@/nowhere'"],
  ['a', 'old.txt/out.txt', /cannot write: (not a directory|no such folder)/],
  ['w', 'loop', 'cannot write: too many symbolic links encountered'],
  ['x', 'old.txt', 'cannot write: file already exists'],
  ['xb', 'astray', 'cannot write: file already exists'],
])('mode %s refuses %s', (mode, name, reason) => {
  const folder = scratch({ 'old.txt': 'old', 'folder/inside': '' });
  symlinkSync('nowhere/out.txt', join(folder, 'astray'));
  symlinkSync('loop', join(folder, 'loop'));
  const { exitCode, error } = parse(new FileType(mode), `${folder}/${name}`);
  expect(exitCode).toBe(2);
  expect(error.message).toContain(`argument file: invalid file value: '${folder}/${name}' (`);
  expect(error.message.replaceAll(folder, '@')).toMatch(reason);
});

test.each(['r', 'w'])('mode %s refuses an empty path', (mode) => {
  expect(parse(new FileType(mode), '').exitCode).toBe(2);
});

test('a lack of permission is a usage error', () => {
  const cwd = scratch({
    secret: '',
    'read-only': '',
    'locked/open': '',
    'prog.js': `${IMPORTS}
      if (process.getuid() === 0) process.setuid(65534);
      for (const [path, ...type] of [['secret', 'r'], ['read-only', 'r'], ['read-only', 'a'], ['locked/new', 'w'],
          ['locked/open', 'w'], ['locked/open', 'w', { atomic: true }]]) {
        const parser = new ArgumentParser().addPositional('file', { type: new FileType(...type) });
        console.log(parser.tryParseArgs([path]).error?.cause.message ?? 'ok');
      }`,
  });
  const modes = { '.': 0o755, secret: 0, 'read-only': 0o444, 'locked/open': 0o666, locked: 0o555 };
  for (const [name, mode] of Object.entries(modes)) chmodSync(join(cwd, name), mode);
  const { stdout } = node(cwd, ['prog.js']);
  chmodSync(join(cwd, 'locked'), 0o755);
  const denied = 'cannot write: permission denied';
  expect(stdout.trim().split('\n')).toEqual(['cannot read: permission denied', 'ok', denied, denied, 'ok', denied]);
});

describe.each(ENTRIES)('under %s, nothing is touched', (entry) => {
  test.each([`'w'`, `'w', { atomic: true }`])('by help, a mistake or a run without a write: %s', (type) => {
    const cwd = program(entry, type, 'file.stream(); file.close();', { 'old.txt': 'old' });
    const changed = () => [statSync(cwd).mtimeMs, statSync(join(cwd, 'old.txt')).mtimeMs];
    const before = changed();
    for (const name of ['old.txt', 'new.txt']) {
      expect([['-h'], ['--bad'], []].map((rest) => node(cwd, ['prog.js', name, ...rest]).status)).toEqual([0, 2, 0]);
    }
    expect([listing(cwd), textOf(cwd, 'old.txt'), changed()]).toEqual([['old.txt'], 'old', before]);
  });
});

test('fileTypes() names the two common types, and their classes stand for them too', () => {
  const folder = scratch({ 'in.txt': 'text' });
  mkdirSync(join(folder, 'out'));
  const args = new ArgumentParser()
    .use(fileTypes())
    .addPositional('a', { type: 'input-file' })
    .addPositional('b', { type: InputFile })
    .addOptional('--c', { type: 'output-file', default: '-' })
    .addList('--d', { type: OutputFile })
    .parseArgs([`${folder}/in.txt`, `${folder}/in.txt`, '--d', `${folder}/out/1`]);
  expect([args.a.read(), args.b.read(), args.c.path, `${args.d[0]}`]).toEqual(['text', 'text', '-', `${folder}/out/1`]);
  expect(args.a).toBeInstanceOf(InputFile);
  expect(args.d[0]).toBeInstanceOf(OutputFile);
});

test('the shell is asked to complete file names', () => {
  let completer;
  new ArgumentParser()
    .use({ name: 'spy', resolveValue: (argument) => void (completer = argument.completer) })
    .addOptional('--out', { type: new FileType('w') })
    .parseArgs([]);
  expect(completer).toBe('files');
});

test.each([
  ['r+', {}, "the mode must be r, w, a or x, perhaps with b or t, not 'r+'"],
  ['r', { atomic: true }, "atomic does not apply to mode 'r'"],
  ['a', { atomic: true }, "atomic does not apply to mode 'a'"],
  ['rb', { encoding: 'utf-8' }, "encoding does not apply to mode 'rb'"],
  ['w', { keepEnds: true }, "keepEnds does not apply to mode 'w'"],
  ['w', { atomik: true }, "unknown option 'atomik'"],
  ['r', { encoding: 'klingon' }, "unknown encoding 'klingon'"],
  ['w', { encoding: 'sjis' }, 'can read shift_jis, but cannot write it'],
])('new FileType(%j, %j) is a mistake', (mode, options, message) => {
  expect(() => new FileType(mode, options)).toThrow(DefinitionError);
  expect(() => new FileType(mode, options)).toThrow(message);
});

test('a leading ~ that the shell left is the home folder', () => {
  const cwd = program('run', `'w'`, `file.write(new FileType().fromString('~/in').read())`, { 'home/in': 'text' });
  expect(node(cwd, ['prog.js', '~/out'], { env: { HOME: `${cwd}/home` } }).stderr).toBe('');
  expect(textOf(cwd, 'home/out')).toBe('text');
});
