// A process has one exit code, and may have several runs under way. A run that is alone uses the process's exit code as
// its own. Runs that overlap each keep theirs here, and when the last one ends, the process gets any failure.
import { type Io, overrideIo, statusOwnerOf, type WholeIo } from './io.js';
import { processIo } from './process.js';

interface RunRecord {
  code: number;
  /** The run's handler has been called, so a run that starts now may be one that the handler awaits. */
  handling: boolean;
}

/** The runs that share one exit code. Other copies of the core use these fields too, so their names must stay. */
interface ActiveRuns {
  readonly entries: Set<RunRecord>;
  /** The exit code of a run that has failed while others went on, and the runs whose handlers may have awaited it. */
  failure?: { readonly code: number; readonly nested: boolean; readonly callers?: readonly RunRecord[] };
}

/** The real process's runs are kept on `globalThis`, where every copy of the core in a program finds them. */
const shared = globalThis as Record<symbol, ActiveRuns | undefined>;
const activeByOwner = new WeakMap<object, ActiveRuns>();

function activeRunsOf(owner: object): ActiveRuns {
  if (owner === processIo) return (shared[Symbol.for('spargear.runs')] ??= { entries: new Set() });
  if (!activeByOwner.has(owner)) activeByOwner.set(owner, { entries: new Set() });
  return activeByOwner.get(owner)!;
}

/** The exit code of one run. */
export class RunStatus {
  readonly #io: Io;
  readonly #active: ActiveRuns;
  /** The exit code is that of the real process. */
  readonly #isReal: boolean;
  readonly #entry: RunRecord = { code: 0, handling: false };
  /** The runs whose handlers were under way when this one started. */
  readonly #callers: readonly RunRecord[];

  constructor(io: Io) {
    this.#io = io;
    this.#isReal = statusOwnerOf(io) === processIo && globalThis.process?.off !== undefined;
    const active = (this.#active = activeRunsOf(statusOwnerOf(io)));
    this.#callers = [...active.entries].filter(({ handling }) => handling);
    // A handler that starts another run has moved on from the failure of its last, as a loop of runs does.
    if (active.failure?.nested) active.failure = undefined;
    this.#adoptExitCode(active.entries);
    active.entries.add(this.#entry);
    if (active.entries.size === 2 && this.#isReal)
      process.off('exit', exitWithFailure).prependListener('exit', exitWithFailure);
  }

  get code(): number {
    if (this.#isAlone) return this.#io.exitCode;
    this.#adoptExitCode(this.#active.entries);
    return this.#entry.code;
  }

  set code(code: number) {
    if (this.#isAlone) this.#io.exitCode = code;
    else if (code !== this.code) this.#entry.code = code;
  }

  /** Calls a handler. An exit code that is set before the handler's first `await` can only be this run's. */
  handle(work: () => unknown): unknown {
    if (!this.#isAlone) this.#adoptExitCode(this.#active.entries);
    this.#entry.handling = true;
    try {
      return work();
    } finally {
      if (!this.#isAlone) this.#adoptExitCode([this.#entry]);
    }
  }

  /** Ends the run, and gives what `run()` resolves to: `ownCode`, or else the failure of a run that its handler awaited. */
  end(ownCode: number): number {
    const active = this.#active;
    const failure = failureOf(active, this.#isReal);
    // While a later run is still under way, this one cannot be the direct caller of the run that failed.
    const isCaller = [...active.entries].every((entry) => active.failure?.callers?.includes(entry));
    const code = ownCode || (isCaller ? failure : 0);
    active.entries.delete(this.#entry);
    if (active.entries.size === 0) {
      this.#io.exitCode = ownCode || failure;
      active.failure = undefined;
      if (this.#isReal) process.off('exit', exitWithFailure);
      return code;
    }
    if (code !== 0) active.failure ??= { code, nested: this.#callers.length > 0, callers: this.#callers };
    const [last, another] = active.entries;
    this.#adoptExitCode(active.entries, true);
    if (!another && last!.code !== 0) this.#io.exitCode = last!.code;
    return code;
  }

  get #isAlone(): boolean {
    const { entries } = this.#active;
    return entries.size === (entries.has(this.#entry) ? 1 : 0);
  }

  /**
   * Moves an exit code that the program has set from the process to `owners`: all runs, where it cannot be traced to one.
   * With `alwaysReset`, it also removes a 0, so that `failureOf` sees only a 0 that is set later.
   */
  #adoptExitCode(owners: Iterable<RunRecord>, alwaysReset = false): void {
    const code = this.#io.exitCode;
    if (code !== 0) for (const entry of owners) entry.code = code;
    if (this.#isReal && (alwaysReset || code !== 0)) process.exitCode = undefined;
    else if (code !== 0) this.#io.exitCode = 0;
  }
}

/** The exit code of a run that has failed, or 0. A handler clears the failure of a nested run with `process.exitCode = 0`. */
function failureOf({ failure }: ActiveRuns, isReal: boolean): number {
  return !failure || (failure.nested && isReal && process.exitCode === 0) ? 0 : failure.code;
}

/** Gives the process a failing run's exit code, when the program calls `process.exit()` while runs are under way. */
function exitWithFailure(): void {
  const active = activeRunsOf(processIo);
  if (process.exitCode === undefined)
    process.exitCode = [failureOf(active, true), ...[...active.entries].map(({ code }) => code)].find(Boolean);
}

/** Gives an io whose `exitCode` is that of one run. */
export function withStatus(io: WholeIo, status: RunStatus): WholeIo {
  const exitCode = { get: () => status.code, set: (code: number) => void (status.code = code) };
  return Object.defineProperty(overrideIo(io, {}), 'exitCode', exitCode);
}
