import type { Io, Output } from './io.js';

type StandardStream = NodeJS.WriteStream & { _handle?: { setBlocking?(blocking: boolean): void } };

export function isBrokenPipe(error: unknown): boolean {
  return (error as { code?: unknown } | null | undefined)?.code === 'EPIPE';
}

// The streams are looked up on each use: creating one takes milliseconds, and tests replace their `write`.
function standardOutput(name: 'stdout' | 'stderr'): Output {
  let onClosed: (() => void) | undefined;
  const onError = (error: Error): void => {
    if (isBrokenPipe(error)) onClosed?.();
    else if (process[name].listenerCount('error') === 1) throw error;
  };
  // The listener stays, because queued output can fail after the program's last line has run.
  const watched = (): StandardStream => {
    const stream = process[name];
    // A test may have put a plain object in the stream's place.
    if (stream.listeners?.('error').includes(onError) === false) stream.on('error', onError);
    return stream;
  };
  return {
    get isTTY() {
      return process[name].isTTY;
    },
    get columns() {
      return process[name].columns;
    },
    write(text) {
      const stream = watched();
      // Text queued for a slow pipe would be dropped by the exit that usually follows.
      stream._handle?.setBlocking?.(true);
      stream.write(text);
      // Nobody wants the rest of the help, but a handler that writes in a loop has to be stopped.
      if (stream.errored && (onClosed || !isBrokenPipe(stream.errored))) throw stream.errored;
    },
    onClosed(listener) {
      onClosed = listener;
      watched();
    },
  };
}

function readFile(path: string, limit: number): Uint8Array {
  const fs = process.getBuiltinModule('node:fs');
  const descriptor = fs.openSync(path, 'r');
  try {
    // In pieces, because a pipe or a device has no size to ask for, and may have no end.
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

export function isAscii(bytes: Uint8Array): boolean {
  return process.getBuiltinModule('node:buffer').isAscii(bytes);
}

/** Expands a leading `~`. A shell leaves it alone in `--out=~/x`, and so do config files and defaults. */
export function expandHome(path: string, env: Io['env'] = process.env): string {
  if (!(process.platform === 'win32' ? /^~(?:$|[\\/])/ : /^~(?:$|\/)/).test(path)) return path;
  const home = env['HOME'] || process.getBuiltinModule('node:os').homedir();
  // Not `path.join`, which would resolve `..` without regard to symbolic links.
  return path === '~' ? home : home.replace(/[\\/]$/, '') + path.slice(1);
}

/** The real process. Its output blocks until written, so an exit right after it loses nothing. */
export const processIo: Io = {
  get argv() {
    // `node -e code a b` has no script in `process.argv`.
    const evaluated = process.execArgv.some((flag) => /^(-e|-p|-pe|--eval|--print)(=|$)/.test(flag));
    return process.argv.slice(evaluated ? 1 : 2);
  },
  get script() {
    return process.argv[1] ?? process.argv0;
  },
  get env() {
    return process.env;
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
  readFile,
};
