// Help texts that hold values, such as `a whole number, from 1 to 8`. The core looks a help text up as it is, but a
// catalogue has only its template. So each text is recorded here with its template, for the plugin's `translate` hook.
import { type HookContext, type Message, toEnglish } from '@spargear/core';
import { MESSAGES } from './messages.js';

/** Keeps a long-running program that makes specs with ever new limits from using ever more memory. */
const MAX_RECORDED = 1000;

const messagesByHelp = new Map<string, Message>();

/** Fills in a help text, and records how it was made. */
export function makeHelp(text: string, values: Message['values']): string {
  const help = toEnglish({ text, values });
  if (messagesByHelp.size >= MAX_RECORDED) messagesByHelp.delete(messagesByHelp.keys().next().value!);
  messagesByHelp.set(help, { text, values });
  return help;
}

/** The `translate` hook. It answers only for a text that `makeHelp` has made. */
export function translateHelp(text: string, _values: unknown, context: HookContext): string | undefined {
  const message = messagesByHelp.get(text);
  return message && context.translate(message.text, message.values);
}

/** `a or b or c`, in a form that can be translated. */
export function anyOf(items: readonly (string | Message)[]): string | Message {
  return items.reduce((first, second) => ({ text: MESSAGES.or, values: { first, second } }));
}
