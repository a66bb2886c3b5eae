// The shape of an adder's call, and the parts of it that exist for inference alone.
import type { Spec } from '../../model/spec.js';
import type { OnlyKnown } from './habits.js';
import type { Slot } from './names.js';
import type { Convert, Extended } from './values.js';

/** A `type` written in place. Naming it beside the inferred one gives its `text` parameter a type. */
export type Inline = Convert | Spec;

/** Names, then options. One signature instead of overloads, so that a mistake gives one short error. */
export type Call<
  A extends Slot,
  B extends Slot,
  C extends Slot,
  D extends Slot,
  Options,
  Types,
  Keys extends PropertyKey,
> = NamesThen<A, B, C, D, Extended<Options & OnlyKnown<Keys, keyof Options, Types>, Types>>;

type NamesThen<A, B, C, D, Options> = [
  flag?: A | Options,
  flag2?: B | Options,
  flag3?: C | Options,
  flag4?: D | Options,
  ...more: (string | Options)[],
];

/** Anything. With a literal among its members, the compiler keeps `'a'` from widening to `string`. */
export type KeepingTexts = NonNullable<unknown> | null | undefined | '' | readonly ''[];

/**
 * Infers `Default` from a required key, since an optional one would lose the `undefined` of `process.env.X`. Once it is
 * inferred the key takes anything, so that a wrong default gives one error, and not one about this union.
 */
export type Defaulted<Default> =
  { default?: unknown } | { default: Default | NoInfer<[Default] extends [never] ? never : unknown> };

/**
 * `Expected`, once `type` is known. The compiler first reads a call with its inline functions left out, and would
 * then hold a default against `'string'`. Only in the second reading has a slot met the options, and become `Slot`.
 */
export type Checked<Slots extends unknown[], Expected> = NoInfer<
  true extends HoldsOptions<Slots>[number] ? Expected : unknown
>;

type HoldsOptions<Slots extends unknown[]> = { [Index in keyof Slots]: Slot extends Slots[Index] ? true : false };
