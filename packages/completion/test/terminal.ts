// A real interactive shell in tmux. Nothing here sleeps for a result: keys are queued, and a last key makes the shell
// itself report the line, which it can do only after it has dealt with the keys before.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, vi } from 'vitest';
import { PATH, type Sandbox } from './sandbox.js';

export type Shell = 'bash' | 'zsh' | 'fish' | 'nu' | 'pwsh';

export const BASH_COMPLETION = '/usr/share/bash-completion/bash_completion';
export const STARTUP_FILES = {
  bash: '.bashrc',
  zsh: '.zshrc',
  fish: '.config/fish/config.fish',
  nu: '.config/nushell/config.nu',
  pwsh: '.config/powershell/Microsoft.PowerShell_profile.ps1',
};

/** Sets the prompt, and makes Ctrl-T save the line with `▮` at the cursor. */
export const STARTUP = {
  bash: `PS1='ready> '
report() { printf '%s▮%s\\n' "\${READLINE_LINE:0:READLINE_POINT}" "\${READLINE_LINE:READLINE_POINT}" > ~/line; }
bind -x '"\\C-t": report'
`,
  zsh: `PS1='ready> '
bindkey -e
report() { print -r -- "$LBUFFER▮$RBUFFER" > ~/line }
zle -N report
bindkey '^T' report
`,
  fish: `set fish_greeting
set fish_autosuggestion_enabled 0
function fish_prompt; printf 'ready> '; end
function report
    set -l line (commandline)
    set -l at (commandline -C)
    printf '%s▮%s\\n' (string sub -l $at -- "$line") (string sub -s (math $at + 1) -- "$line") > ~/line
end
bind \\ct report
`,
  nu: `$env.config.show_banner = false
$env.config.show_hints = false
$env.PROMPT_COMMAND = 'ready'
$env.PROMPT_COMMAND_RIGHT = ''
def report [] {
  let line = commandline | split chars --grapheme-clusters
  $line | insert (commandline get-cursor) ▮ | append "\\n" | str join | save -f ~/line
}
$env.config.keybindings ++= [
  {modifier: control, keycode: char_t, mode: emacs, event: {send: executehostcommand, cmd: report}}
  {modifier: control, keycode: char_g, mode: emacs, event: {send: esc}}
]
`,
  pwsh: `function prompt { 'ready> ' }
Set-PSReadLineOption -PredictionSource None -HistorySaveStyle SaveNothing -BellStyle None
Set-PSReadLineKeyHandler Ctrl+t {
  $line = $at = $null
  [Microsoft.PowerShell.PSConsoleReadLine]::GetBufferState([ref]$line, [ref]$at)
  [IO.File]::WriteAllText("$HOME/line", $line.Insert($at, '▮') + "\`n")
}
`,
};

/** Whether these are all installed. Says so when they are not, or fails under SPARGEAR_REQUIRE_SHELLS=1. */
export function available(...needs: string[]): boolean {
  const isMissing = (need: string) =>
    need === 'bash-completion'
      ? !existsSync(BASH_COMPLETION)
      : spawnSync('sh', ['-c', `command -v ${need}`], { env: { PATH } }).status !== 0;
  const missing = needs
    .filter(isMissing)
    .join(' and ')
    .replace(/\bnu\b/, 'nu (npm ci --prefix tools/runtimes)')
    .replace('pwsh', 'pwsh (.ci/run installs it)');
  if (missing && process.env.SPARGEAR_REQUIRE_SHELLS === '1') throw new Error(`not installed: ${missing}`);
  if (missing) process.stderr.write(`Skipping the completion tests that need ${missing}: not installed.\n`);
  return !missing;
}

const PATIENCE = { timeout: 60_000, interval: 15 };
const KEYS: Record<string, string> = { '⇥': 'Tab', '←': 'C-b', '⏎': 'Enter' };
let terminals = 0;

export class Terminal {
  readonly #socket: string;

  constructor(
    readonly box: Sandbox,
    readonly shell: Shell,
  ) {
    this.#socket = join(box.root, `tmux-${terminals++}`);
  }

  async start(env: NodeJS.ProcessEnv = {}): Promise<this> {
    // An existing folder stops fish from generating completions from every man page. zsh's -d skips /etc/zshrc.
    this.box.write({ '.local/share/fish/generated_completions/.keep': '' });
    const options = { bash: ['-i'], zsh: ['-d', '-i'], fish: ['-i'], nu: [], pwsh: ['-NoLogo'] };
    const command = [this.shell, ...options[this.shell]];
    this.#tmux(['-f', '/dev/null', '-u', 'new-session', '-d', '-x', '160', '-y', '50', ...command], env);
    await this.shows('ready>');
    return this;
  }

  /** Types on an empty line and a clear screen. `⇥` is TAB, and `←` moves the cursor. */
  press(keys: string): void {
    // The space closes any menu that the last line left open. Nushell's stays open until it is told.
    const closeMenu = this.shell === 'nu' ? ['C-g'] : [];
    const commands = [[...closeMenu, 'Space', 'C-e', 'C-u', 'C-l']];
    for (const piece of keys.split(/([⇥←⏎])/).filter(Boolean)) {
      if (commands.at(-1)![0] === 'Tab') commands.at(-1)!.push(...closeMenu);
      commands.push(KEYS[piece] ? [KEYS[piece]] : ['-H', ...Buffer.from(piece).toString('hex').match(/../g)!]);
    }
    this.#tmux(commands.flatMap((command) => ['send-keys', ...command, ';']));
  }

  /** Presses the keys, and returns the line. */
  async type(keys: string): Promise<string> {
    const report = join(this.box.home, 'line');
    rmSync(report, { force: true });
    this.press(keys);
    this.#tmux(['send-keys', 'C-t']);
    return vi.waitFor(() => {
      const line = readFileSync(report, 'utf8');
      if (!line.endsWith('\n')) throw new Error('the line is still being written');
      // Nushell hands the terminal back while it reports, and the terminal itself would then act on the next Ctrl-U.
      if (this.shell === 'nu' && !this.#isRaw()) throw new Error('the shell is not reading keys yet');
      return line.slice(0, -1);
    }, PATIENCE);
  }

  /** Waits until the screen holds `text`, and returns the screen. */
  shows(text: string | RegExp): Promise<string> {
    return vi.waitFor(() => {
      const screen = this.#tmux(['capture-pane', '-p']).trim();
      expect(screen).toMatch(text);
      return screen;
    }, PATIENCE);
  }

  /** tmux ends with its shell. A shell that is merely hung up on writes its history while HOME is being removed. */
  stop(): void {
    process.kill(Number.parseInt(this.#tmux(['display-message', '-p', '#{pane_pid}'])), 'SIGKILL');
  }

  #isRaw(): boolean {
    const device = this.#tmux(['display-message', '-p', '#{pane_tty}']).trim();
    return this.box.run('sh', ['-c', 'stty -a < "$0"', device]).stdout.includes('-icanon');
  }

  #tmux(args: string[], env: NodeJS.ProcessEnv = {}): string {
    const { status, stdout, stderr } = this.box.run('tmux', ['-S', this.#socket, ...args], env);
    if (status !== 0) throw new Error(`tmux failed: ${stderr}`);
    return stdout;
  }
}
