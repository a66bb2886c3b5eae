// The protocol between the shell scripts and the program: a request in environment variables, and a reply on stdout.
//
// Users keep old scripts, so an incompatible change needs a new `VERSION`, and the old versions must still be answered.
// The scripts have a separate format number, so that a new script can still ask a project's older copy of the program.

export const VERSION = '1';

/** The variable that marks a request. It holds `VERSION:SHELL`, to which bash adds `:` and its `COMP_TYPE`. */
export const REQUEST = 'SPARGEAR_COMPLETE';
/** The variable with the command as it was typed, from the program's name up to the cursor. */
export const LINE = 'SPARGEAR_COMPLETE_LINE';
/** The variable in which bash sends the end of the line that it will replace. */
export const TAIL = 'SPARGEAR_COMPLETE_TAIL';

/**
 * After a runner, the line's first word is this text and the runner's words, in quotes: `'via bun run' --help`. The
 * program needs them because some runners drop a `--`. Older programs ignore the first word.
 */
export const VIA = 'via ';

/** The only argument that a script passes. If the program ever loses the plugin, TAB gets a usage error and runs nothing. */
export const GUARD_OPTION = '--spargear-complete';

/**
 * Starts each line of a reply, so that the scripts can ignore whatever else the program prints.
 *
 * A reply is an empty line, and then one line for each candidate, with five fields between tabs: this prefix, the kind
 * (`word`, or `partial` if no space follows), the text for that shell to insert, a label for lists, and a description.
 * For PowerShell, a quoted folder has the kind `folder`, and backslashes and non-ASCII characters are written as `\uXXXX`.
 */
export const REPLY_PREFIX = 'spargear';

/** Starts an extra last line for PowerShell, with the length of the word to replace and the quote that is open at its end. */
export const REPLACES = 'spargear-replaces';
