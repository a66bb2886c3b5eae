// What the rules require. It is made required in the core, so that a plugin such as `prompt` can still supply it.
import type { Argument, ExclusiveGroup, HookContext } from '@spargear/core';
import { Claims } from './conflict-index.js';
import { type Fact, subjectOf } from './present.js';
import { hasValue } from './has-value.js';
import type { Target } from './arg-ref.js';
import { asTyped, isSetting, type Rule } from './rule.js';
import type { Rulebook } from './rule-set.js';
import type { Steps } from './steps.js';
import { nameOf } from './use.js';

/** An unmet `requires`. */
interface Need {
  readonly cause: Fact;
  readonly target: Target;
}

interface Demands {
  readonly needs: readonly Need[];
  /** The rules whose `requiredUnless` names nothing that is given. */
  readonly unexcused: readonly Rule[];
}

/** What the last review of each parse has made required. */
const demandsOf = new WeakMap<HookContext, Demands>();

export function* demand(book: Rulebook, facts: readonly Fact[], context: HookContext): Steps<void> {
  const { values } = context;
  const present = new Claims(book, facts);
  const isGiven = ({ argument, off }: Target): boolean => present.of(argument)?.off === off;
  const needs: Need[] = [];
  for (const cause of facts) {
    for (const target of book.ruleFor(cause)?.requires ?? []) {
      const isMet = isSetting(target) ? yield* hasValue(target, cause.argument, context) : isGiven(target);
      if (!isMet) needs.push({ cause, target });
    }
  }
  for (const { cause, target } of needs) {
    // If its place is taken, nobody can supply it, and the core might not find it missing.
    const occupant = present.of(target.argument) ?? present.occupants(target)[0];
    if (occupant) refuseNeedsOf(cause, needs, context, occupant.origin);
  }
  const unexcused = book.rules.filter(({ requiredUnless }) => requiredUnless[0] && !requiredUnless.some(isGiven));

  for (const argument of demandedIn(context)) values.setRequired(argument, argument.required);
  demandsOf.set(context, { needs, unexcused });
  for (const argument of demandedIn(context)) values.setRequired(argument, true);
}

function demandedIn(context: HookContext): Argument[] {
  const { needs = [], unexcused = [] } = demandsOf.get(context) ?? {};
  return [...needs.map(({ target }) => target), ...unexcused].map(({ argument }) => argument);
}

/** Ends the parse with the reason why an argument is required, if a rule is that reason. */
export function explainMissing(missing: readonly (Argument | ExclusiveGroup)[], context: HookContext): void {
  const { needs = [], unexcused = [] } = demandsOf.get(context) ?? {};
  if (needs[0]) refuseNeedsOf(needs[0].cause, needs, context);
  const lacking = new Set(missing);
  const rule = unexcused.find(({ argument }) => lacking.has(argument));
  const excuses = rule?.requiredUnless.filter(({ argument }) => !argument.hidden).map(nameOf) ?? [];
  if (!rule || excuses.length === 0) return;
  const { name } = rule.argument;
  context.fail(`argument ${name}: required unless ${excuses.join(' or ')} is given`, {
    code: 'missing-required',
    argument: name,
    candidates: [name],
  });
}

/** `otherOrigin` is the setting that stands in the way, which the user cannot see on the line. */
function refuseNeedsOf(cause: Fact, needs: readonly Need[], { fail }: HookContext, otherOrigin?: string): never {
  const targets = needs.filter((need) => need.cause === cause).map(({ target }) => target);
  const wanted = targets.map((target) => (isSetting(target) ? asTyped(target) : nameOf(target))).join(', ');
  return fail(`${subjectOf(cause)}: requires ${wanted}${otherOrigin ? `, but ${otherOrigin} says otherwise` : ''}`, {
    code: 'missing-required',
    argument: nameOf(cause),
    origin: cause.origin,
    candidates: targets.map(nameOf),
    otherOrigin,
  });
}
