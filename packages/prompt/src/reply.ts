// Parses the reply to a question: finds the choice that it names, and splits a list into its items.
import { type HookContext, quote } from '@spargear/core';
import { MESSAGES } from './messages.js';
import { type Choice, Picked, type Question } from './question.js';
import { splitItems } from './split-items.js';

/** The value to supply to the parser, or the message to show before asking again. */
export type ParsedReply = { readonly value: unknown } | { readonly error: string };

/** `reply` is typed text, a `Picked`, or a test's scripted answer, which may be an array, an object or a boolean. */
export function parseReply(question: Question, reply: unknown, context: HookContext): ParsedReply {
  if (reply instanceof Picked) return reply;
  const { kind, choices = [], several, separator } = question;
  if (kind !== 'value') {
    const values = { text: quote(String(reply)), choices: choices.map(({ label }) => label).join(', ') };
    return findChoice(choices, String(reply)) ?? { error: context.translate(MESSAGES.notAChoice, values) };
  }
  if (isEmpty(reply)) return { error: context.translate(MESSAGES.valueRequired) };
  const expand = (item: unknown): unknown => (typeof item === 'string' && findChoice(choices, item)?.value) || item;
  if (Array.isArray(reply)) return { value: reply.map(expand) };
  if (!several || typeof reply !== 'string') return { value: expand(reply) };
  // A choice with a space in it needs no quotes when it is the whole reply.
  const isOneChoice = choices.some(({ label }) => label === reply);
  return { value: isOneChoice ? [reply] : splitItems(reply, separator).map(expand) };
}

function isEmpty(reply: unknown): boolean {
  if (typeof reply !== 'object') return String(reply).trim() === '';
  return (reply instanceof Map ? reply.size : Object.keys(reply!).length) === 0;
}

/** The one choice that `reply` names: exactly, or else in another case, or else by the start of a name. */
export function findChoice(choices: readonly Choice[], reply: string): Choice | undefined {
  const text = reply.trim();
  const folded = fold(text);
  const tests = [
    (name: string) => name === text,
    (name: string) => fold(name) === folded,
    // An abbreviation needs a letter: 1 is not short for 10.
    (name: string) => /\p{L}/u.test(text) && fold(name).startsWith(folded),
  ];
  const found = tests
    .map((test) => choices.filter(({ label, aliases = [] }) => [label, ...aliases].some(test)))
    .find(({ length }) => length > 0);
  return found?.length === 1 ? found[0] : undefined;
}

/** Removes differences of case and of width, since a Japanese or Chinese input method types `ｙ` for `y`. */
export function fold(text: string): string {
  return text.normalize('NFKC').toLowerCase();
}
