// Which arguments count as given in a parse, and how errors speak of them.
import type { Argument, HookContext } from '@spargear/core';
import type { Rulebook } from './rule-set.js';
import { nameOf, type Use } from './use.js';

export const IMPLIED = 'implied';

/** A use, and where it came from. */
export interface Fact extends Use {
  readonly priority: number;
  /** `undefined` for the command line. */
  readonly origin: string | undefined;
}

/** Two facts from equal sources that cannot both stand. */
export interface Tie {
  readonly fact: Fact;
  readonly rival: Fact;
  /** The argument that they imply different things for. */
  readonly disputed?: Argument;
}

/** What the user gave and still counts, the highest source first. */
export function givenFacts(book: Rulebook, { values }: HookContext): Fact[] {
  const facts = book.arguments.flatMap((argument) => {
    const given = values.given(argument);
    if (!given || given.source === IMPLIED || given.source === 'default') return [];
    const { off, priority, source, origin = source === 'argv' ? undefined : source } = given;
    return { argument, off, priority, origin };
  });
  return facts.sort((a, b) => Number(b.priority > a.priority) - Number(b.priority < a.priority));
}

export function refuseTie({ fact, rival, disputed }: Tie, { fail }: HookContext): never {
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
