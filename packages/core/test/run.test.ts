import { CliError, defineSpec } from '@spargear/core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { bash, node, scratch } from '../../../tools/testing/scratch.js';
import { parser, recorder, words } from './helpers.js';

function running(handler, close = () => {}) {
  const { io, seen } = recorder();
  const closed = [];
  const resource = defineSpec({
    fromString: String,
    async close(value, { ok, exitCode }) {
      closed.push([value, ok, exitCode]);
      close(value);
    },
  });
  return {
    io,
    seen,
    closed,
    subject: parser({ io }).addPositionalList('files', { type: resource }).setHandler(handler),
  };
}

test('awaits the handler, then closes each value, last first', async () => {
  const { subject, closed, io } = running(async () => {
    await new Promise(setImmediate);
    closed.push('handled');
  });
  expect(await subject.run(words('a b'))).toBe(0);
  expect(closed).toEqual(['handled', ['b', true, 0], ['a', true, 0]]);
  expect(io.exitCode).toBe(0);
});

test('a CliError prints one line and sets the status', async () => {
  const { subject, closed, seen, io } = running(() => Promise.reject(new CliError('no\x1b luck', { exitCode: 3 })));
  expect([await subject.run(['a']), io.exitCode, process.exitCode]).toEqual([3, 3, undefined]);
  expect(seen).toEqual({ stdout: '', stderr: 'prog: error: no\\x1b luck\n', exits: [] });
  expect(closed).toEqual([['a', false, 3]]);
});

test('a bug is rethrown, after closing', async () => {
  const { subject, closed } = running(() => undefined.x);
  await expect(subject.run(['a'])).rejects.toThrow(TypeError);
  expect(closed).toEqual([['a', false, 1]]);
});

test('help and mistakes return their status, and the handler does not run', async () => {
  const handler = vi.fn();
  const { subject, closed, seen } = running(handler);
  expect([await subject.run(['-h']), await subject.run(words('a --bad'))]).toEqual([0, 2]);
  expect([handler.mock.calls, seen.exits, closed]).toEqual([[], [], [['a', false, 2]]]);
});

test('a handler can fail with a usage error, or set the status', async () => {
  const failing = running((_, { fail }) => fail('pick one'));
  expect(await failing.subject.run([])).toBe(2);
  expect(failing.seen.stderr).toMatch(/^usage: .*\nprog: error: pick one\n$/);
  const setting = running(({ files }, { io }) => void (files.length > 0 && (io.exitCode = 5)));
  expect([await setting.subject.run(['a']), await setting.subject.run([])]).toEqual([5, 0]);
  expect(setting.closed).toEqual([['a', false, 5]]);
});

test('a failure to close fails the run, and the other values hear of it', async () => {
  const { subject, closed, seen } = running(
    () => {},
    (value) => {
      if (value === 'b') throw new CliError('disk full');
    },
  );
  expect(await subject.run(words('a b'))).toBe(1);
  expect([closed, seen.stderr]).toEqual([
    [
      ['b', true, 0],
      ['a', false, 1],
    ],
    'prog: error: disk full\n',
  ]);
});

test('a spec with postProcess closes its result', async () => {
  const close = vi.fn();
  const type = { fromString: String, postProcess: (items) => items.join('+'), close };
  await parser({ io: recorder().io }).addPositionalList('x', { type }).run(words('a b'));
  expect(close.mock.calls).toEqual([['a+b', { ok: true, exitCode: 0 }]]);
});

test('the nearest handler runs, and a command is asked for if there is none', async () => {
  const { io, seen } = recorder();
  const ran = [];
  const subject = parser({ io }).addSubparsers({}, (s) =>
    s.addParser('own', (own) => own.setHandler(() => ran.push('own'))).addParser('bare'),
  );
  expect(await subject.run([])).toBe(2);
  expect(seen.stderr).toContain("a command is required (choose from 'own', 'bare')");
  subject.setHandler(() => ran.push('root'));
  for (const line of ['own', 'bare', '']) await subject.run(words(line));
  expect(ran).toEqual(['own', 'root', 'root']);
});

describe('in a real process', () => {
  const program = (ending) =>
    scratch({
      'prog.js': `import { ArgumentParser } from '@spargear/core';
        const parser = new ArgumentParser({ description: 'fifteen letters\\n'.repeat(65536), usage: false, addHelp: true });
        ${ending}`,
    });

  describe.each(['parser.parseArgs()', 'await parser.run()'])('%s', (call) => {
    test('a megabyte of help reaches a slow reader whole', () => {
      const { stdout } = bash(program(call), 'node prog.js -h | (sleep 0.5; cat)');
      expect(stdout).toBe(
        `${'fifteen letters\n'.repeat(65536)}\noptions:\n  -h, --help  show this help message and exit\n`,
      );
    });

    test('| head -1 shows no stack', () => {
      expect(bash(program(call), 'set -o pipefail; node prog.js -h | head -1')).toEqual({
        status: 0,
        stdout: 'fifteen letters\n',
        stderr: '',
      });
    });

    test('help that cannot be written is not a success', () => {
      expect(bash(program(call), 'node prog.js -h > /dev/full').status).toBe(1);
    });

    test('a mistake exits with 2, under the name of the script', () => {
      expect(node(program(call), ['prog.js', 'x'])).toEqual({
        status: 2,
        stdout: '',
        stderr: 'prog.js: error: unrecognized arguments: x\n',
      });
    });
  });

  test.each([
    ['writes for ever', "async () => { for (;;) { process.stdout.write('y\\n'); await new Promise(setImmediate); } }"],
    ['logs for ever', "async () => { for (;;) { console.log('y'); await new Promise(setImmediate); } }"],
    ['writes for ever through io', "(_, { io }) => { for (;;) io.stdout.write('y\\n'); }"],
    ['leaves output queued', "() => { process.stdout.write('y\\n'.repeat(1e6)); }"],
  ])('a closed pipe quietly ends a handler that %s', (_, handler) => {
    const folder = program(`await parser.setHandler(${handler}).run();`);
    expect(bash(folder, 'set -o pipefail; timeout 20 node prog.js | head -1')).toEqual({
      status: 0,
      stdout: 'y\n',
      stderr: '',
    });
  });

  test('node -e has no script among its arguments', () => {
    const code =
      "console.log(new (require('@spargear/core').ArgumentParser)().addPositionalList('all').parseArgs().all)";
    expect(node(scratch(), ['-e', code, 'a', 'b']).stdout).toBe("[ 'a', 'b' ]\n");
  });
});

test.each([
  ['a packaged Electron app', `process.argv = ['/opt/app', '--dry-run'];`, {}],
  ['electron app.js', `process.defaultApp = true; process.argv = ['electron', 'app', '--dry-run'];`, {}],
  ['Electron run as Node', `process.argv = ['electron', 'app', '--dry-run'];`, { ELECTRON_RUN_AS_NODE: '1' }],
])('%s keeps its first argument', (_, setUp, env) => {
  const code = `process.versions.electron = '30.0.0'; ${setUp}
    const parser = new (require('@spargear/core').ArgumentParser)().addFlag('--dry-run');
    console.log(parser.definition.prog, parser.parseArgs());`;
  expect(node(scratch({ 'app.cjs': code }), ['app.cjs'], { env }).stdout).toBe('app { dryRun: true }\n');
});

test("a call's io is for that call alone, and reaches specs", async () => {
  const withIo = (io) => ({ fromString: (text) => io.env[text] });
  const subject = parser()
    .addPositional('name', { type: { fromString: String, withIo } })
    .setHandler(({ name }, { io }) => void (io.stdout.write(name), (io.exitCode = name.length)));
  const calls = ['a', 'bb'].map((X) => recorder({ env: { X } }));
  expect(await Promise.all(calls.map(({ io }) => subject.run(['X'], { io })))).toEqual([1, 2]);
  expect([calls.map(({ seen }) => seen.stdout), process.exitCode ?? 0]).toEqual([['a', 'bb'], 0]);
});

test('fake timers do not hang a run that handles signals', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  expect(
    await parser({ handleSignals: true })
      .setHandler(() => {})
      .run([], recorder()),
  ).toBe(0);
});
