import type { CompletionRequest, HookContext } from '@spargear/core';
import { inConflict } from './clash.js';
import { givenFacts } from './facts.js';
import { rulesAt, type Use } from './rule.js';

/** Leaves out what would conflict with the words typed so far. */
export function withoutConflicts(request: CompletionRequest, context: HookContext): CompletionRequest {
  const rules = rulesAt(context.parser);
  const typed = givenFacts(context);
  const isAllowed = (use: Use): boolean => !typed.some((fact) => inConflict(rules, use, fact));
  const flags = [...request.flags].filter(([flag, argument]) =>
    isAllowed({ argument, off: argument.negativeFlags.includes(flag) }),
  );
  const { argument } = request;
  const isRuledOut = argument?.flags.length === 0 && !isAllowed({ argument, off: false });
  return { ...request, flags: new Map(flags), argument: isRuledOut ? undefined : argument };
}
