// Lists the arguments that the user gave in a parse, from any source. Those are the ones whose rules apply.
import type { HookContext, Message } from '@spargear/core';
import type { ArgRef } from './arg-ref.js';
import type { RuleSet } from './rule-set.js';

/** What `sourceOf` reports for a value that an `implies` rule gave. */
export const IMPLIED = 'implied';

/** An argument that has a value other than its default, and where that value came from. */
export interface PresentArg extends ArgRef {
  /** The rank of the value's source. The command line is above environment variables, which are above config files. */
  readonly priority: number;
  /** The place in English, such as `environment variable APP_CERT`, or `undefined` for the command line. */
  readonly origin: string | undefined;
  /** The same place in a form that can be translated, if its source gave one. */
  readonly originMessage: Message | undefined;
}

/** The arguments that the user gave and that nothing has overridden, highest priority first. */
export function presentArgs(rules: RuleSet, { values }: HookContext): PresentArg[] {
  const present = rules.arguments.flatMap((argument) => {
    const given = values.given(argument);
    if (!given || given.source === IMPLIED || given.source === 'default') return [];
    const { off, priority, source, originMessage, origin = source === 'argv' ? undefined : source } = given;
    return { argument, off, priority, origin, originMessage };
  });
  // Subtraction would give NaN for two arguments from the command line, whose priority is Infinity.
  return present.sort((a, b) => Number(b.priority > a.priority) - Number(b.priority < a.priority));
}
