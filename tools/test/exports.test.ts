// What is exported has to keep working, so a change to it must show in review. `vitest run -u` records one.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { exportsOf } from '../exports.js';
import { packages } from '../packages.js';

test.each(packages)('the exports of $name', async (each) => {
  await expect(`${(await exportsOf(each)).join('\n')}\n`).toMatchFileSnapshot(join(each.folder, 'test/exports.txt'));
});
