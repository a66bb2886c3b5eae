// Real programs, with the package name `argparse` resolved to ours.
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { node, workspace, writeFiles } from '../../../tools/testing/scratch.js';

const installed = join(workspace, 'node_modules');
const PROGRAMS = ['js-yaml', 'markdown-it'];
let folder;

beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), 'spargear-'));
  mkdirSync(join(folder, 'node_modules'));
  for (const name of readdirSync(installed)) {
    const place = join(folder, 'node_modules', name);
    // Copied, since a linked program would find the original argparse beside its real path.
    if (PROGRAMS.includes(name)) cpSync(join(installed, name), place, { recursive: true });
    else symlinkSync(name === 'argparse' ? join(workspace, 'packages/argparse') : join(installed, name), place);
  }
  const use =
    "const p = new ArgumentParser(); p.add_argument('n', { type: 'int' }); console.log(p.parse_args(), typeof p.add_list);";
  writeFiles(folder, {
    'doc.yaml': 'a: [1, 2]\n',
    'doc.md': '# Title\n\n<b>www.example.com</b> -- "quoted"\n',
    'named.mjs': `import { ArgumentParser } from 'argparse'; ${use}`,
    'default.mjs': `import argparse from 'argparse'; const { ArgumentParser } = argparse; ${use}`,
    'whole.cjs': `const { ArgumentParser } = require('./node_modules/argparse/dist/require-commonjs.cjs'); ${use}`,
    'both.mjs': `import argparse, { ArgumentParser } from 'argparse';
      const required = process.getBuiltinModule('node:module').createRequire(import.meta.url)('argparse');
      console.log(required === argparse, required.default.ArgumentParser === ArgumentParser);
      required.ArgumentParser = 'stub';
      console.log(argparse.ArgumentParser);`,
    'electron.mjs': `import { ArgumentParser } from 'argparse';
      process.versions.electron = '30.0.0';
      process.argv = ['/opt/app', '3']; ${use}`,
    'throws.mjs': `import { ArgumentParser } from 'argparse';
      new ArgumentParser().use({ name: 'p', afterParse() { console.log(new Error().stack); } }).parse_args();`,
    'require.cjs': `const { ArgumentParser } = require('argparse'); ${use}`,
  });
});

afterAll(() => rmSync(folder, { recursive: true, force: true }));

test.each(['named.mjs', 'default.mjs', 'require.cjs', 'whole.cjs', 'electron.mjs'])('%s gets our package', (file) => {
  expect(node(folder, [file, '3'])).toEqual({ status: 0, stdout: 'Namespace(n=3) function\n', stderr: '' });
});

test("a stack leads to the drop-in's source, and to the core's", () => {
  const { stdout } = node(folder, ['--enable-source-maps', '--stack-trace-limit=30', 'throws.mjs']);
  expect(stdout).toMatch(/core.src.parse.pipeline\.ts:.*argparse.src.bridge.session\.ts:/s);
});

test('require and import give one object, in which a test can stub a class', () => {
  expect(node(folder, ['both.mjs']).stdout).toBe('true true\nstub\n');
});

test.each([
  ['js-yaml', ['doc.yaml'], 0],
  ['js-yaml', ['-cj', '-'], 0],
  ['js-yaml', ['--help'], 0],
  ['js-yaml', ['--ver'], 0],
  ['js-yaml', ['--t'], 2],
  ['markdown-it', ['-lt', '--no-html', 'doc.md'], 0],
  ['markdown-it', ['-h'], 0],
  ['markdown-it', ['doc.md', '-o'], 2],
])('%s %j behaves as it does on argparse', (name, args, status) => {
  const run = (modules) => node(folder, [join(modules, name, 'bin', `${name}.mjs`), ...args], { input: '{"b": 1}' });
  const onOurs = run(join(folder, 'node_modules'));
  expect(onOurs).toEqual(run(installed));
  expect(onOurs.status).toBe(status);
});
