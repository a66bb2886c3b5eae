import { existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { fixture, type Sandbox, sandbox } from './sandbox.js';
import { available, BASH_COMPLETION, type Shell, STARTUP, STARTUP_FILES, Terminal } from './terminal.js';

const WIRED = ['bash', 'zsh', 'fish'] as const;
const SHELLS = [...WIRED, 'nu'] as const;

async function inNewShell(box: Sandbox, shell: Shell, keys: string, env = {}): Promise<string> {
  const terminal = new Terminal(box, shell);
  try {
    await terminal.start(env);
    expect(await terminal.shows('ready>')).toBe('ready>');
    return await terminal.type(keys);
  } finally {
    terminal.stop();
  }
}

function snapshot(folder: string): unknown[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((name) => join(folder, name))
    .filter((path) => statSync(path).isFile())
    .map((path) => [path, statSync(path).mtimeMs, readFileSync(path, 'hex')]);
}

describe.each(SHELLS)('%s', (shell) => {
  const startup = STARTUP_FILES[shell];
  const interactive = test.runIf(available('tmux', shell));

  interactive('a new shell completes after install, and not after uninstall', async () => {
    const box = sandbox('my-tool.js', 'my.tool.js');
    box.write({ [startup]: STARTUP[shell] });
    for (const name of ['my-tool.js', 'my.tool.js'])
      box.run(name, ['--install-completion'], { SHELL: `/bin/${shell}` });
    expect(await inNewShell(box, shell, 'my-tool.js --verb⇥x; my.tool.js --verb⇥')).toBe(
      'my-tool.js --verbose x; my.tool.js --verbose ▮',
    );
    box.run('my-tool.js', ['--uninstall-completion', shell]);
    expect(await inNewShell(box, shell, 'my-tool.js --verb⇥x; my.tool.js --verb⇥')).toBe(
      'my-tool.js --verbx; my.tool.js --verbose ▮',
    );
  });

  interactive.each(shell === 'nu' ? [2, 3, 4] : [1, 2, 3, 4])('a script of format %i works', async (format) => {
    const box = sandbox();
    box.write({ [startup]: STARTUP[shell] + fixture(`format-${format}/demo.${shell}`) });
    expect(await inNewShell(box, shell, 'demo --color=r⇥--set m⇥⇥--odd "sp⇥--file sr⇥m⇥')).toBe(
      'demo --color=red --set mode=mode-value --odd "space in it" --file src/main.ts ▮',
    );
  });

  interactive('a hostile name stays text, and a program that has gone leaves the prompt clean', async () => {
    const name = "a b'$(touch effect-name);(touch effect-name)[";
    const box = sandbox(name);
    box.write({ [startup]: STARTUP[shell] });
    for (const each of [name, 'demo']) expect(box.run(each, ['--install-completion', shell]).status).toBe(0);
    rmSync(join(box.root, 'bin/demo'));
    expect(await inNewShell(box, shell, 'demo --verb⇥')).toBe('demo --verb▮');
    expect(box.effects()).toEqual([]);
  });
});

test.runIf(available('tmux', 'pwsh'))('a PowerShell script of format 3 works', async () => {
  const box = sandbox();
  box.write({ [STARTUP_FILES.pwsh]: STARTUP.pwsh + fixture('format-3/demo.pwsh') });
  expect(await inNewShell(box, 'pwsh', 'demo --color=r⇥--file .\\no⇥')).toBe('demo --color=red --file ./notes.txt ▮');
});

describe('a script that a package has put in the folder of', () => {
  const zsh = 'fpath=(~/site $fpath); setopt no_unset; autoload -Uz compinit && compinit -u';
  test.for<[shell: Shell, file: string, startup: string]>([
    ['zsh', 'site/_my-tool.js', zsh],
    ['bash', '.local/share/bash-completion/completions/my-tool.js', `. ${BASH_COMPLETION}`],
    ['fish', '.local/share/fish/vendor_completions.d/my-tool.js.fish', ''],
  ])('%s completes on the first TAB, and on later ones', async ([shell, file, startup], { skip }) => {
    if (!available('tmux', shell, ...(shell === 'bash' ? ['bash-completion'] : []))) skip();
    const box = sandbox('my-tool.js');
    const script = box.run('my-tool.js', ['--completion', shell]).stdout;
    box.write({ [file]: script, [STARTUP_FILES[shell]]: `${STARTUP[shell]}${startup}\n` });
    expect(await inNewShell(box, shell, 'my-tool.js --verb⇥--color=r⇥')).toBe('my-tool.js --verbose --color=red ▮');
  });
});

test.each([...SHELLS, 'pwsh'])('the script for %s is that of the latest format', (shell) => {
  expect(sandbox().run('demo', ['--completion', shell]).stdout).toBe(fixture(`format-4/demo.${shell}`));
});

describe.each(WIRED)('the start-up file of %s', (shell) => {
  const startup = STARTUP_FILES[shell];

  test.each([1, 2, 3])('is left alone when a script of format %i is updated', (format) => {
    const box = sandbox();
    const script = `.config/tabtab/${shell}/demo.${shell}`;
    box.run('demo', ['--install-completion', shell]);
    box.write({ [script]: fixture(`format-${format}/demo.${shell}`) });
    expect(box.run('demo', ['--install-completion', shell]).stdout).toBe(
      `Wrote ~/${script}\nStart a new ${shell} to use completion.\n`,
    );
    expect(readFileSync(join(box.home, script), 'utf8')).toBe(fixture(`format-4/demo.${shell}`));
  });

  test.each(['demo', 'sync-demo'])("%s says what it changed, once, and keeps the user's bytes", (name) => {
    const box = sandbox('sync-demo');
    const own = Buffer.from('\n\n# caf\xe9\r\n\n\n\nalias x=y  ', 'latin1');
    const script = `.config/tabtab/${shell}/${name}.${shell}`;
    box.write({ [startup]: own });

    expect(box.run(name, ['--install-completion', shell])).toEqual({
      status: 0,
      stderr: '',
      stdout:
        `Added lines to ~/${startup}\nAdded lines to ~/.config/tabtab/${shell}/__tabtab.${shell}\n` +
        `Wrote ~/${script}\nStart a new ${shell} to use completion.\n`,
    });
    const installed = readFileSync(join(box.home, startup));
    expect(installed.subarray(0, own.length)).toEqual(own);
    expect(readFileSync(join(box.home, script), 'utf8')).toBe(box.run(name, ['--completion', shell]).stdout);

    const before = snapshot(box.home);
    expect(box.run(name, ['--install-completion', shell]).stdout).toMatch('already installed. Nothing changed.');
    expect(snapshot(box.home)).toEqual(before);

    expect(box.run(name, ['--uninstall-completion', shell])).toEqual({
      status: 0,
      stderr: '',
      stdout: `Removed ~/${script}\n`,
    });
    expect(readFileSync(join(box.home, startup))).toEqual(installed);
    expect(existsSync(join(box.home, script))).toBe(false);
    expect(box.effects()).toEqual([]);
  });
});

test.runIf(available('tmux', 'zsh', 'fish')).each([
  ['zsh', 'ZDOTDIR', 'elsewhere/.zshrc'],
  ['fish', 'XDG_CONFIG_HOME', 'elsewhere/fish/config.fish'],
] as const)('%s is wired where %s points', async (shell, variable, startup) => {
  const box = sandbox();
  const env = { [variable]: join(box.home, 'elsewhere') };
  box.write({ [startup]: STARTUP[shell] });
  expect(box.run('demo', ['--install-completion', shell], env).stdout).toMatch(`Added lines to ~/${startup}\n`);
  expect(await inNewShell(box, shell, 'demo --verb⇥', env)).toBe('demo --verbose ▮');
});

describe('a line that loads the loader', () => {
  const install = (box: Sandbox) => box.run('demo', ['--install-completion', 'bash']).stdout;
  const LOADER = '.config/tabtab/bash/__tabtab.bash';

  test.each([
    [`  #. ~/${LOADER}\r\n`, false],
    [`true # . ~/${LOADER}`, false],
    [`[ $# = 0 ] && source "$HOME/${LOADER}" # completions`, true],
  ])('%j counts: %s', (line, counts) => {
    const box = sandbox();
    box.write({ '.bashrc': line });
    expect(install(box).includes('~/.bashrc')).toBe(!counts);
  });

  test('is added again, once, after it was commented out, and so is the line for the script', () => {
    const box = sandbox();
    install(box);
    for (const file of ['.bashrc', LOADER]) {
      box.write({ [file]: readFileSync(join(box.home, file), 'utf8').replace(/^\[/m, '# [') });
    }
    expect(install(box)).toMatch(`Added lines to ~/.bashrc\nAdded lines to ~/${LOADER}\nStart`);
    expect(box.run('bash', ['-c', '. ~/.bashrc; complete -p demo']).stdout).toMatch('_spargear_demo');
    expect(install(box)).toMatch('Nothing changed');
  });
});

test.each([
  [{ SHELL: '/usr/bin/bash.exe' }, 'bash'],
  [{ SHELL: 'C:\\Program Files\\Git\\usr\\bin\\BASH.EXE' }, 'bash'],
  [{ SHELL: 'C:\\tools/Nu.exe' }, 'nu'],
  [{ SHELL: '/usr/bin/pwsh' }, 'pwsh'],
  [{ SHELL: 'C:\\Windows\\PowerShell.exe' }, 'pwsh'],
  [{ NU_VERSION: '0.115.1' }, 'nu'],
])('the shell under %j is %s', (env, shell) => {
  expect(sandbox().run('demo', ['--install-completion'], env).stdout).toMatch(`Start a new ${shell} `);
});

test("Nushell's script goes where it looks by itself, under either of its names", () => {
  const box = sandbox();
  const env = { XDG_CONFIG_HOME: join(box.home, 'elsewhere') };
  expect(box.run('demo', ['--install-completion', 'nushell'], env).stdout).toBe(
    'Wrote ~/elsewhere/nushell/autoload/spargear-demo.nu\nStart a new nu to use completion.\n',
  );
  expect(box.run('demo', ['--install-completion', 'nu'], env).stdout).toMatch('Nothing changed');
});

test('installing again replaces an older script, and a linked start-up file stays a link', () => {
  const box = sandbox();
  box.write({ 'dotfiles/bashrc': '# mine\n' });
  symlinkSync('dotfiles/bashrc', join(box.home, '.bashrc'));
  box.run('demo', ['--install-completion', 'bash']);
  box.write({ '.config/tabtab/bash/demo.bash': '# older' });
  expect(box.run('demo', ['--install-completion', 'bash']).stdout).toMatch(/^Wrote ~\S+demo\.bash\nStart/);
  expect(lstatSync(join(box.home, '.bashrc')).isSymbolicLink()).toBe(true);
});

test('uninstalling covers every shell unless one is named', () => {
  const box = sandbox();
  for (const shell of SHELLS) box.run('demo', ['--install-completion', shell]);
  const uninstall = (...shell: string[]) => box.run('demo', ['--uninstall-completion', ...shell]).stdout;
  expect(uninstall('zsh')).toBe('Removed ~/.config/tabtab/zsh/demo.zsh\n');
  expect(uninstall()).toBe(
    'Removed ~/.config/tabtab/bash/demo.bash\nRemoved ~/.config/tabtab/fish/demo.fish\n' +
      'Removed ~/.config/nushell/autoload/spargear-demo.nu\n',
  );
  expect(uninstall()).toBe('Completion is not installed. Nothing changed.\n');
});

describe('a clear error, and no change, for', () => {
  const advice = 'name bash, zsh, fish, nu or pwsh after --install-completion';
  test.each([
    [['--completion', 'tcsh'], undefined, 2, /invalid choice: 'tcsh'.*bash.*zsh.*fish/],
    [['--install-completion', 'cmd'], undefined, 2, /invalid choice: 'cmd'/],
    [['--uninstall-completion', '../x'], undefined, 2, /invalid choice: '\.\.\/x'/],
    [
      ['--install-completion'],
      '/bin/tcsh',
      1,
      `demo: error: there is no completion for your shell, '/bin/tcsh'; ${advice}\n`,
    ],
    [['--install-completion'], undefined, 1, `demo: error: SHELL is not set; ${advice}\n`],
  ])('%j under SHELL=%s', (args, SHELL, status, message) => {
    const box = sandbox();
    const before = snapshot(box.home);
    const ran = box.run('demo', args, { SHELL });
    expect(ran.stderr).toMatch(message);
    expect(ran).toMatchObject({ status, stdout: '' });
    expect(snapshot(box.home)).toEqual(before);
  });

  test.each([['--install-completion', 'bash'], ['--install-completion', 'nu'], ['--uninstall-completion']])(
    '%s with no home folder',
    (...args) => {
      const box = sandbox();
      // What Node does for a user who has no HOME and is not in the passwd file.
      box.write({
        'no-home.cjs': "require('node:os').homedir = () => { throw new Error('uv_os_homedir returned ENOENT'); };",
      });
      const env = { HOME: undefined, XDG_CONFIG_HOME: undefined, NODE_OPTIONS: `--require ${box.home}/no-home.cjs` };
      const stderr = 'demo: error: cannot find your home folder; set HOME\n';
      expect(box.run('demo', args, env)).toEqual({ status: 1, stdout: '', stderr });
    },
  );

  test.each([
    ['is a directory', (path: string) => mkdirSync(path)],
    ['no such file or directory', (path: string) => symlinkSync('gone/bashrc', path)],
  ])('a start-up file that cannot be written: %s', (reason, spoil) => {
    const box = sandbox();
    spoil(join(box.home, '.bashrc'));
    expect(box.run('demo', ['--install-completion', 'bash'])).toEqual({
      status: 1,
      stdout: '',
      stderr:
        `demo: error: cannot change '~/.bashrc': ${reason}. To set it up by hand:\n` +
        'For bash, add this line to ~/.bashrc:\n  eval "$(demo --completion bash)"\n',
    });
    expect(existsSync(join(box.home, '.config'))).toBe(false);
  });
});

test.each([
  ['esm', 'mjs'],
  ['cjs', 'cjs'],
] as const)('a %s bundle with no node_modules completes, and says how to install', (format, extension) => {
  const box = sandbox();
  box.run('demo', ['--install-completion', 'fish']);
  const outfile = join(box.root, `bundle.${extension}`);
  const contents = `import { ArgumentParser } from '@spargear/core';
    import { completion } from '@spargear/completion';
    new ArgumentParser({ prog: 'demo' }).use(completion()).addFlag('--verbose').parseArgs();`;
  const { warnings } = buildSync({
    stdin: { contents, resolveDir: box.root },
    bundle: true,
    platform: 'node',
    format,
    outfile,
  });
  expect(warnings).toEqual([]);
  rmSync(join(box.root, 'node_modules'));
  const run = (args: string[], env = {}) => box.run(process.execPath, [outfile, ...args], env);

  expect(run([], { SPARGEAR_COMPLETE: '1:fish', SPARGEAR_COMPLETE_LINE: 'demo --v' }).stdout).toMatch('\t--verbose\t');
  expect(run(['--completion', 'bash']).stdout).toMatch('complete -F');
  expect(run(['--install-completion', 'fish'])).toEqual({
    status: 1,
    stdout: '',
    stderr:
      'demo: error: this copy cannot install completion by itself. To set it up by hand:\n' +
      'For fish, add this line to ~/.config/fish/config.fish:\n  demo --completion fish | source\n',
  });
  expect(run(['--install-completion']).stderr).toMatch(/For bash.*For zsh.*For fish/s);
  expect(run(['--uninstall-completion']).stdout).toBe('Removed ~/.config/tabtab/fish/demo.fish\n');
  for (const shell of ['nu', 'pwsh']) expect(run(['--install-completion', shell]).status).toBe(0);
});
