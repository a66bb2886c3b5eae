import { readFile } from './read-file.js';
import type { WholeIo } from './io.js';
import { standardOutput } from './output.js';
import { endBySignal } from './signals.js';

/** `node -e code a b` has no script in `process.argv`, and nor has a packaged Electron app. */
function hasScript(): boolean {
  const { defaultApp, type } = process as { defaultApp?: boolean; type?: string };
  // Electron's helper processes are started on a script, as Node is.
  if (process.versions['electron'] && !process.env['ELECTRON_RUN_AS_NODE'] && type !== 'utility') return !!defaultApp;
  return !process.execArgv.some((flag) => /^(-e|-p|-pe|--eval|--print)(=|$)/.test(flag));
}

/** The real process. Its output blocks until written, so an exit right after it loses nothing. */
export const processIo: WholeIo = {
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
  mayExist(path) {
    try {
      return process.getBuiltinModule('node:fs').statSync(path, { throwIfNoEntry: false }) !== undefined;
    } catch {
      return true;
    }
  },
  readFile,
};
