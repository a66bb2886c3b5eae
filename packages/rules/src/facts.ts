// Works out which arguments count as given in a parse. Nothing here changes a value.
import type { Argument, HookContext } from '@spargear/core';
import { clashes, inConflict, ruleFor } from './clash.js';
import { argumentsAt, type Implication, type Rule, type Use } from './rule.js';

export const IMPLIED = 'implied';

/** A use, and where it came from. */
export interface Fact extends Use {
  readonly priority: number;
  /** `undefined` for the command line. */
  readonly origin: string | undefined;
}

export interface ImpliedFact extends Fact, Implication {
  /** What the user gave, at the start of the chain. */
  readonly root: Fact;
}

/** What the user gave, the highest source first. */
export function givenFacts({ parser, values }: HookContext): Fact[] {
  const facts = argumentsAt(parser).flatMap((argument) => {
    const given = values.given(argument);
    if (!given || given.source === IMPLIED || given.source === 'default') return [];
    const { off, priority, source, origin = source === 'argv' ? undefined : source } = given;
    return { argument, off, priority, origin };
  });
  return facts.sort((a, b) => Number(b.priority > a.priority) - Number(b.priority < a.priority));
}

/** Drops those that conflict with one from a higher source. Between equals, it is a usage error. */
export function winnersAmong(facts: readonly Fact[], rules: readonly Rule[], context: HookContext): Fact[] {
  const winners: Fact[] = [];
  for (const fact of facts) {
    const rival = winners.find((winner) => inConflict(rules, fact, winner));
    if (!rival) winners.push(fact);
    else if (rival.priority === fact.priority) refuseBoth(fact, rival, context);
  }
  return winners;
}

/** All that follows from `given`, but for what would go against any of it. */
export function impliedFacts(given: readonly Fact[], rules: readonly Rule[], context: HookContext): ImpliedFact[] {
  const found: ImpliedFact[] = [];
  function follow(cause: Fact, root: Fact): void {
    for (const implication of ruleFor(rules, cause)?.implies ?? []) {
      const isSettled = ({ argument }: Fact): boolean => argument === implication.argument;
      if (given.some((fact) => isSettled(fact) || clashes(rules, implication, fact))) continue;
      const rival = found.find((fact) => clashes(rules, implication, fact));
      if (rival?.priority === root.priority) refuseBoth(root, rival.root, context, implication.argument);
      if (rival || found.some(isSettled)) continue;
      const origin = nameOf(root) + (root.origin ? `, from ${root.origin}` : '');
      const fact = { ...implication, priority: root.priority, origin, root };
      found.push(fact);
      follow(fact, root);
    }
  }
  for (const fact of given) follow(fact, fact);
  return found;
}

function refuseBoth(fact: Fact, rival: Fact, { fail }: HookContext, disputed?: Argument): never {
  const reason = disputed ? `: they disagree about ${disputed.name}` : '';
  return fail(`${subjectOf(fact)}: not allowed with ${subjectOf(rival)}${reason}`, {
    code: 'conflict',
    argument: nameOf(fact),
    origin: fact.origin,
    candidates: [nameOf(rival)],
    otherOrigin: rival.origin,
  });
}

/** `argument --cert (from environment variable APP_CERT)`, as the core's errors have it. */
export function subjectOf(fact: Fact): string {
  return `argument ${nameOf(fact)}${fact.origin ? ` (from ${fact.origin})` : ''}`;
}

export function nameOf({ argument, off }: Use): string {
  return (off && argument.negativeFlags[0]) || argument.name;
}
