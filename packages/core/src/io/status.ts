// A process has one exit status, and may have several runs under way. A run that is alone uses the process's status as
// its own. Runs that overlap each keep theirs here, and when the last one ends the process gets any failure.
import { type Io, overrideIo, statusOwnerOf, type WholeIo } from './io.js';
import { processIo } from './process.js';

interface RunRecord {
  code: number;
  /** Its handler has been called, so a run that starts now may be one that the handler awaits. */
  handling: boolean;
}

interface ActiveRuns {
  readonly entries: Set<RunRecord>;
  /** The status of a run that has failed while others went on. */
  failure?: { readonly code: number; readonly nested: boolean };
}

/** For every copy of the core in a program. */
const shared = globalThis as Record<symbol, ActiveRuns | undefined>;
const activeByOwner = new WeakMap<object, ActiveRuns>();

function activeRunsOf(owner: object): ActiveRuns {
  if (owner === processIo) return (shared[Symbol.for('spargear.runs')] ??= { entries: new Set() });
  if (!activeByOwner.has(owner)) activeByOwner.set(owner, { entries: new Set() });
  return activeByOwner.get(owner)!;
}

export class RunStatus {
  readonly #io: Io;
  readonly #board: ActiveRuns;
  readonly #isReal: boolean;
  readonly #entry: RunRecord = { code: 0, handling: false };
  readonly #nested: boolean;

  constructor(io: Io) {
    this.#io = io;
    this.#isReal = statusOwnerOf(io) === processIo && globalThis.process?.off !== undefined;
    const active = (this.#board = activeRunsOf(statusOwnerOf(io)));
    this.#nested = [...active.entries].some(({ handling }) => handling);
    // As in a loop of runs, a handler's next one takes the place of its last.
    if (active.failure?.nested) active.failure = undefined;
    this.#adoptExitCode(active.entries);
    active.entries.add(this.#entry);
    if (active.entries.size === 2 && this.#isReal)
      process.off('exit', leaveFailure).prependListener('exit', leaveFailure);
  }

  get code(): number {
    if (this.#isAlone) return this.#io.exitCode;
    this.#adoptExitCode(this.#board.entries);
    return this.#entry.code;
  }

  set code(code: number) {
    if (this.#isAlone) this.#io.exitCode = code;
    else if (code !== this.code) this.#entry.code = code;
  }

  /** Calls the handler. A status that is set before its first `await` can only be its own. */
  handle(work: () => unknown): unknown {
    if (!this.#isAlone) this.#adoptExitCode(this.#board.entries);
    this.#entry.handling = true;
    try {
      return work();
    } finally {
      if (!this.#isAlone) this.#adoptExitCode([this.#entry]);
    }
  }

  end(code: number): void {
    const active = this.#board;
    active.entries.delete(this.#entry);
    if (active.entries.size === 0) {
      this.#io.exitCode = code || failureOf(active, this.#isReal);
      active.failure = undefined;
      if (this.#isReal) process.off('exit', leaveFailure);
      return;
    }
    if (code !== 0) active.failure ??= { code, nested: this.#nested };
    const [last, another] = active.entries;
    this.#adoptExitCode(active.entries, true);
    if (!another && last!.code !== 0) this.#io.exitCode = last!.code;
  }

  get #isAlone(): boolean {
    const { entries } = this.#board;
    return entries.size === (entries.has(this.#entry) ? 1 : 0);
  }

  /** Takes a status that the program has set off the process. If it cannot be told whose it is, it fails them all. */
  #adoptExitCode(owners: Iterable<RunRecord>, always = false): void {
    const code = this.#io.exitCode;
    if (code !== 0) for (const entry of owners) entry.code = code;
    if (this.#isReal && (always || code !== 0)) process.exitCode = undefined;
    else if (code !== 0) this.#io.exitCode = 0;
  }
}

/** A handler pardons a run that it has awaited by setting `process.exitCode` to 0. */
function failureOf({ failure }: ActiveRuns, isReal: boolean): number {
  return !failure || (failure.nested && isReal && process.exitCode === 0) ? 0 : failure.code;
}

/** For a `process.exit()` while runs are under way. */
function leaveFailure(): void {
  const active = activeRunsOf(processIo);
  if (process.exitCode === undefined)
    process.exitCode = [failureOf(active, true), ...[...active.entries].map(({ code }) => code)].find(Boolean);
}

/** An io whose `exitCode` is that of one run. */
export function withStatus(io: WholeIo, status: RunStatus): WholeIo {
  const exitCode = { get: () => status.code, set: (code: number) => void (status.code = code) };
  return Object.defineProperty(overrideIo(io, {}), 'exitCode', exitCode);
}
