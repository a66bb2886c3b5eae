// A real program in a real terminal, which tmux provides.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { exec, node, scratch } from '../../../tools/testing/scratch.js';

const hasTmux = !spawnSync('tmux', ['-V']).error;
if (!hasTmux) process.stderr.write('Skipping the prompt tests that need tmux: not installed.\n');

const PROGRAM = `
import { writeFileSync } from 'node:fs';
import { ArgumentParser } from '@spargear/core';
import { prompt } from '@spargear/prompt';
writeFileSync('pid', String(process.pid));
await new ArgumentParser({ prog: 'prog', handleSignals: process.env.HANDLE === '1' })
  .use(prompt())
  .addPositional('name', { prompt: 'Who?' })
  .addOptional('--token', { required: true, secret: true })
  .setHandler((args) => console.log(JSON.stringify(args)))
  .run();`;

/** Runs the program with its output in a file, and then reports whether the terminal's settings are as before. */
async function start(env = '') {
  const script = `before=$(stty -g); CI= ${env} "${process.execPath}" prog.js > out
    echo "status $? $([ "$before" = "$(stty -g)" ] && echo restored)"; read line`;
  const folder = scratch({ 'prog.js': PROGRAM, 'run.sh': script });
  const tmux = (...args) => exec('tmux', ['-S', join(folder, 'socket'), ...args], { cwd: folder }).stdout;
  onTestFinished(() => void tmux('kill-server'));
  tmux('-f', '/dev/null', '-u', 'new-session', '-d', '-x', '40', '-y', '24', 'sh', 'run.sh');
  const shows = (text) =>
    vi.waitFor(
      () => {
        const screen = tmux('capture-pane', '-p');
        expect(screen).toContain(text);
        return screen;
      },
      { timeout: 60_000, interval: 50 },
    );
  await shows('Who?');
  return {
    shows,
    press: (...keys) => tmux('send-keys', ...keys),
    read: (name) => readFileSync(join(folder, name), 'utf8'),
    hasCursor: () => tmux('display-message', '-p', '#{cursor_flag}') === '1\n',
  };
}

describe.skipIf(!hasTmux)('in a terminal', () => {
  test('the answers arrive, standard output stays clean, and a long line is redrawn in place', async () => {
    const { press, shows, read } = await start();
    const name = `Ada${'-'.repeat(50)}`;
    press(name, 'Enter');
    await shows('--token');
    press('hunter2', 'Enter');
    const screen = await shows('status 0 restored');
    expect(screen.match(/Who\?|Ada|hunter/g)).toEqual(['Who?', 'Ada']);
    expect(read('out')).toBe(`{"name":"${name}","token":"hunter2"}\n`);
  });

  test.each([
    ['C-c', 130],
    ['C-d', 2],
  ])('%s ends with %i, and leaves the terminal as it was', async (key, status) => {
    const { press, shows, read, hasCursor } = await start();
    press(key);
    await shows(`status ${status} restored`);
    expect([hasCursor(), read('out')]).toEqual([true, '']);
  });

  test.each(['', 'HANDLE=1'])('so does SIGTERM %s', async (env) => {
    const { shows, read, hasCursor } = await start(env);
    process.kill(Number(read('pid')), 'SIGTERM');
    await shows('status 143 restored');
    expect(hasCursor()).toBe(true);
  });
});

test('without a terminal, piped text is no answer', () => {
  const { status, stderr } = node(scratch({ 'prog.js': PROGRAM }), ['prog.js'], { input: 'Ada\n', env: { CI: '' } });
  expect([status, stderr]).toEqual([2, expect.stringContaining('required: name, --token')]);
});
