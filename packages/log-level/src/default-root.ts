import type { DestinationStream, Logger } from 'pino';
import { openOutput, type Output } from './destination.js';
import libraries from './libraries.cjs';
import { registry } from './registry.js';

export function createDefaultRoot(): Logger {
  const pino = libraries.pino();
  let opened: { output: Output; stream: DestinationStream } | undefined;
  function currentStream(): DestinationStream {
    const { output } = registry;
    if (opened?.output !== output) opened = { output, stream: openOutput(output) };
    return opened.stream;
  }
  // pino gets the stream itself, with all that it can do, but anew for each line: a module may log before the program has
  // chosen one.
  return Object.defineProperty(pino({}, { write() {} }), pino.symbols.streamSym, { get: currentStream });
}
