// What the rules require. It is made required in the core, so that a plugin such as `prompt` can still supply it.
import type { HookContext } from '@spargear/core';
import { Claims } from './claims.js';
import { type Fact, subjectOf } from './facts.js';
import type { Target } from './names.js';
import type { Rulebook } from './rulebook.js';
import { nameOf } from './use.js';

interface Need {
  readonly cause: Fact;
  readonly target: Target;
}

/** What each parse has been found to lack. */
const needsOf = new WeakMap<HookContext, Need[]>();

export function demand(book: Rulebook, facts: readonly Fact[], context: HookContext): void {
  const { values } = context;
  const present = new Claims(book, facts);
  const needs = facts
    .flatMap((cause) => (book.ruleFor(cause)?.requires ?? []).map((target) => ({ cause, target })))
    .filter(({ target }) => present.of(target.argument)?.off !== target.off);
  for (const { target } of needsOf.get(context) ?? []) values.setRequired(target.argument, target.argument.required);
  needsOf.set(context, needs);
  for (const need of needs) {
    // Its place is taken, so nobody could supply it, and the core might not find it missing.
    if (present.occupants(need.target).length > 0) refuse(need, needs, context);
    values.setRequired(need.target.argument, true);
  }
}

/** Ends the parse with the reason why an argument is required, if a rule is that reason. */
export function explainMissing(context: HookContext): void {
  const needs = needsOf.get(context) ?? [];
  if (needs[0]) refuse(needs[0], needs, context);
}

function refuse({ cause }: Need, needs: readonly Need[], { fail }: HookContext): never {
  const candidates = needs.filter((need) => need.cause === cause).map(({ target }) => nameOf(target));
  return fail(`${subjectOf(cause)}: requires ${candidates.join(', ')}`, {
    code: 'missing-required',
    argument: nameOf(cause),
    origin: cause.origin,
    candidates,
  });
}
