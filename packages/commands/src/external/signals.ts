// The child decides what a signal means, and must get it once. Ctrl-C goes to the whole process group, so the child has
// it already; but the same signal from `kill` may have come to this process alone.
import { onWindows } from './environment.js';

type Stop = () => void;
type Listener = (signal: NodeJS.Signals) => unknown;

const TERMINAL_SIGNALS = ['SIGINT', 'SIGQUIT'] as const;

/** npm and pnpm pass on the Ctrl-C that the terminal has sent to the group already. */
const SAME_SIGNAL_MS = 500;

/** Sends on the signals that the child has not had. */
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

/** Outlives Ctrl-C, if there is a terminal that it could come from. */
export function ignoreTerminalSignals(): Stop {
  return listen(onWindows() ? ['SIGINT', 'SIGBREAK'] : hasTerminal() ? TERMINAL_SIGNALS : [], () => {});
}

/** A process in this one's group, which therefore hears what the child does. It answers once, by its status. */
class SignalProbe {
  #exited!: Promise<void>;
  #endShell!: () => unknown;
  #signalledAt = -Infinity;
  #isNeeded = true;

  constructor() {
    this.#start();
  }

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
        // A shell that ends in any other way would do so again.
        if (this.#isNeeded && (wasSignalled || status === 0)) this.#start();
        resolve();
      });
      // Without a shell, a terminal is the best guess.
      shell.on('error', () => {
        if (hasTerminal()) this.#signalledAt = Infinity;
        resolve();
      });
    });
  }
}

/** Whether the standard streams are redirected or not. */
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
