import { DefinitionError } from '@spargear/core';
import { expect, test, vi } from 'vitest';
import { errorOf, parser, words } from './helpers.js';

const git = () =>
  parser()
    .addFlag('-v', { global: true })
    .addList('--tag', { global: true, nargs: 1, default: ['none'] })
    .addOptional('--color', { default: 'root' })
    .addSubparsers({ dest: 'command', required: true }, (commands) =>
      commands
        .addParser('status', { aliases: ['st'], help: 'show it' }, (status) =>
          status.addOptional('--color', { default: 'status' }),
        )
        .addParser('secret', { hidden: true, deprecated: 'use status' })
        .addParser('remote', { description: 'Manage remotes.\nAt length.' }, (remote) =>
          remote.addSubparsers({ dest: 'verb' }, (verbs) => verbs.addParser('add', (add) => add.addPositional('url'))),
        ),
    );

test("the result has the chosen commands' keys, under their canonical names", () => {
  expect(git().parseArgs(['st'])).toStrictEqual({ v: false, tag: ['none'], color: 'status', command: 'status' });
  expect(git().parseArgs(words('remote add u'))).toMatchObject({ command: 'remote', verb: 'add', url: 'u' });
  expect(git().parseArgs(['remote'])).toHaveProperty('verb', undefined);
});

test("a value given before a command survives the command's default", () => {
  expect(git().parseArgs(words('--color given status')).color).toBe('given');
  expect(git().parseArgs(words('--color given status --color later')).color).toBe('later');
});

test('global options work at any depth, and lists gather across it', () => {
  expect(git().parseArgs(words('--tag a remote --tag b add u -v --ta c'))).toMatchObject({
    v: true,
    tag: ['a', 'b', 'c'],
  });
  expect(errorOf(git(), 'remote --color x').code).toBe('unrecognized-arguments');
});

test('a global option can be required, and can be added after the commands', () => {
  const subject = parser().addSubparsers({}, (s) => s.addParser('go'));
  subject.parseArgs(['go']);
  subject.addOptional('--key', { global: true, required: true });
  expect(subject.parseArgs(words('go --key k'))).toEqual({ key: 'k' });
  expect(errorOf(subject, 'go').code).toBe('missing-required');
});

test("a command cannot reuse a global option's flag by accident", () => {
  const subject = (options) =>
    parser()
      .addFlag('-v', { global: true })
      .addSubparsers({}, (s) => s.addParser('go', options, (go) => go.addOptional('-v', '--via')));
  expect(() => subject({}).parseArgs(['go'])).toThrow('conflicts with the global -v');
  expect(subject({ conflictHandler: 'resolve' }).parseArgs(words('-v go -v air'))).toEqual({ v: true, via: 'air' });
});

test("an error comes with its command's usage", () => {
  expect(git().tryParseArgs(words('remote add'))).toMatchObject({
    stderr:
      'usage: prog remote add [-h] [-v] [--tag TAG] url\nprog remote add: error: the following arguments are required: url\n',
    error: { commandPath: ['remote', 'add'] },
  });
  expect(errorOf(git(), 'stats').message).toBe("unknown command 'stats'; did you mean 'status'?");
  expect(errorOf(git(), '').message).toBe("a command is required (choose from 'status', 'remote')");
});

test('help lists the commands, and each has its own', () => {
  expect(git().formatHelp()).toContain('commands:\n  status (st)    show it\n  remote         Manage remotes.\n');
  expect(git().tryParseArgs(words('st -h')).stdout).toBe(git().formatHelp(['status']));
  expect(git().formatHelp(['status'])).toContain('global options:\n  -v\n');
});

test('a deprecated command works, with a warning', () => {
  expect(git().tryParseArgs(['secret'])).toMatchObject({
    ok: true,
    stderr: "prog: warning: command 'secret' is deprecated: use status\n",
  });
});

test('a builder runs once, and only for the command that is needed', () => {
  const [used, unused] = [vi.fn(), vi.fn()];
  const subject = parser().addSubparsers({}, (s) => s.addParser('used', used).addParser('unused', unused));
  subject.formatHelp();
  expect(used).not.toHaveBeenCalled();
  subject.parseArgs(['used']);
  subject.parseArgs(['used']);
  expect([used.mock.calls.length, unused.mock.calls.length]).toEqual([1, 0]);
});

test('an async builder needs an async call, serves concurrent parses, and is tried again after failing', async () => {
  const load = vi.fn().mockRejectedValueOnce(new Error('offline')).mockResolvedValue('n');
  const subject = parser().addSubparsers({}, (s) => s.addParser('go', async (go) => go.addPositional(await load())));
  await expect(subject.parseArgsAsync(words('go 1'))).rejects.toThrow('offline');
  expect(() => subject.parseArgs(words('go 1'))).toThrow(
    new DefinitionError("the builder of command 'go' is async: call parseArgsAsync() or run()"),
  );
  expect(await Promise.all(['go 1', 'go 2'].map((line) => subject.parseArgsAsync(words(line))))).toEqual([
    { n: '1' },
    { n: '2' },
  ]);
  expect(load).toHaveBeenCalledTimes(2);
});

test('a command inherits plugins, specs and the help style', () => {
  const subject = parser({ helpStyle: { showDefaults: false } })
    .use({ name: 'p', types: { upper: { fromString: (text) => text.toUpperCase() } } })
    .registerSpec('size', { fromString: (text) => text.length })
    .addSubparsers({}, (s) =>
      s.addParser('go', (go) =>
        go.addPositional('a', { type: 'upper' }).addPositional('b', { type: 'size', default: 'xyz' }),
      ),
    );
  expect(subject.parseArgs(words('go x'))).toEqual({ a: 'X', b: 3 });
  expect(subject.formatHelp(['go'])).not.toContain('default');
});

test('an argument that both levels take from a parent is post-processed once', () => {
  const base = parser().addList('--x', { postProcess: (items) => items.length });
  const subject = parser({ parents: [base] }).addSubparsers({}, (s) => s.addParser('go', { parents: [base] }));
  expect(subject.parseArgs(words('--x=a go --x b c')).x).toBe(3);
});
