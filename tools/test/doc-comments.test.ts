// Editors are where users read, so every export has a doc comment, and every `@example` compiles.
// For one package: `PACKAGE=config npx vitest run tools/test/doc-comments`.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { beforeAll, describe, expect, test } from 'vitest';
import { packages, workspace } from '../packages.js';

const chosen = packages.filter(({ name }) => name === (process.env.PACKAGE ?? name));
const slashed = (path) => path.replaceAll('\\', '/');

const OPTIONS = {
  ...{ strict: true, skipLibCheck: true, noEmit: true, moduleDetection: ts.ModuleDetectionKind.Force },
  ...{ module: ts.ModuleKind.NodeNext, lib: ['lib.es2023.d.ts', 'lib.esnext.disposable.d.ts'], types: ['node'] },
};
const parsed = new Map();

/** A program of modules that exist only here, given by their paths in the workspace. */
function programOf(sources) {
  const texts = new Map(sources.map(({ path, text }) => [slashed(join(workspace, path)), text]));
  const host = { ...ts.createCompilerHost(OPTIONS), getCurrentDirectory: () => workspace };
  host.getSourceFile = (name, settings) => {
    if (!parsed.has(name))
      parsed.set(name, ts.createSourceFile(name, texts.get(name) ?? host.readFile(name), settings));
    return parsed.get(name);
  };
  const program = ts.createProgram([...texts.keys()], OPTIONS, host);
  return { program, files: [...texts.keys()].map((name) => program.getSourceFile(name)) };
}

/** Every entry point of every package, such as `@spargear/core/json`. */
const entries = packages.flatMap(({ name, manifest }) =>
  Object.keys(manifest.exports)
    .filter((path) => /^\.(\/\w+)?$/.test(path))
    .map((path) => ({ name, specifier: manifest.name + path.slice(1) })),
);
const imported = programOf([
  { path: 'entries.ts', text: entries.map(({ specifier }) => `import '${specifier}';`).join('') },
]);
const checker = imported.program.getTypeChecker();
const exported = imported.files[0].statements.flatMap(({ moduleSpecifier }, index) =>
  checker
    .getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier))
    .map((symbol) => ({ ...entries[index], symbol })),
);

/**
 * What lacks a doc comment among a package's exports, their public members, and the fields of the objects that those
 * take or hold, such as options.
 */
function undocumented({ name, folder }) {
  const lacking = [];
  const seen = new Set();
  const isOwn = (symbol) =>
    symbol?.declarations?.some((node) => node.getSourceFile().fileName.startsWith(`${slashed(folder)}/`));
  // Private members, symbols, and the `~` properties that only carry types.
  const isHidden = ({ name, valueDeclaration }) =>
    /^(#|~|__@)/.test(name) ||
    (valueDeclaration &&
      ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.NonPublicAccessibilityModifier);

  function visitType(type, label) {
    if (seen.has(type)) return;
    seen.add(type);
    if (type.isUnionOrIntersection()) return type.types.forEach((member) => visitType(member, label));
    if (checker.isArrayType(type)) return visitType(checker.getTypeArguments(type)[0], label);
    if (!isOwn(type.symbol)) return;
    for (const { parameters } of [...type.getCallSignatures(), ...type.getConstructSignatures()]) {
      for (const parameter of parameters) visitType(checker.getTypeOfSymbol(parameter), `${label}(${parameter.name})`);
    }
    for (const member of type.getProperties().filter((member) => isOwn(member) && !isHidden(member))) {
      const [declaration] = member.declarations;
      if (seen.has(declaration)) continue;
      seen.add(declaration);
      if (member.getDocumentationComment(checker).length === 0) lacking.push(`${label}.${member.name}`);
      visitType(checker.getTypeOfSymbol(member), `${label}.${member.name}`);
    }
  }

  for (const { symbol } of exported.filter((each) => each.name === name)) {
    const original = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    if (!isOwn(original) || original.flags & ts.SymbolFlags.ValueModule) continue;
    if (original.getDocumentationComment(checker).length === 0) lacking.push(symbol.name);
    if (original.flags & ts.SymbolFlags.Type) visitType(checker.getDeclaredTypeOfSymbol(original), symbol.name);
    const isValue =
      original.flags & ts.SymbolFlags.Value && !symbol.declarations.some(ts.isTypeOnlyImportOrExportDeclaration);
    // The keys of a constant, such as a catalogue of translations, are data.
    const isData = original.flags & ts.SymbolFlags.Variable && !/^[A-Z]/.test(symbol.name);
    if (isValue && !isData) visitType(checker.getTypeOfSymbol(original), symbol.name);
  }
  return lacking;
}

test.each(chosen.map((each) => [each.name, each]))(
  'every export of %s has a doc comment, as has each field',
  (_, built) => {
    expect(exported.some(({ name }) => name === built.name)).toBe(true);
    expect(undocumented(built)).toEqual([]);
  },
);

/** The `@example`s in a package's sources: where each is, its fence's language, and its code. */
function examplesOf({ name, folder }) {
  const paths = readdirSync(join(folder, 'src'), { recursive: true }).filter((path) => /\.c?ts$/.test(path));
  return paths.flatMap((path) => {
    const source = readFileSync(join(folder, 'src', path), 'utf8');
    return Array.from(source.matchAll(/(?<=\* )@example\b(?:\s+\* ```(\w+)\r?\n(.*?)\* ```)?/gs), (match) => ({
      name,
      where: `${name}/src/${slashed(path)}:${source.slice(0, match.index).split('\n').length}`,
      language: match[1],
      code: match[2]?.replace(/^ *\* ?/gm, ''),
    }));
  });
}

/** The names that a node declares or imports, outside any function or block. */
function declaredIn(node) {
  const isScope =
    ts.isBlock(node) || ts.isFunctionLike(node) || ts.isClassLike(node) || ts.isInterfaceDeclaration(node);
  const names = node.name && ts.isIdentifier(node.name) ? [node.name.text] : [];
  if (!isScope && !ts.isExpression(node) && !ts.isTypeNode(node))
    node.forEachChild((child) => void names.push(...declaredIn(child)));
  return names;
}

/** An example as a module. It sees a `parser`, a `context`, and every export: its own package's first, then the core's. */
function moduleOf({ name, code }) {
  const declared = new Set(declaredIn(ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest)));
  const given = Object.entries({ parser: 'ArgumentParser', context: 'HookContext' })
    .filter(([variable]) => !declared.has(variable))
    .map(([variable, type]) => `declare const ${variable}: ${type};`);
  const text = [code, ...given].join('\n');
  const rank = (each) => (each.name === name ? 0 : each.name === 'core' ? 1 : each.name === 'argparse' ? 3 : 2);
  const imports = [...new Set(text.match(/\w+/g))].flatMap((word) => {
    const [source] = exported.filter(({ symbol }) => symbol.name === word).sort((a, b) => rank(a) - rank(b));
    return source && word !== 'default' && !declared.has(word) ? `import { ${word} } from '${source.specifier}';` : [];
  });
  return [text, ...imports].join('\n');
}

describe('@example', () => {
  const examples = chosen.flatMap(examplesOf);
  const errors = examples
    .filter(({ language }) => !language)
    .map((each) => ({ ...each, error: 'it needs a ```ts fence' }));
  const compiled = examples.filter(({ language }) => language === 'ts');

  beforeAll(() => {
    const { program, files } = programOf(
      compiled.map((each, index) => ({ path: `example-${index}.ts`, text: moduleOf(each) })),
    );
    files.forEach((file, index) => {
      for (const { messageText } of [
        ...program.getSyntacticDiagnostics(file),
        ...program.getSemanticDiagnostics(file),
      ]) {
        errors.push({ ...compiled[index], error: ts.flattenDiagnosticMessageText(messageText, '\n') });
      }
    });
  });

  test('is found', () => {
    expect(compiled).not.toEqual([]);
  });

  test.each(chosen.map(({ name }) => name))('compiles in %s', (name) => {
    expect(errors.filter((each) => each.name === name).map(({ where, error }) => `${where}: ${error}`)).toEqual([]);
  });
});
