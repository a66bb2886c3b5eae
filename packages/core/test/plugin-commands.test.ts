import { DefinitionError, PluginError } from '@spargear/core';
import { describe, expect, test, vi } from 'vitest';
import { errorOf, offered, parser, recorder, words } from './helpers.js';

const doctor = {
  name: 'doctor',
  commands: (commands) =>
    commands.addParser('doctor', { help: 'check the set-up' }, (command) =>
      command.addPositional('part').setHandler(({ part }, { io }) => io.stdout.write(`${part} is well\n`)),
    ),
};
const own = (subject) =>
  subject.addSubparsers({ dest: 'command', required: true }, (s) =>
    s.addParser('serve', { help: 'serve' }, (p) => p.addFlag('--open')),
  );

describe.each([
  ['before the subcommands', () => own(parser().use(doctor))],
  ['after them', () => own(parser()).use(doctor)],
  ['through a parent', () => own(parser({ parents: [parser().use(doctor)] }))],
  ['without any', () => parser().use(doctor).addPositional('file')],
])("a plugin's command, added %s", (_, make) => {
  test('acts and finishes, whatever else is required', () => {
    const result = make().addOptional('--key', { required: true }).tryParseArgs(words('doctor disk'));
    expect(result).toEqual({ ok: false, exitCode: 0, stdout: 'disk is well\n', stderr: '' });
  });

  test('has its own mistakes', () => {
    expect(errorOf(make(), 'doctor')).toMatchObject({ code: 'missing-required', commandPath: ['doctor'] });
    expect(errorOf(make(), 'doctor a b')).toMatchObject({ code: 'unrecognized-arguments' });
  });

  test('is in help and completion', () => {
    expect(make().formatHelp()).toMatch(/doctor +check the set-up/);
    expect(offered(make(), 'do')).toEqual(['doctor']);
  });
});

test("a plugin's command exits under parseArgs, and skips the program's handler under run", async () => {
  const { io, seen } = recorder();
  const handler = vi.fn();
  const subject = own(parser({ io }).use(doctor)).setHandler(handler);
  expect(() => subject.parseArgs(words('doctor disk'))).toThrow();
  expect([seen.exits, await subject.run(words('doctor disk')), handler.mock.calls]).toEqual([[0], 0, []]);
  expect(subject.parseArgs(['serve'])).toEqual({ command: 'serve', open: false });
});

test('a name that both want is refused', () => {
  expect(() =>
    parser()
      .use(doctor)
      .addSubparsers({}, (s) => s.addParser('doctor')),
  ).toThrow("plugin 'doctor' adds one");
});

describe('resolveCommand', () => {
  const answering = (answer, options) =>
    own(parser(options)).use({ name: 'p', resolveCommand: (word) => (word === 'x' ? answer : undefined) });

  test('can name a command, for parsing and for TAB', () => {
    expect(answering('serve').parseArgs(words('x --open'))).toEqual({ command: 'serve', open: true });
    expect(offered(answering('serve'), 'x --o')).toEqual(['--open']);
    expect(errorOf(answering('serve'), 'y').code).toBe('invalid-choice');
    expect(() => answering('nope').parseArgs(['x'])).toThrow(PluginError);
  });

  test('can take over the line, but not for tryParseArgs, for TAB, or after a mistake', async () => {
    const run = vi.fn(() => 7);
    const make = () => answering({ run }, { io: recorder().io });
    expect([make().tryParseArgs(['x']).exitCode, offered(make(), 'x --'), await make().run(words('--bad x'))]).toEqual([
      2,
      [],
      2,
    ]);
    expect(run).not.toHaveBeenCalled();
    expect(await make().run(words('x -h -- a'))).toBe(7);
    expect(run.mock.calls[0][0]).toEqual(['-h', '--', 'a']);
  });
});

test.each([
  ['use', (plugin) => ['go', (p) => p.use(plugin)]],
  ['parents', (plugin) => ['go', { parents: [parser().use(plugin)] }]],
])('a program-only plugin is refused on a subcommand through %s, unless the program has it', (_, call) => {
  const plugin = { name: 'top', programOnly: true };
  const parse = (subject) => subject.addSubparsers({}, (s) => s.addParser(...call(plugin))).parseArgs(['go']);
  expect(() => parse(parser())).toThrow(DefinitionError);
  expect(parse(parser().use(plugin))).toEqual({});
});
