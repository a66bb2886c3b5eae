// The whole declared API of a package, as text that shows any change to it in review.
import { join } from 'node:path';
import ts from 'typescript';
import { checker, declaredExportsOf } from '../exports.js';
import type { Package } from '../packages.js';

const printer = ts.createPrinter({ removeComments: true });

export function pinOf({ folder }: Package): string {
  return join(folder, 'test/api.txt');
}

/** The names that it exports, and then every declaration of its own that those lead to. */
export function apiOf(built: Package): string {
  const exported = declaredExportsOf(built);
  const statements = new Set<ts.Node>();
  const reach = (symbol: ts.Symbol | undefined): void => {
    const original = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const declaration of original?.declarations ?? []) {
      const statement = ts.findAncestor(declaration, ({ parent }) => parent && ts.isSourceFile(parent));
      if (statement && join(statement.getSourceFile().fileName).startsWith(join(built.folder, '/')))
        statements.add(statement);
    }
  };
  const visit = (node: ts.Node): void =>
    ts.isIdentifier(node) ? reach(checker.getSymbolAtLocation(node)) : node.forEachChild(visit);
  exported.forEach(reach);
  // The set grows as it is walked.
  statements.forEach(visit);
  const texts = [...statements].map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()));
  const names = exported.map(({ name }) => `exports ${name}`);
  return `${[...names.sort(), ...texts.map((text) => text.replace(/^(export )?(declare )?/, '')).sort()].join('\n')}\n`;
}
