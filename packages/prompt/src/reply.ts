// What a reply means.
import { quote } from '@spargear/core';
import { type Choice, Picked, type Question, REQUIRED } from './question.js';
import { splitItems } from './split-items.js';

export type ParsedReply = { readonly value: unknown } | { readonly error: string };

export function parseReply(question: Question, reply: unknown): ParsedReply {
  if (reply instanceof Picked) return reply;
  const { kind, choices = [], several, separator } = question;
  if (kind !== 'value') {
    const labels = choices.map(({ label }) => label).join(', ');
    return findChoice(choices, String(reply)) ?? { error: `${quote(String(reply))} is not one of: ${labels}` };
  }
  if (isEmpty(reply)) return { error: REQUIRED };
  const named = (item: unknown): unknown => (typeof item === 'string' && findChoice(choices, item)?.value) || item;
  if (Array.isArray(reply)) return { value: reply.map(named) };
  if (!several || typeof reply !== 'string') return { value: named(reply) };
  // A choice with a space in it needs no quotes when it is alone.
  return { value: choices.some(({ label }) => label === reply) ? [reply] : splitItems(reply, separator).map(named) };
}

function isEmpty(reply: unknown): boolean {
  if (typeof reply !== 'object') return String(reply).trim() === '';
  return (reply instanceof Map ? reply.size : Object.keys(reply!).length) === 0;
}

/** By its whole name, or else by a start that no other has. */
function findChoice(choices: readonly Choice[], reply: string): Choice | undefined {
  const text = reply.trim();
  const folded = text.toLowerCase();
  const tests = [
    (name: string) => name === text,
    (name: string) => name.toLowerCase() === folded,
    // 1 is not short for 10.
    (name: string) => /\p{L}/u.test(text) && name.toLowerCase().startsWith(folded),
  ];
  const found = tests
    .map((test) => choices.filter(({ label, aliases = [] }) => [label, ...aliases].some(test)))
    .find(({ length }) => length > 0);
  return found?.length === 1 ? found[0] : undefined;
}
