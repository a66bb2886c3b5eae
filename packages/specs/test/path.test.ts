import { readdirSync } from 'node:fs';
import { pathSpec } from '@spargear/specs';
import { expect, test } from 'vitest';
import { scratch } from '../../../tools/testing/scratch.js';
import { helpOf, parser, read, refusal, setEnv } from './helpers.js';

test.each([
  ['~', '/home/me'],
  ['~/a/../b/', '/home/me/a/../b/'],
  ['a/~/b', 'a/~/b'],
  ['~backup', '~backup'],
  [' spaced ', ' spaced '],
])('%j', (text, path) => {
  setEnv('HOME', '/home/me');
  expect(read('path', text)).toBe(path);
});

test('a default is expanded too, and shown as it was written', () => {
  setEnv('HOME', '/');
  const subject = parser().addOptional({ type: 'path', default: '~/.cache' });
  expect(subject.parseArgs([]).path).toBe('/.cache');
  expect(helpOf(subject)).toContain('(default: ~/.cache)');
});

test('an empty path is refused', () => {
  expect(refusal('path', '')).toContain('not empty');
});

test('mustExist', () => {
  const folder = scratch({ file: '' });
  setEnv('HOME', folder);
  const type = pathSpec({ mustExist: true });
  expect([read(type, '~/file'), read(type, folder)]).toEqual([`${folder}/file`, folder]);
  expect(refusal(type, '~/none')).toBe("argument --x: invalid path value: '~/none' (no such file or directory)");
  expect(refusal(type, '~/file/below')).toContain('(not a directory)');
});

test('kind applies to what exists, and creates nothing', () => {
  const folder = scratch({ file: '' });
  const [file, directory] = [pathSpec({ kind: 'file' }), pathSpec({ kind: 'directory' })];
  expect(refusal(file, folder)).toContain('expected a file');
  expect(refusal(directory, `${folder}/file`)).toContain('expected a directory');
  expect(read(file, '/dev/null')).toBe('/dev/null');
  expect(read(directory, `${folder}/new`)).toBe(`${folder}/new`);
  expect(readdirSync(folder)).not.toContain('new');
  expect(() => pathSpec({ kind: 'dir' })).toThrow('kind must be "file" or "directory"');
});
