/** Somewhere to write text. `process.stdout` fits, and so does `{ write: (text) => lines.push(text) }`. */
export interface Output {
  write(text: string): unknown;
  readonly isTTY?: boolean;
  readonly columns?: number;
  /** Sets the function to call when the reader has gone away. */
  onClosed?(listener: () => void): void;
}

/** Everything that a parser needs from the process. The `io` option replaces any part of it. */
export interface Io {
  /** The words after the program's name. */
  readonly argv: readonly string[];
  /** The path of the running program, whose last part is the default `prog`. */
  readonly script: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly stdout: Output;
  readonly stderr: Output;
  /** The status that the process will end with. `run()` reads and sets it. */
  exitCode: number;
  exit(code: number): void;
  /** Reads a file, and may stop once it holds more than `limit` bytes. */
  readFile(path: string, limit: number): Uint8Array;
}

/** `base` with some of its parts replaced. */
export function overrideIo(base: Io, parts: Partial<Io> | undefined): Io {
  if (!parts) return base;
  // With its own `exit`, an io stands for another process, and must not set this one's status.
  const detached = parts.exit !== undefined || parts.exitCode !== undefined;
  const status = detached ? parts : base;
  return {
    get argv() {
      return parts.argv ?? base.argv;
    },
    script: parts.script ?? base.script,
    env: parts.env ?? base.env,
    stdout: parts.stdout ?? base.stdout,
    stderr: parts.stderr ?? base.stderr,
    get exitCode() {
      return status.exitCode ?? 0;
    },
    set exitCode(code) {
      status.exitCode = code;
    },
    exit: (code) => (parts.exit ? parts.exit(code) : base.exit(code)),
    readFile: (path, limit) => (parts.readFile ? parts.readFile(path, limit) : base.readFile(path, limit)),
  };
}
