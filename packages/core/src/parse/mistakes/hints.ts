import type { Hint } from '../../errors/classes.js';
import { suggest } from '../../errors/suggest.js';
import { withoutPrefix } from '../../model/names.js';
import type { Problem } from '../../model/problem.js';
import { isShown } from '../../model/questions.js';
import type { CommandModel } from '../../model/records.js';
import type { Progress } from './progress.js';

/** What the user may have meant. */
export function hintFor(state: Progress, problem: Problem): Hint | undefined {
  const { code, argument, text, candidates = [], flag, extras = [] } = problem;
  if (code === 'missing-value') {
    const fitsAfterEquals = text !== undefined && typeof argument?.nargs !== 'number';
    return fitsAfterEquals ? { kind: 'attach', flag: flag!, word: text } : undefined;
  }
  const command = code === 'unrecognized-arguments' ? state.innermost : state.current;
  const word = code === 'invalid-choice' ? suggest(text ?? '', candidates) : flagMeant(command, extras);
  return word === undefined ? undefined : { kind: 'similar', word };
}

/** The flag that the first unknown option was probably a typo for. */
function flagMeant({ flags, prefixChars }: CommandModel, extras: readonly string[]): string | undefined {
  const typed = extras.find((word) => word.length > 2 && prefixChars.includes(word[0]!))?.split('=', 1)[0];
  if (typed === undefined || flags.has(typed)) return undefined;
  const byName = new Map<string, string>();
  for (const [flag, argument] of flags) if (isShown(argument, flag)) byName.set(withoutPrefix(flag, prefixChars), flag);
  return byName.get(suggest(withoutPrefix(typed, prefixChars).toLowerCase(), byName.keys()) ?? '');
}
