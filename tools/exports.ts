import { join } from 'node:path';
import ts from 'typescript';
import { type Package, packages } from './packages.js';

const entryOf = ({ name, folder }: Package): string => join(folder, name === 'argparse' ? '' : 'dist', 'index.d.ts');
const program = ts.createProgram(packages.map(entryOf), { module: ts.ModuleKind.NodeNext, types: [] });

/** What a built package exports: its values by name, then its types as `type Name`. */
export async function exportsOf(built: Package): Promise<string[]> {
  const checker = program.getTypeChecker();
  const values = Object.keys((await import(built.manifest.name)) as object).sort();
  const module = checker.getSymbolAtLocation(program.getSourceFile(entryOf(built))!)!;
  const declared = checker.getExportsOfModule(module).map(({ name }) => name);
  const undeclared = values.filter((name) => !declared.includes(name));
  if (undeclared.length > 0) throw new Error(`${built.name} has no types for ${undeclared.join(', ')}`);
  const types = declared.filter((name) => !values.includes(name));
  return [...values, ...types.sort().map((name) => `type ${name}`)];
}
