import type { CompletionRequest, HookContext } from '@spargear/core';
import { Claims } from './conflict-index.js';
import { givenFacts } from './present.js';
import { Rulebook } from './rule-set.js';

/** Leaves out what would conflict with the words typed so far. */
export function withoutConflicts(request: CompletionRequest, context: HookContext): CompletionRequest {
  const book = new Rulebook(context.parser);
  const typed = new Claims(book, givenFacts(book, context));
  const flags = [...request.flags].filter(
    ([flag, argument]) => !typed.conflictWith({ argument, off: argument.negativeFlags.includes(flag) }),
  );
  const { argument } = request;
  const isRuledOut = argument?.flags.length === 0 && typed.conflictWith({ argument, off: false });
  return { ...request, flags: new Map(flags), argument: isRuledOut ? undefined : argument };
}
