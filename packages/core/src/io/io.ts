// The parts of the process that a parser uses, as an interface that tests and other hosts can replace.
import type { Added } from '../added.js';
import { statusOfSignal } from './signals.js';

/** Somewhere to write text. `process.stdout` fits, and so does `{ write: (text) => lines.push(text) }`. */
export interface Output {
  /** Writes text to the output. */
  write(text: string): unknown;
  /** Whether the output is a terminal, which turns colour on. */
  readonly isTTY?: boolean;
  /** The terminal's width, for wrapping help. */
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
  /** Whether the input is a terminal, at which a person can answer prompts. */
  readonly isTTY?: boolean;
  /** Makes a terminal deliver each key as it is pressed, without echo. */
  setRawMode?(raw: boolean): unknown;
  /** Answers prompts in the place of a person, as in a test: a plugin that would ask `question` calls this instead. */
  answer?(question: string): unknown;
}

/** Everything that a parser needs from the process. The `io` option replaces any part of it. */
export interface Io {
  /** The command line: the arguments after the program's name. */
  readonly argv: readonly string[];
  /** The path of the running program, whose last part is the default `prog`. */
  readonly script: string;
  /** The environment variables. */
  readonly env: Readonly<Record<string, string | undefined>>;
  /** Standard input, which prompts and the file `-` read. */
  readonly stdin?: Input;
  /** Standard output, where help and `--version` go. */
  readonly stdout: Output;
  /** Standard error, where errors and warnings go. */
  readonly stderr: Output;
  /** The exit code that the process will end with. `run()` reads and sets it. */
  exitCode: number;
  /** Ends the process, as `parseArgs()` does after help or an error. */
  exit(code: number): void;
  /** Ends the process by a signal, so that its parent sees what happened. */
  kill?(signal: string): void;
  /** False only for a file that `readFile` would certainly not find. It is much cheaper than trying. */
  mayExist?(path: string): boolean;
  /** Reads a file, and may stop once it holds more than `limit` bytes. */
  readFile(path: string, limit: number): Uint8Array;
}

/** The members that were added to `Io` after its first release. */
type Later = 'stdin' | 'kill' | 'mayExist';

/** The `io` that hooks and handlers get: an `Io` in which no member is missing. */
export type WholeIo = Omit<Io, Later> & Added<Required<Pick<Io, Later>>>;

/**
 * Reads a variable that only affects appearance. Deno throws on reading one without permission, which counts as unset.
 */
export function optionalVariable({ env }: Io, name: string): string | undefined {
  try {
    return env[name];
  } catch {
    return undefined;
  }
}

const statusOwners = new WeakMap<Io, object>();

/** Gives the object that holds an io's `exitCode`. It is the same for all ios that share one. */
export function statusOwnerOf(io: Io): object {
  return statusOwners.get(io) ?? io;
}

/** Makes an io that is `base` with some of its parts replaced. */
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
