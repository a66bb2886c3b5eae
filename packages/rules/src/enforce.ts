import type { HookContext } from '@spargear/core';
import { settleConflicts } from './conflicts.js';
import { refuseTie } from './present.js';
import { followImplications, offerImplied } from './implications.js';
import { demand } from './requirements.js';
import type { Rulebook } from './rule-set.js';
import type { Steps } from './steps.js';

/** Applies the rules to a parse. It runs again when the values have changed, and then redoes only what that affects. */
export function* enforce(book: Rulebook, context: HookContext): Steps<void> {
  const { given, tie: givenTie } = yield* settleConflicts(book, context);
  const { implied, tie: impliedTie } = followImplications(book, given);
  // Before any verdict, since an implied `--config` can replace the settings that are at fault.
  yield* offerImplied(book, implied, context);
  const tie = givenTie ?? impliedTie;
  if (tie) refuseTie(tie, context);
  yield* demand(book, [...given, ...implied], context);
}
