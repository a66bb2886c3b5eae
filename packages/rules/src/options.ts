// The options that the plugin adds to every adder.
import { defineArgumentOption } from '@spargear/core';

type Scalar = string | number | bigint | boolean;

/** What an implied argument gets: `true` or `false` for a flag, an array for a list, an object for a dict. */
export type ImpliedValue = Scalar | readonly Scalar[] | Readonly<Record<string, Scalar>>;

export type Flags = string | readonly string[];
export type Values = Readonly<Record<string, ImpliedValue>>;
export type Requirements = string | Values | readonly (string | Values)[];

function checkFlags(flags: Flags): void {
  if ([flags].flat().some((flag) => typeof flag !== 'string')) throw new Error('expected a flag, or an array of flags');
}

export const requires = defineArgumentOption('requires', (needs: Requirements) => {
  if ([needs].flat().some((need) => typeof need !== 'string' && need?.constructor !== Object))
    throw new Error("expected a flag, flags and their values such as { '--format': 'csv' }, or an array of those");
});

export const requiredUnless = defineArgumentOption('requiredUnless', (flags: Flags, argument) => {
  checkFlags(flags);
  if (Array.isArray(flags) && flags.length === 0) throw new Error('expected at least one flag');
  // Its type would promise a value that may not come.
  if (argument.required) throw new Error('the argument is always required; give it required: false');
});

export const conflicts = defineArgumentOption('conflicts', checkFlags);

export const implies = defineArgumentOption('implies', (values: Values) => {
  if (values?.constructor !== Object) throw new Error("expected flags and their values, such as { '--color': false }");
});
