// `--install-completion` and `--uninstall-completion`. Each returns the account of what it changed.
import { CliError, type Io, quote, systemReason } from '@spargear/core';
import { loaderFile, scriptFile, shown, startupFile, type WiredShell } from './places.js';
import { literal, slug } from './scripts/names.js';
import { scriptFor } from './scripts/script.js';
import { isShell, type Shell, SHELLS } from './shells.js';
import { hasTabtab, wiringFor } from './tabtab.js';

type Env = Io['env'];

export function install(prog: string, named: Shell | undefined, env: Env): string {
  const known = named ?? usersShell(env);
  if (known !== 'nu' && !hasTabtab()) {
    throw new CliError(`this copy cannot install completion by itself. ${byHand(prog, known, env)}`);
  }
  const shell = known ?? refuseShell(env);
  const script = scriptFile(prog, shell, env);
  const changes: string[] = [];
  try {
    for (const file of shell === 'nu' ? [] : wire(prog, shell, env))
      changes.push(`Added lines to ${shown(file, env)}\n`);
    if (textOf(script) !== scriptFor(prog, shell)) {
      write(script, scriptFor(prog, shell), 'w');
      changes.push(`Wrote ${shown(script, env)}\n`);
    }
  } catch (cause) {
    const { path = script } = cause as NodeJS.ErrnoException;
    const problem = `cannot change ${quote(shown(path, env))}: ${systemReason(cause)}`;
    throw new CliError(`${problem}. ${byHand(prog, shell, env)}`, { cause });
  }
  if (changes.length === 0) return `Completion for ${shell} is already installed. Nothing changed.\n`;
  return `${changes.join('')}Start a new ${shell} to use completion.\n`;
}

/**
 * Deletes only the script. tabtab's own `uninstall` would reformat the user's start-up file; the lines left in it
 * check that their script exists, and other programs may rely on them.
 */
export function uninstall(prog: string, named: Shell | undefined, env: Env): string {
  const fs = process.getBuiltinModule('node:fs');
  const scripts = (named ? [named] : SHELLS).map((shell) => scriptFile(prog, shell, env)).filter(fs.existsSync);
  if (scripts.length === 0) return `Completion${named ? ` for ${named}` : ''} is not installed. Nothing changed.\n`;
  for (const script of scripts) {
    try {
      fs.unlinkSync(script);
    } catch (cause) {
      throw new CliError(`cannot remove ${quote(shown(script, env))}: ${systemReason(cause)}`, { cause });
    }
  }
  return scripts.map((script) => `Removed ${shown(script, env)}\n`).join('');
}

/** On Windows, Git Bash's `SHELL` ends in `.exe`, and Nushell sets none. */
function usersShell(env: Env): Shell | undefined {
  const name = env.SHELL?.split(/[\\/]/)
    .at(-1)
    ?.toLowerCase()
    .replace(/\.exe$/, '');
  if (isShell(name)) return name;
  return env.NU_VERSION ? 'nu' : undefined;
}

function refuseShell(env: Env): never {
  const problem = env.SHELL ? `there is no completion for your shell, ${quote(env.SHELL)}` : 'SHELL is not set';
  throw new CliError(`${problem}; name bash, zsh, fish or nu after --install-completion`);
}

/** Makes the start-up file load the loader, and the loader the script. Returns those that had to be changed. */
function wire(prog: string, shell: WiredShell, env: Env): string[] {
  const loader = loaderFile(shell, env);
  const links = [
    { from: startupFile(shell, env), to: loader, part: 'startup' },
    { from: loader, to: scriptFile(prog, shell, env), part: 'loader' },
  ] as const;
  const missing = links.filter(({ from, to }) => !loads(textOf(from), to));
  if (missing.length === 0) return [];
  const wiring = wiringFor(slug(prog), shell);
  for (const { from, part } of missing) write(from, wiring[part], 'a');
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

function byHand(prog: string, shell: Shell | undefined, env: Env): string {
  const steps = (shell ? [shell] : SHELLS).map((each) => {
    if (each === 'nu') return `\nFor nu, add the output of --completion nu to the end of config.nu.`;
    const print = `${literal(prog, each)} --completion ${each}`;
    const line = each === 'fish' ? `${print} | source` : `eval "$(${print})"`;
    return `\nFor ${each}, add this line to ${shown(startupFile(each, env), env)}:\n  ${line}`;
  });
  return `To set it up by hand:${steps.join('')}`;
}
