import { ArgumentParser, DefinitionError } from '@spargear/core';
import { expect, test } from 'vitest';
import { errorOf, parser, words } from './helpers.js';

test.each([
  [(p) => p.addFlag('--x', { type: 'int' }), "option 'type' does not apply to addFlag('--x')"],
  [(p) => p.addOptional('--x', { defualt: 1 }), "did you mean 'default'?"],
  [(p) => p.addFlag('-v, --verbose', 'say more'), "('-v', '--verbose', { help: 'say more' })"],
  [(p) => p.addFlag('-v|--verbose'), "('-v', '--verbose')"],
  [(p) => p.addFlag('--verbose', 'say more'), "('--verbose', { help: 'say more' })"],
  [(p) => p.addOptional('-p, --port <n>', 'port', 80), "('-p', '--port', { metavar: 'n', help: 'port' })"],
  [(p) => p.addList('--tags=[tag]'), "('--tags', { metavar: 'tag' })"],
  [(p) => p.addPositional('file', 'what to read'), "('file', { help: 'what to read' })"],
  [(p) => p.addArgument('-n', 'how many'), "('-n', { help: 'how many' })"],
  [(p) => p.addOptions({ verbose: { flags: ['-v, --verbose'] } }), "('-v', '--verbose')"],
  [(p) => p.addOptional('--x', { description: 'a' }), "did you mean 'help'?"],
  [(p) => p.addOptions({ x: { describe: 'a' } }), "did you mean 'help'?"],
  [(p) => p.addPositional('x', { demandOption: true }), "did you mean 'required'?"],
  [(p) => p.addOptional('--x', { alias: 'y' }), "list every flag before the options, as in ('-p', '--port')"],
  [(p) => p.addFlag('--x', { type: 'boolean' }), 'addFlag gives a boolean already'],
  [(p) => p.addOptions({ x: { type: 'boolean' } }), "use addFlag, or kind: 'flag'"],
  [
    (p) => p.addOptional('--x', { type: 'number' }),
    "'number' for --x: for a number write type: 'int' or type: 'float'",
  ],
  [(p) => p.addOptional('--x', { type: Boolean }), 'Boolean for --x: for an option without a value use addFlag'],
  [(p) => p.addOptional('--x', { type: Date }), 'specs() in @spargear/specs'],
  [(p) => p.addDict('--x', { keyType: 'duration' }), 'specs() in @spargear/specs'],
  [(p) => p.addOptional('--x', { type: { Red: 'red' } }), 'an enum or a schema needs specs()'],
  [(p) => p.addPositional('x', { type: 'input-file' }), 'fileTypes() in @spargear/filetype'],
  [(p) => p.addOptional('-p', '--port', 'the port'), "('-p', '--port', { help: 'the port' })"],
  [(p) => p.addOptional('-p, --port <n>'), "('-p', '--port', { metavar: 'n' })"],
  [(p) => p.addOptional('--x', { env: 'X' }), '@spargear/config'],
  [(p) => p.addOptional('--x', { requires: '--y' }), '@spargear/rules'],
  [(p) => p.addOptional('--x', { prompt: 'x?' }), '@spargear/prompt'],
  [(p) => p.addOptional('--x', { valueOf: 1 }), /does not apply to addOptional\('--x'\)$/],
  [(p) => p.addSubparsers({}, (s) => s.addParser('a', { alias: 'b' })), "did you mean 'aliases'?"],
  [() => parser({ name: 'x' }), "did you mean 'prog'?"],
  [(p) => p.addOptional('--x', { nargs: '+' }), 'nargs cannot be "+"'],
  [(p) => p.addOptional('--x', { const: 1 }), "const needs nargs: '?'"],
  [(p) => p.addList('--x', { nargs: '?' }), 'nargs cannot be "?"'],
  [(p) => p.addList('--x', { separator: '' }), 'separator must not be empty'],
  [(p) => p.addList('--x', { default: 5 }), 'must be an array'],
  [(p) => p.addDict('--x', { default: ['a'] }), 'must be a Map or an object'],
  [(p) => p.addOptional('--x', { choices: 'ab' }), 'choices must be an array'],
  [(p) => p.addArgument('--x', { action: 'count', nargs: 1 }), "option 'nargs' does not apply"],
  [(p) => p.addArgument('--x', { nargs: 2, metavar: ['A'] }), 'metavars does not match'],
  [(p) => p.addArgument('x', { action: 'store_true' }), 'a positional must take a value'],
  [(p) => p.addArgument('-x', 'y'), "the flag 'y' must start with"],
  [(p) => p.addPositional('--x'), 'without dashes'],
  [(p) => p.addOptional(), 'needs a name'],
  [(p) => p.addOptional(''), 'not empty'],
  [(p) => p.addOptional('--'), 'needs a dest'],
  [(p) => p.addOptional('-h'), 'the flag -h conflicts with -h/--help'],
  [(p) => p.addFlag('--x').addOptional('--no-x'), 'includeNegative: false'],
  [(p) => p.addMutuallyExclusiveGroup({}, (g) => g.addOptional('--x', { required: true })), 'cannot be required'],
  [(p) => p.addSubparsers({}, (s) => s.addParser('a').addParser('b', { aliases: ['a'] })), "a command named 'a'"],
  [(p) => p.addSubparsers({}, () => {}).addSubparsers({}, () => {}), 'only one set'],
  [(p) => p.use(() => ({ name: 'x' })), 'call it'],
  [(p) => p.registerSpec('x', {}), 'fromString'],
  [(p) => p.parseArgs('--x'), 'array of strings'],
  [() => parser({ intermixed: true }).addSubparsers({}, () => {}), 'cannot be intermixed'],
  [() => parser({ add_help: false }), "did you mean 'addHelp'?"],
  [() => parser({ helpStyle: { widht: 3 } }), "did you mean 'width'?"],
])('%s', (define, message) => {
  expect(() => define(parser())).toThrow(DefinitionError);
  expect(() => define(parser())).toThrow(message);
});

test("a positional's name, and a flag in argparse's general form, may hold spaces", () => {
  const subject = parser().addPositional('input file').addArgument('-v, --verbose', { dest: 'v' });
  expect(subject.parseArgs(words('a -v 1'))).toEqual({ 'input file': 'a', v: '1' });
});

test('a refused argument leaves no flag behind', () => {
  const subject = parser();
  expect(() => subject.addFlag('--new', '-h')).toThrow(DefinitionError);
  expect(subject.addOptional('--new').parseArgs(words('--new x'))).toEqual({ new: 'x' });
});

test("conflictHandler: 'resolve' lets a later argument take a flag", () => {
  const subject = parser({ conflictHandler: 'resolve' })
    .addOptional('-h', '--host')
    .addFlag('--old')
    .addOptional('--old', { dest: 'new' });
  expect(subject.parseArgs(words('-h a --old b'))).toEqual({ host: 'a', new: 'b' });
  expect(subject.formatUsage()).toBe('usage: prog [--help] [-h HOST] [--old NEW]\n');
});

test('parents lend arguments, groups, defaults and specs, and stay as they were', () => {
  const base = parser()
    .registerSpec('twice', { fromString: (text) => text + text })
    .addArgumentGroup({ title: 'output' }, (group) =>
      group.addMutuallyExclusiveGroup({}, (one) => one.addFlag('--a').addFlag('--b')),
    )
    .setDefaults({ from: 'base' });
  const child = new ArgumentParser({ parents: [base] }).addOptional('--x', { type: 'twice' }).setDefaults({ a: true });
  expect(child.parseArgs(words('--x y'))).toEqual({ a: true, b: false, from: 'base', x: 'yy' });
  expect(errorOf(child, '--a --b').code).toBe('conflict');
  expect(child.formatHelp()).toContain('output:\n  --a');
  expect(base.parseArgs([])).toEqual({ a: false, b: false, from: 'base' });
});

test.each([{}, { types: { word: { fromString: String } } }])(
  'a programOnly plugin is an error on a subcommand',
  (more) => {
    const plugin = { name: 'whole', programOnly: true, ...more };
    const withCommand = (root, options, build) => root.addSubparsers({}, (s) => s.addParser('go', options, build));
    const parents = [parser({ addHelp: false }).use(plugin)];
    expect(() => withCommand(parser(), {}, (go) => go.use(plugin)).parseArgs(['go'])).toThrow(/belongs on the program/);
    expect(() => withCommand(parser(), { parents }).parseArgs(['go'])).toThrow(/belongs on the program/);
    expect(withCommand(parser().use(plugin), {}, (go) => go.use({ ...plugin })).parseArgs(['go'])).toEqual({});
  },
);
