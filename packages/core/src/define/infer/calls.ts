// The parameters of an adder, such as `addOptional`, and the helper types that exist only to steer inference.
//
// An editor shows an option's doc comment only if it finds one declaration of that option in the parameter's type, and
// it offers every property of that type. So whatever is needed only for inference stands in an `InferOnly`.
import type { Spec } from '../../model/spec.js';
import type { CheckedName, OnlyKnown } from './habits.js';
import type { Slot } from './names.js';
import type { Convert } from './values.js';

/** A converter or spec written in place. Listing it beside the inferred `type` gives its `text` parameter a type. */
export type Inline = Convert | Spec;

/**
 * An adder's parameters: any number of names, then the options. `A` to `D` are the first four parameters, and `Keys`
 * the keys of the options. `Flag` is `A`, unless the first name may be a positional's, whose spelling is free. It is
 * one signature instead of overloads, so that a wrong call gives one short error.
 */
export type Call<
  A extends Slot,
  B extends Slot,
  C extends Slot,
  D extends Slot,
  Options,
  Types,
  Keys extends PropertyKey,
  Default = never,
  Flag = A,
> = NamesThen<
  A,
  B,
  C,
  D,
  Flag,
  Options & OnlyKnown<Keys, keyof Options, Types>,
  InferOnly<Keys, Keyed<Keys> | Defaulted<Default>>
>;

/**
 * Each parameter is a name or the options. Once that is settled, the signature and its errors show only what applies.
 */
type NamesThen<A, B, C, D, Flag, Options, Inferring> = [
  name?: InferOnly<A, A | undefined> | CheckedName<A, [A, B, C, D], Flag> | (Options & Open<A, string>) | Inferring,
  nameOrOptions?: InferOnly<B, B | undefined> | CheckedName<B, [A, B, C, D]> | (Options & Open<B, A>) | Inferring,
  third?: InferOnly<C, C | undefined> | CheckedName<C, [A, B, C, D]> | (Options & Open<C, B>) | Inferring,
  fourth?: InferOnly<D, D | undefined> | CheckedName<D, [A, B, C, D]> | (Options & Open<D, C>) | Inferring,
  ...more: (string | (Options & Open<undefined, D>) | Inferring)[],
];

/** `unknown` for the one parameter that may hold the options, the first after the names, and `never` for the others. */
type Open<Own, Previous> = undefined extends Own ? IfName<Previous> : never;

/**
 * `unknown` for a name, or for `any`. Unlike a plain condition, an intersection decides this for a type parameter too.
 */
type IfName<Given> = [Given & undefined] extends [never] ? unknown : 0 extends 1 & Given ? unknown : never;

/**
 * A member of a union that the compiler infers to, and that is `never` afterwards, so that it accepts nothing and no
 * editor shows it. `Pending` is any type parameter of the call: the condition waits until that is inferred.
 */
type InferOnly<Pending, Pattern> = Pending extends unknown ? never : Pattern;

/**
 * The reverse of `InferOnly`: texts that join a union only after inference. An editor offers them, and they do not keep
 * the type parameter `Pending` from being inferred as one of them.
 */
export type Offered<Pending, Texts> = [Pending] extends [unknown] ? Texts : never;

/** Infers the keys of the options. Beside `string`, the keys of a flag's name count only if there are no options. */
type Keyed<Keys extends PropertyKey> = string | { [Key in Keys]?: never };

/** Infers `Default` from a required key, since an optional key would lose the `undefined` of `process.env.X`. */
export type Defaulted<Default> = { default: Default };

/** Any value. As a constraint, its literal members keep the compiler from widening `'a'` to `string`. */
export type KeepingTexts = NonNullable<unknown> | null | undefined | '' | readonly ''[];

/**
 * `Expected` once `type` is known, and `unknown` before. The compiler first checks a call without its inline functions,
 * and would then compare a default with `'string'`. Only in its second pass is one of the `Slots` inferred from the
 * options.
 */
export type Checked<Slots extends unknown[], Expected> = NoInfer<
  true extends HoldsOptions<Slots>[number] ? Expected : unknown
>;

/** For each parameter, whether it was inferred from the options: it is then the whole of `Slot`. */
type HoldsOptions<Slots extends unknown[]> = { [Index in keyof Slots]: Slot extends Slots[Index] ? true : false };
