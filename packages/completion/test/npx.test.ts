// `npx NAME <TAB>`, and aliases, in real shells. The `npx` on PATH leaves a mark if it is ever run.
import { chmodSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { writeFiles } from '../../../tools/testing/scratch.js';
import { fixture, Sandbox, sandbox } from './sandbox.js';
import { available, BASH_COMPLETION, type Shell, STARTUP, STARTUP_FILES, Terminal } from './terminal.js';

/** `local` and `second` are only in the project, `demo` only on PATH, and `stranger` has no completion installed. */
function addProject(box: Sandbox): void {
  const mark = '#!/bin/sh\ntouch "$HOME/../work/effect-${0##*/}"\n';
  writeFiles(box.root, { 'bin/npx': mark, 'work/node_modules/.bin/stranger': mark });
  for (const file of ['bin/npx', 'work/node_modules/.bin/stranger']) chmodSync(join(box.root, file), 0o755);
  for (const name of ['local', 'second']) symlinkSync('../../../program.js', join(box.cwd, 'node_modules/.bin', name));
  mkdirSync(join(box.cwd, 'deep/er'), { recursive: true });
}

/** Completion that npx has before ours comes. It offers `own-word`. */
const OWN = {
  bash: `own() { COMPREPLY=($(compgen -W own-word -- "$2")); }; complete -F own npx`,
  zsh: `autoload -Uz compinit && compinit -u; own() { compadd own-word }; compdef own npx`,
  fish: `complete -c npx -a own-word`,
  nu: `$env.config.completions.external.completer = {|spans| [own-word] | where $it starts-with ($spans | last) | each { {value: $'($in) '} } }`,
};

const ALIASES = {
  bash: `alias local2='npx local' second='npx second' attach='demo remote add'; complete -F _spargear_local local2; complete -F _spargear_demo attach`,
  zsh: `alias local2='npx local' second='npx second' attach='demo remote add'`,
  fish: `alias local2 'npx local'; alias second 'npx second'; alias attach 'demo remote add'`,
  nu: `alias local2 = npx local; alias second = npx second; alias attach = demo remote add`,
};

describe.each(['bash', 'zsh', 'fish', 'nu'] as const)('%s', (shell: Shell) => {
  describe.runIf(available('tmux', shell))('completes', () => {
    let box: Sandbox;
    let terminal: Terminal;

    beforeAll(async () => {
      box = new Sandbox();
      addProject(box);
      const script = (name: string) => fixture(`format-2/demo.${shell}`).replaceAll('demo', name);
      // Twice, as when a start-up file is read again.
      const scripts = ['local', 'second', 'demo', 'local'].map(script);
      box.write({ [STARTUP_FILES[shell]]: [STARTUP[shell], OWN[shell], ...scripts, ALIASES[shell], ''].join('\n') });
      terminal = await new Terminal(box, shell).start();
    });

    afterAll(() => {
      terminal.stop();
      box.remove();
    });

    test.each([
      ["a project's program", 'npx local --color=r⇥copy a⇥', 'npx local --color=red copy apple ▮'],
      ["another, after npx's options", 'A=1 npx -y -- second --verb⇥', 'A=1 npx -y -- second --verbose ▮'],
      ['an alias of npx', 'local2 --verb⇥', 'local2 --verbose ▮'],
      ["an alias with the program's name", 'second copy a⇥', 'second copy apple ▮'],
      ['an alias with arguments', 'attach --fe⇥', 'attach --fetch ▮'],
      ["npx's own words", 'npx ow⇥', 'npx own-word ▮'],
      ['no program that is only on PATH', 'npx demo --verb⇥ ow⇥', 'npx demo --verb own-word ▮'],
      ['no program without installed completion', 'npx stranger ow⇥', 'npx stranger own-word ▮'],
      ['no program from another package', 'npx --package=x local --verb⇥', 'npx --package=x local --verb▮'],
      ['no name that is code', "npx '$(touch effect-name)' ow⇥", "npx '$(touch effect-name)' own-word ▮"],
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
  });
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
        `${STARTUP[shell]}${before}\n${fixture(`format-2/demo.${shell}`).replaceAll('demo', 'local')}`,
    });
    const terminal = new Terminal(box, shell);
    onTestFinished(() => terminal.stop());
    await terminal.start();
    expect((await terminal.type(`npx ${start}⇥`)).replace(' ▮', '▮')).toBe(`npx ${word}▮`);
    expect(await terminal.type('npx local --verb⇥')).toBe('npx local --verbose ▮');
  });
});
