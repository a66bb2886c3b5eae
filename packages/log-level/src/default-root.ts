import type { DestinationStream, Logger } from 'pino';
import { openOutput, type Output } from './destination.js';
import libraries from './libraries.cjs';
import { registry } from './registry.js';

export function createDefaultRoot(): Logger {
  let opened: { output: Output; stream: DestinationStream } | undefined;
  // The output is looked up for each line: a module may log before the program has chosen one.
  const write = (line: string): void => {
    const { output } = registry;
    if (opened?.output !== output) opened = { output, stream: openOutput(output) };
    opened.stream.write(line);
  };
  return libraries.pino()({}, { write });
}
