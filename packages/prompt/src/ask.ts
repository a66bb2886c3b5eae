// Asks for one missing argument or exclusive group, and repeats the question until the parser accepts an answer.
import { type Argument, ArgumentError, type ExclusiveGroup, type HookContext } from '@spargear/core';
import { MESSAGES } from './messages.js';
import { type Asker, EndOfInput, promptPrefix, type Question, questionFor, questionForGroup } from './question.js';
import { parseReply } from './reply.js';
import { terminalAsker } from './terminal/asker.js';

/** Gets a value from the user, and supplies it to the parse. For a group, it first asks which member to use. */
export async function ask(missing: Argument | ExclusiveGroup, context: HookContext): Promise<void> {
  const asker = context.io.stdin.answer ? scriptedAsker(context) : terminalAsker(context);
  async function answerTo(question: Question, lastError?: string): Promise<unknown> {
    const parsed = parseReply(question, await asker(question, lastError), context);
    return 'value' in parsed ? parsed.value : answerTo(question, parsed.error);
  }

  try {
    const isGroup = 'arguments' in missing;
    const argument = isGroup ? ((await answerTo(questionForGroup(missing, context))) as Argument) : missing;
    // Picking a flag from a group turns it on, so there is no second question.
    if (isGroup && argument.nargs === 0) return await supply(argument, true, context);
    const question = questionFor(argument, context);
    let lastError: string | undefined;
    do {
      lastError = await trySupply(argument, await answerTo(question, lastError), context);
    } while (lastError !== undefined);
  } catch (error) {
    // When the input ends, the value stays missing, and the core reports its usual error.
    if (!(error instanceof EndOfInput)) throw error;
  }
}

/**
 * Supplies a value, and returns the error message if the argument rejects it. Checking first with `values.attempt`
 * would run the converter twice, and so open a file twice.
 */
async function trySupply(argument: Argument, value: unknown, context: HookContext): Promise<string | undefined> {
  try {
    await supply(argument, value, context);
    return undefined;
  } catch (error) {
    // Another answer would not resolve a conflict with another argument.
    if (!(error instanceof ArgumentError) || error.code === 'conflict') throw error;
    // The summary leaves out the argument's name, which the question shows already.
    return error.summary ?? error.message;
  }
}

/** Gives the answer the priority of the command line, since the user has just typed it. */
function supply(argument: Argument, value: unknown, { values }: HookContext): void | Promise<void> {
  const origin = MESSAGES.origin;
  const originMessage = { text: origin };
  return values.supply(argument, { value, source: 'prompt', origin, originMessage, priority: Infinity });
}

/** Takes a test's replies from `io.stdin.answer`, and writes the dialogue to stderr, where a terminal would show it. */
function scriptedAsker({ io }: HookContext): Asker {
  return async ({ message, secret }, lastError) => {
    if (lastError) io.stderr.write(`${lastError}\n`);
    const reply = await io.stdin.answer!(message);
    if (reply === undefined || reply === null) throw new EndOfInput();
    io.stderr.write(`${promptPrefix(message)}${secret ? '***' : formatReply(reply)}\n`);
    return reply;
  };
}

/** A scripted reply as a person would have typed it: `a b` for an array, and `k=v` for an object or a `Map`. */
function formatReply(reply: NonNullable<unknown>): string {
  if (typeof reply !== 'object') return String(reply);
  if (Array.isArray(reply)) return reply.join(' ');
  return (reply instanceof Map ? [...reply] : Object.entries(reply)).map((entry) => entry.join('=')).join(' ');
}
