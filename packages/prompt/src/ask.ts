// Asks for one missing thing, until an answer is accepted. This file and its library load only then.
import { confirm, multiselect, type Option, password, select, text } from '@clack/prompts';
import { type Argument, ArgumentError, type ExclusiveGroup, type HookContext } from '@spargear/core';
import { commandsOnOffer, membersOnOffer } from './askable.js';
import { question } from './option.js';
import { EndOfInput, Terminal } from './terminal.js';

const ORIGIN = 'the prompt';

export async function ask(missing: Argument | ExclusiveGroup, context: HookContext): Promise<void> {
  const terminal = new Terminal(context);
  try {
    const isGroup = 'arguments' in missing;
    const argument = isGroup ? await pickMember(missing, terminal) : missing;
    for (;;) {
      // To pick a flag is to give it.
      const isPickedFlag = isGroup && argument.nargs === 0;
      const refusal = await offer(argument, isPickedFlag || (await answerFor(argument, terminal)), context);
      if (!refusal) return;
      if (isPickedFlag) throw refusal;
      // The question has named the argument already.
      terminal.complain(refusal.message.replace(`argument ${argument.name} (from ${ORIGIN}): `, ''));
    }
  } catch (error) {
    // With nobody left to ask, the core reports what is missing.
    if (!(error instanceof EndOfInput)) throw error;
  }
}

/** Returns the reason if the value is refused. A trial with `attempt` would convert it twice, and open a file twice. */
async function offer(argument: Argument, value: unknown, { values }: HookContext): Promise<ArgumentError | undefined> {
  try {
    await values.supply(argument, { value, source: 'prompt', origin: ORIGIN, priority: Infinity });
    return undefined;
  } catch (error) {
    if (error instanceof ArgumentError && error.code !== 'conflict') return error;
    throw error;
  }
}

function pickMember(group: ExclusiveGroup, terminal: Terminal): Promise<Argument> {
  const options = membersOnOffer(group).map((member) => ({
    value: member,
    label: member.name,
    hint: summaryOf(member),
  }));
  return terminal.ask(select<Argument>, { message: 'Which one?', options });
}

async function answerFor(argument: Argument, terminal: Terminal): Promise<unknown> {
  const { action, nargs, secret, separator } = argument;
  const message = questionFor(argument);
  if (action === 'command') {
    const options = commandsOnOffer(argument).map((each) => ({ value: each.name, hint: summaryOf(each) }));
    return terminal.ask(select<string>, { message, options });
  }
  if (nargs === 0) return terminal.ask(confirm, { message, initialValue: false });

  const several = takesSeveral(argument);
  const options = choicesToPick(argument);
  if (options && several) return terminal.ask(multiselect<string>, { message, options });
  if (options) return terminal.ask(select<string>, { message, options });

  const hint = several ? ` (separate with ${separator === undefined ? 'spaces' : `'${separator}'`})` : '';
  const validate = (typed = ''): string | undefined => (typed.trim() ? undefined : 'a value is required');
  const line = await terminal.ask(secret ? password : text, { message: message + hint, validate });
  return several && separator === undefined ? wordsOf(line) : line;
}

function questionFor(argument: Argument): string {
  const summary = summaryOf(argument);
  return question.of(argument) || (summary ? `${argument.name}: ${summary}` : argument.name);
}

function summaryOf({ help }: { help: string | undefined }): string | undefined {
  return help?.trim().split(/\r?\n/, 1)[0];
}

function takesSeveral({ action, nargs }: Argument): boolean {
  return action === 'extend' || action === 'append' || action === 'dict' || (nargs !== undefined && nargs !== '?');
}

/** Ticks can give neither keys, nor an order, nor the words that follow a choice. */
function choicesToPick({ choices, spec, secret, action, nargs }: Argument): Option<string>[] | undefined {
  const isPickable = action !== 'dict' && [undefined, 1, '?', '*', '+'].includes(nargs);
  if (secret || !isPickable) return undefined;
  return choices?.map((choice) => ({ value: spec.format?.(choice) ?? String(choice) }));
}

/** Splits at spaces, but for those in a word that is wholly in quotes. */
function wordsOf(line: string): string[] {
  return Array.from(line.matchAll(/(["'])(.*?)\1(?=\s|$)|\S+/g), ([word, , quoted]) => quoted ?? word);
}
