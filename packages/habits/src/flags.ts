// Lists the flags that a command accepts, for the plugins that rewrite an unknown option to one of them.
import { type Argument, type Command, negativeFlagOf } from '@spargear/core';

/** Maps each flag that a command accepts to its argument: the command's own, and the global ones of the commands above. */
export function flagsAt({ parent, arguments: own }: Command): Map<string, Argument> {
  const inherited = parent ? [...flagsAt(parent)].filter(([, argument]) => argument.global) : [];
  return new Map([
    ...inherited,
    ...own.flatMap((argument) => flagsOf(argument).map((flag) => [flag, argument] as const)),
  ]);
}

/** Every spelling of an option, including those that help does not list, and their `--no-` forms. */
function flagsOf({ flags, negativeFlags, hiddenFlags, deprecatedFlags }: Argument): string[] {
  const unlisted = [...hiddenFlags, ...deprecatedFlags];
  const negatable = negativeFlags.length > 0 ? unlisted.filter((flag) => flag.startsWith('--')) : [];
  const unlistedNegatives = negatable.flatMap((flag) => negativeFlagOf(flag) ?? []);
  return [...flags, ...negativeFlags, ...unlisted, ...unlistedNegatives];
}
