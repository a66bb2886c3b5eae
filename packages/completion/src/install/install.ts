// `--install-completion` and `--uninstall-completion`. Each returns the account of what it changed.
import { CliError, type Io, quote, systemReason } from '@spargear/core';
import { usesTabtab, loaderFile, pwshFiles, scriptFile, displayPath, startupFile, type TabtabShell } from './paths.js';
import { Profile } from './pwsh-profile.js';
import { quoteFor, toIdentifier } from '../scripts/names.js';
import { scriptFor } from '../scripts/script.js';
import { isShell, type Shell, SHELLS, normalizeShellName } from '../shells.js';
import { hasTabtab, loaderLinesFor } from './tabtab.js';

type Env = Io['env'];

const POLICY =
  'If it says that running scripts is disabled, allow your own with: Set-ExecutionPolicy -Scope CurrentUser RemoteSigned\n';

export function install(prog: string, named: Shell | undefined, env: Env): string {
  const known = named ?? detectShell(env);
  if ((!known || usesTabtab(known)) && !hasTabtab()) {
    throw new CliError(`this copy cannot install completion by itself. ${manualSteps(prog, known, env)}`);
  }
  const shell = known ?? throwUnknownShell(env);
  const changes: string[] = [];
  for (const { profile, script } of filesOf(prog, shell, env)) {
    try {
      for (const file of usesTabtab(shell) ? addLoaderLines(prog, shell, env) : [])
        changes.push(`Added lines to ${displayPath(file, env)}\n`);
      if (profile && new Profile(profile, script).addLine())
        changes.push(`Added a line to ${displayPath(profile, env)}\n`);
      if (textOf(script) !== scriptFor(prog, shell)) {
        write(script, scriptFor(prog, shell), 'w');
        changes.push(`Wrote ${displayPath(script, env)}\n`);
      }
    } catch (cause) {
      const { path = profile ?? script } = cause as NodeJS.ErrnoException;
      const reason = `cannot change ${quote(displayPath(path, env))}: ${systemReason(cause)}`;
      throw new CliError(`${reason}. ${manualSteps(prog, shell, env)}`, { cause });
    }
  }
  if (changes.length === 0) return `Completion for ${shell} is already installed. Nothing changed.\n`;
  const advice = shell === 'pwsh' && process.platform === 'win32' ? POLICY : '';
  return `${changes.join('')}Start a new ${shell} to use completion.\n${advice}`;
}

/**
 * Deletes the script, and its line in a PowerShell profile. tabtab's own `uninstall` would reformat the user's start-up
 * file; the lines left in it check that their script exists, and other programs may rely on them.
 */
export function uninstall(prog: string, named: Shell | undefined, env: Env): string {
  const fs = process.getBuiltinModule('node:fs');
  const changes: string[] = [];
  const remove = (what: string, path: string, action: () => boolean): void => {
    try {
      if (fs.existsSync(path) && action()) changes.push(`Removed ${what}${displayPath(path, env)}\n`);
    } catch (cause) {
      throw new CliError(`cannot remove ${what}${quote(displayPath(path, env))}: ${systemReason(cause)}`, { cause });
    }
  };
  for (const { profile, script } of (named ? [named] : SHELLS).flatMap((shell) => filesOf(prog, shell, env))) {
    remove('', script, () => {
      fs.unlinkSync(script);
      return true;
    });
    if (profile) remove('a line from ', profile, () => new Profile(profile, script).removeLine());
  }
  return changes.join('') || `Completion${named ? ` for ${named}` : ''} is not installed. Nothing changed.\n`;
}

function filesOf(prog: string, shell: Shell, env: Env): { profile?: string; script: string }[] {
  return shell === 'pwsh' ? pwshFiles(prog, env) : [{ script: scriptFile(prog, shell, env) }];
}

/** On Windows, Git Bash's `SHELL` ends in `.exe`, and Nushell and PowerShell set none. */
function detectShell(env: Env): Shell | undefined {
  const file = env.SHELL?.split(/[\\/]/).at(-1) ?? '';
  const name = normalizeShellName(file.toLowerCase().replace(/\.exe$/, ''));
  if (isShell(name)) return name;
  if (env.NU_VERSION) return 'nu';
  return !env.SHELL && process.platform === 'win32' ? 'pwsh' : undefined;
}

function throwUnknownShell(env: Env): never {
  const reason = env.SHELL ? `there is no completion for your shell, ${quote(env.SHELL)}` : 'SHELL is not set';
  throw new CliError(`${reason}; name bash, zsh, fish, nu or pwsh after --install-completion`);
}

/** Makes the start-up file load the loader, and the loader the script. Returns those that had to be changed. */
function addLoaderLines(prog: string, shell: TabtabShell, env: Env): string[] {
  const loader = loaderFile(shell, env);
  const links = [
    { from: startupFile(shell, env), to: loader, part: 'startup' },
    { from: loader, to: scriptFile(prog, shell, env), part: 'loader' },
  ] as const;
  const missing = links.filter(({ from, to }) => !loads(textOf(from), to));
  if (missing.length === 0) return [];
  const lines = loaderLinesFor(toIdentifier(prog), shell);
  for (const { from, part } of missing) write(from, lines[part], 'a');
  return missing.map(({ from }) => from);
}

/** Whether `code` names one of tabtab's files outside a comment, however it spells the home folder. */
function loads(code: string, file: string): boolean {
  return code.replace(/(?<=^|[\s;&|])#.*/gm, '').includes(file.slice(file.lastIndexOf('/.config/tabtab/')));
}

function textOf(path: string): string {
  const fs = process.getBuiltinModule('node:fs');
  try {
    return fs.existsSync(path) ? fs.readFileSync(path, 'utf8') : '';
  } catch (error) {
    // The error for reading a directory names no path.
    throw Object.assign(error as Error, { path });
  }
}

function write(path: string, text: string, flag: 'w' | 'a'): void {
  const fs = process.getBuiltinModule('node:fs');
  fs.mkdirSync(path.slice(0, path.lastIndexOf('/') + 1), { recursive: true });
  fs.writeFileSync(path, text, { flag });
}

function manualSteps(prog: string, shell: Shell | undefined, env: Env): string {
  const steps = (shell ? [shell] : SHELLS).map((each) => {
    if (each === 'nu') return `\nFor nu, add the output of --completion nu to the end of config.nu.`;
    const print = `${quoteFor(prog, each)} --completion ${each}`;
    if (each === 'pwsh') return `\nFor pwsh, add this line to $PROFILE:\n  & ${print} | Out-String | Invoke-Expression`;
    const line = each === 'fish' ? `${print} | source` : `eval "$(${print})"`;
    return `\nFor ${each}, add this line to ${displayPath(startupFile(each, env), env)}:\n  ${line}`;
  });
  return `To set it up by hand:${steps.join('')}`;
}
