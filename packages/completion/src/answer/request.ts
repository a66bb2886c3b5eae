// Answers a TAB. The shell's script starts the program with the line in its environment. `answerTab` splits that line
// into words, has the core work out what can stand at the cursor, and prints the reply. On the way, the core calls
// `completeRequest` for the candidates.
import {
  awaitStep,
  type Candidate,
  type Candidates,
  type Completion,
  type CompletionRequest,
  dedent,
  type HookContext,
  type Io,
  isThenable,
  processIo,
  quote,
  type Steps,
} from '@spargear/core';
import { LINE, REQUEST, TAIL, VERSION } from '../protocol.js';
import { isShell, type Shell } from '../shells.js';
import { parseLine } from '../words/line.js';
import { candidatesFor } from './candidates.js';
import { Deadline } from './deadline.js';
import { ALL_FILES, pathsFor } from './files.js';
import { formatReply } from './reply.js';

/** The TABs that are being answered. The key is the array of typed words, which the core puts in every request. */
const tabs = new WeakMap<readonly string[], { shell: Shell; deadline: Deadline | undefined }>();

/** Prints the candidates for the TAB that started the program, and ends the parse. `timeout` is in milliseconds. */
export function answerTab(context: HookContext, timeout: number): void | Promise<void> {
  const { io } = context;
  const finish = (result: { stdout?: string; stderr?: string; exitCode?: number }): never => {
    // With any other stdout, as in a test, no shell is waiting for the process to end.
    if (io.stdout === processIo.stdout) exitSoon(io, result.exitCode ?? 0);
    return context.finish(result);
  };
  // The scripts discard stderr. The message is for the programmer, who can make the request by hand.
  const fail = (error: unknown): never => {
    const reason = error instanceof Error ? error.message : String(error);
    return finish({ stderr: `${context.parser.prog}: cannot complete: ${reason}\n`, exitCode: 1 });
  };

  let reply;
  try {
    reply = replyFor(context, timeout);
  } catch (error) {
    return fail(error);
  }
  if (!isThenable(reply)) return finish({ stdout: reply });
  if (context.async) return reply.then((stdout) => finish({ stdout }), fail);
  reply.catch(() => {});
  return fail('a completer, hook or builder is async: call parseArgsAsync() or run()');
}

/** Reads the request from the environment, and returns the text of the reply. */
function replyFor(context: HookContext, timeout: number): string | Promise<string> {
  const { io } = context;
  const [request = '', source = '', tail = ''] = [REQUEST, LINE, TAIL].map((name) => takeVariable(io, name));
  const [version, shell, mode] = request.split(':');
  if (version !== VERSION || !isShell(shell)) {
    throw new Error(`${REQUEST} is ${quote(request)}, which this version does not know; install completion again`);
  }
  const { words, current, isRedirected, typed } = parseLine(source, shell, io.env);
  const format = (found: Completion): string => formatReply(found, { shell, word: current, tail: typed ?? tail, mode });
  if (isRedirected) return format({ lead: '', candidates: pathsFor(current.text, ALL_FILES, io.env) });

  const deadline = context.async ? new Deadline(current.text, timeout) : undefined;
  tabs.set(words, { shell, deadline });
  const found = context.complete(words, current.text);
  return isThenable(found) ? (deadline?.limitCompletion(found) ?? found).then(format) : format(found);
}

/** The plugin's `complete` hook: the program's own candidates, within the time limit, with translated descriptions. */
export function* completeRequest(request: CompletionRequest, context: HookContext): Steps<Candidates> {
  const { shell, deadline } = tabs.get(request.words) ?? {};
  const pending = candidatesFor(request, context.io.env, shell);
  const found = yield* awaitStep(deadline && isThenable(pending) ? deadline.limitCompleter(pending) : pending);
  // The core deals with a completer that returns anything else.
  if (typeof found !== 'object' || !found?.[Symbol.iterator]) return found;
  const candidates = Array.from(found, (candidate) => translateDescription(candidate, context));
  deadline?.save(candidates, request);
  return candidates;
}

/** The value is never translated: it is what the program expects on the command line. */
function translateDescription(candidate: string | Candidate, context: HookContext): string | Candidate {
  if (typeof candidate !== 'object' || !candidate.description) return candidate;
  // Dedented, as help does it, so that both find the same translation.
  // The spread alone would miss the fields that are getters of a class.
  const { value, partial, description } = candidate;
  return { ...candidate, value, ...(partial && { partial }), description: context.translate(dedent(description)) };
}

/** Ends the process once the parse call has returned. The shell waits for it, and a timer or socket may keep it alive. */
function exitSoon(io: Io, exitCode: number): void {
  setTimeout(() => io.exit(exitCode)).unref?.();
}

/** Reads a variable and removes it. Otherwise a spargear program that a completer starts would answer the TAB too. */
function takeVariable({ env }: Io, name: string): string | undefined {
  const value = env[name];
  Reflect.deleteProperty(env, name);
  delete process.env[name];
  return value;
}
