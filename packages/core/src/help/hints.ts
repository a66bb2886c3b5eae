import { suggest } from '../errors/suggest.js';
import { withoutPrefix } from '../model/names.js';
import { isShown } from '../model/questions.js';
import type { CommandModel } from '../model/records.js';

/** The flag that the first unknown option was probably a typo for. */
export function flagMeant({ flags, prefixChars }: CommandModel, extras: readonly string[]): string | undefined {
  const typed = extras.find((word) => word.length > 2 && prefixChars.includes(word[0]!))?.split('=', 1)[0];
  if (typed === undefined || flags.has(typed)) return undefined;
  const byName = new Map<string, string>();
  for (const [flag, argument] of flags) if (isShown(argument, flag)) byName.set(withoutPrefix(flag, prefixChars), flag);
  return byName.get(suggest(withoutPrefix(typed, prefixChars).toLowerCase(), byName.keys()) ?? '');
}
