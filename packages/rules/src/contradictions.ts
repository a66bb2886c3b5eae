// Refuses rules that no command line could satisfy.
import { DefinitionError } from '@spargear/core';
import { clashes, inConflict, ruleFor } from './clash.js';
import type { Implication, Rule, Use } from './rule.js';

export function checkRules(rules: readonly Rule[]): void {
  for (const rule of rules) {
    const { argument, requires, implies } = rule;
    for (const implication of implies) {
      const flaw = flawOf(implication);
      if (flaw) throw new DefinitionError(`${argument.name}: implies: ${implication.flag} ${flaw}`);
    }
    const needed = requires.find((target) => inConflict(rules, { argument, off: false }, target));
    if (needed) throw new DefinitionError(`${argument.name} both requires ${needed.flag} and conflicts with it`);
    checkChain(rules, rule);
  }
}

function flawOf({ argument, flag, value }: Implication): string | undefined {
  const { nargs, action, negativeFlags, flags, spec } = argument;
  if (negativeFlags.includes(flag)) return `cannot have a value; write { '${flags[0]}': false }`;
  if (value === undefined || value === null) return 'needs a value';
  if (action === 'count') return typeof value === 'number' || typeof value === 'boolean' ? undefined : 'takes a count';
  if (nargs === 0) return typeof value === 'boolean' ? undefined : 'takes true or false';
  const meansSomething = negativeFlags.length > 0 && (value === false || nargs === '?');
  const isMistaken = typeof value === 'boolean' && spec.name === 'string' && !meansSomething;
  return isMistaken ? `takes text, not ${value}` : undefined;
}

/** Follows all that one argument implies. */
function checkChain(rules: readonly Rule[], { argument }: Rule): void {
  const chain: (Use | Implication)[] = [{ argument, off: false }];
  for (const cause of chain) {
    for (const implied of ruleFor(rules, cause)?.implies ?? []) {
      const rival = chain.find((earlier) => clashes(rules, implied, earlier));
      if (rival) {
        const what = rival.argument === implied.argument ? 'two values for' : `both ${rival.argument.name} and`;
        throw new DefinitionError(
          `the rules contradict each other: ${argument.name} leads to ${what} ${implied.argument.name}`,
        );
      }
      if (!chain.some((earlier) => earlier.argument === implied.argument)) chain.push(implied);
    }
  }
}
