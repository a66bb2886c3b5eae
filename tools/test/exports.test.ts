// What is exported has to keep working, so a change to it must show in review. `vitest run -u` records one.
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { packages } from '../packages.js';

const entryOf = ({ folder }) => join(folder, 'dist/types/index.d.ts');
const program = ts.createProgram(packages.map(entryOf), { module: ts.ModuleKind.NodeNext, types: [] });
const checker = program.getTypeChecker();

test.each(packages)('the exports of $name', async (each) => {
  const values = Object.keys(await import(each.manifest.name)).sort();
  const declared = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entryOf(each))));
  const types = declared.map(({ name }) => name).filter((name) => !values.includes(name));
  const lines = [...values, ...types.sort().map((name) => `type ${name}`)];
  expect(lines).toHaveLength(declared.length);
  await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot(join(each.folder, 'test/exports.txt'));
});
