// Measures tab completion: the process that answers a TAB against a plain run of the same program, and the time that
// each real shell takes over a long list of candidates.
import { execFileSync, spawnSync } from 'node:child_process';
import { chmodSync, mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { interleave, ratio, type Row, runNode, type Suite } from './harness.js';
import { ARGV, CHECK, WITH_COMPLETION } from './programs.js';

const SHELLS = {
  bash: ['bash', '-i'],
  zsh: ['zsh', '-d', '-i'],
  fish: ['fish', '-i'],
  nu: ['nu', '-i'],
  pwsh: ['pwsh', '-NoLogo'],
};

const LONG_ANSWER = `#!${process.execPath}
  import { ArgumentParser } from '@spargear/core';
  import { completion } from '@spargear/completion';
  const items = Array.from({ length: 10_000 }, (_, n) => ({ value: 'item-' + n, description: 'number ' + n }));
  new ArgumentParser({ prog: 'many' }).use(completion()).addPositionalList('item', { completer: () => items }).parseArgs();`;

export const completionSuite: Suite = (cwd) => [
  ...shortAnswer(cwd),
  ...Object.entries(SHELLS).map(([shell, command]) => longAnswer(cwd, shell, command)),
];

function shortAnswer(cwd: string): Row[] {
  const { imports, body } = WITH_COMPLETION;
  const source = `${imports} const args = ((argv) => { ${body} })(process.argv.slice(2)); ${CHECK} console.log('done');`;
  writeFileSync(join(cwd, 'program.js'), source);
  const timed = (args: string[], request: object, expected: string) => (): number => {
    const { stdout, ms } = runNode(['program.js', ...args], { cwd, env: { ...process.env, ...request } });
    if (!stdout.includes(expected)) throw new Error(`wrong answer: ${stdout}`);
    return ms;
  };
  const { plain, tab } = interleave(61, {
    plain: timed(ARGV, {}, 'done'),
    tab: timed([], { SPARGEAR_COMPLETE: '1:bash', SPARGEAR_COMPLETE_LINE: 'bench in.txt --verbose --re' }, '--retries'),
  });
  return [
    { measure: 'a plain run', result: `${plain.toFixed(1)} ms` },
    { measure: 'answering a TAB', result: `${tab.toFixed(1)} ms` },
    ratio('TAB / plain run', tab / plain, 1.15),
  ];
}

/** Times a TAB in a real shell, from the key press until the candidates' common start is on the line. */
function longAnswer(cwd: string, shell: string, command: string[]): Row {
  const measure = `10,000 candidates with descriptions in ${shell}`;
  const home = join(cwd, shell);
  const runtimes = ['node_modules/@nushell/linux-x64/bin', 'pwsh'].map((folder) =>
    join(import.meta.dirname, '../runtimes', folder),
  );
  const env = {
    HOME: home,
    LANG: 'C.UTF-8',
    POWERSHELL_TELEMETRY_OPTOUT: '1',
    POWERSHELL_UPDATECHECK: 'Off',
    DOTNET_ROOT: process.env.DOTNET_ROOT,
    PATH: [cwd, dirname(process.execPath), process.env.PATH, ...runtimes].join(delimiter),
  };
  const missing = ['tmux', shell].find((tool) => spawnSync('sh', ['-c', `command -v ${tool}`], { env }).status !== 0);
  if (missing) return { measure, result: `skipped: ${missing} is not installed` };

  // An existing folder stops fish from generating completions from every man page.
  mkdirSync(join(home, '.local/share/fish/generated_completions'), { recursive: true });
  writeFileSync(join(cwd, 'many'), LONG_ANSWER);
  chmodSync(join(cwd, 'many'), 0o755);
  execFileSync('many', ['--install-completion', shell], { env });

  const tmux = (...args: string[]): string =>
    execFileSync('tmux', ['-S', join(home, 'tmux'), '-f', '/dev/null', ...args], { cwd, env, encoding: 'utf8' });
  const press = (keys: string[], shown: RegExp): number => {
    const start = performance.now();
    tmux('send-keys', ...keys);
    while (!shown.test(tmux('capture-pane', '-p'))) {
      if (performance.now() - start > 30_000) throw new Error(`${shell} never showed ${shown}`);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    }
    return performance.now() - start;
  };
  tmux('new-session', '-d', '-x', '160', '-y', '50', ...command);
  try {
    press([], /[$#%>]( |$)/m);
    // Each round has a line of its own, so that no shell can answer from a cache.
    let round = 0;
    const { ms } = interleave(5, {
      ms() {
        const line = `many ${round++} `;
        press(['Space', 'C-u', line], new RegExp(line.trim()));
        return press(['Tab'], new RegExp(`${line}item-`));
      },
    });
    return { measure, result: `${ms.toFixed(0)} ms`, target: 'under 1,000 ms', met: ms < 1000 };
  } finally {
    // SIGKILL, because after a SIGHUP the shell would write its history while its home folder is being removed.
    process.kill(-Number(tmux('display-message', '-p', '#{pane_pid}')), 'SIGKILL');
  }
}
