// The keys that a command's section may have.
import type { Argument, Command } from '@spargear/core';
import { lineage } from '../names/commands.js';
import { canonical, type Name, namesOf, namesTheFile } from '../names/arguments.js';

export interface Key {
  readonly kind: Name['kind'];
  /** One, unless options without a value share the dest. */
  readonly holders: [Argument, ...Argument[]];
}

export interface Section {
  readonly name: string;
  readonly isAlias: boolean;
  readonly hidden: boolean;
}

const KINDS = ['own', 'dest', 'hidden', 'deprecated'];

/**
 * A command's arguments, and the global options above it.
 * An argument's main name comes before another's second name, and an earlier argument before a later.
 */
export function keysOf(command: Command): Map<string, Key> {
  const above = lineage(command).slice(0, -1);
  const inherited = above.flatMap((outer) => outer.arguments.filter((argument) => argument.global));
  const all = [...command.arguments, ...inherited];
  const named = all
    .filter((argument) => !namesTheFile(argument))
    .flatMap((argument) => namesOf(argument).map((name, rank) => ({ ...name, rank, argument })))
    .sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) || a.rank - b.rank);
  const keys = new Map<string, Key>();
  for (const { text, kind, argument } of named) {
    const known = keys.get(text);
    if (!known) keys.set(text, { kind, holders: [argument] });
    else if (kind === 'dest' && known.kind === 'dest' && known.holders[0].dest === argument.dest)
      known.holders.push(argument);
  }
  return keys;
}

export function sectionsOf(command: Command): Map<string, Section> {
  const sections = new Map<string, Section>();
  const own = command.subcommands.filter(({ plugin }) => !plugin);
  for (const { name, aliases, hiddenAliases = [] } of own) {
    for (const alias of [...aliases, ...hiddenAliases])
      sections.set(canonical(alias), { name, isAlias: true, hidden: true });
  }
  for (const { name, hidden } of own) sections.set(canonical(name), { name, isAlias: false, hidden });
  return sections;
}
