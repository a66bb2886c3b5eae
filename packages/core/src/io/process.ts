import { readFile } from './files.js';
import type { Io } from './io.js';
import { standardOutput } from './output.js';
import { endBySignal } from './signals.js';
import { pathsMatching } from './wildcards.js';

/**
 * Expands a leading `~`. A shell leaves it alone in `--out=~/x`, and so do config files and defaults.
 * On Windows it also spells out `NUL`, of which Node would make an ordinary file.
 */
export function expandHome(path: string, env: Io['env'] = process.env): string {
  if (process.platform === 'win32' && /^nul:?$/i.test(path)) return '\\\\.\\NUL';
  if (!(process.platform === 'win32' ? /^~(?:$|[\\/])/ : /^~(?:$|\/)/).test(path)) return path;
  const home = env['HOME'] || process.getBuiltinModule('node:os').homedir();
  // Not `path.join`, which would resolve `..` without regard to symbolic links.
  return path === '~' ? home : home.replace(/[\\/]$/, '') + path.slice(1);
}

/**
 * For a spec's `expand`: on Windows, whose shells leave that to the program, the sorted paths that `*` and `?` match.
 * Elsewhere the shell has done it, and the text stays as it is. Throws if nothing matches.
 */
export function expandWildcards(text: string): string[] {
  return process.platform === 'win32' && /[*?]/.test(text) ? pathsMatching(expandHome(text)) : [text];
}

/** `node -e code a b` has no script in `process.argv`, and nor has a packaged Electron app. */
function hasScript(): boolean {
  const { defaultApp, type } = process as { defaultApp?: boolean; type?: string };
  // Electron's helper processes are started on a script, as Node is.
  if (process.versions['electron'] && !process.env['ELECTRON_RUN_AS_NODE'] && type !== 'utility') return !!defaultApp;
  return !process.execArgv.some((flag) => /^(-e|-p|-pe|--eval|--print)(=|$)/.test(flag));
}

/** The real process. Its output blocks until written, so an exit right after it loses nothing. */
export const processIo: Required<Io> = {
  get argv() {
    return process.argv.slice(hasScript() ? 2 : 1);
  },
  get script() {
    return (hasScript() ? process.argv[1] : process.argv[0]) ?? process.argv0;
  },
  get env() {
    return process.env;
  },
  get stdin() {
    return process.stdin;
  },
  stdout: standardOutput('stdout'),
  stderr: standardOutput('stderr'),
  get exitCode() {
    return Number(process.exitCode ?? 0);
  },
  set exitCode(code) {
    process.exitCode = code;
  },
  exit: (code) => process.exit(code),
  kill: endBySignal,
  readFile,
};

const stallListeners = new Set<() => void>();
let hadLastChance = false;

/** Another listener of `beforeExit` may yet revive the program, so only the second time in a row counts. */
function noticeStall(): void {
  hadLastChance = !hadLastChance;
  if (hadLastChance) setImmediate(() => {});
  else for (const listener of stallListeners) setImmediate(listener);
}

/** Calls `listener` when nothing is left that could wake the program. Returns the function that stops watching. */
export function onStall(listener: () => void): () => void {
  if (stallListeners.size === 0) process.on('beforeExit', noticeStall);
  stallListeners.add(listener);
  return () => {
    stallListeners.delete(listener);
    hadLastChance = false;
    if (stallListeners.size === 0) process.off('beforeExit', noticeStall);
  };
}
