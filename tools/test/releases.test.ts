import { expect, test } from 'vitest';
import { packages } from '../packages.js';
import { apiOf } from '../releases/api.js';
import { breaksOf } from '../releases/compare.js';

test('the check of releases notices each kind of break, and lets wording change', async () => {
  const files = {
    'app.ts': `import { ArgumentParser } from '@spargear/core';
      console.log(new ArgumentParser().addPositional('n', { type: 'int' }).parseArgs().n);`,
    'types.ts': `import type { Gone } from '@spargear/core';
      // @ts-expect-error Once a mistake.
      export type Kept = Gone;`,
  };
  const runs = [
    { command: 'app 1', status: 0, stdout: '1\n' },
    { command: 'app --help', status: 0 },
    { command: 'app 2', status: 0, stdout: '3\n' },
    { command: 'app x', status: 0 },
  ];
  const exports = { '@spargear/core': ['sourceOf', 'type Gone'], '@spargear/gone': ['all'] };
  expect(await breaksOf({ commit: 'made up', exports, folders: [{ name: 'page', files, runs }] })).toEqual([
    '@spargear/core no longer exports type Gone',
    '@spargear/gone no longer exports all',
    expect.stringContaining("has no exported member 'Gone'"),
    'page: `app 2` prints "2\\n", not "3\\n"',
    'page: `app x` ends with 2, not 0',
  ]);
});

test("a package's pinned API holds the members of the types that its exports lead to", () => {
  const api = apiOf(packages.find(({ name }) => name === 'core'));
  expect(api).toContain('exports ArgumentParser\n');
  // Not exported, but what `addList` takes.
  expect(api).toMatch(/interface CollectionOptions[^}]*strictDefault\?: boolean;/);
});
