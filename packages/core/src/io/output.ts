// The process's standard output and error.
import { CliError } from '../errors/classes.js';
import { systemReason } from '../errors/system.js';
import type { Output } from './io.js';

type StandardStream = NodeJS.WriteStream & { _handle?: { setBlocking?(blocking: boolean): void } };
type Name = 'stdout' | 'stderr';

export function isBrokenPipe(error: unknown): boolean {
  return (error as { code?: unknown } | null | undefined)?.code === 'EPIPE';
}

/** Whether an error says that the reader of `stdout` has gone. Any other broken pipe is a failure. */
export function isReaderGone(error: unknown, stdout: Output): boolean {
  return isBrokenPipe(error) && (isBrokenPipe(stdout.errored) || (error as { fd?: unknown }).fd === 1);
}

export function writeError(name: Name, cause: unknown): CliError {
  return new CliError(`cannot write standard ${name === 'stdout' ? 'output' : 'error'}: ${systemReason(cause)}`, {
    cause,
  });
}

/** Making a standard stream takes milliseconds. Node lists the modules that it has loaded, and none exists without this one. */
function mayExist(name: Name): boolean {
  const loaded = (process as { moduleLoadList?: string[] }).moduleLoadList;
  const property = Object.getOwnPropertyDescriptor(process, name);
  const isNodesOwn = property?.configurable && (property.get?.name.startsWith('getStd') || traps.has(property.get));
  return !isNodesOwn || !loaded?.includes('NativeModule events') || loaded.includes('NativeModule stream');
}

const traps = new Set<unknown>();

/** Calls `use` when the program makes the stream, or now if it may have already. */
function whenMade(name: Name, use: () => void): void {
  if (mayExist(name)) return use();
  const property = Object.getOwnPropertyDescriptor(process, name)!;
  if (traps.has(property.get)) return;
  const get = (): StandardStream => {
    Object.defineProperty(process, name, property);
    use();
    return process[name];
  };
  traps.add(get);
  Object.defineProperty(process, name, { ...property, get });
}

/** The descriptor of a pipe or file that has no stream yet, and so nothing queued that a direct write could overtake. */
function plainDescriptor(name: Name): number | undefined {
  if (process.platform === 'win32' || mayExist(name)) return undefined;
  const descriptor = name === 'stdout' ? 1 : 2;
  try {
    return process.getBuiltinModule('node:fs').fstatSync(descriptor).isCharacterDevice() ? undefined : descriptor;
  } catch {
    return undefined;
  }
}

/** Returns what is left once a pipe that must not block is full. */
function writeDirectly(descriptor: number, text: string): Uint8Array {
  let rest = Buffer.from(text);
  try {
    while (rest.length > 0) rest = rest.subarray(process.getBuiltinModule('node:fs').writeSync(descriptor, rest));
  } catch (error) {
    if ((error as { code?: unknown }).code !== 'EAGAIN') throw error;
  }
  return rest;
}

// The stream is looked up on each use, since tests replace it or its `write`.
export function standardOutput(name: Name): Output {
  let onClosed: (() => void) | undefined;
  let onFailed: ((error: Error) => void) | undefined;
  let stream: StandardStream | undefined;
  let failure: Error | undefined;

  const onError = (error: Error): void => {
    const wasThrown = error === failure;
    failure = error;
    if (isBrokenPipe(error)) onClosed?.();
    else if (onFailed) onFailed(error);
    else if (!wasThrown && process[name].listenerCount('error') === 1) throw error;
  };
  // The listeners stay, because queued output can fail after the program's last line has run.
  const watch = (): StandardStream => {
    // An exit straight after a failed `console.log` comes before the stream has told anyone.
    if (!stream) process.prependListener('exit', () => stream!.errored && onFailed && onError(stream!.errored));
    stream = process[name];
    // A test may have put a plain object in the stream's place.
    if (stream.listeners?.('error').includes(onError) === false) stream.on('error', onError);
    return stream;
  };
  const send = (text: string): void => {
    const descriptor = plainDescriptor(name);
    const rest = descriptor ? writeDirectly(descriptor, text) : text;
    if (descriptor && rest.length === 0) return;
    const target = watch();
    // Text queued for a slow pipe would be dropped by the exit that usually follows.
    target._handle?.setBlocking?.(true);
    target.write(rest);
    if (target.errored) throw target.errored;
  };
  return {
    get isTTY() {
      return plainDescriptor(name) ? undefined : process[name].isTTY;
    },
    get columns() {
      return plainDescriptor(name) ? undefined : process[name].columns;
    },
    get errored() {
      return stream?.errored ?? failure;
    },
    write(text) {
      try {
        send(text);
      } catch (error) {
        // A `write` that a test has replaced may throw anything.
        if (error !== stream?.errored && !(error as { syscall?: string } | undefined)?.syscall) throw error;
        failure = error as Error;
        if (!isBrokenPipe(error)) throw writeError(name, error);
        // Nobody wants the rest of the help, but a handler that writes in a loop has to be stopped.
        if (onClosed) throw error;
      }
    },
    onClosed(listener) {
      onClosed = listener;
      whenMade(name, watch);
    },
    onFailed(listener) {
      onFailed = listener;
      failure = undefined;
      whenMade(name, watch);
    },
  };
}
