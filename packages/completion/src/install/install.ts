// `--install-completion` and `--uninstall-completion`. Each changes the user's files, and returns a report to print.
import { CliError, type Io, type Message, quote, systemReason } from '@spargear/core';
import { MESSAGES } from '../messages.js';
import { quoteFor, toIdentifier } from '../scripts/names.js';
import { scriptFor } from '../scripts/script.js';
import { isShell, normalizeShellName, type Shell, SHELLS } from '../shells.js';
import { displayPath, loaderFile, pwshFiles, scriptFile, startupFile, type TabtabShell, usesTabtab } from './paths.js';
import { Profile } from './pwsh-profile.js';
import { hasTabtab, loaderLinesFor } from './tabtab.js';

type Env = Io['env'];

const ALLOW_SCRIPTS = 'Set-ExecutionPolicy -Scope CurrentUser RemoteSigned';

/** Writes the script for the shell that the user named, or else for the one in use, and the lines that load it. */
export function install(prog: string, named: Shell | undefined, env: Env): Message[] {
  const known = named ?? detectShell(env);
  if ((!known || usesTabtab(known)) && !hasTabtab()) {
    throw new CliError(MESSAGES.cannotInstall, { values: { steps: manualSteps(prog, known, env) } });
  }
  const shell = known ?? throwUnknownShell(env);
  const report: Message[] = [];
  const add = (text: string, path: string): number => report.push({ text, values: { path: displayPath(path, env) } });
  for (const { profile, script } of filesOf(prog, shell, env)) {
    try {
      for (const file of usesTabtab(shell) ? addLoaderLines(prog, shell, env) : []) add(MESSAGES.addedLines, file);
      if (profile && new Profile(profile, script).addLine()) add(MESSAGES.addedLine, profile);
      if (readText(script) !== scriptFor(prog, shell)) {
        write(script, scriptFor(prog, shell), 'w');
        add(MESSAGES.wrote, script);
      }
    } catch (cause) {
      const { path = profile ?? script } = cause as NodeJS.ErrnoException;
      const values = { ...errorValues(path, cause, env), steps: manualSteps(prog, shell, env) };
      throw new CliError(MESSAGES.cannotChange, { values, cause });
    }
  }
  if (report.length === 0) return [{ text: MESSAGES.alreadyInstalled, values: { shell } }];
  report.push({ text: MESSAGES.startNewShell, values: { shell } });
  if (shell === 'pwsh' && process.platform === 'win32') {
    report.push({ text: MESSAGES.allowScripts, values: { command: ALLOW_SCRIPTS } });
  }
  return report;
}

/**
 * Deletes the script of the named shell, or of every shell, and its line in a PowerShell profile.
 * The lines that tabtab wrote stay: they load only scripts that exist, and other programs may rely on them. tabtab's own
 * `uninstall` is not used, because it reformats the user's start-up file.
 */
export function uninstall(prog: string, named: Shell | undefined, env: Env): Message[] {
  const fs = process.getBuiltinModule('node:fs');
  const report: Message[] = [];
  const change = (path: string, done: string, failed: string, remove: () => boolean): void => {
    try {
      if (fs.existsSync(path) && remove()) report.push({ text: done, values: { path: displayPath(path, env) } });
    } catch (cause) {
      throw new CliError(failed, { values: errorValues(path, cause, env), cause });
    }
  };
  for (const { profile, script } of (named ? [named] : SHELLS).flatMap((shell) => filesOf(prog, shell, env))) {
    change(script, MESSAGES.removed, MESSAGES.cannotRemove, () => {
      fs.unlinkSync(script);
      return true;
    });
    if (profile) {
      change(profile, MESSAGES.removedLine, MESSAGES.cannotRemoveLine, () => new Profile(profile, script).removeLine());
    }
  }
  if (report.length > 0) return report;
  return [named ? { text: MESSAGES.notInstalledFor, values: { shell: named } } : { text: MESSAGES.notInstalled }];
}

/** The `{path}` and `{reason}` of an error from the file system. */
function errorValues(path: string, cause: unknown, env: Env): { path: string; reason: Message } {
  return { path: quote(displayPath(path, env)), reason: { text: systemReason(cause) } };
}

/** The script files of a shell, each with the PowerShell profile that loads it, if any. */
function filesOf(prog: string, shell: Shell, env: Env): { profile?: string; script: string }[] {
  return shell === 'pwsh' ? pwshFiles(prog, env) : [{ script: scriptFile(prog, shell, env) }];
}

/** Finds the user's shell from `SHELL`. On Windows, Git Bash's ends in `.exe`, and Nushell and PowerShell set none. */
function detectShell(env: Env): Shell | undefined {
  const file = env.SHELL?.split(/[\\/]/).at(-1) ?? '';
  const name = normalizeShellName(file.toLowerCase().replace(/\.exe$/, ''));
  if (isShell(name)) return name;
  if (env.NU_VERSION) return 'nu';
  return !env.SHELL && process.platform === 'win32' ? 'pwsh' : undefined;
}

function throwUnknownShell(env: Env): never {
  if (!env.SHELL) throw new CliError(MESSAGES.noShell, { values: {} });
  throw new CliError(MESSAGES.unsupportedShell, { values: { shell: quote(env.SHELL) } });
}

/** Makes the start-up file load tabtab's loader, and the loader load the script. Returns the files that it changed. */
function addLoaderLines(prog: string, shell: TabtabShell, env: Env): string[] {
  const loader = loaderFile(shell, env);
  const links = [
    { from: startupFile(shell, env), to: loader, part: 'startup' },
    { from: loader, to: scriptFile(prog, shell, env), part: 'loader' },
  ] as const;
  const missing = links.filter(({ from, to }) => !loads(readText(from), to));
  if (missing.length === 0) return [];
  const lines = loaderLinesFor(toIdentifier(prog), shell);
  for (const { from, part } of missing) write(from, lines[part], 'a');
  return missing.map(({ from }) => from);
}

/** Whether `code` names one of tabtab's files outside a comment, however it spells the home folder. */
function loads(code: string, file: string): boolean {
  return code.replace(/(?<=^|[\s;&|])#.*/gm, '').includes(file.slice(file.lastIndexOf('/.config/tabtab/')));
}

/** Reads a file. A missing one counts as empty. */
function readText(path: string): string {
  const fs = process.getBuiltinModule('node:fs');
  try {
    return fs.existsSync(path) ? fs.readFileSync(path, 'utf8') : '';
  } catch (error) {
    // Node's error for reading a directory has no `path`, which the message needs.
    throw Object.assign(error as Error, { path });
  }
}

function write(path: string, text: string, flag: 'w' | 'a'): void {
  const fs = process.getBuiltinModule('node:fs');
  fs.mkdirSync(path.slice(0, path.lastIndexOf('/') + 1), { recursive: true });
  fs.writeFileSync(path, text, { flag });
}

/** Tells the user how to set up completion by hand in one shell, or in each if the shell is unknown. */
function manualSteps(prog: string, shell: Shell | undefined, env: Env): Message {
  if (shell === undefined) {
    const values = Object.fromEntries(SHELLS.map((each) => [each, manualSteps(prog, each, env)]));
    return { text: SHELLS.map((each) => `{${each}}`).join('\n'), values };
  }
  if (shell === 'nu') return { text: MESSAGES.addScriptByHand };
  const print = `${quoteFor(prog, shell)} --completion ${shell}`;
  const line = {
    bash: `eval "$(${print})"`,
    zsh: `eval "$(${print})"`,
    fish: `${print} | source`,
    pwsh: `& ${print} | Out-String | Invoke-Expression`,
  }[shell];
  const path = shell === 'pwsh' ? '$PROFILE' : displayPath(startupFile(shell, env), env);
  return { text: MESSAGES.addLineByHand, values: { shell, path, line } };
}
