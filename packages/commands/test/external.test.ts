import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { commandPrefixes, externalCommands, helpCommand } from '@spargear/commands';
import { ArgumentParser, DefinitionError } from '@spargear/core';
import { describe, expect, onTestFinished, test } from 'vitest';
import { node } from '../../../tools/testing/scratch.js';
import { offered, program, words } from './helpers.js';
import { installed } from './installed.js';

describe.each(['run', 'parseArgs'])('under %s()', (CALL) => {
  function run(script, args = [], options = {}) {
    const { folder, env } = installed({ 'prog-foo': script });
    return node(folder, ['prog.js', 'foo', ...args], { env: { ...env, CALL }, ...options });
  }

  async function started(script) {
    const { folder, env } = installed({ 'prog-foo': script });
    const parent = spawn(process.execPath, ['prog.js', 'foo'], { cwd: folder, env: { ...env, CALL } });
    let stdout = '';
    parent.stdout.on('data', (chunk) => (stdout += chunk));
    // The pipe closes only when the child has gone too.
    const ended = once(parent, 'close').then(([status, signal]) => ({ status, signal, stdout }));
    await once(parent.stdout, 'data');
    return { parent, ended };
  }

  test('the child gets the words as they are, and the streams, and its status is ours', () => {
    const args = ['--x', '-h', '--', '', 'a b', '$(touch made); `id` * "\'\n'];
    expect(run('printf "[%s]" "$@"; cat; echo oops >&2; exit 7', args, { input: 'in' })).toEqual({
      status: 7,
      stdout: `${args.map((word) => `[${word}]`).join('')}in`,
      stderr: 'oops\n',
    });
  });

  test("it runs where Node's permission model allows no thread", () => {
    const { folder, env } = installed({ 'prog-foo': 'echo "$1"; exit 7' });
    const model = process.allowedNodeEnvironmentFlags.has('--permission')
      ? '--permission'
      : '--experimental-permission';
    const line = [model, '--allow-fs-read=*', '--allow-child-process', 'prog.js', 'foo', 'x'];
    expect(node(folder, line, { env: { ...env, CALL } })).toMatchObject({ status: 7, stdout: 'x\n' });
  });

  function withLine(line, more = {}) {
    const { folder, env } = installed({ 'prog-foo': 'printf "[%s]" "$@"' });
    writeFileSync(join(folder, 'file'), '--dry-run\nfoo\n');
    return node(folder, ['prog.js', ...words(line)], { env: { ...env, CALL, ...more } });
  }

  test('each option before the name is dropped with one warning, which leaves its value out', () => {
    const warning = (flag) => `prog.js: warning: option '${flag}' is not passed to the external command 'foo'\n`;
    expect(withLine('--dry --token=hunter2 -nthunter2 --dry-run foo x')).toEqual({
      status: 0,
      stdout: '[x]',
      stderr: ['--dry-run', '--token', '-n', '-t'].map(warning).join(''),
    });
  });

  test('passOptions hands them on, with their flags in full', () => {
    expect(withLine('--tag a b --no-dry --tok k --token=-k -nt k -tk --dry-run=false foo x', { PASS: '1' })).toEqual({
      status: 0,
      stdout: '[--tag][a][b][--no-dry-run][--token][k][--token=-k][-n][-t][k][-tk][--dry-run=false][x]',
      stderr: '',
    });
  });

  test('an @word is read before the name, and not after it', () => {
    expect(withLine('@file @file @missing', { PASS: '1' }).stdout).toBe('[--dry-run][@file][@missing]');
  });

  test.runIf(process.platform === 'linux')('a signal that Node cannot name gives the status that a shell would', () => {
    expect(run('kill -40 $$')).toEqual({ status: 168, stdout: '', stderr: '' });
  });

  test("the child's signal is ours", async () => {
    const { ended } = await started('echo ready; kill -HUP $$');
    expect(await ended).toMatchObject({ status: null, signal: 'SIGHUP' });
  });

  test.each(['SIGTERM', 'SIGKILL'])('%s leaves no orphan', async (signal) => {
    // The pause lets the parent finish starting the child.
    const { parent, ended } = await started(
      `trap 'echo stopped; exit 5' TERM; sleep 0.3; echo ready; while :; do sleep 0.05; done`,
    );
    parent.kill(signal);
    const ending = signal === 'SIGTERM' && CALL === 'run' ? { status: 5 } : { signal };
    expect(await ended).toMatchObject({ ...ending, stdout: 'ready\nstopped\n' });
  });

  test('a child that cannot start is one line, and 126', () => {
    const { status, stderr } = run('#!/no/such/interpreter\n');
    expect(status).toBe(126);
    expect(stderr).toMatch(/^prog\.js: error: cannot run '.*prog-foo': its interpreter was not found\n$/);
  });
});

function inProcess(scripts, plugins = [externalCommands()]) {
  const { folder, env } = installed(scripts);
  const seen = { stderr: '' };
  const io = { env, exit() {}, stderr: { write: (text) => (seen.stderr += text) } };
  return { folder, env, seen, parser: program(plugins, { io }) };
}

test.each(['dir/x', 'dir/../prog-foo', 'a\\b', 'dir', 'text', '', 'a\0b'])(
  '%j is not looked up, or not found',
  async (word) => {
    const { parser, seen } = inProcess({ 'prog-dir/x': '', 'prog-foo': '', 'prog-a\\b': '', 'prog-': '' });
    expect(await parser.run([word])).toBe(2);
    expect(seen.stderr).toContain('unknown command');
  },
);

test("the program's own commands come first, and those below have no externals", async () => {
  const { parser } = inProcess({ 'prog-serve': 'exit 9', 'prog-foo': 'exit 9', 'prog-remote-foo': 'exit 9' });
  expect(await parser.run(['serve'])).toBe(0);
  expect(await parser.run(words('remote foo'))).toBe(2);
});

test('without subcommands, the first word can name one, unless a positional is there to take it', async () => {
  const { env } = installed({ 'prog-foo': 'exit 9' });
  const parser = new ArgumentParser({ prog: 'prog', io: { env, exit() {} } }).use(externalCommands());
  expect([await parser.run(['foo']), parser.formatHelp().includes('foo')]).toEqual([9, true]);
  expect([await parser.addPositional('file').run(['foo']), parser.formatHelp().includes('foo')]).toEqual([0, false]);
});

test('on a subcommand, the names start with its path', async () => {
  const { env } = installed({ 'prog-db-foo': 'exit 9' });
  const parser = new ArgumentParser({ prog: 'prog', io: { env, exit() {} } }).addSubparsers({}, (commands) =>
    commands.addParser('db', (db) => db.use(externalCommands()).addSubparsers({}, (none) => none)),
  );
  expect(await parser.run(words('db foo'))).toBe(9);
});

test.each([
  ['to a subcommand', false, 2],
  ['to the program and a subcommand', true, 8],
])('lent through parents %s', async (_, toBoth, atTheTop) => {
  const { env } = installed({ 'prog-db-foo': 'exit 9', 'prog-foo': 'exit 8' });
  const common = new ArgumentParser().use(externalCommands());
  const io = { env, exit() {}, stderr: { write() {} } };
  const parser = new ArgumentParser({ prog: 'prog', io, parents: toBoth ? [common] : [] }).addSubparsers(
    {},
    (commands) =>
      commands.addParser('db', { parents: [common] }, (db) => db.addSubparsers({}, (below) => below.addParser('dump'))),
  );
  expect([await parser.run(words('db foo')), await parser.run(['foo'])]).toEqual([9, atTheTop]);
  expect(parser.formatHelp(['db'])).toContain('external commands:\n  foo\n');
});

test("a hidden alias is one of the program's own names", async () => {
  const { parser } = inProcess({ 'prog-daemon': 'exit 9' });
  expect([await parser.run(['daemon']), parser.formatHelp().includes('daemon')]).toEqual([0, false]);
  expect(await offered(parser, 'd')).toEqual([]);
});

test('a whole name beats a prefix, whatever the order of use', async () => {
  const plugins = [commandPrefixes(), externalCommands({ prefix: 'x.' })];
  expect(await inProcess({ 'x.se': 'exit 9' }, plugins).parser.run(['se'])).toBe(9);
});

test('help and TAB list them, sorted, and neither they nor tryParseArgs run any', async () => {
  const mark = 'touch "$0.ran"';
  const scripts = { 'prog-zip': mark, 'prog-foo': mark, 'prog-debug': mark, 'prog-\x1b[2J': mark, 'prog--x': mark };
  const { parser, folder, env } = inProcess(scripts, [externalCommands(), helpCommand()]);
  expect(parser.formatHelp()).toContain('\n\nexternal commands:\n  foo\n  zip\n\noptions:');
  expect(parser.formatHelp(['remote'])).not.toContain('external');
  expect(parser.tryParseArgs(['foo'])).toMatchObject({ exitCode: 2 });
  expect(parser.tryParseArgs(words('help foo')).error.message).toBe(
    "'foo' is an external command; try 'prog foo --help'",
  );
  expect(await offered(parser, '')).toEqual(['foo', 'zip']);
  expect(await offered(program([externalCommands()], { io: { env } }), 'foo ')).toEqual([]);
  expect(existsSync(join(folder, 'bin/prog-foo.ran'))).toBe(false);
});

test('a typo for one gets a suggestion', async () => {
  const { parser, seen } = inProcess({ 'prog-deploy': 'exit 9' });
  expect([await parser.run(['deplyo']), seen.stderr]).toEqual([2, expect.stringContaining("did you mean 'deploy'?")]);
});

test('the warning about a dropped option goes through formatWarning', async () => {
  const json = { name: 'json', formatWarning: (message) => ({ output: `${JSON.stringify({ message })}\n` }) };
  const { parser, seen } = inProcess({ 'prog-foo': 'exit 9' }, [externalCommands(), json]);
  expect(await parser.addFlag('-v').run(words('-v foo'))).toBe(9);
  expect(JSON.parse(seen.stderr).message).toBe("option '-v' is not passed to the external command 'foo'");
});

test('PATH is not read for a known command, or to describe the program', async () => {
  const env = new Proxy({}, { get: (_, name) => (name === 'PATH' ? expect.unreachable() : undefined) });
  const parser = program([externalCommands()], { io: { env } });
  expect(parser.parseArgs(['serve']).command).toBe('serve');
  expect((await parser.describe()).commands).toHaveLength(5);
});

test('an empty entry of PATH is not the current folder', () => {
  const { folder } = installed({ 'prog-foo': 'exit 9' });
  expect(node(join(folder, 'bin'), ['../prog.js', 'foo'], { env: { PATH: ':', CALL: 'run' } }).status).toBe(2);
});

test('invalid options are a DefinitionError', () => {
  expect(() => externalCommands({ prefix: '../x' })).toThrow(DefinitionError);
  expect(() => externalCommands({ passOptions: 'no' })).toThrow(DefinitionError);
});

describe('by the rules of Windows', () => {
  /** A script that notes its words stands in for cmd.exe. */
  function onWindows(scripts) {
    const { folder } = installed({ ...scripts, cmd: 'printf "%s\\n" "$@" > "$0.words"' });
    const { platform } = process;
    Object.defineProperty(process, 'platform', { value: 'win32' });
    onTestFinished(() => void Object.defineProperty(process, 'platform', { value: platform }));
    const env = { Path: `;"${folder}/bin"`, PathExt: '.EXE;.JS;.CMD', ComSpec: `${folder}/bin/cmd` };
    const seen = { stderr: '' };
    const io = { env, exit() {}, stderr: { write: (text) => (seen.stderr += text) } };
    const line = () => readFileSync(`${env.ComSpec}.words`, 'utf8').split('\n').at(-2);
    return { folder, seen, line, parser: program([externalCommands()], { io }) };
  }

  test('PATHEXT decides what is a program, and which comes first', async () => {
    const { parser } = onWindows({
      'prog-a.exe': 'exit 9',
      'prog-a.cmd': '',
      'prog-b': '',
      'prog-c.js': '',
      'prog-d.bat': '',
    });
    expect(parser.formatHelp()).toContain('external commands:\n  a\n\n');
    expect(await parser.run(['a', '"100%"'])).toBe(9);
  });

  test('a batch file gets each word in quotes that needs them', async () => {
    const { parser, folder, line } = onWindows({ 'prog-foo.cmd': '' });
    expect(await parser.run(['foo', '--x', 'a&b', '', 'my dir\\'])).toBe(0);
    expect(line()).toBe(`""${folder}/bin/prog-foo.cmd" --x "a&b" "" "my dir\\\\""`);
  });

  test.each(['a"&b', '%PATH%', '!PATH!', 'a\nb'])('%j is refused for a batch file', async (word) => {
    const { parser, seen, line } = onWindows({ 'prog-foo.cmd': '' });
    expect(await parser.run(['foo', word])).toBe(126);
    expect(seen.stderr).toMatch(/cannot pass .* safely to the batch file/);
    expect(line).toThrow('ENOENT');
  });
});
