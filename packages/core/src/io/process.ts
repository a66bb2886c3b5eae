// The `Io` of the real process.
import type { WholeIo } from './io.js';
import { standardOutput } from './output.js';
import { endBySignal } from './signals.js';

/** Whether `process.argv` holds a script's path. It does not under `node -e code a b`, nor in a packaged Electron app. */
function hasScript(): boolean {
  const { defaultApp, type } = process as { defaultApp?: boolean; type?: string };
  // Electron's helper processes are started on a script, as Node is.
  if (process.versions['electron'] && !process.env['ELECTRON_RUN_AS_NODE'] && type !== 'utility') return !!defaultApp;
  return !process.execArgv.some((flag) => /^(-e|-p|-pe|--eval|--print)(=|$)/.test(flag));
}

/**
 * The `io` of the real process, which a parser uses by default. Its writes block, so an exit right after one loses
 * nothing.
 */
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

/** Reads a file, and stops once it has more than `limit` bytes. */
function readFile(path: string, limit: number): Uint8Array {
  const fs = process.getBuiltinModule('node:fs');
  const descriptor = fs.openSync(path, 'r');
  try {
    // Read in pieces, because a pipe or a device has no size to ask for, and may have no end.
    const pieces: Uint8Array[] = [];
    const buffer = Buffer.allocUnsafe(65536);
    let total = 0;
    for (let size; total <= limit && (size = fs.readSync(descriptor, buffer)) > 0; total += size) {
      pieces.push(Buffer.from(buffer.subarray(0, size)));
    }
    return Buffer.concat(pieces);
  } finally {
    fs.closeSync(descriptor);
  }
}
