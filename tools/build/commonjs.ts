// Gives the built package in the current folder what `require` needs. docs/argparse.md#commonjs says who gets which file.
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { bundle } from './bundle.js';
import { writeMinified } from './minify.js';

/** `default` stays, as it is on a required ES module, but is not listed. */
function exporting(module: string): string {
  return `module.exports = ${module}.default;
Object.defineProperty(module.exports, 'default', { value: module.exports });
`;
}

/** For a Node that can require an ES module: `require` and `import` then give the same classes. */
function writeForwarder(): void {
  writeFileSync('dist/forward.cjs', `'use strict';\n${exporting("require('./index.mjs')")}`);
}

/** For other loaders. They cannot load the core either, so the file holds a copy. */
async function writeWhole(): Promise<void> {
  const { code } = await bundle({
    stdin: { contents: `import * as whole from './src/index.ts';\n${exporting('whole')}`, resolveDir: '.' },
    format: 'cjs',
    banner: { js: "'use strict';" },
    packages: 'bundle',
    mainFields: ['module', 'main'],
    // The core has classes of the same names.
    keepNames: true,
    logOverride: { 'commonjs-variable-in-esm': 'silent' },
  });
  await writeMinified('dist/index.cjs', code);
}

/** Aliases of the ES module's types, not copies, so that a plugin's types still fit. */
async function writeDeclarations(): Promise<void> {
  const { default: ts } = await import('typescript');
  const api = resolve('dist/types/api.d.ts');
  const program = ts.createProgram([api], { module: ts.ModuleKind.NodeNext, types: [], noLib: true });
  const checker = program.getTypeChecker();
  const values = (await import(pathToFileURL(resolve('dist/index.mjs')).href)) as object;
  const lines = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(api)!)!).flatMap((one) => {
    const { name } = one;
    const { flags, declarations } = one.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(one) : one;
    const parameters = ts
      .getEffectiveTypeParameterDeclarations(declarations![0] as never)
      .map((each) => each.name.text);
    const type = parameters.length > 0 ? `${name}<${parameters.join(', ')}>` : name;
    return [
      ...(name in values ? [`export declare const ${name}: typeof api.${name};`] : []),
      ...(flags & ts.SymbolFlags.Type ? [`export type ${type} = api.${type};`] : []),
    ];
  });
  const head = "import type * as api from './api.js' with { 'resolution-mode': 'import' };";
  writeFileSync('dist/types/index.d.cts', `${[head, ...lines].join('\n')}\n`);
  // No source can give a plain object the types of a module as well as its values.
  writeFileSync('dist/types/index.d.ts', "export * from './api.js';\nexport * as default from './api.js';\n");
}

// The usual build comes first. It is imported, not chained in the script, so that both see `--no-types`.
await import('../build-package.js');
writeForwarder();
await writeWhole();
if (!process.argv.includes('--no-types')) await writeDeclarations();
