// What only PowerShell has. One session serves all the typed cases, since it is slow to start.
import { existsSync, lstatSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { writeFiles } from '../../../tools/testing/scratch.js';
import { offered, program } from './request.js';
import { Sandbox, sandbox } from './sandbox.js';
import { available, STARTUP, STARTUP_FILES, Terminal } from './terminal.js';

const PROFILE = STARTUP_FILES.pwsh;
const SCRIPT = '.config/powershell/spargear-demo.ps1';

/** Does what npm's do: finds Node, passes on any input and the arguments, and exits with the status. */
const shim = (script: string) => `$target = Join-Path $PSScriptRoot '${script}'
if ($MyInvocation.ExpectingInput) { $input | & node $target $args } else { & node $target $args }
exit $LASTEXITCODE
`;

describe.runIf(available('tmux', 'pwsh'))('an installed script', () => {
  let box: Sandbox;
  let terminal: Terminal;

  /** Runs `code` at the prompt, and returns what it gave. */
  async function evaluate(code: string): Promise<string> {
    box.write({ 'code.ps1': code });
    await terminal.type('. ~/code.ps1 *> ~/result⏎');
    return readFileSync(join(box.home, 'result'), 'utf8').trimEnd();
  }

  beforeAll(async () => {
    box = new Sandbox('démo', 'gone');
    symlinkSync('program.js', join(box.root, 'shimmed'));
    writeFiles(box.root, {
      'bin/shimmed.ps1': shim('../shimmed'),
      'bin/echo-words.ps1': shim('../echo.js'),
      'echo.js': 'console.log(JSON.stringify(process.argv.slice(2)))',
      'work/[id] é/node_modules/.bin/shimmed.ps1': shim('../../../../shimmed'),
    });
    box.write({ [PROFILE]: `${STARTUP.pwsh}Set-Alias d demo\n` });
    for (const name of ['demo', 'démo', 'gone', '../shimmed']) box.run(name, ['--install-completion', 'pwsh']);
    box.run('gone', ['--uninstall-completion']);
    terminal = await new Terminal(box, 'pwsh').start();
  });

  afterAll(() => {
    terminal.stop();
    box.remove();
  });

  test.each([
    ['through a .ps1 shim', 'shimmed --color=r⇥--odd ü⇥copy a⇥', 'shimmed --color=red --odd über日本😀 copy apple ▮'],
    ['a shim that is called by its path', "& '../bin/shimmed.ps1' --verb⇥", "& '../bin/shimmed.ps1' --verbose ▮"],
    ['a name that is not ASCII', 'démo --verb⇥', 'démo --verbose ▮'],
    ['no program that was uninstalled', 'gone --verb⇥', 'gone --verb▮'],
    ['an alias', 'd --verb⇥', 'd --verbose ▮'],
    ['a bare -', 'demo --dash -⇥', 'demo --dash -dashed ▮'],
    ['a candidate that looks like a variable', 'demo --dash $dol⇥', "demo --dash '$dollar,(a);@b' ▮"],
    ['inside an expression', '$x = if (1) { (demo --verb⇥', '$x = if (1) { (demo --verbose ▮'],
    ['inside a closed string', "demo --odd 'sp' copy←←←←←←⇥", "demo --odd 'space in it' ▮ copy"],
    ['a folder with a space, to type on in', 'demo --dir tw⇥x', "demo --dir 'two words/x▮'"],
    ['the common start of quoted words', 'demo --fork ⇥', "demo --fork 'a▮"],
    ['a path with backslashes', 'demo --file .\\no⇥--file=src\\m⇥', 'demo --file ./notes.txt --file=src/main.ts ▮'],
    [
      'a path for an option with no completer',
      'demo --count .\\no⇥--count ~\\di⇥',
      'demo --count ./notes.txt --count ~/diary.txt ▮',
    ],
    ['no file that a completer leaves out', 'demo --dir ./no⇥ --args ./no⇥', 'demo --dir ./no --args ./no▮'],
    ['a backslash that is no separator', 'demo --odd back\\s⇥', 'demo --odd back\\slash ▮'],
    ['a file under $env:', 'demo --file $env:HOME/di⇥', 'demo --file $env:HOME/diary.txt ▮'],
    ["PowerShell's variables among the arguments", 'demo $PSVersionT⇥', 'demo $PSVersionTable▮'],
    ["PowerShell's own commands", 'demo (Get-ChildI⇥ -Recu⇥', 'demo (Get-ChildItem -Recurse▮'],
  ])('completes %s', async (_, keys, line) => {
    expect(await terminal.type(keys)).toBe(line);
    expect(box.effects()).toEqual([]);
  });

  test("completes a project's shim in a folder whose name looks like a pattern", async () => {
    await terminal.type("Push-Location -LiteralPath '[id] é'⏎");
    const alone = await terminal.type('npx.cmd shimmed --verb⇥');
    writeFiles(box.cwd, { 'i é/node_modules/.bin/shimmed.ps1': 'touch ../effect-pattern' });
    await terminal.type('npx.cmd shimmed --verb⇥');
    await terminal.type('Pop-Location⏎');
    expect([alone, box.effects()]).toEqual(['npx.cmd shimmed --verbose ▮', []]);
  });

  test("cycles under Windows' keys, and shows descriptions in the menu", async () => {
    await terminal.type('Set-PSReadLineKeyHandler Tab TabCompleteNext⏎');
    expect(await terminal.type('demo --color=g⇥⇥')).toBe('demo --color=grey▮');
    await terminal.type('Set-PSReadLineKeyHandler Tab MenuComplete⏎');
    terminal.press('demo --co⇥⇥');
    await terminal.shows(/--color[^]*what to paint with/);
    await terminal.type('Set-PSReadLineKeyHandler Tab Complete⏎');
  });

  test("leaves the user's variables, errors and status as they were", async () => {
    const state = `"$LASTEXITCODE $name $line $($Error.Count) $(@(Get-ChildItem env:).Count) $((Get-ChildItem variable:, function:).Name)"`;
    await evaluate(`$name = 'mine'; $line = 'too'; sh -c 'exit 7'`);
    const before = await evaluate(state);
    expect(before).toMatch(/^7 mine too 0 /);
    expect(before).not.toMatch(/spargear/i);
    expect(await terminal.type('shimmed --noisy ⇥--throws ⇥')).toBe('shimmed --noisy quiet --throws ▮');
    expect(await evaluate(state)).toBe(before);
  });

  test('gets words that are read back as they were offered, by a program and through a shim', async () => {
    const awkward = ['--', '--%', '1kb', '0x1f', '1e3', '007', '1.50', '$true', '2>', 'notes.txt'];
    const piece = fc.constantFrom(...'an1=+-/.,:@%*?[]{}()$#~;|<>&!^ \'"`\\é’“–\u00a0😀', ...awkward);
    const word = fc.array(piece, { minLength: 1, maxLength: 3 }).map((pieces) => pieces.join(''));
    // However it is quoted, PowerShell takes `--%` for itself.
    const choices = [...new Set(fc.sample(word, { seed: 5, numRuns: 2000 }))].filter((choice) => choice !== '--%');
    const inserted = offered(program('p ', '1:pwsh').addPositional('x', { choices })).map((each) =>
      each.replace(/\\u(....)/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16))),
    );
    expect(JSON.parse(await evaluate(`node ../echo.js ${inserted.join(' ')}`))).toEqual(choices);
    // A shim passes its words on unquoted, and off Windows PowerShell then expands these.
    const isKept = (_: string, index: number) => !/[*?[]|^~/.test(choices[index]!);
    expect(JSON.parse(await evaluate(`echo-words ${inserted.filter(isKept).join(' ')}`))).toEqual(
      choices.filter(isKept),
    );

    let read: readonly string[] = [];
    const completer = (_: string, __: unknown, { words }) => ((read = words), []);
    offered(program(`p -- ${inserted.join(' ')} `, '1:pwsh').addPositionalList('x', { completer }));
    expect(read.slice(1)).toEqual(choices);
  });
});

describe('the profile', () => {
  const run = (box: Sandbox, option: string) => box.run('demo', [`--${option}-completion`, 'powershell']);
  const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le');

  test.each<[string, Buffer, (bytes: Buffer) => string]>([
    ['a code page and no last line end', Buffer.from('# caf\xe9\n\n$a = 1', 'latin1'), String],
    ['UTF-8 with a mark', Buffer.from('\ufeff# é\r\n'), String],
    ['lines that end in CR', Buffer.from('# a\r# b\r'), String],
    ['UTF-16', utf16('# 日本\r\n'), (bytes) => bytes.toString('utf16le')],
    ['big-endian UTF-16', utf16('# 日本').swap16(), (bytes) => bytes.swap16().toString('utf16le')],
  ])('in %s gets one line, and then its own bytes back', (_, own, decode) => {
    const box = sandbox();
    box.write({ [PROFILE]: own });
    expect(run(box, 'install').stdout).toBe(
      `Added a line to ~/${PROFILE}\nWrote ~/${SCRIPT}\nStart a new pwsh to use completion.\n`,
    );
    expect(run(box, 'install').stdout).toMatch('Nothing changed');
    expect(decode(readFileSync(join(box.home, PROFILE)))).toMatch(/[\r\n]if \(Test-Path .*spargear-demo\.ps1" \}\s*$/);
    expect(run(box, 'uninstall').stdout).toBe(`Removed ~/${SCRIPT}\nRemoved a line from ~/${PROFILE}\n`);
    expect(readFileSync(join(box.home, PROFILE))).toEqual(own);
  });

  test('is the default on Windows, where there is one for each PowerShell', () => {
    const box = sandbox();
    box.write({ 'windows.cjs': "Object.defineProperty(process, 'platform', { value: 'win32' });" });
    const env = { NODE_OPTIONS: `--require ${box.home}/windows.cjs`, USERPROFILE: box.home };
    const { stdout } = box.run('demo', ['--install-completion'], env);
    for (const folder of ['PowerShell', 'WindowsPowerShell']) {
      expect(stdout).toMatch(`Added a line to ~/Documents/${folder}/Microsoft.PowerShell_profile.ps1`);
      expect(existsSync(join(box.home, 'Documents', folder, 'spargear-demo.ps1'))).toBe(true);
    }
  });

  test('goes when it held nothing else, unless it is a link', () => {
    const box = sandbox();
    const path = join(box.home, PROFILE);
    for (const option of ['install', 'uninstall']) run(box, option);
    expect(existsSync(path)).toBe(false);
    box.write({ 'dotfiles/profile': '' });
    symlinkSync('../../dotfiles/profile', path);
    for (const option of ['install', 'uninstall']) run(box, option);
    expect([lstatSync(path).isSymbolicLink(), readFileSync(path, 'utf8')]).toEqual([true, '']);
  });

  test('gets the line again after it was commented out, and keeps the comment', () => {
    const box = sandbox();
    run(box, 'install');
    const comment = `# ${readFileSync(join(box.home, PROFILE), 'utf8')}`;
    box.write({ [PROFILE]: comment });
    expect(run(box, 'install').stdout).toMatch('Added a line');
    run(box, 'uninstall');
    expect(readFileSync(join(box.home, PROFILE), 'utf8')).toBe(comment);
  });

  test.each([
    ['it is signed', (box: Sandbox) => box.write({ [PROFILE]: '# SIG # Begin signature block\r\n' })],
    ['is a directory', (box: Sandbox) => mkdirSync(join(box.home, PROFILE), { recursive: true })],
  ])('is not changed when: %s', (reason, spoil) => {
    const box = sandbox();
    spoil(box);
    expect(run(box, 'install')).toEqual({
      status: 1,
      stdout: '',
      stderr:
        `demo: error: cannot change '~/${PROFILE}': ${reason}. To set it up by hand:\n` +
        "For pwsh, add this line to $PROFILE:\n  & 'demo' --completion pwsh | Out-String | Invoke-Expression\n",
    });
    expect(existsSync(join(box.home, SCRIPT))).toBe(false);
  });
});
