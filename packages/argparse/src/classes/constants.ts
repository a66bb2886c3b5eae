// argparse's constants, with the same values.
/** As `help`, hides an argument from the help. As `default`, leaves its key out of the result unless it is given. */
export const SUPPRESS = '==SUPPRESS==';
/** The `nargs` for one value or none. */
export const OPTIONAL = '?';
/** The `nargs` for any number of values, which are collected in an array. */
export const ZERO_OR_MORE = '*';
/** The `nargs` for at least one value. The values are collected in an array. */
export const ONE_OR_MORE = '+';
/** The `nargs` for all the remaining arguments, including those that look like options. */
export const REMAINDER = '...';
/** The `nargs` of subcommands: one value, followed by all the remaining arguments. */
export const PARSER = 'A...';
