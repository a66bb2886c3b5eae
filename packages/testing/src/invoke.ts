import type { CallOptions } from '@spargear/core';
import { Call } from './call.js';
import { environmentWith } from './environment.js';
import { isolate } from './isolate.js';
import { inputFrom } from './streams.js';

type Word = string | number | boolean;

/** Text for a value, a choice or a command; a boolean for a flag; an array for a list; an object or a `Map` for a dict. */
export type Answer = Word | readonly Word[] | Readonly<Record<string, Word>> | ReadonlyMap<string, Word>;

export interface InvokeOptions {
  /** Variables for this call alone, on top of the real ones. `undefined` takes one away. */
  env?: Readonly<Record<string, string | undefined>>;
  /** What is piped in. Default: nothing. */
  stdin?: string | Uint8Array | AsyncIterable<string | Uint8Array>;
  /** The answers to the program's questions, in the order asked. Without them it asks none, as in a pipe. */
  answers?: readonly Answer[];
}

export interface InvokeResult {
  exitCode: number;
  stdout: string;
  stderr: string;
}

/**
 * Calls `parser.run(argv)` as if in a process of its own. It rejects if `run()` does, or if a question has no answer left.
 * @example expect(await invoke(parser, ['Ada'])).toEqual({ exitCode: 0, stdout: 'Hello, Ada\n', stderr: '' });
 */
export async function invoke(
  parser: { run(argv: readonly string[], options: CallOptions): Promise<number> },
  argv: readonly string[] = [],
  { env = {}, stdin = '', answers }: InvokeOptions = {},
): Promise<InvokeResult> {
  if (typeof parser?.run !== 'function') throw new TypeError('invoke: expected a parser, before its run() is called');
  if (!Array.isArray(argv)) throw new TypeError('invoke: argv must be an array of strings');
  if (answers !== undefined && !Array.isArray(answers)) throw new TypeError('invoke: answers must be an array');

  const call = new Call(environmentWith(env), inputFrom(stdin));
  const left = [...(answers ?? [])];
  let unanswered: Error | undefined;
  const answer = (question: string): Answer => {
    if (left.length > 0) return left.shift()!;
    const shown = call.stderr.text && `\nStandard error so far:\n${call.stderr.text}`;
    throw (unanswered ??= new Error(`invoke: no answer is left for the question "${question}"${shown}`));
  };
  if (answers) Object.assign(call.stdin, { answer });

  await isolate(call, (io) => parser.run(argv, { io: Object.assign(io, { argv }) })).catch((error: unknown) => {
    if (!unanswered) throw error;
  });
  // The program may have caught it, or have blamed the plugin that asked.
  if (unanswered) throw unanswered;
  return { exitCode: call.exitCode, stdout: call.stdout.text, stderr: call.stderr.text };
}
