// Warnings for what is deprecated.
import type { ArgumentModel } from '../model/records.js';
import { quote } from '../text/quote.js';
import type { ParseState } from './state.js';

export function warnOfDeprecatedUse(state: ParseState, argument: ArgumentModel, flag: string | undefined): void {
  const former = argument.unlisted.get(flag!);
  if (argument.deprecated) warnOnce(state, subjectOf(argument, flag), argument.deprecated);
  else if (former?.deprecated)
    warnOnce(
      state,
      subjectOf(argument, flag),
      `use ${quote((former.off && mainFlag(argument.negativeFlags)) || mainFlag(argument.flags)!)}`,
    );
}

/** Only once it is known that they count. */
export function warnOfDeprecatedSettings(state: ParseState): void {
  for (const sourced of state.store.all()) {
    const { argument, via, given } = sourced;
    if (
      via !== 'resolveValue' ||
      !argument.deprecated ||
      given.source === 'default' ||
      !state.store.isEffective(sourced)
    )
      continue;
    warnOnce(
      state,
      subjectOf(argument, mainFlag(argument.flags)),
      argument.deprecated,
      ` (from ${given.origin ?? given.source})`,
    );
  }
}

function mainFlag(flags: readonly string[]): string | undefined {
  return flags.find(({ length }) => length > 2) ?? flags[0];
}

function subjectOf({ label }: ArgumentModel, flag: string | undefined): string {
  return flag ? `option ${quote(flag)}` : `argument ${quote(label)}`;
}

export function warnOnce(state: ParseState, subject: string, advice: true | string, origin = ''): void {
  const warning = `${state.current.prog}: warning: ${subject} is deprecated${advice === true ? '' : `: ${advice}`}${origin}\n`;
  if (!state.warned.has(warning)) state.io.stderr.write(warning);
  state.warned.add(warning);
}
