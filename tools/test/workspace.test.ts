import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { manifestAt, packages, rootEntriesOf, workspace } from '../packages.js';

test('the root package declares and exports what the packages in it do', () => {
  const root = manifestAt(workspace);
  expect(root.dependencies).toEqual(Object.assign({}, ...packages.map(({ libraries }) => libraries)));
  expect(root.exports).toEqual({
    ...Object.fromEntries(packages.flatMap(rootEntriesOf)),
    './package.json': './package.json',
  });
});

test('the core has no dependency, and each plugin has it as a peer', () => {
  for (const { name, manifest } of packages) {
    if (name === 'core') expect([manifest.dependencies, manifest.peerDependencies]).toEqual([undefined, undefined]);
    else expect(manifest.peerDependencies).toHaveProperty(['@spargear/core']);
  }
});

test.each([
  ['core', "import '@spargear/specs';", 'no-restricted-imports'],
  ['core', "import 'node:fs';", 'no-restricted-imports'],
  ['core', "import '../../specs/src/index.js';", 'no-restricted-imports'],
  ['core', 'process.exit();', 'no-restricted-globals'],
  ['specs', "import '@spargear/config';", 'no-restricted-imports'],
  ['specs', "import '@spargear/core/dist/index.js';", 'no-restricted-imports'],
  ['specs', "import '../../core/src/io.js';", 'no-restricted-imports'],
  ['specs', "import '@spargear/core';", undefined],
])('the boundary of %s: %s', async (name, source, rule) => {
  const [{ messages }] = await new ESLint({ cwd: workspace }).lintText(source, {
    filePath: `packages/${name}/src/new.ts`,
  });
  expect(messages[0]?.ruleId).toBe(rule);
});

test.each([
  ['core/src/match/new.ts', "export { parse } from '../parse/pipeline.js';", 'import-x/no-restricted-paths'],
  ['core/src/model/new.ts', "export type { RenderOptions } from '../help/style.js';", 'import-x/no-restricted-paths'],
  ['core/src/define/adders.ts', "export { ArgumentParser } from '../parser.js';", 'import-x/no-cycle'],
  ['filetype/src/input-file.ts', "export { FileType } from './file-type.js';", 'import-x/no-cycle'],
  ['core/src/parse/new.ts', "export { matchWords } from '../match/match.js';", undefined],
])('imports go one way in %s: %s', async (file, source, rule) => {
  const [{ messages }] = await new ESLint({ cwd: workspace }).lintText(source, { filePath: `packages/${file}` });
  expect(messages[0]?.ruleId).toBe(rule);
});

test('the build leaves each exported class its name', async () => {
  const modules = await Promise.all(packages.map(({ manifest }) => import(manifest.name)));
  const classes = modules
    .flatMap((module) => Object.entries(module))
    .filter(([name, value]) => /^[A-Z]/.test(name) && typeof value === 'function');
  expect(classes.length).toBeGreaterThan(15);
  expect(classes.map(([, value]) => value.name)).toEqual(classes.map(([name]) => name));
});
