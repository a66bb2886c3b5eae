// The paths of the files that installing writes, for each shell and system.
import { CliError, expandHome, type Io } from '@spargear/core';
import { MESSAGES } from '../messages.js';
import { documentsFolder } from './windows-documents.js';
import { toIdentifier } from '../scripts/names.js';
import type { Shell } from '../shells.js';

type Env = Io['env'];

/** The shells whose start-up lines tabtab writes. Nushell needs none, and PowerShell's line is in pwsh-profile.ts. */
export type TabtabShell = Exclude<Shell, 'nu' | 'pwsh'>;

export function usesTabtab(shell: Shell | undefined): shell is TabtabShell {
  return shell === 'bash' || shell === 'zsh' || shell === 'fish';
}

/** The file that the shell runs when it starts. */
export function startupFile(shell: TabtabShell, env: Env): string {
  if (shell === 'zsh') return `${env.ZDOTDIR || homeOf(env)}/.zshrc`;
  return shell === 'bash' ? `${homeOf(env)}/.bashrc` : `${configFolder(env)}/fish/config.fish`;
}

/** tabtab's loader: one file, shared by all programs that use tabtab, with a line that loads each one's script. */
export function loaderFile(shell: TabtabShell, env: Env): string {
  return `${homeOf(env)}/.config/tabtab/${shell}/__tabtab.${shell}`;
}

/** The program's script. Its name has only safe characters, because tabtab writes it into the loader without quotes. */
export function scriptFile(prog: string, shell: TabtabShell | 'nu', env: Env): string {
  // The prefix avoids a clash with the user's own scripts in that folder, of which one may be named after the program.
  if (shell === 'nu') return `${nuFolder(env)}/autoload/spargear-${toIdentifier(prog)}.nu`;
  return `${homeOf(env)}/.config/tabtab/${shell}/${toIdentifier(prog)}.${shell}`;
}

/** Each PowerShell `$PROFILE`, and the script beside it. Windows has one for PowerShell 7, and one for 5.1. */
export function pwshFiles(prog: string, env: Env): { profile: string; script: string }[] {
  const documents = process.platform === 'win32' && documentsFolder(env).replaceAll('\\', '/');
  const folders = documents
    ? [`${documents}/PowerShell`, `${documents}/WindowsPowerShell`]
    : [`${configFolder(env)}/powershell`];
  return folders.map((folder) => ({
    profile: `${folder}/Microsoft.PowerShell_profile.ps1`,
    script: `${folder}/spargear-${toIdentifier(prog)}.ps1`,
  }));
}

/** Shortens a path for a message, with `~` for the home folder. */
export function displayPath(path: string, env: Env): string {
  const home = findHome(env);
  return home && path.startsWith(`${home}/`) ? `~${path.slice(home.length)}` : path;
}

function nuFolder(env: Env): string {
  if (env.XDG_CONFIG_HOME) return `${env.XDG_CONFIG_HOME}/nushell`;
  if (process.platform === 'win32') return `${env.APPDATA || `${homeOf(env)}/AppData/Roaming`}/nushell`;
  return `${homeOf(env)}/${process.platform === 'darwin' ? 'Library/Application Support' : '.config'}/nushell`;
}

function configFolder(env: Env): string {
  return env.XDG_CONFIG_HOME || `${homeOf(env)}/.config`;
}

function homeOf(env: Env): string {
  const home = findHome(env);
  if (!home) throw new CliError(MESSAGES.noHome, { values: {} });
  return home;
}

/** There may be none: a container often runs with no `HOME`, and as a user who is not in the passwd file. */
function findHome(env: Env): string | undefined {
  try {
    return expandHome('~', env);
  } catch {
    return undefined;
  }
}
