import { DefinitionError, quote, suggest } from '@spargear/core';

/** Declaring this parameter makes `type: jsonSpec`, without its call, a compile error. */
export type NoOptions = Readonly<Record<string, never>>;

/** JavaScript callers get no compile errors, and a misspelt limit must not pass for no limit. */
export function checkOptions(factory: string, options: unknown, allowed: readonly string[] = []): void {
  if (typeof options !== 'object' || options === null) {
    throw new DefinitionError(`${factory} makes a spec: write ${factory}() or ${factory}({ … })`);
  }
  for (const name of Object.keys(options)) {
    if (allowed.includes(name)) continue;
    const meant = suggest(name, allowed);
    throw new DefinitionError(`${factory} has no option ${quote(name)}${meant ? `; did you mean '${meant}'?` : ''}`);
  }
}

export function checkOneOf(where: string, value: unknown, allowed: readonly unknown[]): void {
  if (value === undefined || allowed.includes(value)) return;
  throw new DefinitionError(`${where} must be ${allowed.map((one) => JSON.stringify(one)).join(' or ')}`);
}
