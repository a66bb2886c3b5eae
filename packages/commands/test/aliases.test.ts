import { runInNewContext } from 'node:vm';
import { commandAliases, commandPrefixes, externalCommands, helpCommand } from '@spargear/commands';
import { ArgumentParser, DefinitionError } from '@spargear/core';
import { describe, expect, test, vi } from 'vitest';
import { offered, program, words } from './helpers.js';
import { installed } from './installed.js';

const TABLE = {
  show: ['serve', '--open'],
  origin: ['remote', 'add', 'my url'],
  again: ['show'],
  rr: ['remote'],
  search: ['serve'],
  daemon: ['search'],
};
const parser = (table = TABLE, ...rest) => program([commandAliases(table), helpCommand()], ...rest);

test.each([
  ['show', { command: 'serve', open: true }],
  ['again --no-open', { command: 'serve', open: false }],
  ['origin', { command: 'remote', action: 'add', url: 'my url' }],
  ['rr add show', { action: 'add', url: 'show' }],
  ['search', { command: 'search' }],
  ['daemon', { command: 'serve' }],
])('%s', (line, args) => {
  expect(parser().parseArgs(words(line))).toMatchObject(args);
});

test.each(['remote show', 'constructor', '__proto__'])('%j names no alias', (line) => {
  expect(parser().tryParseArgs(words(line)).error.code).toBe('invalid-choice');
});

test('options may stand before an alias, abbreviated too, and in it', () => {
  const git = new ArgumentParser({ prog: 'git' })
    .use(commandAliases({ st: ['--directory', 'there', 'status'] }))
    .use(helpCommand())
    .addOptional('--directory')
    .addOptional('--author')
    .addSubparsers({ dest: 'command' }, (commands) => commands.addParser('status'));
  expect(git.parseArgs(words('--auth st st'))).toEqual({ author: 'st', directory: 'there', command: 'status' });
  expect(git.tryParseArgs(words('help st')).stdout).toContain('usage: git status');
});

test.each(['a', 'help a'])('a cycle is an error: %s', (line) => {
  const { exitCode, error } = parser({ a: ['b'], b: ['c', 'x'], c: ['b'] }).tryParseArgs(words(line));
  expect([exitCode, error.message]).toEqual([2, "a cycle of aliases: 'b' -> 'c' -> 'b'"]);
});

test('help lists those that can be reached, where they count', () => {
  expect(parser().formatHelp().replace(/ +/g, ' ')).toContain(
    "\n\naliases:\n show serve --open\n origin remote add 'my url'\n again show\n rr remote\n\noptions:",
  );
  expect(parser().formatHelp(['remote'])).not.toContain('aliases');
  expect(parser({}).formatHelp()).not.toContain('aliases');
});

test("a table is in the description, and a function's aliases are not", async () => {
  const { groups } = await parser({ a: ['serve'], up: ['search'] })
    .use(commandAliases({ b: ['up', '--open'] }))
    .use(commandAliases(() => ({ c: ['serve'] })))
    .describe();
  expect(groups).toEqual([{ title: 'aliases', description: 'a: serve\nb: up --open', arguments: [] }]);
});

test.each([
  ['again', "'again' is an alias for: show\n'show' is an alias for: serve --open\n", 'serve'],
  ['origin', "'origin' is an alias for: remote add 'my url'\n", 'remote add'],
  ['rr rm', "'rr' is an alias for: remote\n", 'remote remove'],
])('help %s says what it stands for, and gives the help of that', (path, notes, command) => {
  expect(parser().tryParseArgs(words(`help ${path}`)).stdout).toBe(`${notes}\n${parser().formatHelp(words(command))}`);
});

test.each([
  ['', ['show', 'origin', 'again', 'rr']],
  ['again --o', ['--open']],
  ['remote s', []],
  ['help o', ['origin']],
  ['help rr ', ['add', 'remove']],
])('TAB after %j', async (line, names) => {
  expect(await offered(parser(), line)).toEqual(names);
});

describe('suggestions', () => {
  const advice = (made, line) => made.tryParseArgs(words(line)).stderr.match(/did you mean .*/g);

  test.each([
    ['orign', 'origin'],
    ['help orign', 'origin'],
    ['serv', 'serve'],
    ['remotes2', 'remotes'],
  ])('%s', (line, meant) => {
    expect(advice(parser({ ...TABLE, remotes: ['remote'] }), line)).toEqual([`did you mean '${meant}'?`]);
  });

  test('come when a default command refuses the word', () => {
    expect(advice(parser(TABLE, {}, { default: 'serve' }), 'orign')).toEqual(["did you mean 'origin'?"]);
  });

  test('can be turned off, and do not come below', () => {
    expect(advice(parser(TABLE, { suggestOnError: false }), 'orign')).toBeNull();
    expect(advice(parser(), 'remote orign')).toBeNull();
  });
});

describe('from a function', () => {
  test('it is called only at need, once for a parse, with the options so far', () => {
    const read = vi.fn(({ args }) => ({ a: ['b'], b: [args.target] }));
    const made = new ArgumentParser()
      .use(commandAliases(read))
      .addOptional('--target')
      .addSubparsers({ dest: 'command' }, (commands) => commands.addParser('serve'));
    made.parseArgs(['serve']);
    expect(made.parseArgs(words('--target serve a')).command).toBe('serve');
    expect(read).toHaveBeenCalledTimes(1);
  });

  test('it may be async, or give nothing', async () => {
    const made = parser(async () => TABLE).use(commandAliases(() => undefined));
    expect(await made.parseArgsAsync(['again'])).toMatchObject({ open: true });
    expect((await made.tryParseArgsAsync(['orign'])).stderr).toContain("did you mean 'origin'?");
    expect(await offered(made, 'help nope ')).toEqual([]);
  });

  test.each([
    ['a promise from another realm, as under Jest', () => runInNewContext('Promise.resolve(table)', { table: TABLE })],
    ['a bare thenable', () => ({ then: (resolve) => void setImmediate(resolve, TABLE) })],
  ])('it may return %s', async (_, read) => {
    const made = parser(read).use(commandPrefixes()).use(externalCommands());
    expect(await made.parseArgsAsync(['aga'])).toMatchObject({ open: true });
    expect((await made.tryParseArgsAsync(['--help'])).stdout).toContain('aliases:');
    expect((await made.tryParseArgsAsync(words('help rr'))).stdout).toContain('usage: prog remote');
    expect(await offered(made, 'help o')).toEqual(['origin']);
  });

  test('an error in the table is reported to the user', () => {
    const { exitCode, stderr } = parser(() => ({ s: 'serve' })).tryParseArgs(['s']);
    expect([exitCode, stderr]).toEqual([1, expect.stringMatching(/^prog: error: the alias 's' must be an array/)]);
  });
});

test.each([undefined, [], new Map(), { a: [] }, { a: 'b' }, { a: [1] }, { '': ['b'] }, { '-a': ['b'] }])(
  'the table %j is refused',
  (table) => expect(() => commandAliases(table)).toThrow(DefinitionError),
);

test('of two tables the first wins, and help has one list', () => {
  const made = parser({ a: ['serve'] }).use(commandAliases({ a: ['search'], b: ['a'] }));
  expect(made.parseArgs(['b']).command).toBe('serve');
  expect(made.formatHelp()).toMatch(/help of a command\n\naliases:\n {2}a +serve\n {2}b +a\n\noptions/);
});

test.each([false, true])('an alias comes before a default command (hidden: %s), and may lead to it', (hidden) => {
  const made = new ArgumentParser({ prog: 'prog' })
    .use(commandAliases({ i: ['init'], all: ['--loud', '.'] }))
    .addSubparsers({ dest: 'command', default: 'lint' }, (commands) =>
      commands
        .addParser('init')
        .addParser('lint', { hidden }, (lint) => lint.addFlag('--loud').addPositionalList('files')),
    );
  expect(made.parseArgs(['i']).command).toBe('init');
  expect(made.parseArgs(words('all i'))).toEqual({ command: 'lint', loud: true, files: ['.', 'i'] });
  expect(made.formatHelp()).toContain('aliases:');
});

test.each([false, true])('lent through parents to a subcommand (and the program: %s)', (toBoth) => {
  const parents = [new ArgumentParser().use(commandAliases({ ls: ['list'] }))];
  const made = new ArgumentParser({ prog: 'prog', parents: toBoth ? parents : [] }).addSubparsers({}, (commands) =>
    commands
      .addParser('list')
      .addParser('db', { parents }, (db) => db.addSubparsers({ dest: 'action' }, (below) => below.addParser('list'))),
  );
  expect(made.parseArgs(words('db ls')).action).toBe('list');
  expect(made.tryParseArgs(['ls']).ok).toBe(toBoth);
  expect(made.formatHelp(['db']).match(/aliases:/g)).toHaveLength(1);
});

test.each(['ape', 'aep', 'pae', 'pea', 'eap', 'epa'])('beside prefixes and external commands: %s', async (order) => {
  const { env } = installed({ 'prog-se': 'exit 8', 'prog-zip': 'exit $#' });
  const plugins = {
    a: commandAliases({ se: ['sea'], pack: ['zip', '1', '2'], removal: ['serve'] }),
    p: commandPrefixes(),
    e: externalCommands(),
  };
  const made = program([...[...order].map((key) => plugins[key]), helpCommand()], { io: { env, exit() {} } });
  expect(made.parseArgs(['se']).command).toBe('search');
  expect(await made.run(words('pa 3'))).toBe(3);
  expect(made.tryParseArgs(['remo']).stderr).toMatch(/'remo' could match remote, removal\n$/);
  expect(made.tryParseArgs(words('help pa')).stdout).toBe("'pack' is an alias for: zip 1 2\n");
  expect(made.formatHelp()).toMatch(/aliases:\n(?: .*\n){3}\nexternal commands:\n {2}zip\n\n/);
});
