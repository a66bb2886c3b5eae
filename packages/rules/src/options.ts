// The four argument options that the plugin adds, with the checks that run when an argument is defined.
// The names in them are looked up later (rule.ts), because a rule may name an argument that has not been added yet.
import { defineArgumentOption } from '@spargear/core';

type Scalar = string | number | bigint | boolean;

/**
 * A value in an `implies` or `requires` rule: `true` or `false` for a flag, an array for a list, an object for a dict,
 * and text or a number for any other argument. It is converted and checked like text from the command line.
 */
export type ImpliedValue = Scalar | readonly Scalar[] | Readonly<Record<string, Scalar>>;

/** One flag such as `'--key'`, or an array of flags. A positional argument goes by its name. */
export type Flags = string | readonly string[];
/** Flags and their values, such as `{ '--port': 443 }`. */
export type Values = Readonly<Record<string, ImpliedValue>>;
/** What `requires` takes: a flag, flags with the values that they must have, or an array of those. */
export type Requirements = string | Values | readonly (string | Values)[];

/** The options that every argument can have after `use(rules())`. Breaking one of these rules is a usage error. */
export interface RuleArgumentOptions {
  /**
   * What must also be given if this argument is: a flag, flags with the values that they must have, or an array of
   * those. A default can satisfy a required value, and an array of values means any one of them.
   * @example
   * ```ts
   * parser
   *   .use(rules())
   *   .addOptional('--cert', { requires: '--key' })
   *   .addOptional('--key')
   *   .addOptional('--delimiter', { requires: { '--format': ['csv', 'tsv'] } })
   *   .addOptional('--format');
   * ```
   */
  requires?: Requirements;
  /**
   * Makes this argument required, unless this flag, or any one of these flags, is given. The argument cannot also be
   * `required`, so a positional argument needs `required: false`.
   * @example
   * ```ts
   * parser.use(rules()).addOptional('--user', { requiredUnless: '--anonymous' }).addFlag('--anonymous');
   * ```
   */
  requiredUnless?: Flags;
  /**
   * A flag, or an array of flags, that cannot be given together with this argument. It is enough to write it on one
   * of the two. If they come from different sources, such as the command line and a config file, the higher one wins.
   * @example
   * ```ts
   * parser.use(rules()).addFlag('--quiet', { conflicts: '--verbose' }).addFlag('--verbose');
   * ```
   */
  conflicts?: Flags;
  /**
   * The values that other arguments get if this one is given. A value that the user gives overrides an implied one.
   * @example
   * ```ts
   * parser
   *   .use(rules())
   *   .addFlag('--https', { implies: { '--port': 443 } })
   *   .addOptional('--port', { type: 'int', default: 80 });
   * ```
   */
  implies?: Values;
}

function validateFlags(flags: Flags): void {
  if ([flags].flat().some((flag) => typeof flag !== 'string')) throw new Error('expected a flag, or an array of flags');
}

export const requires = defineArgumentOption('requires', (requirements: Requirements) => {
  if ([requirements].flat().some((each) => typeof each !== 'string' && each?.constructor !== Object))
    throw new Error("expected a flag, flags and their values such as { '--format': 'csv' }, or an array of those");
});

export const requiredUnless = defineArgumentOption('requiredUnless', (flags: Flags, argument) => {
  validateFlags(flags);
  if (Array.isArray(flags) && flags.length === 0) throw new Error('expected at least one flag');
  // A required argument's type excludes `undefined`, but `requiredUnless` lets the argument be absent.
  if (argument.required) throw new Error('the argument is always required; give it required: false');
});

export const conflicts = defineArgumentOption('conflicts', validateFlags);

export const implies = defineArgumentOption('implies', (values: Values) => {
  if (values?.constructor !== Object) throw new Error("expected flags and their values, such as { '--color': false }");
});
