// The last step of an atomic output, when it cannot be taken.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { bash, node, scratch } from '../../../tools/testing/scratch.js';
import { ENTRIES, IMPORTS, listing, program, textOf } from './support.js';

const ATOMIC = `'w', { atomic: true }`;
const keptIn = (stderr) => /; the new content is in '(.*)'\n$/.exec(stderr)![1];

describe.each(ENTRIES)('under %s', (entry) => {
  function writeEach(modes: string, paths: string[]) {
    const adders = [...modes].map(
      (mode, at) => `.addPositional('f${at}', { type: new FileType('${mode}', { atomic: true }) })`,
    );
    const parser = `new ArgumentParser()${adders.join('')}`;
    const main = `(args) => Object.values(args).forEach((file) => file.write('new'))`;
    const call = entry === 'run' ? `${parser}.setHandler(${main}).run()` : `(${main})(${parser}.parseArgs())`;
    const cwd = scratch({ 'prog.js': `${IMPORTS} await ${call};`, third: 'old', 'sub/other': '' });
    symlinkSync('.', join(cwd, 'here'));
    symlinkSync('out', join(cwd, 'link'));
    return { cwd, ...node(cwd, ['prog.js', ...paths]) };
  }

  test.each([
    ['xxw', 'out out third'],
    ['wxx', 'third here/out sub/../out'],
    ['xww', 'out link third'],
    ['wwx', 'third link ./out'],
  ])('nothing is replaced if a file that must be new is named twice: %s %s', (modes, line) => {
    const { cwd, status, stderr } = writeEach(modes, line.split(' '));
    expect(stderr).toMatch(/^prog.js: error: cannot write '.*': another output names the same file\n$/);
    expect([status, textOf(cwd, 'third'), listing(cwd)]).toEqual([1, 'old', ['here', 'link', 'sub', 'third']]);
  });

  test('one name in two folders is two files', () => {
    const { cwd, status } = writeEach('xx', ['out', 'sub/out']);
    expect([status, textOf(cwd, 'out'), textOf(cwd, 'sub/out')]).toEqual([0, 'new', 'new']);
  });

  test('the work for a mounted file is kept', ({ skip }) => {
    const cwd = program(entry, ATOMIC, `file.write('new');`, { out: '', host: 'old' });
    const mounted = (command) => bash(cwd, `unshare -Urm sh -c 'mount --bind host out && ${command}'`);
    if (mounted('true').status !== 0) skip('it needs the right to mount');
    const { status, stderr } = mounted('node prog.js out');
    expect(stderr).toMatch(/^prog.js: error: cannot write 'out': it is a mount point .*\.new'\n$/);
    expect([status, textOf(cwd, 'host'), textOf('/', keptIn(stderr))]).toEqual([1, 'old', 'new']);
  });
});

test.each([
  ['w', 'renameSync', 'EXDEV: cross-device link not permitted', 'out'],
  ['w', 'renameSync', 'EPERM: operation not permitted', 'n'.repeat(250)],
  ['x', 'linkSync', 'EPERM: operation not permitted', 'out'],
])('so is the work in mode %s when %s fails with %s', (mode, call, message, name) => {
  const failing = `process.getBuiltinModule('node:fs').${call} = () => { throw new Error('${message}, call'); };`;
  const cwd = program('run', `'${mode}', { atomic: true }`, `${failing} file.write('new');`);
  const { status, stderr } = node(cwd, ['prog.js', name]);
  expect(stderr).toContain(`: ${message.split(': ')[1]}; the new content is in`);
  expect([status, listing(cwd).length, textOf('/', keptIn(stderr))]).toEqual([1, 1, 'new']);
});
