import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { ArgumentParser, DefinitionError } from '@spargear/core';
import * as fileinput from '@spargear/fileinput';
import { expect, onTestFinished, test, vi } from 'vitest';
import { node, scratch } from '../../../tools/testing/scratch.js';
import { all, COMPRESSORS } from './support.js';

const { dataFile, FileInput, fileInput, fileInputs } = fileinput;
const type = fileInput();

test('the public exports', () => {
  expect(Object.keys(fileinput).sort()).toEqual(['FileInput', 'dataFile', 'fileInput', 'fileInputs']);
});

test.each([
  ['addPositionalList', [{ type }], '@a @b', 'ab'],
  ['addPositionalList', [{ type: FileInput }], '@b @a @b', 'bab'],
  ['addPositional', [{ type }], '@a', 'a'],
  ['addOptional', [{ type }], '--infiles @a', 'a'],
  ['addList', [{ type }], '--infiles @a --infiles @b', 'ab'],
  ['addDict', [{ type }], '--infiles x=@a y=@b', 'ab'],
  ['addArgument', ['--infiles', { type, action: 'append', nargs: 2 }], '--infiles @a @b --infiles @b @a', 'abba'],
])('%s gives one FileInput, and stdin if it gets no path', async (adder, call, line, expected) => {
  const folder = scratch({ a: 'a', b: 'b' });
  const parser = new ArgumentParser()[adder](...call);
  const { infiles } = parser.parseArgs(line.split(' ').map((word) => word.replace('@', `${folder}/`)));
  expect(infiles).toBeInstanceOf(FileInput);
  expect((await all(infiles)).join('')).toBe(expected);
  if (adder !== 'addArgument') expect(parser.parseArgs([]).infiles.paths).toEqual(['-']);
});

test('fileInputs() names the types, and passes its options on', async () => {
  const path = join(scratch({ data: COMPRESSORS.gzip('[1]') }), 'data');
  const { infiles, data } = new ArgumentParser()
    .use(fileInputs({ decompress: true }))
    .addPositionalList({ type: 'fileinput' })
    .addOptional('--data', { type: 'data-file' })
    .parseArgs([path, '--data', path]);
  expect([await all(infiles), data]).toEqual([['[1]'], [1]]);
});

test('both types complete file names', () => {
  expect([fileInput().completer, dataFile().completer]).toEqual(['files', 'files']);
});

test.each([
  ['missing', 'no such file or directory'],
  ['folder', 'is a directory'],
  ['secret', 'permission denied'],
])('%s is caught at parse time', (name, reason) => {
  const cwd = scratch({
    good: 'line',
    secret: '',
    'folder/inside': '',
    'prog.js': `
      import { ArgumentParser } from '@spargear/core';
      import { fileInput } from '@spargear/fileinput';
      if (process.getuid() === 0) process.setuid(65534);
      new ArgumentParser().addPositionalList({ type: fileInput() }).parseArgs();`,
  });
  chmodSync(cwd, 0o755);
  chmodSync(join(cwd, 'secret'), 0);
  const { status, stderr } = node(cwd, ['prog.js', 'good', name]);
  expect(status).toBe(2);
  expect(stderr).toContain(`argument infiles: invalid file value: '${name}' (cannot read: ${reason})`);
});

test.each([
  [() => fileInput({ encoding: 'klingon' }), "fileInput: unknown encoding 'klingon'"],
  [() => fileInput({ keepends: true }), "fileInput: unknown option 'keepends'"],
  [() => fileInput({ errors: 'ignore' }), "fileInput: errors must be 'strict' or 'replace'"],
  [() => fileInput({ delimiter: '' }), 'fileInput: the delimiter must be text that is not empty'],
  [() => new FileInput([], { maxLineBytes: 0 }), 'FileInput: maxLineBytes must be a positive whole number'],
  [() => dataFile({ maxBytes: '1MB' }), 'dataFile: maxBytes must be a positive whole number'],
  [() => dataFile({ format: 'yaml' }), "dataFile: the format must be json, jsonl or v8, not 'yaml'"],
])('a bad option is a DefinitionError: %#', (define, message) => {
  expect(define).toThrow(DefinitionError);
  expect(define).toThrow(message);
});

test('a leading ~ that the shell left is the home folder', () => {
  const home = scratch({ 'a.json': '1' });
  vi.stubEnv('HOME', home);
  onTestFinished(() => void vi.unstubAllEnvs());
  expect([fileinput.fileInput().fromString('~/a.json'), fileinput.dataFile().fromString('~/a.json')]).toEqual([
    `${home}/a.json`,
    1,
  ]);
});
