import type { Added } from '../added.js';
import { statusOfSignal } from './signals.js';

/** Somewhere to write text. `process.stdout` fits, and so does `{ write: (text) => lines.push(text) }`. */
export interface Output {
  write(text: string): unknown;
  readonly isTTY?: boolean;
  readonly columns?: number;
  /** Why a write has failed, if one has. */
  readonly errored?: Error | null;
  /** Sets the function to call when the reader has gone away. */
  onClosed?(listener: () => void): void;
  /** Forgets earlier failures, and sets the function to call when a write fails for any other reason. */
  onFailed?(listener: (error: Error) => void): void;
}

/** Somewhere to read from. `process.stdin` fits, and so does any readable stream. */
export interface Input extends AsyncIterable<string | Uint8Array> {
  readonly isTTY?: boolean;
  setRawMode?(raw: boolean): unknown;
  /** Stands in for a person at a terminal, as in a test: a plugin that would ask `question` calls this instead. */
  answer?(question: string): unknown;
}

/** Everything that a parser needs from the process. The `io` option replaces any part of it. */
export interface Io {
  /** The words after the program's name. */
  readonly argv: readonly string[];
  /** The path of the running program, whose last part is the default `prog`. */
  readonly script: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly stdin?: Input;
  readonly stdout: Output;
  readonly stderr: Output;
  /** The status that the process will end with. `run()` reads and sets it. */
  exitCode: number;
  exit(code: number): void;
  /** Ends the process by a signal, so that its parent sees what happened. */
  kill?(signal: string): void;
  /** False only for a file that `readFile` would certainly not find. It is much cheaper than trying. */
  mayExist?(path: string): boolean;
  /** Reads a file, and may stop once it holds more than `limit` bytes. */
  readFile(path: string, limit: number): Uint8Array;
}

type Later = 'stdin' | 'kill' | 'mayExist';

/** The `io` that the core hands out, in which nothing is missing. */
export type WholeIo = Omit<Io, Later> & Added<Required<Pick<Io, Later>>>;

/** For a variable that only affects looks. Deno throws on reading one that the program has no permission for. */
export function optionalVariable({ env }: Io, name: string): string | undefined {
  try {
    return env[name];
  } catch {
    return undefined;
  }
}

const statusOwners = new WeakMap<Io, object>();

/** The same object for all that share one `exitCode`. */
export function statusOwnerOf(io: Io): object {
  return statusOwners.get(io) ?? io;
}

/** `base` with some of its parts replaced. */
export function overrideIo(base: WholeIo, parts: Partial<Io>): WholeIo {
  // With its own `exit`, an io stands for another process, and must not set this one's status.
  const detached = parts.exit !== undefined || parts.exitCode !== undefined;
  const status = detached ? parts : base;
  const io: WholeIo = {
    get argv() {
      return parts.argv ?? base.argv;
    },
    get script() {
      return parts.script ?? base.script;
    },
    get env() {
      return parts.env ?? base.env;
    },
    get stdin() {
      return parts.stdin ?? base.stdin;
    },
    stdout: parts.stdout ?? base.stdout,
    stderr: parts.stderr ?? base.stderr,
    get exitCode() {
      return status.exitCode ?? 0;
    },
    set exitCode(code) {
      status.exitCode = code;
    },
    exit: (code) => (parts.exit ? parts.exit(code) : base.exit(code)),
    kill(signal) {
      if (parts.kill) parts.kill(signal);
      else if (parts.exit) parts.exit(statusOfSignal(signal));
      else base.kill(signal);
    },
    mayExist: (path) => parts.mayExist?.(path) ?? (parts.readFile !== undefined || base.mayExist(path)),
    readFile: (path, limit) => (parts.readFile ? parts.readFile(path, limit) : base.readFile(path, limit)),
  };
  statusOwners.set(io, detached ? parts : statusOwnerOf(base));
  return io;
}
