import { join } from 'node:path';
import ts from 'typescript';
import { type Package, packages } from './packages.js';

function entriesOf({ name, folder, manifest }: Package): string[] {
  const further = Object.keys(manifest.exports!).filter((path) => /^\.\/\w+$/.test(path));
  const main = join(folder, name === 'argparse' ? '' : 'dist', 'index.d.ts');
  return [main, ...further.map((path) => join(folder, 'dist/types', `${path}.d.ts`))];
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
  const values = Object.keys((await import(built.manifest.name)) as object).sort();
  const declared = declaredExportsOf(built).map(({ name }) => name);
  const undeclared = values.filter((name) => !declared.includes(name));
  if (undeclared.length > 0) throw new Error(`${built.name} has no types for ${undeclared.join(', ')}`);
  const types = declared.filter((name) => !values.includes(name));
  return [...values, ...types.sort().map((name) => `type ${name}`)];
}
