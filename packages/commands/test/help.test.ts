import { commandPrefixes, helpCommand } from '@spargear/commands';
import { ArgumentParser } from '@spargear/core';
import { expect, test } from 'vitest';
import { offered, program, words } from './helpers.js';

const parser = () => program([helpCommand()]);

test.each(['', 'serve', 'up', 'daemon', 'debug', 'remote add', 'r rm', 'help'])(
  'help %s prints what --help does',
  (path) => {
    const asked = parser().tryParseArgs(['help', ...words(path)]);
    expect(asked).toEqual(parser().tryParseArgs([...words(path), '--help']));
    expect(asked).toMatchObject({ exitCode: 0, stdout: expect.stringMatching(/^usage: prog/) });
  },
);

test('a lazy command needs an async call', async () => {
  expect((await parser().tryParseArgsAsync(words('help lazy deep'))).stdout).toMatch(/^usage: prog lazy deep/);
  expect(() => parser().tryParseArgs(words('help lazy'))).toThrow('is async');
});

test('an unknown name is a usage error, with a suggestion', () => {
  const { exitCode, stdout, error } = parser().tryParseArgs(words('help remote ad'));
  expect([exitCode, stdout]).toEqual([2, '']);
  expect(error).toMatchObject({ code: 'invalid-choice', text: 'ad', hint: { kind: 'similar', word: 'add' } });
  expect(error.message).toBe("unknown command 'ad'; did you mean 'add'?");
  expect(parser().tryParseArgs(words('help remote zzz')).error.message).toBe(
    "unknown command 'zzz' (choose from 'add', 'remove', 'rm')",
  );
  expect(parser().tryParseArgs(words('help serve x')).error.message).toBe("unknown command 'x'");
});

test('no suggestion names a hidden command, or comes when they are turned off', () => {
  expect(parser().tryParseArgs(words('help debu')).stderr).not.toContain('debug');
  expect(parser().tryParseArgs(words('help daemn')).stderr).not.toContain('daemon');
  expect(
    program([helpCommand()], { suggestOnError: false }).tryParseArgs(words('help serv')).error.hint,
  ).toBeUndefined();
});

test('it takes prefixes where the program does', () => {
  expect(parser().tryParseArgs(words('help rem')).exitCode).toBe(2);
  const { stdout } = program([helpCommand(), commandPrefixes()]).tryParseArgs(words('he rem a'));
  expect(stdout).toMatch(/^usage: prog remote add/);
});

test('it takes prefixes in a program that has the plugins from a parent', () => {
  const common = new ArgumentParser().use(helpCommand()).use(commandPrefixes());
  const heir = new ArgumentParser({ prog: 'prog', parents: [common] }).addSubparsers({}, (s) => s.addParser('serve'));
  expect(heir.tryParseArgs(words('help ser')).stdout).toMatch(/^usage: prog serve/);
});

test('nothing else is required, and the result gains no key', () => {
  const plain = new ArgumentParser({ prog: 'prog' }).use(helpCommand()).addPositional('command');
  expect(plain.tryParseArgs(['help'])).toMatchObject({ exitCode: 0, stdout: expect.stringContaining('help  ') });
  expect(plain.parseArgs(['x'])).toStrictEqual({ command: 'x' });
});

test('on a subcommand, the path starts there', () => {
  const nested = new ArgumentParser({ prog: 'prog' }).addSubparsers({}, (commands) =>
    commands.addParser('db', (db) => db.use(helpCommand()).addSubparsers({}, (below) => below.addParser('dump'))),
  );
  expect(nested.tryParseArgs(words('db help dump')).stdout).toMatch(/^usage: prog db dump/);
});

test.each([
  ['help ', ['serve', 'search', 'remote', 'lazy', 'help']],
  ['help u', ['up']],
  ['help r ', ['add', 'remove']],
  ['help lazy ', ['deep']],
  ['help nope ', []],
  ['help dae', []],
])('TAB after %j', async (line, names) => {
  expect(await offered(parser(), line)).toEqual(names);
});
