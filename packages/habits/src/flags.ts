import type { Argument, Command } from '@spargear/core';

/** Every flag that a command answers to: its own, and the global ones of the commands above it. */
export function flagsAt({ parent, arguments: own }: Command): Map<string, Argument> {
  const inherited = parent ? [...flagsAt(parent)].filter(([, argument]) => argument.global) : [];
  return new Map([
    ...inherited,
    ...own.flatMap((argument) => flagsOf(argument).map((flag) => [flag, argument] as const)),
  ]);
}

function flagsOf({ flags, negativeFlags, hiddenFlags, deprecatedFlags }: Argument): string[] {
  const unlisted = [...hiddenFlags, ...deprecatedFlags];
  const unlistedNegatives = negativeFlags.length > 0 ? unlisted.map((flag) => flag.replace(/^--(?!no-)/, '--no-')) : [];
  return [...flags, ...negativeFlags, ...unlisted, ...unlistedNegatives];
}
