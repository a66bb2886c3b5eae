// Where each shell's files are.
import { expandHome, type Io } from '@spargear/core';
import { slug } from './scripts/names.js';
import type { Shell } from './shells.js';

type Env = Io['env'];

/** The shells that tabtab wires up. Nushell needs no wiring: it loads every script in a folder. */
export type WiredShell = Exclude<Shell, 'nu'>;

export function startupFile(shell: WiredShell, env: Env): string {
  const home = homeOf(env);
  if (shell === 'zsh') return `${env.ZDOTDIR || home}/.zshrc`;
  return shell === 'bash' ? `${home}/.bashrc` : `${env.XDG_CONFIG_HOME || `${home}/.config`}/fish/config.fish`;
}

export function loaderFile(shell: WiredShell, env: Env): string {
  return `${homeOf(env)}/.config/tabtab/${shell}/__tabtab.${shell}`;
}

/** Named by a slug, because tabtab writes the name unquoted into the loader. */
export function scriptFile(prog: string, shell: Shell, env: Env): string {
  // The user's own scripts share Nushell's folder, and one may well be named after the program.
  if (shell === 'nu') return `${nuFolder(env)}/autoload/spargear-${slug(prog)}.nu`;
  return `${homeOf(env)}/.config/tabtab/${shell}/${slug(prog)}.${shell}`;
}

export function shown(path: string, env: Env): string {
  const home = homeOf(env);
  return path.startsWith(`${home}/`) ? `~${path.slice(home.length)}` : path;
}

function nuFolder(env: Env): string {
  if (env.XDG_CONFIG_HOME) return `${env.XDG_CONFIG_HOME}/nushell`;
  if (process.platform === 'win32') return `${env.APPDATA || `${homeOf(env)}/AppData/Roaming`}/nushell`;
  return `${homeOf(env)}/${process.platform === 'darwin' ? 'Library/Application Support' : '.config'}/nushell`;
}

function homeOf(env: Env): string {
  return expandHome('~', env);
}
