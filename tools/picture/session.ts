// Types into a real bash, in which the README's first program is installed, and gives the screen with its colours.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { transformSync } from 'esbuild';
import { filesOf, layOut } from '../testing/pages.js';
import { createProject, workspace } from '../testing/scratch.js';

export const COLUMNS = 84;

/** What is typed, and what the screen ends with once the shell has dealt with it. */
const STEPS: [keys: string, done: RegExp][] = [
  ['', /^\$$/],
  ['deploy --help\r', /options:.*\n\$$/s],
  ['deploy web --dyr-run\r', /error:.*\n\$$/s],
  ['deploy web --regions \t', /us *\n\$ deploy web --regions$/],
];

export async function captureSession(): Promise<string> {
  const source = filesOf(readFileSync(join(workspace, 'README.md'), 'utf8'))['deploy.ts']!;
  const folder = createProject({
    rc: `PS1='$ '; bind 'set show-all-if-ambiguous on'; eval "$(deploy --completion bash)"`,
  });
  layOut(folder, { 'deploy.js': transformSync(source, { loader: 'ts' }).code });
  const env = {
    PATH: `${folder}/.bin:${process.env['PATH']}`,
    HOME: folder,
    LANG: 'C.UTF-8',
    INPUTRC: '/dev/null',
    HISTFILE: '/dev/null',
  };
  const tmux = (...args: string[]): string =>
    execFileSync('tmux', ['-S', 'socket', '-f', '/dev/null', ...args], { cwd: folder, env, encoding: 'utf8' });
  tmux('new-session', '-d', '-x', String(COLUMNS), '-y', '60', 'bash', '--noprofile', '--rcfile', 'rc');
  try {
    for (const [keys, done] of STEPS) {
      tmux('send-keys', '-l', keys);
      for (let tries = 0; !done.test(tmux('capture-pane', '-p').trimEnd()); tries++) {
        if (tries === 600)
          throw new Error(`the shell did not answer ${JSON.stringify(keys)}:\n${tmux('capture-pane', '-p')}`);
        await sleep(100);
      }
    }
    return tmux('capture-pane', '-p', '-e').trimEnd();
  } finally {
    tmux('kill-server');
    rmSync(folder, { recursive: true, force: true });
  }
}
