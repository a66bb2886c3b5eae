// Where each shell's files are.
import { expandHome, type Io } from '@spargear/core';
import { documentsFolder } from './windows-documents.js';
import { toIdentifier } from '../scripts/names.js';
import type { Shell } from '../shells.js';

type Env = Io['env'];

/** The shells that tabtab wires up. Nushell loads every script in a folder, and PowerShell gets a line of ours. */
export type TabtabShell = Exclude<Shell, 'nu' | 'pwsh'>;

export function usesTabtab(shell: Shell | undefined): shell is TabtabShell {
  return shell === 'bash' || shell === 'zsh' || shell === 'fish';
}

export function startupFile(shell: TabtabShell, env: Env): string {
  const home = homeOf(env);
  if (shell === 'zsh') return `${env.ZDOTDIR || home}/.zshrc`;
  return shell === 'bash' ? `${home}/.bashrc` : `${env.XDG_CONFIG_HOME || `${home}/.config`}/fish/config.fish`;
}

export function loaderFile(shell: TabtabShell, env: Env): string {
  return `${homeOf(env)}/.config/tabtab/${shell}/__tabtab.${shell}`;
}

/** Named by a toIdentifier, because tabtab writes the name unquoted into the loader. */
export function scriptFile(prog: string, shell: TabtabShell | 'nu', env: Env): string {
  // The user's own scripts share Nushell's folder, and one may well be named after the program.
  if (shell === 'nu') return `${nuFolder(env)}/autoload/spargear-${toIdentifier(prog)}.nu`;
  return `${homeOf(env)}/.config/tabtab/${shell}/${toIdentifier(prog)}.${shell}`;
}

/** Each `$PROFILE`, and the script beside it. Windows has one for PowerShell 7, and one for 5.1. */
export function pwshFiles(prog: string, env: Env): { profile: string; script: string }[] {
  const documents = process.platform === 'win32' && documentsFolder(env).replaceAll('\\', '/');
  const folders = documents
    ? [`${documents}/PowerShell`, `${documents}/WindowsPowerShell`]
    : [`${env.XDG_CONFIG_HOME || `${homeOf(env)}/.config`}/powershell`];
  return folders.map((folder) => ({
    profile: `${folder}/Microsoft.PowerShell_profile.ps1`,
    script: `${folder}/spargear-${toIdentifier(prog)}.ps1`,
  }));
}

export function displayPath(path: string, env: Env): string {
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
