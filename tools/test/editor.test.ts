// What an editor shows a user: hover, completion and compile errors, from TypeScript's language service on the built
// declarations.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { workspace } from '../packages.js';

const COMPILERS = { '5.9': 'tools/typescript-5.9', '6.0': '.' };

const IMPORTS = `
  import { config } from '@spargear/config';
  import { ArgumentParser } from '@spargear/core';
  import { prompt } from '@spargear/prompt';
  import { rules } from '@spargear/rules';
  import { specs } from '@spargear/specs';
  const plain = new ArgumentParser();
  const extended = plain.use(config()).use(rules()).use(prompt()).use(specs());
`;
const CURSOR = '¦';

/**
 * An editor with one open file. Each question replaces the file's code, in which `CURSOR` marks the place to ask about.
 */
function openEditor(ts) {
  const file = join(workspace, 'edited.ts').replaceAll('\\', '/');
  const options = {
    ...{ strict: true, exactOptionalPropertyTypes: true, skipLibCheck: true },
    ...{ module: ts.ModuleKind.NodeNext, lib: ['lib.es2023.d.ts'], types: ['node'] },
  };
  let text = '';
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCurrentDirectory: () => workspace,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getProjectVersion: () => text,
    getScriptFileNames: () => [file],
    getScriptVersion: (name) => (name === file ? text : ''),
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === file ? text : (ts.sys.readFile(name) ?? '')),
  });

  /** Replaces the code, and returns the position of each cursor. */
  function edit(code) {
    const parts = (IMPORTS + code).split(CURSOR);
    text = parts.join('');
    return parts.slice(1).map((_, index) => parts.slice(0, index + 1).join('').length);
  }
  const hoverAt = (position) => {
    const { displayParts, documentation, tags } = service.getQuickInfoAtPosition(file, position);
    const example = tags?.find(({ name }) => name === 'example');
    const [signature, comment] = [displayParts, documentation].map(ts.displayPartsToString);
    return { signature, comment, example: ts.displayPartsToString(example?.text) };
  };
  const completeAt = (position) => service.getCompletionsAtPosition(file, position, {}).entries.map(({ name }) => name);
  return {
    hovers: (code) => edit(code).map(hoverAt),
    completions: (code) => edit(code).map((position) => completeAt(position).sort()),
    errors(code) {
      edit(code);
      return service.getSemanticDiagnostics(file).map(({ start, length, messageText }) => ({
        at: text.slice(start, start + length),
        message: ts.flattenDiagnosticMessageText(messageText, '\n'),
      }));
    },
  };
}

const sorted = (names) => names.split(' ').sort();
const COMMON = 'help hidden secret deprecated postProcess onMatch default required';
const VALUE = `${COMMON} type choices metavar completer nargs`;
const FLAGGED = 'global yieldAbbrev hiddenFlags deprecatedFlags';
const OPTIONAL = `${VALUE} ${FLAGGED} const allowDash requireEquals includeNegative`;
const FLAG = `${COMMON} ${FLAGGED} includeNegative`;
const LIST = `${VALUE} ${FLAGGED} separator strictDefault allowDash includeNegative`;
const DICT = `${VALUE} ${FLAGGED} separator strictDefault allowDash keyType keyMetavar const`;
const PLUGINS = 'env requires requiredUnless conflicts implies prompt';

/** Each place where an argument's options are written, as `…`, with the options that apply there. */
const PLACES = [
  ["addPositional('a', { … })", `dest ${VALUE}`],
  ["addPositionalList('a', { … })", `dest ${VALUE} separator passthrough afterDashes`],
  ["addOptional('--a', { … })", `dest ${OPTIONAL}`],
  ["addFlag('-a', '--all', { … })", `dest ${FLAG}`],
  ["addList('-a', '-b', '-c', '-d', '-e', { … })", `dest ${LIST}`],
  ["addDict('--a', { … })", `dest ${DICT}`],
  ["addArgument('--a', { … })", `dest ${VALUE} ${FLAGGED} action const allowDash strictDefault version usage`],
  ["addArgumentGroup((group) => group.addOptional('--a', { … }))", `dest ${OPTIONAL}`],
  ['addOptions({ a: { … } })', `kind short flags ${OPTIONAL}`],
  ["addOptions({ a: { kind: 'flag', … } })", `short flags ${FLAG}`],
  ["addOptions({ a: { kind: 'list', … } })", `short flags ${LIST}`],
  ["addOptions({ a: { kind: 'dict', … } })", `short flags ${DICT}`],
  ["addOptions({ a: { kind: 'count', … } })", `short flags ${COMMON} ${FLAGGED}`],
];

/** A call, where its one error is, and what the error says. */
const ERRORS = [
  ["addOptional('--x', { defualt: 'a' })", 'defualt', "Did you mean to write 'default'?"],
  ["addOptional('--x', { require: true })", 'require', "Did you mean to write 'required'?"],
  ["addOptional('--x', { repeat: true })", 'repeat', "'repeat' does not exist"],
  ["addOptions({ x: { hlep: 'a' } })", 'hlep', "Did you mean to write 'help'?"],
  ["addOptional('--x', { type: 'date' })", 'type', `Type '"date"' is not assignable to type`],
  ["addOptional('--x', { choices: ['a', 'b'], default: 'c' })", 'default', `to type '"a" | "b" | null`],
  ["addList('--x', { choices: ['a', 'b'], default: ['c'] })", "'c'", `is not assignable to type '"a" | "b"'`],
  ["addPositional('x', { type: 'int', default: true })", 'default', "Type 'true' is not assignable to type"],
  ["addPositional('x', { global: true })", 'global', 'another kind of argument'],
  ["addFlag('--dry-run').parseArgs().dryrun", 'dryrun', "on type '{ dryRun: boolean; }'. Did you mean 'dryRun'?"],
  ['beforeHandler(() => ({ db: 1 })).setHandler((_, c) => c.locals.user)', 'user', "on type '{ db: number; }'"],
  ['use(rules)', 'rules', 'use(plugin())'],

  [
    "addOptional('-p, --port <n>', 'the port')",
    "'-p, --port <n>'",
    "('-p', '--port', { metavar: 'n', help: 'the port' })",
  ],
  ["addOptional('-p', '--port <n>')", "'--port <n>'", "('-p', '--port', { metavar: 'n' })"],
  ["addFlag('-v, --verbose')", "'-v, --verbose'", "('-v', '--verbose')"],
  ["addFlag('--verbose', 'print more')", "'print more'", "('--verbose', { help: 'print more' })"],
  ["addPositional('file', 'what to read')", "'what to read'", "('file', { help: 'what to read' })"],
  ["addOptional('--x', { description: 'a' })", 'description', "Did you mean to write 'help'?"],
  ["addOptions({ x: { describe: 'a' } })", 'describe', "Did you mean to write 'help'?"],
  ["addOptional('--x', { demandOption: true })", 'demandOption', "Did you mean to write 'required'?"],
  ["addOptional('--x', { alias: 'y' })", 'alias', "('-p', '--port')"],
  ["addFlag('--x', { type: 'boolean' })", 'type', 'addFlag gives a boolean already'],
  ["addOptional('--x', { env: 'X' })", 'env', '@spargear/config'],
  ["addOptional('--x', { requires: '--y' })", 'requires', '@spargear/rules, so use() that plugin first'],
  ["addOptions({ x: { prompt: 'x?' } })", 'prompt', '@spargear/prompt'],
];

describe.each(Object.entries(COMPILERS))('TypeScript %s', (version, folder) => {
  const ts = createRequire(join(workspace, folder, 'package.json'))('typescript');
  const editor = openEditor(ts);
  /** Each place, on a parser with no plugins and on one with all that add options. */
  const places = PLACES.flatMap(([call, names]) => [
    { call: `plain.${call};`, names: sorted(names) },
    { call: `extended.${call};`, names: sorted(`${names} ${PLUGINS}`) },
  ]);

  test('is the version that is installed', () => {
    expect(ts.versionMajorMinor).toBe(version);
  });

  test.each(['', 'he'])('completion after %j offers exactly the options that apply', (typed) => {
    const offered = editor.completions(places.map(({ call }) => call.replace('…', typed + CURSOR)).join('\n'));
    expect(places.map(({ call }, index) => ({ call, names: offered[index] }))).toEqual(places);
  });

  test('completion offers the values of type, action, kind and default', () => {
    const [type, keyType, inRow, fromPlugin, action, kind, choice] = editor.completions(`
      plain.addOptional('--a', { type: '¦' });
      plain.addDict('--a', { keyType: '¦' });
      plain.addOptions({ a: { type: '¦' } });
      extended.addPositional('a', { type: '¦' });
      plain.addArgument('--a', { action: '¦' });
      plain.addOptions({ a: { kind: '¦' } });
      plain.addOptional('--a', { choices: ['x', 'y'], default: '¦' });`);
    expect([type, keyType, inRow]).toEqual(Array(3).fill(sorted('string int float bigint')));
    expect(fromPlugin).toEqual(expect.arrayContaining(['int', 'date', 'url']));
    expect(action).toEqual(
      sorted('store store_const store_true store_false append append_const extend count help version'),
    );
    expect([kind, choice]).toEqual([sorted('flag list dict count'), ['x', 'y']]);
  });

  test("hover shows every option's doc comment", () => {
    // A row's other options depend on the value of its `kind`, so the next test covers that one.
    const filled = places.map(({ call, names }) => ({ call, names: names.filter((name) => name !== 'kind') }));
    const cases = filled.flatMap(({ call, names }) => names.map((name) => ({ call, name })));
    const written = (names) => names.map((name) => `${CURSOR}${name}: undefined as never`).join(', ');
    const hovers = editor.hovers(filled.map(({ call, names }) => call.replace('…', written(names))).join('\n'));
    expect(cases.filter((_, index) => !hovers[index].comment)).toEqual([]);
  });

  test('hover works in a finished call, with or without options of plugins', () => {
    const hovers = editor.hovers(`
      plain.addOptional('--a', { ¦type: 'int', ¦global: true, ¦nargs: '?', ¦default: 1, ¦choices: [1] });
      extended.addList('--a', { ¦type: (text) => text.length, ¦default: [1], ¦choices: [1] });
      extended.addOptional('--a', { ¦env: 'A', ¦default: process.env.A });
      extended.addOptions({ a: { ¦kind: 'list', ¦type: 'date', ¦env: 'A', ¦postProcess: (dates) => dates[0] } });`);
    expect(hovers.filter(({ comment }) => !comment)).toEqual([]);
    expect(hovers[0].comment).toContain('How to convert each value');
  });

  test('hover over an adder has a short signature, a description and an example', () => {
    const calls = ["addPositional('a')", "addPositionalList('a')", "addOptional('-p', '--port', { type: 'int' })"];
    calls.push(...['addFlag', 'addList', 'addDict', 'addArgument'].map((adder) => `${adder}('--a', { help: 'a' })`));
    for (const { signature, comment, example } of editor.hovers(calls.map((call) => `plain.¦${call};`).join('\n'))) {
      expect(signature.length, signature).toBeLessThan(500);
      expect([comment, example]).toEqual([expect.stringMatching(/^Adds an? /), expect.stringContaining('```ts')]);
    }
  });

  test('a wrong call gives one short error, at the wrong word, that says what to write', () => {
    const errors = editor.errors(ERRORS.map(([call]) => `plain.${call};`).join('\n'));
    expect(errors).toEqual(ERRORS.map(([, at, message]) => ({ at, message: expect.stringContaining(message) })));
    expect(errors.filter(({ message }) => message.length > 450)).toEqual([]);
  });
});
