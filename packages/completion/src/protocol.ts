// What the scripts and the program say to each other. Users keep old scripts, so a change needs a new version here,
// and the old ones must still be answered. The scripts have a format number of their own, so that a new script can
// still ask a project's older copy of the program.

export const VERSION = '1';

/** `VERSION:SHELL`, to which bash adds `:` and its `COMP_TYPE`. */
export const REQUEST = 'SPARGEAR_COMPLETE';
/** The command as it was typed, from the program's name up to the cursor. */
export const LINE = 'SPARGEAR_COMPLETE_LINE';
/** From bash: the end of the line that it will replace. */
export const TAIL = 'SPARGEAR_COMPLETE_TAIL';

/** The program's only argument. Should it ever lose the plugin, TAB gets a usage error instead of running it. */
export const GUARD_OPTION = '--spargear-complete';

/**
 * Starts each line of a reply, so that whatever else the program prints is passed over. A reply is an empty line, and then
 * for each candidate five fields between tabs: this mark, `word` or `partial`, the text for that shell to insert, a label
 * for lists, and a description. For PowerShell, a quoted folder's kind is `folder`, and a backslash and all but ASCII are
 * written as `\uXXXX`.
 */
export const REPLY_PREFIX = 'spargear';

/** For PowerShell: starts a last line, which gives the length of the typed word, and the quote that is open at its end. */
export const REPLACES = 'spargear-replaces';
