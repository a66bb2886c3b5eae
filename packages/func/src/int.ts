// The type that marks a parameter as a whole number.

/**
 * A `number` that must be a whole number on the command line. In your code, any `number` can be assigned to it.
 * @example
 * ```ts
 * const repeat = (text: string, times: Int = 1) => text.repeat(times);
 * ```
 */
export type Int = number & { readonly '~int'?: true };
