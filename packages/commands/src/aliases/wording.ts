// How aliases show in help, TAB and errors.
import { type ArgumentError, type Command, type CommandDescription, quote, suggest } from '@spargear/core';
import { isFreeName, visibleNames } from '../subcommands.js';
import type { Aliases } from '../shared.js';

export function formatExpansion(words: readonly string[]): string {
  return words.map((word) => (/^[^\s'"\p{C}]+$/u.test(word) ? word : quote(word))).join(' ');
}

export function aliasEntries(aliases: Aliases): { label: string; help: string }[] {
  return Array.from(aliases, ([label, words]) => ({ label, help: formatExpansion(words) }));
}

/** A section for generated docs, which all tables share. */
export function withAliasGroup(described: CommandDescription, command: Command, aliases: Aliases): CommandDescription {
  const lines = aliasEntries(aliases)
    .filter(({ label }) => isFreeName(command, label))
    .map(({ label, help }) => `${label}: ${help}`);
  if (lines.length === 0) return described;
  const earlier = described.groups.find((group) => group.title === 'aliases' && group.arguments.length === 0);
  const description = [earlier?.description ?? [], lines].flat().join('\n');
  const others = described.groups.filter((group) => group !== earlier);
  return { ...described, groups: [...others, { title: 'aliases', description, arguments: [] }] };
}

/** Points to the alias that `word` may be a typo for, unless one of the commands is closer. */
export function withSuggestion(
  message: string,
  { hint }: ArgumentError,
  word: string,
  command: Command,
  aliases: Aliases,
): string {
  const names = visibleNames(command);
  const meant = suggest(word, [...names, ...aliases.keys()]);
  if (meant === undefined || !aliases.has(meant)) return message;
  const advice = (name: string): string => `; did you mean ${quote(name)}?`;
  if (!hint) return message + advice(meant);
  const isRival = hint.kind === 'similar' && names.includes(hint.word);
  return isRival ? message.replace(advice(hint.word), () => advice(meant)) : message;
}
