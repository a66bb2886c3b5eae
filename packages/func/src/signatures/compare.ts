// Whether built signatures still match their sources.
import { DefinitionError, quote } from '@spargear/core';
import { REBUILD } from './built.js';
import { ADDED_IN_FORMAT_3, type Signatures, SYMBOL_KEY } from './format.js';

/** An edit that leaves every signature as it was does not make them stale. Fields of the `ignored` names may differ. */
export function isUpToDate(built: Signatures, current: Signatures, ignored: readonly string[] = []): boolean {
  // An older format serves as well as ever, without what has been added since.
  const isAdded = (key: string, value: unknown): boolean =>
    ADDED_IN_FORMAT_3.includes(key) || (key === 'problem' && String(value).startsWith('it is overloaded'));
  const isIgnored = (key: string, value: unknown): boolean =>
    ignored.includes(key) ||
    (key === 'name' && String(value).startsWith(SYMBOL_KEY)) ||
    (built.format < 3 && isAdded(key, value));
  const content = ({ functions, groups = [], omitted }: Signatures): string =>
    JSON.stringify(
      // Format 1 is out of date once a group is passed.
      built.format === 1 ? [functions, groups.filter(({ use }) => use === 'command')] : [functions, groups, omitted],
      (key, value: unknown) => (isIgnored(key, value) ? undefined : value),
    );
  return content(built) === content(current);
}

/** Refuses built signatures that would give a value to the wrong parameter, or in the wrong form. */
export function checkStillFit(built: Signatures, current: Signatures): void {
  if (isUpToDate(built, current, ['help', 'description'])) return;
  throw new DefinitionError(`the functions in ${quote(current.source)} have changed: ${REBUILD}`);
}
