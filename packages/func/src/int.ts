/**
 * A `number` that the command line must give as a whole number. Any `number` can be assigned to it.
 * @example function repeat(text: string, times: Int = 1) {}
 */
export type Int = number & { readonly '~int'?: true };
