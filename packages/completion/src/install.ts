// `--install-completion` and `--uninstall-completion`. Each returns the account of what it changed.
import { CliError, expandHome, type Io, quote, systemReason } from '@spargear/core';
import { slug } from './quoting.js';
import { scriptFor, sourceLine } from './scripts.js';
import { isShell, type Shell, SHELLS } from './shells.js';
import { findTabtab, type Tabtab } from './tabtab.js';

type Env = Io['env'];

export function install(prog: string, named: Shell | undefined, env: Env): string {
  const tabtab = findTabtab();
  if (!tabtab) throw new CliError(`this copy cannot install completion by itself. ${byHand(prog, named, env)}`);
  const shell = named ?? usersShell(tabtab, env);
  const fs = process.getBuiltinModule('node:fs');
  const location = startupFile(shell, env);
  const script = scriptFile(prog, shell, env);
  const loader = `${scriptFolder(shell, env)}/__tabtab.${shell}`;
  const contents = (): (string | undefined)[] =>
    [location, loader, script].map((file) => (fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : undefined));

  const changes: string[] = [];
  try {
    const [oldStartup, oldLoader, oldScript] = contents();
    tabtab.wire({ name: slug(prog), shell, location }, homeOf(env));
    const [newStartup, newLoader] = contents();
    if (newStartup !== oldStartup) changes.push(`Added lines to ${shown(location, env)}\n`);
    if (newLoader !== oldLoader) changes.push(`Added lines to ${shown(loader, env)}\n`);
    if (scriptFor(prog, shell) !== oldScript) {
      fs.writeFileSync(script, scriptFor(prog, shell));
      changes.push(`Wrote ${shown(script, env)}\n`);
    }
  } catch (cause) {
    // Reading a directory is the one failure here that names no path.
    const { path = location } = cause as NodeJS.ErrnoException;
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

function usersShell(tabtab: Tabtab, env: Env): Shell {
  const shell = tabtab.detectShell(env);
  if (isShell(shell)) return shell;
  const problem = env.SHELL ? `there is no completion for your shell, ${quote(env.SHELL)}` : 'SHELL is not set';
  throw new CliError(`${problem}; name bash, zsh or fish after --install-completion`);
}

function byHand(prog: string, shell: Shell | undefined, env: Env): string {
  const steps = (shell ? [shell] : SHELLS).map(
    (each) => `\nFor ${each}, add this line to ${shown(startupFile(each, env), env)}:\n  ${sourceLine(prog, each)}`,
  );
  return `To set it up by hand:${steps.join('')}`;
}

function homeOf(env: Env): string {
  return expandHome('~', env);
}

function startupFile(shell: Shell, env: Env): string {
  const home = homeOf(env);
  if (shell === 'zsh') return `${env.ZDOTDIR || home}/.zshrc`;
  return shell === 'bash' ? `${home}/.bashrc` : `${env.XDG_CONFIG_HOME || `${home}/.config`}/fish/config.fish`;
}

function scriptFolder(shell: Shell, env: Env): string {
  return `${homeOf(env)}/.config/tabtab/${shell}`;
}

/** Named by a slug, because tabtab writes the name unquoted into a script, and searches for it as a regex. */
function scriptFile(prog: string, shell: Shell, env: Env): string {
  return `${scriptFolder(shell, env)}/${slug(prog)}.${shell}`;
}

function shown(path: string, env: Env): string {
  const home = homeOf(env);
  return path.startsWith(`${home}/`) ? `~${path.slice(home.length)}` : path;
}
