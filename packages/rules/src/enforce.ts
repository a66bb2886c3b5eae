// Applies the rules to a parse: conflicts first, then implications, and last what is required.
import type { HookContext } from '@spargear/core';
import { isSameUse, ruleFor } from './clash.js';
import { type Fact, givenFacts, IMPLIED, impliedFacts, nameOf, subjectOf, winnersAmong } from './facts.js';
import { argumentsAt, type Rule, type Target } from './rule.js';

interface Need {
  readonly cause: Fact;
  readonly target: Target;
}

/** What each parse has been found to lack. */
const needsOf = new WeakMap<HookContext, Need[]>();

/** It runs again when another plugin has supplied a value, and then redoes only what that has changed. */
export function enforce(rules: readonly Rule[], context: HookContext): void | Promise<void> {
  const { values, parser } = context;
  const given = givenFacts(context);
  const winners = winnersAmong(given, rules, context);
  const implied = impliedFacts(winners, rules, context);

  const losers = given.filter((fact) => !winners.includes(fact)).map(({ argument }) => argument);
  const outdated = argumentsAt(parser).filter((argument) => {
    const { source, origin } = values.given(argument) ?? {};
    return source === IMPLIED && !implied.some((fact) => fact.argument === argument && fact.origin === origin);
  });
  return inTurn([
    ...[...losers, ...outdated].map((argument) => () => values.withdraw(argument)),
    ...implied.map(({ argument, value, origin }) => () => {
      if (values.given(argument)?.source === IMPLIED) return undefined;
      return values.supply(argument, { value, source: IMPLIED, origin, priority: -Infinity });
    }),
    () => demand([...winners, ...implied], rules, context),
  ]);
}

/** Makes what the rules call for required, so that a plugin such as `prompt` gets its chance to supply it. */
function demand(facts: readonly Fact[], rules: readonly Rule[], context: HookContext): void {
  const { values } = context;
  const needs = facts
    .flatMap((cause) => (ruleFor(rules, cause)?.requires ?? []).map((target) => ({ cause, target })))
    .filter(({ target }) => !facts.some((fact) => isSameUse(fact, target)));
  for (const { target } of needsOf.get(context) ?? []) values.setRequired(target.argument, target.argument.required);
  needsOf.set(context, needs);
  for (const { target } of needs) {
    // It has the opposite value, so the core would not find it missing.
    if (values.given(target.argument)) explainMissing(context);
    values.setRequired(target.argument, true);
  }
}

/** Ends the parse with the reason why an argument is required, if a rule is that reason. */
export function explainMissing(context: HookContext): void {
  const needs = needsOf.get(context) ?? [];
  const cause = needs[0]?.cause;
  if (!cause) return;
  const candidates = needs.filter((need) => need.cause === cause).map(({ target }) => nameOf(target));
  context.fail(`${subjectOf(cause)}: requires ${candidates.join(', ')}`, {
    code: 'missing-required',
    argument: nameOf(cause),
    origin: cause.origin,
    candidates,
  });
}

/** Waits only for a promise, so that the sync calls work while no converter is async. */
function inTurn([step, ...rest]: readonly (() => void | Promise<void>)[]): void | Promise<void> {
  const result = step?.();
  if (rest.length === 0) return result;
  return result instanceof Promise ? result.then(() => inTurn(rest)) : inTurn(rest);
}
