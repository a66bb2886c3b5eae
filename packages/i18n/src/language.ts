// Finds the user's languages in the environment, by gettext's rules, and picks the catalogues for them.
import type { Io } from '@spargear/core';

/** Turns a locale's name into a language tag in lower case: `de_AT.UTF-8` and `de-AT` both give `de-at`. */
export function tagOf(locale: string): string {
  return locale
    .replace(/[.@].*/s, '')
    .replaceAll('_', '-')
    .toLowerCase();
}

/** Returns the locales that the user asks for, the most wanted first. */
export function userLocales(env: Io['env']): string[] {
  const locale = variable(env, 'LC_ALL') ?? variable(env, 'LC_MESSAGES') ?? variable(env, 'LANG');
  // Scripts set the C locale to get output that they can read, so it overrides `LANGUAGE` too.
  if (locale !== undefined && ['c', 'posix'].includes(tagOf(locale))) return [];
  const locales = [...(variable(env, 'LANGUAGE')?.split(':') ?? []), locale ?? ''].filter(Boolean);
  // Windows keeps the language outside the environment. `Intl` knows it, but is slow to start, so it is the last resort.
  const asksIntl = locales.length === 0 && globalThis.process?.platform === 'win32';
  return asksIntl ? [new Intl.PluralRules().resolvedOptions().locale] : locales;
}

/** Reads a variable. One that is empty counts as unset, and so does one that Deno's permissions hide. */
function variable(env: Io['env'], name: string): string | undefined {
  try {
    return env[name] || undefined;
  } catch {
    return undefined;
  }
}

/**
 * Returns the catalogues of the first locale that has any, the most specific first: `de-at`, then `de`. English needs no
 * catalogue, so it ends the search.
 */
export function chooseCatalogues<T>(locales: readonly string[], byTag: ReadonlyMap<string, T>): T[] {
  for (const locale of locales) {
    const parts = tagOf(locale).split('-');
    const found = parts.flatMap((_, dropped) => byTag.get(parts.slice(0, parts.length - dropped).join('-')) ?? []);
    if (found.length > 0 || parts[0] === 'en') return found;
  }
  return [];
}
