// Asks for one missing thing, until an answer is accepted.
import { type Argument, ArgumentError, type ExclusiveGroup, type HookContext } from '@spargear/core';
import { type Asker, EndOfInput, type Question, questionFor, questionForGroup } from './question.js';
import { parseReply } from './reply.js';
import { scriptedAsker } from './scripted-asker.js';
import { terminalAsker } from './terminal/asker.js';

const ORIGIN = 'the prompt';

export async function ask(missing: Argument | ExclusiveGroup, context: HookContext): Promise<void> {
  const asker = context.io.stdin.answer ? scriptedAsker(context) : terminalAsker(context);
  try {
    const isGroup = 'arguments' in missing;
    const argument = isGroup ? ((await answerTo(questionForGroup(missing), asker)) as Argument) : missing;
    // To pick a flag is to give it.
    if (isGroup && argument.nargs === 0) return await supply(argument, true, context);
    let lastError: string | undefined;
    do {
      lastError = await trySupply(argument, await answerTo(questionFor(argument), asker, lastError), context);
    } while (lastError !== undefined);
  } catch (error) {
    // With nobody left to ask, the core reports what is missing.
    if (!(error instanceof EndOfInput)) throw error;
  }
}

async function answerTo(question: Question, asker: Asker, lastError?: string): Promise<unknown> {
  const reading = parseReply(question, await asker(question, lastError));
  return 'value' in reading ? reading.value : answerTo(question, asker, reading.error);
}

/** Returns the reason if the value is refused. A trial with `attempt` would convert it twice, and open a file twice. */
async function trySupply(argument: Argument, value: unknown, context: HookContext): Promise<string | undefined> {
  try {
    await supply(argument, value, context);
    return undefined;
  } catch (error) {
    if (!(error instanceof ArgumentError) || error.code === 'conflict') throw error;
    // The question has named the argument already.
    return error.message.replace(`argument ${argument.name} (from ${ORIGIN}): `, '');
  }
}

function supply(argument: Argument, value: unknown, { values }: HookContext): void | Promise<void> {
  return values.supply(argument, { value, source: 'prompt', origin: ORIGIN, priority: Infinity });
}
