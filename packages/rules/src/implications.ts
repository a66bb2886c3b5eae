import type { HookContext } from '@spargear/core';
import { Claims } from './conflict-index.js';
import { type Fact, IMPLIED, type Tie } from './present.js';
import type { Setting } from './rule.js';
import type { Rulebook } from './rule-set.js';
import type { Steps } from './steps.js';
import { nameOf } from './use.js';

interface ImpliedFact extends Fact, Setting {
  /** What the user gave, at the start of the chain. */
  readonly root: Fact;
}

/** All that follows from `given`, but for what would go against any of it. */
export function followImplications(
  book: Rulebook,
  given: readonly Fact[],
): { implied: ImpliedFact[]; tie: Tie | undefined } {
  const [byUser, byRules] = [new Claims(book, given), new Claims<ImpliedFact>(book)];
  const implied: ImpliedFact[] = [];
  let tie: Tie | undefined;
  for (const root of given) {
    const { priority } = root;
    const origin = nameOf(root) + (root.origin ? `, from ${root.origin}` : '');
    const pending = [...(book.ruleFor(root)?.implies ?? [])];
    for (const setting of pending) {
      if (byUser.of(setting.argument) || byUser.rivalsOf(setting).length > 0) continue;
      const rivals = byRules.rivalsOf(setting);
      if (rivals[0] && rivals.every((rival) => rival.priority === priority))
        tie ??= { fact: root, rival: rivals[0].root, disputed: setting.argument };
      if (rivals[0] || byRules.of(setting.argument)) continue;
      const fact = { ...setting, priority, origin, root };
      implied.push(fact);
      byRules.add(fact);
      for (const next of book.ruleFor(fact)?.implies ?? []) pending.push(next);
    }
  }
  return { implied, tie };
}

/** Offers the implied values, and takes back those of an earlier review that no longer follow. */
export function* offerImplied(book: Rulebook, implied: readonly ImpliedFact[], { values }: HookContext): Steps<void> {
  const origins = new Map(implied.map(({ argument, origin }) => [argument, origin]));
  for (;;) {
    const outdated = book.arguments.filter((argument) => {
      const given = values.given(argument);
      return given?.source === IMPLIED && given.origin !== origins.get(argument);
    });
    if (outdated.length === 0) break;
    for (const argument of outdated) yield values.withdraw(argument);
  }
  for (const { argument, value, origin } of implied) {
    if (values.given(argument)?.source !== IMPLIED)
      yield values.supply(argument, { value, source: IMPLIED, origin, priority: -Infinity });
  }
}
