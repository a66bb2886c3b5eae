// The options that the plugin adds to every adder.
import { defineArgumentOption } from '@spargear/core';

type Scalar = string | number | bigint | boolean;

/** What an implied argument gets: `true` or `false` for a flag, an array for a list, an object for a dict. */
export type ImpliedValue = Scalar | readonly Scalar[] | Readonly<Record<string, Scalar>>;

function checkFlags(flags: string | readonly string[]): void {
  if ([flags].flat().some((flag) => typeof flag !== 'string')) throw new Error('expected a flag, or an array of flags');
}

export const requires = defineArgumentOption('requires', checkFlags);
export const conflicts = defineArgumentOption('conflicts', checkFlags);
export const implies = defineArgumentOption('implies', (values: Readonly<Record<string, ImpliedValue>>) => {
  if (values?.constructor !== Object) throw new Error("expected flags and their values, such as { '--color': false }");
});
