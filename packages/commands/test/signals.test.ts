import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { exec } from '../../../tools/testing/scratch.js';
import { installed } from './installed.js';

/** Prints each signal, and stays long enough after the first for a copy to arrive. */
const COUNTER = `#!${process.execPath}
for (const signal of ['SIGINT', 'SIGQUIT', 'SIGTERM']) {
  process.on(signal, () => (console.log(signal), setTimeout(() => process.exit(7), 600)));
}
setTimeout(() => {}, 60_000);
console.log('ready');`;

test.each([
  ['SIGINT to the program alone', 'SIGINT', [1]],
  ['SIGINT to the whole group', 'SIGINT', [-1]],
  ['SIGQUIT to the whole group', 'SIGQUIT', [-1]],
  ['SIGINT to the group, and again from npm', 'SIGINT', [-1, 1]],
])('%s reaches the child once', async (_, signal, targets) => {
  const { folder, env } = installed({ 'prog-foo': COUNTER });
  const options = { cwd: folder, env: { ...env, CALL: 'run' }, detached: true };
  const parent = spawn(process.execPath, ['prog.js', 'foo'], options);
  let stdout = '';
  parent.stdout.on('data', (chunk) => (stdout += chunk));
  const closed = once(parent, 'close');
  for (const sign of targets) {
    await once(parent.stdout, 'data');
    process.kill(sign * parent.pid, signal);
  }
  expect([(await closed)[0], stdout]).toEqual([7, `ready\n${signal}\n`]);
});

test.each(['run', 'parseArgs'])('under %s(), one Ctrl-C arrives once with every stream redirected', async (CALL) => {
  const { folder, env } = installed({ 'prog-foo': COUNTER });
  const tmux = (...args) => exec('tmux', ['-S', 'socket', '-f', '/dev/null', ...args], { cwd: folder });
  const printed = () => (existsSync(join(folder, 'out')) ? readFileSync(join(folder, 'out'), 'utf8') : '');
  const line = `PATH='${env.PATH}' CALL=${CALL} '${process.execPath}' prog.js foo </dev/null >out 2>&1`;
  tmux('new-session', '-d', 'sh', '-c', `trap : INT; ${line}; echo "status $?" >>out`);
  onTestFinished(() => void tmux('kill-server'));
  await vi.waitFor(() => expect(printed()).toContain('ready'), 60_000);
  tmux('send-keys', 'C-c');
  await vi.waitFor(() => expect(printed()).toContain('status'), 60_000);
  expect(printed()).toBe('ready\nSIGINT\nstatus 7\n');
});
