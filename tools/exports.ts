import { join } from 'node:path';
import ts from 'typescript';
import { type Package, packages, subpathsOf } from './packages.js';

/** The declaration file of each entry point. */
function entriesOf(built: Package): string[] {
  const { name, folder } = built;
  const main = join(folder, name === 'argparse' ? '' : 'dist', 'index.d.ts');
  return subpathsOf(built).map((subpath) => (subpath ? join(folder, 'dist/types', `${subpath}.d.ts`) : main));
}

const program = ts.createProgram(packages.flatMap(entriesOf), { module: ts.ModuleKind.NodeNext, types: [] });

export const checker = program.getTypeChecker();

/** Those of every entry point. */
export function declaredExportsOf(built: Package): ts.Symbol[] {
  return entriesOf(built).flatMap((file) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!),
  );
}

/** What a built package exports: its values by name, then its types as `type Name`. */
export async function exportsOf(built: Package): Promise<string[]> {
  const modules = await Promise.all(subpathsOf(built).map((subpath) => import(built.manifest.name + subpath)));
  const values = (modules as object[]).flatMap((module) => Object.keys(module)).sort();
  const declared = declaredExportsOf(built).map(({ name }) => name);
  const undeclared = values.filter((name) => !declared.includes(name));
  if (undeclared.length > 0) throw new Error(`${built.name} has no types for ${undeclared.join(', ')}`);
  const types = declared.filter((name) => !values.includes(name));
  return [...values, ...types.sort().map((name) => `type ${name}`)];
}
