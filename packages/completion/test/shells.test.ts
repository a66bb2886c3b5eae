// Types into real interactive shells, presses TAB (⇥), and reads the line. ▮ is the cursor.
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Sandbox } from './sandbox.js';
import { available, BASH_COMPLETION, type Shell, STARTUP, STARTUP_FILES, Terminal } from './terminal.js';

const SETUPS: { title: string; shell: Shell; needs: string[]; first: string }[] = [
  { title: 'bash', shell: 'bash', needs: [], first: 'set -u' },
  { title: 'bash with bash-completion', shell: 'bash', needs: ['bash-completion'], first: `. ${BASH_COMPLETION}` },
  { title: 'zsh', shell: 'zsh', needs: [], first: 'autoload -Uz compinit && compinit -u' },
  { title: 'fish', shell: 'fish', needs: [], first: '' },
  { title: 'Nushell', shell: 'nu', needs: [], first: '' },
  {
    title: 'PowerShell',
    shell: 'pwsh',
    needs: [],
    first: "Set-StrictMode -Version Latest; $ErrorActionPreference = 'Stop'",
  },
];

const LINES: [what: string, keys: string, line: string][] = [
  ['an option', 'demo --verb⇥', 'demo --verbose ▮'],
  ['no hidden option', 'demo --secr⇥', 'demo --secr▮'],
  ['no excluded option', 'demo --fmt-json --fmt-y⇥', 'demo --fmt-json --fmt-y▮'],
  ['lazy, nested commands and their options', 'demo rem⇥⇥--f⇥', 'demo remote add --fetch ▮'],
  ['a global option', 'demo remote add --verb⇥', 'demo remote add --verbose ▮'],
  ['each positional in turn', 'demo copy ⇥⇥', 'demo copy apple basket ▮'],
  ['only positionals after --', 'demo copy -- ⇥--verb⇥', 'demo copy -- apple --verb▮'],
  ['further values of a list', 'demo --tag alpha b⇥alpha,b⇥', 'demo --tag alpha beta alpha,beta ▮'],
  ['--opt=va', 'demo --color=r⇥', 'demo --color=red ▮'],
  ['--opt=', 'demo --echo=⇥', 'demo --echo=saw-undefined ▮'],
  ['-ova', 'demo -cr⇥', 'demo -cred ▮'],
  ['a key, with no space', 'demo --set m⇥', 'demo --set mode=▮'],
  ['KEY=va', 'demo --set=size=s⇥', 'demo --set=size=size-value ▮'],
  ['host:80', 'demo --host web:⇥--host=db:5⇥', 'demo --host web:80 --host=db:5432 ▮'],
  ['the common start of thousands', 'demo --many=⇥', 'demo --many=item:▮'],
  ['a partial candidate', 'demo --stem s⇥', 'demo --stem stem▮'],
  ['an async completer that reads the line', 'demo @words.args --echo ⇥', 'demo @words.args --echo saw-grey ▮'],
  ["another plugin's candidate", 'demo --color u⇥', 'demo --color ultraviolet ▮'],
  ['non-ASCII, before and under the cursor', 'demo --count 😀é --odd ü⇥', 'demo --count 😀é --odd über日本😀 ▮'],
  ['an open double quote', 'demo --odd "space i⇥', 'demo --odd "space in it" ▮'],
  ['an open single quote', "demo --odd 'space i⇥", "demo --odd 'space in it' ▮"],
  ['an escaped space', 'demo --odd space\\ ⇥', 'demo --odd space\\ in\\ it ▮'],
  ['a command after ;', 'echo --color; demo --verb⇥', 'echo --color; demo --verbose ▮'],
  ['a command after |', 'echo x|A=1 demo co⇥', 'echo x|A=1 demo copy ▮'],
  ['past a redirection', 'demo --color 2>/dev/null r⇥', 'demo --color 2>/dev/null red ▮'],
  ['the file of a redirection', 'demo > not⇥', 'demo > notes.txt ▮'],
  ['a program that is not on PATH', '../off-path --verb⇥', '../off-path --verbose ▮'],
  ['a program named with - and .', 'my-tool.js --verb⇥', 'my-tool.js --verbose ▮'],
  ['no space after dir/', 'demo --file sr⇥m⇥', 'demo --file src/main.ts ▮'],
  ['a file with spaces', 'demo --file=tw⇥⇥', 'demo --file=two\\ words/inner.txt ▮'],
  ['a file under ~', 'demo --file ~/di⇥', 'demo --file ~/diary.txt ▮'],
  ['a file under a variable', 'demo --file $HOME/di⇥', 'demo --file $HOME/diary.txt ▮'],
  ['directories alone', 'demo --dir not⇥ --dir s⇥', 'demo --dir not --dir src/▮'],
  [
    'files by extension, and folders',
    'demo --args not⇥ --args w⇥--args s⇥',
    'demo --args not --args words.args --args src/▮',
  ],
  ['after longer than the default timeout', 'demo --late ⇥', 'demo --late at-last ▮'],
  ['an @file', 'demo @wo⇥', 'demo @words.args ▮'],
  ['no file where none makes sense', 'demo --count not⇥ not⇥', 'demo --count not not▮'],
  ['without the request in the environment', 'demo --child ⇥', 'demo --child child-false ▮'],
];

/** The same cases where Nushell's syntax is another. */
const IN_NUSHELL: Record<string, [keys: string, line: string]> = {
  'an escaped space': ['demo --odd `space ⇥', "demo --odd 'space in it' ▮"],
  'past a redirection': ['demo --color e> /dev/null r⇥', 'demo --color e> /dev/null red ▮'],
  'a file with spaces': ['demo --file=tw⇥⇥', "demo '--file=two words/inner.txt' ▮"],
  // Nushell asks no completer for a word that starts with a variable.
  'a file under a variable': ['demo copy $env.HOME ⇥', 'demo copy $env.HOME basket ▮'],
};

const IN_POWERSHELL: Record<string, [keys: string, line: string]> = {
  'further values of a list': ['demo --tag alpha b⇥alpha,b⇥', "demo --tag alpha beta 'alpha,beta' ▮"],
  'an async completer that reads the line': ["demo '@words.args' --echo ⇥", "demo '@words.args' --echo saw-grey ▮"],
  'an escaped space': ['demo --odd space` ⇥', "demo --odd 'space in it' ▮"],
  'a command after |': ['echo x|demo co⇥', 'echo x|demo copy ▮'],
  'a file with spaces': ['demo --file=tw⇥⇥', "demo '--file=two words/inner.txt' ▮"],
  'an @file': ['demo @wo⇥', "demo '@words.args' ▮"],
};

const QUIET_LINES: [what: string, keys: string, line: string][] = [
  ['--help on the line', 'demo --help --verb⇥', 'demo --help --verbose ▮'],
  ['a completer that prints', 'demo --noisy ⇥', 'demo --noisy quiet ▮'],
  ['a completer that throws', 'demo --throws n⇥', 'demo --throws n▮'],
  ['a completer that rejects', 'demo --rejects n⇥', 'demo --rejects n▮'],
  ['a hook that throws', 'demo --hook n⇥', 'demo --hook n▮'],
  ['a builder that throws', 'demo broken n⇥', 'demo broken n▮'],
  ['an async completer under a sync call', 'sync-demo --echo s⇥', 'sync-demo --echo s▮'],
  ['a bad @file', 'demo @missing --verb⇥', 'demo @missing --verbose ▮'],
];

const AWKWARD = {
  sp: 'space in it',
  si: "single'quote",
  do: 'double"quote',
  en: 'ends"',
  gl: 'glob*[a]?{b,c}',
  su: 'subst$(touch effect-candidate)',
  ti: 'tick`touch effect-candidate`',
  bac: 'back\\slash',
  ban: 'bang!x',
  me: 'meta;&|<>#~',
};

const HOSTILE = `it's "a" $(touch effect-name) \`touch effect-name\` (touch effect-name);*\\`;

describe.each(SETUPS)('$title', ({ shell, needs, first }) => {
  describe.runIf(available('tmux', shell, ...needs))('completes', () => {
    let box: Sandbox;
    let terminal: Terminal;
    // PowerShell takes a name with a star for a pattern, and one with a backslash for a path.
    const hostileName = shell === 'pwsh' ? HOSTILE.slice(0, -2) : HOSTILE;
    const into = shell === 'nu' ? 'o>' : '>';

    beforeAll(async () => {
      box = new Sandbox('my-tool.js', 'sync-demo', hostileName);
      symlinkSync('program.js', join(box.root, 'off-path'));
      const saved = (name: string, file: string) => {
        box.write({ [file]: box.run(name, ['--completion', shell]).stdout });
        return shell === 'pwsh' ? `Get-Content -Raw ~/${file} | Invoke-Expression` : `source ~/${file}`;
      };
      const load = (name: string, index: number) => {
        if (shell === 'nu') return saved(name, `script-${index}`);
        if (shell === 'pwsh') return `${name} --completion pwsh | Out-String | Invoke-Expression`;
        return shell === 'fish' ? `${name} --completion fish | source` : `eval "$(${name} --completion ${shell})"`;
      };
      const lines = [
        first,
        STARTUP[shell],
        ...['demo', 'my-tool.js', 'sync-demo', '../off-path'].map(load),
        saved(hostileName, 'hostile'),
      ];
      box.write({ [STARTUP_FILES[shell]]: `${lines.join('\n')}\n` });
      terminal = new Terminal(box, shell);
      await terminal.start();
    });

    afterAll(() => {
      terminal.stop();
      box.remove();
    });

    // Nushell completes the file of a redirection by itself.
    test.each(LINES.filter(([what]) => shell !== 'nu' || what !== 'the file of a redirection'))(
      '%s',
      async (what, ...usual) => {
        const [keys, line] = { nu: IN_NUSHELL, pwsh: IN_POWERSHELL }[shell]?.[what] ?? usual;
        expect(await terminal.type(keys)).toBe(line);
        expect(box.effects()).toEqual([]);
      },
    );

    test.each(QUIET_LINES)('and leaves the prompt clean after %s', async (_, keys, line) => {
      expect(await terminal.type(keys)).toBe(line);
      const screen = await terminal.shows(`ready> ${line.slice(0, -1)}`.trim());
      expect(screen).toBe(`ready> ${line.slice(0, -1)}`.trim());
    });

    test('with the cursor in mid-line', async () => {
      const line = await terminal.type(`demo --color r --verbose${'←'.repeat(10)}⇥`);
      expect(line.replace(/ ?▮ ?/, '▮')).toBe('demo --color red▮--verbose');
    });

    test.each(['', '"', "'"])(
      'awkward candidates so that the shell reads them back, after the quote [%s]',
      async (quote) => {
        const keys = Object.keys(AWKWARD).map((start) => `--odd ${quote}${start}⇥`);
        const line = await terminal.type(`demo ${keys.join('')}`);
        // Run at the prompt, where history expansion applies too.
        await terminal.type(`printf '%s\\n' ${line.slice('demo '.length, -1)} ${into} ~/words⏎`);
        const words = readFileSync(join(box.home, 'words'), 'utf8').trimEnd().split('\n');
        expect(words).toEqual(Object.values(AWKWARD).flatMap((word) => ['--odd', word]));
        expect(box.effects()).toEqual([]);
      },
    );

    test('a candidate that starts with the open quote', async () => {
      const line = await terminal.type("demo --quoted '⇥");
      await terminal.type(`printf '%s' ${line.slice('demo --quoted '.length, -1)} ${into} ~/words⏎`);
      expect(readFileSync(join(box.home, 'words'), 'utf8')).toBe("'starts");
    });

    test('without running anything on the line', async () => {
      const line =
        {
          nu: 'demo --count $"(touch effect-1)" --count (touch effect-2) --count=(touch effect-3) copy apple',
          pwsh: 'demo --count "$(touch effect-1)" --count (touch effect-2) --count $(touch effect-3) > effect copy apple',
        }[shell] ?? 'demo --count "$(touch effect-1)" --count $(touch effect-2) --count `true` > effect-3 copy apple';
      expect(await terminal.type(`${line} ⇥`)).toBe(`${line} basket ▮`);
      expect(await terminal.type("demo --file '$(touch effect-4)/⇥")).toBe("demo --file '$(touch effect-4)/▮");
      expect(box.effects()).toEqual([]);
    });

    test("with the program's name kept as text", async () => {
      const ask = 'do $env.config.completions.external.completer [(open ~/name) --verb] | get 0.value';
      const pwsh = `(TabExpansion2 "& '$((Get-Content ~/name) -replace "'", "''")' --verb").CompletionMatches.CompletionText`;
      const list = { bash: 'complete', zsh: 'print -rl -- ${(k)_comps}', fish: 'complete', nu: ask, pwsh }[shell];
      box.write({ name: hostileName });
      await terminal.type(`${list} ${into} ~/registered⏎`);
      expect(readFileSync(join(box.home, 'registered'), 'utf8')).toMatch(
        shell === 'nu' || shell === 'pwsh' ? '--verbose' : /touch\\* effect-name/,
      );
      expect(box.effects()).toEqual([]);
    });

    test('and lists the last part of each path', async () => {
      terminal.press('demo --file=src/⇥⇥');
      await terminal.shows(shell === 'fish' ? /main\.ts +\S*util\.ts/ : /^main\.ts +util\.ts/m);
    });

    if (shell === 'bash') {
      test('up to a fork between escaped characters', async () => {
        expect(await terminal.type('demo --fork ⇥')).toBe('demo --fork a▮');
        expect(await terminal.type('demo --fork a\\⇥')).toMatch(/^demo --fork a\\?▮$/);
      });
    } else if (shell !== 'pwsh') {
      test('and shows descriptions', async () => {
        terminal.press('demo --co⇥');
        await terminal.shows(/--color .*what to paint with/);
        terminal.press('demo ⇥');
        await terminal.shows(/remote .*manage remotes/);
        terminal.press('demo --color ⇥');
        await terminal.shows(/ultraviolet .*from: a plugin/);
      });
    }

    if (shell === 'nu') {
      test('and leaves the way the program gets its arguments alone', async () => {
        await terminal.type('demo --completion 1kb e> ~/words⏎');
        expect(readFileSync(join(box.home, 'words'), 'utf8')).toMatch("invalid choice: '1kb'");
      });
    }

    if (shell === 'zsh') {
      test("without running a $(…) under the cursor, once zsh's own expansion is off", async () => {
        await terminal.type("bindkey '^I' complete-word⏎");
        const line = await terminal.type('demo --file "$(touch effect-5)/⇥');
        await terminal.type("bindkey '^I' expand-or-complete⏎");
        expect(line).toContain('touch');
        expect(box.effects()).toEqual([]);
      });
    }

    if (needs.includes('bash-completion')) {
      test('behind another command', async () => {
        expect(await terminal.type('nohup demo --echo=⇥--color=r⇥')).toBe(
          'nohup demo --echo=saw-undefined --color=red ▮',
        );
      });
    }
  });
});
