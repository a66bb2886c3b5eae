// `beforeHandler`, `context.locals` and `context.onClose`. Their types are in set-up.test-d.ts.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CliError, DefinitionError } from '@spargear/core';
import { FileType } from '@spargear/filetype';
import { describe, expect, test } from 'vitest';
import { node, scratch, skipFor } from '../../../tools/testing/scratch.js';
import { offered, parser, recorder, words } from './helpers.js';

/** A parser that prints nowhere, a log, and `note(name)`, which makes a function that writes to the log. */
function logged(options = {}) {
  const { io, seen } = recorder();
  const log = [];
  return { subject: parser({ io, ...options }), seen, log, note: (name) => () => void log.push(name) };
}

const failure = (message, exitCode) => () => {
  throw new CliError(message, { exitCode });
};

describe('beforeHandler', () => {
  test("runs inside aroundHandler: outer commands' first, then in the order added", async () => {
    const { subject, log, note } = logged();
    subject
      .beforeHandler(async () => void log.push(await 'first'))
      .use({ name: 'around', aroundHandler: async (next) => (log.push('in'), await next(), log.push('out')) })
      .addSubparsers({}, (commands) =>
        commands
          .addParser('go', (go) => go.setHandler(note('handler')).beforeHandler(note('inner')))
          .addParser('other', (other) => other.beforeHandler(note('sibling'))),
      )
      .beforeHandler(note('second'));
    expect(await subject.run(['go'])).toBe(0);
    expect(log).toEqual(['in', 'first', 'second', 'inner', 'handler', 'out']);
  });

  test('gets the values, and hands what it returns to later functions', async () => {
    const { subject, log } = logged();
    await subject
      .addOptional('--n', { type: 'int' })
      .beforeHandler(async ({ n }) => ({ n, kept: true }))
      .beforeHandler(() => 'text')
      .beforeHandler(() => null)
      .beforeHandler((_, { locals }) => ({ n: locals.n + 1 }))
      .setHandler((args, { locals }) => log.push(args, locals))
      .run(words('--n 1'));
    expect(log).toEqual([{ n: 1 }, { n: 2, kept: true }]);
  });

  test('runs for the default command', async () => {
    const { subject, log, note } = logged();
    subject.addSubparsers({ default: 'go' }, (s) =>
      s.addParser('go', (go) => go.beforeHandler(note('set-up')).setHandler(note('handler'))),
    );
    await subject.run([]);
    expect(log).toEqual(['set-up', 'handler']);
  });

  test('does not run for --help, --version, a usage error, TAB or parseArgs()', async () => {
    const { subject, log, note } = logged({ version: '1' });
    subject.beforeHandler(note('set-up')).addSubparsers({}, (s) => s.addParser('go', (go) => go.setHandler(() => {})));
    const exitCodes = [];
    for (const line of ['--help', 'go -h', '--version', 'go --bad', '']) {
      exitCodes.push(await subject.run(words(line), { io: recorder().io }));
    }
    subject.parseArgs(['go']);
    expect(offered(subject, 'g')).toEqual(['go']);
    await subject.run(['go']);
    expect([exitCodes, log]).toEqual([[0, 0, 0, 2, 2], []]);
  });

  test('can fail with a usage error, and nothing after it runs', async () => {
    const { subject, seen, log, note } = logged();
    subject
      .beforeHandler((_, { fail }) => fail('log in first'))
      .beforeHandler(note('later'))
      .setHandler(note('handler'));
    expect([await subject.run([]), log]).toEqual([2, []]);
    expect(seen.stderr).toContain('log in first');
  });

  test('overlapping runs share no locals and no clean-ups', async () => {
    const { subject, log } = logged();
    let release;
    const gate = new Promise((resolve) => (release = resolve));
    subject
      .addPositional('name')
      .beforeHandler(({ name }, { onClose }) => (onClose(() => log.push(`close ${name}`)), { [name]: true }))
      .setHandler(async ({ name }, { locals }) => log.push(await (name === 'slow' ? gate.then(() => locals) : locals)));
    const slow = subject.run(['slow']);
    await subject.run(['quick']);
    release();
    await slow;
    expect(log).toEqual([{ quick: true }, 'close quick', { slow: true }, 'close slow']);
  });

  test('takes only a function', () => {
    expect(() => parser().beforeHandler({})).toThrow(DefinitionError);
  });
});

describe('through parents', () => {
  const parent = (...parents) => parser({ addHelp: false, parents });

  test("a grandparent's and a plugin's set-up run once, though two parents have them", async () => {
    const log = [];
    const note = (name) => () => void log.push(name);
    const plugin = { name: 'login', setup: (target) => target.beforeHandler(note('plugin')) };
    const base = parent().beforeHandler(note('base'));
    const parents = ['a', 'b'].map((name) => parent(base).use(plugin).beforeHandler(note(name)));
    const subject = parser({ parents, io: recorder().io }).use(plugin).beforeHandler(note('own'));
    base.beforeHandler(note('too late'));
    await subject.setHandler(() => {}).run([]);
    expect(log).toEqual(['base', 'plugin', 'a', 'b', 'own']);
  });

  test('a parent that a command shares with the program runs once, and one function added twice runs twice', async () => {
    let calls = 0;
    const count = () => ({ calls: ++calls });
    const parents = [parent().beforeHandler(count).beforeHandler(count)];
    const { subject, log } = logged({ parents });
    subject.addSubparsers({}, (s) =>
      s.addParser('go', { parents }, (go) => go.setHandler((_, { locals }) => log.push(locals))),
    );
    await subject.run(['go']);
    expect(log).toEqual([{ calls: 2 }]);
  });
});

describe('onClose', () => {
  const opening = (log, name) => (_, context) =>
    context.onClose(async ({ ok, exitCode }) => log.push([await name, ok, exitCode]));

  test.each([
    ['a success', () => {}, () => {}, 0],
    ['a failed handler', () => {}, failure('no', 3), 3],
    ['a failed later set-up', failure('no', 4), () => {}, 4],
  ])('runs after %s, the last first, and is told the outcome', async (_, later, handler, exitCode) => {
    const { subject, log } = logged();
    subject.beforeHandler(opening(log, 'a')).beforeHandler(opening(log, 'b')).beforeHandler(later).setHandler(handler);
    expect(await subject.run([])).toBe(exitCode);
    expect(log).toEqual(['b', 'a'].map((name) => [name, exitCode === 0, exitCode]));
  });

  test("runs before a handler's bug is rethrown", async () => {
    const { subject, log } = logged();
    subject.beforeHandler(opening(log, 'a')).setHandler(() => undefined.x);
    await expect(subject.run([])).rejects.toThrow(TypeError);
    expect(log).toEqual([['a', false, 1]]);
  });

  test.each([
    [() => {}, 0, 'new'],
    [failure('cannot commit', 5), 5, 'old'],
  ])('decides whether an atomic file is replaced: %#', async (cleanUp, exitCode, content) => {
    const path = join(scratch({ 'out.txt': 'old' }), 'out.txt');
    const { subject, log } = logged();
    subject
      .addPositional('out', { type: new FileType('w', { atomic: true }) })
      .beforeHandler(opening(log, 'outer'))
      .setHandler(({ out }, { onClose }) => (onClose(cleanUp), out.write('new')));
    expect([await subject.run([path]), readFileSync(path, 'utf8')]).toEqual([exitCode, content]);
    expect(log).toEqual([['outer', exitCode === 0, exitCode]]);
  });

  test.each(['beforeHandler', 'setHandler'])('runs after a signal during %s, under handleSignals', (method) => {
    if (process.platform === 'win32') skipFor('signals');
    const program = `
      import { setTimeout } from 'node:timers/promises';
      import { ArgumentParser } from '@spargear/core';
      await new ArgumentParser({ handleSignals: true })
        .beforeHandler((_, { onClose }) => onClose(async ({ ok, signal }) => console.log(await setTimeout(1, ok), signal)))
        .setHandler(() => console.log('not reached'))
        .${method}(async (_, { signal }) => {
          process.kill(process.pid, 'SIGTERM');
          await setTimeout(60_000, undefined, { signal });
        })
        .run();`;
    expect(node(scratch({ 'main.js': program }), ['main.js'])).toEqual({
      status: null,
      stdout: 'false SIGTERM\n',
      stderr: '',
    });
  });
});
