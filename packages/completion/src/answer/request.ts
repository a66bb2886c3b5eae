import { type Completion, type HookContext, type Io, processIo, quote } from '@spargear/core';
import { Deadline, deadlines } from './deadline.js';
import { pathsFor } from './files.js';
import { type Line, parsePosixLine } from '../words/posix.js';
import { parseNuLine } from '../words/nu.js';
import { LINE, REQUEST, TAIL, VERSION } from '../protocol.js';
import { parsePwshLine } from '../words/pwsh.js';
import { formatReply } from './reply.js';
import { isShell, type Shell } from '../shells.js';

/** Prints the candidates for the TAB that started the program, and ends the parse. */
export function answerRequest(context: HookContext): void | Promise<void> {
  const { io } = context;
  const finish = (result: { stdout?: string; stderr?: string; exitCode?: number }): never => {
    // Otherwise the reply goes to the program's own code, as in a test, and no shell is waiting.
    if (io.stdout === processIo.stdout) exitSoon(io, result.exitCode ?? 0);
    return context.finish(result);
  };
  const [request = '', source = '', tail = ''] = [REQUEST, LINE, TAIL].map((name) => takeVariable(io, name));
  // The scripts discard stderr. It is for the programmer, who can make the request by hand.
  const fail = (error: unknown): never => {
    const reason = error instanceof Error ? error.message : String(error);
    return finish({ stderr: `${context.parser.prog}: cannot complete: ${reason}\n`, exitCode: 1 });
  };

  const [version, shell, mode] = request.split(':');
  if (version !== VERSION || !isShell(shell)) {
    return fail(`${REQUEST} is ${quote(request)}, which this version does not know; install completion again`);
  }
  const { words, current, isRedirected, typed } = parseLine(source, shell, io.env);
  const reply = (found: Completion): never =>
    finish({ stdout: formatReply(found, { shell, word: current, tail: typed ?? tail, mode }) });
  if (isRedirected) return reply({ lead: '', candidates: pathsFor(current.text, 'files', io.env) });

  const deadline = new Deadline(current.text);
  if (context.async) deadlines.set(words, deadline);
  let found;
  try {
    found = context.complete(words, current.text);
  } catch (error) {
    return fail(error);
  }
  if (!(found instanceof Promise)) return reply(found);
  if (context.async) return deadline.forAnswer(found).then(reply, fail);
  found.catch(() => {});
  return fail('a completer, hook or builder is async: call parseArgsAsync() or run()');
}

function parseLine(source: string, shell: Shell, env: Io['env']): Line {
  if (shell === 'nu') return parseNuLine(source, env);
  return shell === 'pwsh' ? parsePwshLine(source, env) : parsePosixLine(source, shell, env);
}

/** The shell waits for the process, which a timer or a socket may keep alive. The call itself returns first. */
function exitSoon(io: Io, status: number): void {
  setTimeout(() => io.exit(status)).unref?.();
}

/** Reads a variable and removes it, or a spargear program that a completer starts would answer the TAB too. */
function takeVariable({ env }: Io, name: string): string | undefined {
  const value = env[name];
  Reflect.deleteProperty(env, name);
  delete process.env[name];
  return value;
}
