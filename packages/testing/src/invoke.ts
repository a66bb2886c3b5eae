// `invoke`: checks its options, runs the parser in an isolated call, and answers the program's questions.
import type { CallOptions } from '@spargear/core';
import { Call } from './call.js';
import { environmentWith } from './environment.js';
import { isolate } from './isolate.js';
import { redirectNamedImports } from './named-imports.js';
import { inputFrom } from './streams.js';
import { inDirectory, resolveCwd } from './working-directory.js';

redirectNamedImports();

/** One value in an answer. A number or a boolean is typed in as its text. */
type Word = string | number | boolean;

/**
 * The answer to one question of `@spargear/prompt`: text for a value, a choice or a command; a boolean for a flag; an
 * array for a list; an object or a `Map` for a dict.
 */
export type Answer = Word | readonly Word[] | Readonly<Record<string, Word>> | ReadonlyMap<string, Word>;

/** The surroundings in which {@link invoke} runs the program. */
export interface InvokeOptions {
  /**
   * Environment variables for this call alone, added to a copy of the real ones. `undefined` removes a variable.
   * `FORCE_COLOR` and `COLUMNS` are not copied, so that the output is the same under every test runner.
   * @example
   * ```ts
   * await invoke(parser, [], { env: { APP_PORT: '8080', CI: undefined } });
   * ```
   */
  env?: Readonly<Record<string, string | undefined>>;
  /** What is piped to the program's standard input: text, bytes or a stream. Default: empty input. */
  stdin?: string | Uint8Array | AsyncIterable<string | Uint8Array>;
  /**
   * The answers to the program's questions, in the order in which it asks them. By default it asks none, as when it runs
   * in a pipe.
   */
  answers?: readonly Answer[];
  /**
   * The working directory of the program, as a path or a file URL. Default: that of the test.
   *
   * The whole process changes directory during the call, so calls with different directories run one after another.
   * Node does not allow that in a worker thread, such as those of vitest's `threads` pool.
   * @example
   * ```ts
   * await invoke(parser, ['notes.txt'], { cwd: 'test/fixtures' });
   * ```
   */
  cwd?: string | URL;
}

/** What a user who ran the program would get. */
export interface InvokeResult {
  /** The exit code: 0 for success, 2 for a usage error, or the code that the program set. */
  exitCode: number;
  /** All that the program wrote to standard output, `console.log` included, as UTF-8. */
  stdout: string;
  /** All that the program wrote to standard error, `console.error` included, as UTF-8. */
  stderr: string;
}

/**
 * Runs a program inside a test, and returns its exit code and output. It calls `parser.run(argv)` as if in a process of
 * its own: `process.exit()` ends only the call, and nothing is printed.
 *
 * It rejects if `run()` does, as for a bug in the handler, or if the program asks a question that has no answer left.
 * @param argv The command-line arguments, without the program's name. Default: none.
 * @example
 * ```ts
 * const { exitCode, stdout, stderr } = await invoke(parser, ['--name', 'Ada']);
 * ```
 */
export async function invoke(
  parser: {
    /** Runs the program and resolves to its exit code, as `ArgumentParser`'s `run()` does. */
    run(argv: readonly string[], options: CallOptions): Promise<number>;
  },
  argv: readonly string[] = [],
  { env = {}, stdin = '', answers, cwd }: InvokeOptions = {},
): Promise<InvokeResult> {
  if (typeof parser?.run !== 'function') throw new TypeError('invoke: expected a parser, before its run() is called');
  if (!Array.isArray(argv)) throw new TypeError('invoke: argv must be an array of strings');
  if (answers !== undefined && !Array.isArray(answers)) throw new TypeError('invoke: answers must be an array');

  const directory = cwd === undefined ? undefined : resolveCwd(cwd);
  const call = new Call(environmentWith(directory ? { PWD: directory, ...env } : env), inputFrom(stdin));
  const remaining = [...(answers ?? [])];
  let unanswered: Error | undefined;
  const answer = (question: string): Answer => {
    if (remaining.length > 0) return remaining.shift()!;
    const shown = call.stderr.text && `\nStandard error so far:\n${call.stderr.text}`;
    throw (unanswered ??= new Error(`invoke: no answer is left for the question "${question}"${shown}`));
  };
  // The prompt plugin asks through this method of stdin, if it is there.
  if (answers) Object.assign(call.stdin, { answer });

  const run = (): Promise<void> => isolate(call, (io) => parser.run(argv, { io: Object.assign(io, { argv }) }));
  await inDirectory(directory, run).catch((error: unknown) => {
    if (!unanswered) throw error;
  });
  // Thrown from here, since the program may have caught this error, or the core may have wrapped it in a `PluginError`.
  if (unanswered) throw unanswered;
  return { exitCode: call.exitCode, stdout: call.stdout.text, stderr: call.stderr.text };
}
