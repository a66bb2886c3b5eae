// `npx NAME <TAB>` and its kin, and aliases, in real shells. The runners on PATH leave a mark if they are ever run.
import { chmodSync, existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { completion } from '@spargear/completion';
import { ArgumentParser } from '@spargear/core';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { exec, skipFor, workspace, writeFiles } from '../../../tools/testing/scratch.js';
import { offered, program } from './request.js';
import { fixture, Sandbox, sandbox } from './sandbox.js';
import { available, BASH_COMPLETION, type Shell, STARTUP, STARTUP_FILES, Terminal } from './terminal.js';

const RUNNERS = ['npx', 'npm', 'pnpm', 'yarn', 'bun', 'bunx'];
const YARN = join(workspace, 'tools/runtimes/node_modules/yarn-4/bin/yarn.js');

/** `local`, `link` and `second` are only in the project, `demo` only on PATH, and `stranger` has no completion installed. */
function addProject(box: Sandbox): void {
  const mark = '#!/bin/sh\ntouch "$HOME/../work/effect-${0##*/}"\n';
  for (const file of [...RUNNERS.map((runner) => `bin/${runner}`), 'work/node_modules/.bin/stranger']) {
    writeFiles(box.root, { [file]: mark });
    chmodSync(join(box.root, file), 0o755);
  }
  for (const name of ['local', 'link', 'second'])
    symlinkSync('../../../program.js', join(box.cwd, 'node_modules/.bin', name));
  mkdirSync(join(box.cwd, 'deep/er'), { recursive: true });
}

/** Has the real Yarn 4 install `local`, from a folder, into a project with no `node_modules`. */
function addPlugAndPlayProject(box: Sandbox): void {
  const folder = join(box.home, 'pnp');
  writeFiles(folder, {
    'package.json': '{ "dependencies": { "tool": "file:./tool" } }',
    'yarn.lock': '',
    'tool/package.json': '{ "name": "tool", "version": "1.0.0", "type": "module", "bin": { "local": "cli.js" } }',
  });
  const contents = `import { ArgumentParser } from '@spargear/core';
    import { completion } from '@spargear/completion';
    new ArgumentParser({ prog: 'local' }).use(completion()).addFlag('--zipped').parseArgs();`;
  const outfile = join(folder, 'tool/cli.js');
  buildSync({ stdin: { contents, resolveDir: box.root }, bundle: true, platform: 'node', format: 'esm', outfile });
  const env = {
    HOME: box.home,
    YARN_ENABLE_NETWORK: '0',
    YARN_ENABLE_TELEMETRY: '0',
    YARN_ENABLE_IMMUTABLE_INSTALLS: '0',
  };
  expect(exec(process.execPath, [YARN], { cwd: folder, env })).toMatchObject({ status: 0 });
}

/** Completion that the runners have before ours comes. It offers `own-word`. */
const OWN = {
  bash: `own() { COMPREPLY=($(compgen -W own-word -- "$2")); }; complete -F own ${RUNNERS.join(' ')}`,
  zsh: `autoload -Uz compinit && compinit -u; own() { compadd own-word }; compdef own ${RUNNERS.join(' ')}`,
  fish: `for runner in ${RUNNERS.join(' ')}; complete -c $runner -a own-word; end`,
  pwsh: `Register-ArgumentCompleter -Native -CommandName ${RUNNERS} -ScriptBlock { if ($args[0] -eq 'ow') { 'own-word ' } }`,
  nu: `$env.config.completions.external.completer = {|spans| [own-word] | where $it starts-with ($spans | last) | each { {value: $'($in) '} } }`,
};

const ALIASES = {
  pwsh: '',
  bash: `alias local2='npx local' second='npx second' attach='demo remote add'; complete -F _spargear_local local2; complete -F _spargear_demo attach`,
  zsh: `alias local2='npx local' second='npx second' attach='demo remote add'`,
  fish: `alias local2 'npx local'; alias second 'npx second'; alias attach 'demo remote add'`,
  nu: `alias local2 = npx local; alias second = npx second; alias attach = demo remote add`,
};

describe.each(['bash', 'zsh', 'fish', 'nu', 'pwsh'] as const)('%s', (shell: Shell) => {
  describe.runIf(available('tmux', shell))('completes', () => {
    let box: Sandbox;
    let terminal: Terminal;

    beforeAll(async () => {
      box = new Sandbox();
      addProject(box);
      const script = (name: string) =>
        new ArgumentParser({ prog: name }).use(completion()).tryParseArgs(['--completion', shell]).stdout;
      // Twice, as when a start-up file is read again.
      const scripts = ['local', 'link', 'second', 'demo', 'local'].map(script);
      box.write({ [STARTUP_FILES[shell]]: [STARTUP[shell], OWN[shell], ...scripts, ALIASES[shell], ''].join('\n') });
      // fish's own completions of these would run them.
      box.write({ '.config/fish/completions/npm.fish': '', '.config/fish/completions/yarn.fish': '' });
      terminal = await new Terminal(box, shell).start();
    });

    afterAll(() => {
      terminal.stop();
      box.remove();
    });

    test.each([
      ["a project's program", 'npx local --color=r⇥copy a⇥', 'npx local --color=red copy apple ▮'],
      ["another, after npx's options", 'npx -y -- second --verb⇥', 'npx -y -- second --verbose ▮'],
      ...['pnpm exec', 'pnpm', 'yarn', 'yarn run -s', 'yarn exec', 'bunx --bun', 'bun x', 'npm exec --'].map(
        (runner) => [`after ${runner}`, `${runner} local --verb⇥`, `${runner} local --verbose ▮`],
      ),
      ...['bun run', 'bun', 'yarn'].map((runner) => [
        `after the -- that ${runner} drops`,
        `${runner} local -- --verb⇥`,
        `${runner} local -- --verbose ▮`,
      ]),
      ['no option after a -- that is passed on', 'bun x local -- --verb⇥', 'bun x local -- --verb▮'],
      ["around npm's --", 'npm exec local rem⇥add -- --f⇥', 'npm exec local remote add -- --fetch ▮'],
      ['no option that npm would keep', 'npm exec local --verb⇥ ow⇥', 'npm exec local --verb own-word ▮'],
      ["no program that a runner's own command hides", 'pnpm link --verb⇥ ow⇥', 'pnpm link --verb own-word ▮'],
      ['that program after exec', 'pnpm exec link --verb⇥', 'pnpm exec link --verbose ▮'],
      ['no program that would be downloaded', 'yarn dlx local --verb⇥ ow⇥', 'yarn dlx local --verb own-word ▮'],
      ...RUNNERS.map((runner) => [`${runner}'s own words`, `${runner} ow⇥`, `${runner} own-word ▮`]),
      ['no program that is only on PATH', 'npx demo --verb⇥ ow⇥', 'npx demo --verb own-word ▮'],
      ['no program without installed completion', 'npx stranger ow⇥', 'npx stranger own-word ▮'],
      ['no program from another package', 'npx --package=x local --verb⇥', 'npx --package=x local --verb▮'],
      ['no name that is code', "npx '$(touch effect-name)' ow⇥", "npx '$(touch effect-name)' own-word ▮"],
    ])('%s', async (_, keys, line) => {
      expect(await terminal.type(keys)).toBe(line);
      expect(box.effects()).toEqual([]);
    });

    // PowerShell has neither assignments before a command nor aliases with arguments.
    test.runIf(shell !== 'pwsh').each([
      ['after an assignment', 'A=1 pnpm second --verb⇥', 'A=1 pnpm second --verbose ▮'],
      ['an alias of npx', 'local2 --verb⇥', 'local2 --verbose ▮'],
      ["an alias with the program's name", 'second copy a⇥', 'second copy apple ▮'],
      ['an alias with arguments', 'attach --fe⇥', 'attach --fetch ▮'],
    ])('%s', async (_, keys, line) => {
      expect(await terminal.type(keys)).toBe(line);
      expect(box.effects()).toEqual([]);
    });

    test('anywhere in the project, and nowhere else', async () => {
      await terminal.type('cd deep/er⏎');
      expect(await terminal.type('npx local --verb⇥')).toBe('npx local --verbose ▮');
      await terminal.type('cd ~⏎');
      expect(await terminal.type('npx local --verb⇥')).toBe('npx local --verb▮');
      expect(await terminal.type('second --verb⇥')).toBe('second --verb▮');
      expect(box.effects()).toEqual([]);
    });

    test("under Yarn's Plug'n'Play", async () => {
      if (!existsSync(YARN)) skipFor('Yarn (npm ci --prefix tools/runtimes)');
      addPlugAndPlayProject(box);
      await terminal.type('cd ~/pnp⏎');
      expect(await terminal.type('yarn local --z⇥')).toBe('yarn local --zipped ▮');
      expect(await terminal.type('yarn local -- --z⇥')).toBe('yarn local -- --z▮');
      expect(await terminal.type('yarn second --z⇥')).toBe('yarn second --z▮');
      expect(box.effects()).toEqual([]);
    });
  });
});

describe('a -- is dropped exactly where the real tool drops it:', () => {
  const TOOLS = { bun: '.bin/bun', yarn: 'yarn-1/bin/yarn.js', pnpm: '.bin/pnpm' };

  test.each(['bun run', 'bun', 'bun x --no-install', 'yarn', 'yarn run --', 'yarn exec', 'pnpm exec'])(
    '%s',
    (runner) => {
      const [name, ...options] = runner.split(' ');
      const tool = join(workspace, 'tools/runtimes/node_modules', TOOLS[name]);
      if (!existsSync(tool)) skipFor(`${name} (npm ci --prefix tools/runtimes)`);
      const { cwd, home } = sandbox();
      writeFiles(cwd, { 'package.json': '{}', 'node_modules/.bin/app': '#!/bin/sh\necho "got $*"\n' });
      chmodSync(join(cwd, 'node_modules/.bin/app'), 0o755);
      for (const args of ['-- a -- b', 'a -- b']) {
        const { stdout } = exec(tool, [...options, 'app', ...args.split(' ')], { cwd, env: { HOME: home } });
        const completer = (_, __, { words }) => [words.join(' ')];
        const [seen] = offered(program(`'via ${runner}' ${args} `).addPositionalList('x', { completer }));
        expect(stdout).toContain(`got ${seen}\n`);
      }
    },
  );
});

test("Bun's reserved commands are not taken for a program", () => {
  const script = new ArgumentParser({ prog: 'deploy' }).use(completion()).tryParseArgs(['--completion', 'nu']).stdout;
  const pattern = new RegExp(JSON.parse(/let pattern = (.*)/.exec(script)![1]!));
  expect(['bun deploy ', 'bun run deploy '].map((line) => pattern.test(line))).toEqual([false, true]);
});

describe('npx keeps', () => {
  const LAZY = '.local/share/bash-completion/completions/npx';

  test.for<[what: string, shell: Shell, before: string, start: string, word: string]>([
    ['file names in bash', 'bash', 'set -u', 'not', 'notes.txt'],
    ['file names in zsh', 'zsh', '', 'not', 'notes.txt'],
    ['file names in Nushell', 'nu', '', 'not', 'notes.txt'],
    ['a list of words', 'bash', `complete -W "own-word it\\'s" npx`, 'ow', 'own-word'],
    ['a command', 'bash', `complete -C 'sh -c "echo \\$2-\\$COMP_POINT" -' npx`, 'ow', 'ow-6'],
    ['its options', 'bash', 'complete -o default -W own-word npx', 'not', 'notes.txt'],
    ['what bash-completion loads on demand', 'bash', `. ${BASH_COMPLETION}`, 'la', 'lazy-word'],
    ['what fish loads on demand', 'fish', '', 'la', 'lazy-word'],
  ])('%s', async ([, shell, before, start, word], { skip }) => {
    if (!available('tmux', shell, ...(before.includes(BASH_COMPLETION) ? ['bash-completion'] : []))) skip();
    const box = sandbox();
    addProject(box);
    box.write({
      [LAZY]: 'complete -W lazy-word npx',
      '.config/fish/completions/npx.fish': 'complete -c npx -a lazy-word',
      [STARTUP_FILES[shell]]:
        `${STARTUP[shell]}${before}\n${fixture(`format-4/demo.${shell}`).replaceAll('demo', 'local')}`,
    });
    const terminal = new Terminal(box, shell);
    onTestFinished(() => terminal.stop());
    await terminal.start();
    expect((await terminal.type(`npx ${start}⇥`)).replace(' ▮', '▮')).toBe(`npx ${word}▮`);
    expect(await terminal.type('npx local --verb⇥')).toBe('npx local --verbose ▮');
  });
});

describe.each(['bash', 'zsh'] as const)('in %s, npx is shared by scripts of formats', (shell) => {
  test.runIf(available('tmux', shell)).each([
    [[2, 3], 'own-word '],
    [[3, 2], 'own-word '],
    [[2, 4], 'own-word '],
    [[4, 3], 'own-word '],
    // Read twice, each wraps the other, and what npx had before is gone.
    [[2, 3, 2, 3], 'ow'],
  ])('%j', async (formats, word) => {
    const box = sandbox();
    addProject(box);
    const script = (format: number) =>
      fixture(`format-${format}/demo.${shell}`).replaceAll(
        'demo',
        format === Math.min(...formats) ? 'second' : 'local',
      );
    box.write({ [STARTUP_FILES[shell]]: [STARTUP[shell], OWN[shell], ...formats.map(script)].join('\n') });
    const terminal = new Terminal(box, shell);
    onTestFinished(() => terminal.stop());
    await terminal.start();
    for (const name of ['local', 'second']) {
      expect(await terminal.type('npx ow⇥')).toBe(`npx ${word}▮`);
      expect(await terminal.type(`npx ${name} --verb⇥`)).toBe(`npx ${name} --verbose ▮`);
    }
  });
});
