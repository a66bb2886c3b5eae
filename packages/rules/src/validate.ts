// Refuses rules that no command line could satisfy.
import { type Argument, type Command, DefinitionError, type HookContext } from '@spargear/core';
import { Claims } from './conflict-index.js';
import { isSetting, type Rule } from './rule.js';
import { Rulebook } from './rule-set.js';
import { type Use, UseMap } from './use.js';

const booksOf = new WeakMap<HookContext, Map<Command, Rulebook>>();

/** Made once for each call, and no sooner: a rule may name an argument that is added after it. */
export function checkedRulebook(context: HookContext, command = context.parser): Rulebook {
  const books = booksOf.get(context) ?? new Map<Command, Rulebook>();
  let book = books.get(command);
  if (!book) {
    book = new Rulebook(command);
    for (const rule of book.rules) checkNeeds(book, rule);
    checkChains(book);
    booksOf.set(context, books.set(command, book));
  }
  return book;
}

function checkNeeds(book: Rulebook, { argument, requires }: Rule): void {
  if (requires.length === 0) return;
  const alone = new Claims(book, [{ argument, off: false }]);
  // A default can be the value that is required, without being given.
  const needed = requires.find((target) => !isSetting(target) && alone.conflictWith(target));
  if (needed) throw new DefinitionError(`${argument.name} both requires ${needed.flag} and conflicts with it`);
}

/** Following every chain from each of its links would be quadratic, so only those that could go wrong are followed. */
function checkChains(book: Rulebook): void {
  const causes = new UseMap<Rule[]>();
  for (const rule of book.rules) {
    for (const implied of rule.implies) {
      if (!causes.get(implied)) causes.set(implied, []);
      causes.get(implied)!.push(rule);
    }
  }
  const causesOf = ({ argument }: Rule): Rule[] => causes.get({ argument, off: false }) ?? [];
  const suspects = new Set(disputedRules(book));
  for (const rule of suspects) for (const cause of causesOf(rule)) suspects.add(cause);

  // A sound chain vouches for every link in it, so the heads go first.
  const heads = [...suspects].filter((rule) => causesOf(rule).length === 0);
  const sound = new Set<Argument>();
  for (const { argument } of [...heads, ...suspects]) {
    if (!sound.has(argument)) for (const link of followChain(book, argument)) if (!link.off) sound.add(link.argument);
  }
}

/** Those that would have a rival if every argument that implies something were given. */
function disputedRules(book: Rulebook): Rule[] {
  const rules = book.rules.filter(({ implies }) => implies.length > 0);
  const useOf = ({ argument }: Rule): Use => ({ argument, off: false });
  const all = new Claims<Use>(book, [...rules.flatMap(({ implies }) => implies), ...rules.map(useOf)]);
  return rules.filter((rule) => [useOf(rule), ...rule.implies].some((use) => all.rivalsOf(use).length > 0));
}

/** All that one argument implies, if that can stand together. */
function followChain(book: Rulebook, head: Argument): Use[] {
  const chain: Use[] = [{ argument: head, off: false }];
  const claims = new Claims(book, chain);
  for (const cause of chain) {
    for (const implied of book.ruleFor(cause)?.implies ?? []) {
      const [rival] = claims.rivalsOf(implied);
      if (rival) {
        const what = rival.argument === implied.argument ? 'two values for' : `both ${rival.argument.name} and`;
        throw new DefinitionError(
          `the rules contradict each other: ${head.name} leads to ${what} ${implied.argument.name}`,
        );
      }
      if (claims.of(implied.argument)) continue;
      claims.add(implied);
      chain.push(implied);
    }
  }
  return chain;
}
