// Asks for one missing thing, until an answer is accepted.
import { type Argument, ArgumentError, type ExclusiveGroup, type HookContext } from '@spargear/core';
import { type Asker, EndOfInput, type Question, questionFor, whichMember } from './question.js';
import { readReply } from './reply.js';
import { standIn } from './stand-in.js';
import { terminal } from './terminal/terminal.js';

const ORIGIN = 'the prompt';

export async function ask(missing: Argument | ExclusiveGroup, context: HookContext): Promise<void> {
  const asker = context.io.stdin.answer ? standIn(context) : terminal(context);
  try {
    const isGroup = 'arguments' in missing;
    const argument = isGroup ? ((await answerTo(whichMember(missing), asker)) as Argument) : missing;
    // To pick a flag is to give it.
    if (isGroup && argument.nargs === 0) return await supply(argument, true, context);
    let complaint: string | undefined;
    do {
      complaint = await offer(argument, await answerTo(questionFor(argument), asker, complaint), context);
    } while (complaint !== undefined);
  } catch (error) {
    // With nobody left to ask, the core reports what is missing.
    if (!(error instanceof EndOfInput)) throw error;
  }
}

async function answerTo(question: Question, asker: Asker, complaint?: string): Promise<unknown> {
  const reading = readReply(question, await asker(question, complaint));
  return 'value' in reading ? reading.value : answerTo(question, asker, reading.refusal);
}

/** Returns the reason if the value is refused. A trial with `attempt` would convert it twice, and open a file twice. */
async function offer(argument: Argument, value: unknown, context: HookContext): Promise<string | undefined> {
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
