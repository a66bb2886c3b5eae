// Makes sure that an external command gets each signal exactly once, and that this process stays to wait for it.
//
// A terminal sends Ctrl-C to the whole process group, so the child has it already. The same signal from `kill` may come
// to this process alone, and must be passed on. Node does not say who sent a signal, so `SignalProbe` finds out.
import { onWindows } from './environment.js';

type Stop = () => void;
type Listener = (signal: NodeJS.Signals) => unknown;

/** The signals that a terminal sends, for Ctrl-C and Ctrl-\. */
const TERMINAL_SIGNALS = ['SIGINT', 'SIGQUIT'] as const;

/** A signal this soon after one to the group is a copy of it: npm and pnpm pass on a Ctrl-C that the group has had. */
const SAME_SIGNAL_MS = 500;

/** Calls `send` for each signal that this process gets and the child does not, until the returned function is called. */
export function relaySignals(send: Listener, hasStarted: () => boolean): Stop {
  if (onWindows()) return ignoreTerminalSignals();
  const probe = new SignalProbe();
  const stops = [
    listen(['SIGTERM', 'SIGHUP'], send),
    listen(TERMINAL_SIGNALS, async (signal) => (hasStarted() && (await probe.sawSignal())) || send(signal)),
    () => probe.stop(),
  ];
  return () => stops.forEach((stop) => stop());
}

/** Keeps this process alive on Ctrl-C, if it has a terminal, until the returned function is called. */
export function ignoreTerminalSignals(): Stop {
  return listen(onWindows() ? ['SIGINT', 'SIGBREAK'] : hasTerminal() ? TERMINAL_SIGNALS : [], () => {});
}

/**
 * An idle shell in this process's group, which therefore gets every signal that is sent to the whole group. It exits
 * with 9 on such a signal, or with 0 when its stdin is closed. Either way, a new shell then takes its place.
 */
class SignalProbe {
  #exited!: Promise<void>;
  #endShell!: () => unknown;
  #signalledAt = -Infinity;
  #isNeeded = true;

  constructor() {
    this.#start();
  }

  /** Whether the whole group has just had SIGINT or SIGQUIT. It ends the current shell, to read its exit code. */
  async sawSignal(): Promise<boolean> {
    this.#endShell();
    await this.#exited;
    return performance.now() - this.#signalledAt < SAME_SIGNAL_MS;
  }

  stop(): void {
    this.#isNeeded = false;
    this.#endShell();
  }

  #start(): void {
    const { spawn } = process.getBuiltinModule('node:child_process');
    const script = 'trap "exit 9" INT QUIT; read question; exit 0';
    const shell = spawn('/bin/sh', ['-c', script], { stdio: ['pipe', 'ignore', 'ignore'], env: {} });
    this.#endShell = () => shell.stdin?.destroy();
    this.#exited = new Promise((resolve) => {
      shell.on('exit', (status, signal) => {
        const wasSignalled = status === 9 || TERMINAL_SIGNALS.some((key) => key === signal);
        if (wasSignalled) this.#signalledAt = performance.now();
        // A shell that failed in any other way would fail again, so it is not replaced.
        if (this.#isNeeded && (wasSignalled || status === 0)) this.#start();
        resolve();
      });
      // Where there is no /bin/sh, assume that signals come from the terminal, if there is one.
      shell.on('error', () => {
        if (hasTerminal()) this.#signalledAt = Infinity;
        resolve();
      });
    });
  }
}

/** Whether this process has a controlling terminal, even if its standard streams are redirected. */
function hasTerminal(): boolean {
  const { closeSync, openSync } = process.getBuiltinModule('node:fs');
  try {
    closeSync(openSync('/dev/tty', 'r'));
    return true;
  } catch {
    return [0, 1, 2].some(process.getBuiltinModule('node:tty').isatty);
  }
}

function listen(signals: readonly NodeJS.Signals[], listener: Listener): Stop {
  for (const signal of signals) process.on(signal, listener);
  return () => signals.forEach((signal) => process.off(signal, listener));
}
