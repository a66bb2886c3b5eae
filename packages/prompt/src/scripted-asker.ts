import type { HookContext } from '@spargear/core';
import { type Asker, promptPrefix, EndOfInput } from './question.js';

/** Asks `io.stdin.answer`, and writes the dialogue where a terminal would show it. */
export function scriptedAsker({ io }: HookContext): Asker {
  return async ({ message, secret }, lastError) => {
    if (lastError) io.stderr.write(`${lastError}\n`);
    const reply = await io.stdin.answer!(message);
    if (reply === undefined || reply === null) throw new EndOfInput();
    io.stderr.write(`${promptPrefix(message)}${secret ? '***' : textOf(reply)}\n`);
    return reply;
  };
}

function textOf(reply: NonNullable<unknown>): string {
  if (typeof reply !== 'object') return String(reply);
  if (Array.isArray(reply)) return reply.join(' ');
  return (reply instanceof Map ? [...reply] : Object.entries(reply)).map((entry) => entry.join('=')).join(' ');
}
