// Finds rules that no command line could satisfy, and reports them to the programmer as a `DefinitionError`.
import { type Argument, type Command, DefinitionError, type HookContext } from '@spargear/core';
import { type ArgRef, ArgRefMap } from './arg-ref.js';
import { ConflictIndex } from './conflict-index.js';
import { isValued, type Rule } from './rule.js';
import { RuleSet } from './rule-set.js';

const cache = new WeakMap<HookContext, Map<Command, RuleSet>>();

/**
 * A command's rules, built and validated once for each parse. That cannot be done when an argument is defined,
 * because its rules may name an argument that is added after it.
 */
export function validatedRules(context: HookContext, command = context.parser): RuleSet {
  const byCommand = cache.get(context) ?? new Map<Command, RuleSet>();
  let rules = byCommand.get(command);
  if (!rules) {
    rules = new RuleSet(command);
    for (const rule of rules.all) validateRequires(rules, rule);
    validateImplications(rules);
    cache.set(context, byCommand.set(command, rules));
  }
  return rules;
}

/** Throws if an argument requires one that it conflicts with. */
function validateRequires(rules: RuleSet, { argument, requires }: Rule): void {
  if (requires.length === 0) return;
  const owner = new ConflictIndex(rules, [{ argument, off: false }]);
  // A required value is exempt: the other argument's default can meet it, and a default conflicts with nothing.
  const target = requires.find((each) => !isValued(each) && owner.ruleConflict(each));
  if (target) throw new DefinitionError(`${argument.name} both requires ${target.flag} and conflicts with it`);
}

/**
 * Throws if the implications of any one argument, followed to their end, contradict each other. Following the chain
 * from every argument would take quadratic time, so this follows only the chains that reach a possible contradiction.
 */
function validateImplications(rules: RuleSet): void {
  const impliedBy = new ArgRefMap<Rule[]>();
  for (const rule of rules.all) {
    for (const target of rule.implies) {
      if (!impliedBy.get(target)) impliedBy.set(target, []);
      impliedBy.get(target)!.push(rule);
    }
  }
  const predecessorsOf = ({ argument }: Rule): Rule[] => impliedBy.get({ argument, off: false }) ?? [];
  const toCheck = new Set(possiblyContradictory(rules));
  // The set grows while it is walked, until it holds every rule that leads to one of the first.
  for (const rule of toCheck) for (const predecessor of predecessorsOf(rule)) toCheck.add(predecessor);

  // If a whole chain is valid, so is the rest of it from any later argument. Starting at the heads saves those walks.
  const heads = [...toCheck].filter((rule) => predecessorsOf(rule).length === 0);
  const checked = new Set<Argument>();
  for (const { argument } of [...heads, ...toCheck]) {
    if (checked.has(argument)) continue;
    for (const link of validatedChain(rules, argument)) if (!link.off) checked.add(link.argument);
  }
}

/** The `implies` rules that would meet a conflict if all of them applied at once. No other can contradict anything. */
function possiblyContradictory(rules: RuleSet): Rule[] {
  const implying = rules.all.filter(({ implies }) => implies.length > 0);
  const ownerOf = ({ argument }: Rule): ArgRef => ({ argument, off: false });
  const all = new ConflictIndex<ArgRef>(rules, [
    ...implying.flatMap(({ implies }) => implies),
    ...implying.map(ownerOf),
  ]);
  return implying.filter((rule) => [ownerOf(rule), ...rule.implies].some((ref) => all.allConflicts(ref).length > 0));
}

/** `head` and all that it implies, directly or not. Throws if any two of those conflict. */
function validatedChain(rules: RuleSet, head: Argument): ArgRef[] {
  const chain: ArgRef[] = [{ argument: head, off: false }];
  const index = new ConflictIndex(rules, chain);
  for (const link of chain) {
    for (const target of rules.ruleFor(link)?.implies ?? []) {
      const [other] = index.allConflicts(target);
      if (other) {
        const what = other.argument === target.argument ? 'two values for' : `both ${other.argument.name} and`;
        throw new DefinitionError(
          `the rules contradict each other: ${head.name} leads to ${what} ${target.argument.name}`,
        );
      }
      if (index.get(target.argument)) continue;
      index.add(target);
      chain.push(target);
    }
  }
  return chain;
}
