// Converts between the names of arguments, their flags, and their keys in the result.

function leadChar(prefixChars: string): string {
  return prefixChars.includes('-') ? '-' : prefixChars[0]!;
}

/** Whether a word starts with one of these characters, as an option starts with a dash. */
export function hasPrefix(name: string, prefixChars: string): boolean {
  return name !== '' && prefixChars.includes(name[0]!);
}

function isLong(flag: string, prefixChars: string): boolean {
  return flag.length > 1 && prefixChars.includes(flag[1]!);
}

/** Makes a flag of a bare name: `v` gives `-v`, and `verbose` gives `--verbose`. */
export function toFlag(name: string, prefixChars: string): string {
  if (hasPrefix(name, prefixChars)) return name;
  return leadChar(prefixChars).repeat(name.length > 1 ? 2 : 1) + name;
}

export function withoutPrefix(flag: string, prefixChars: string): string {
  let start = 0;
  while (start < flag.length && prefixChars.includes(flag[start]!)) start++;
  return flag.slice(start);
}

/** Gives an option's first long flag, or else its first flag, without the dashes. */
export function mainName(flags: readonly string[], prefixChars: string): string {
  return withoutPrefix(flags.find((flag) => isLong(flag, prefixChars)) ?? flags[0]!, prefixChars);
}

export function camelCase(name: string): string {
  if (!name.includes('-')) return name;
  return name.split('-').reduce((joined, part) => joined + part.charAt(0).toUpperCase() + part.slice(1));
}

/** `dryRun` and `dry_run` give `dry-run`, and `baseURL` gives `base-url`. One letter stays as it is. */
export function kebabCase(name: string): string {
  if (name.length === 1) return name;
  return name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})|_/g, '-').toLowerCase();
}

/**
 * Gives the flag that turns another off: `--no-color` for `--color`, and `--no-c` for `-c`. It is `undefined` for a flag
 * that starts with `no-` already. `prefixChars` are the characters that start an option.
 */
export function negativeFlagOf(flag: string, prefixChars = '-'): string | undefined {
  const name = withoutPrefix(flag, prefixChars);
  return name.startsWith('no-') ? undefined : `${flag[0]}${flag[0]}no-${name}`;
}

/** Gives `--no-x` for each long flag of an argument, or for its first short flag if it has no long one. */
export function negativesOf(flags: readonly string[], prefixChars: string): string[] {
  const hasLong = flags.some((flag) => isLong(flag, prefixChars));
  const negatives: string[] = [];
  for (const flag of flags) {
    const negative = (hasLong ? isLong(flag, prefixChars) : flag === flags[0]) && negativeFlagOf(flag, prefixChars);
    if (negative) negatives.push(negative);
  }
  return negatives;
}
