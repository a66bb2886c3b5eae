// What all scripts have in common: their format number, and safe ways to write a program's name into them.
import { escapeNonAscii } from '../words/pwsh.js';
import type { Shell } from '../shells.js';

/** The version of the scripts. Any change to a released script needs a new number, and new fixtures in the tests. */
export const FORMAT = 4;

/** The prefix of the functions and variables that all programs' scripts share. Each format has its own, so none clash. */
export const SHARED = `_spargear${FORMAT}`;

/** A program, ready to be written into a script. */
export interface Program {
  /** Its name, quoted for the shell. */
  readonly name: string;
  /** A regular expression, quoted for the shell, for the lines that start it through a runner such as `npx`. */
  readonly pattern: string;
  /** The name of the shell function that completes it. */
  readonly handler: string;
}

/** Quotes `text` as one word of a script, in which the shell expands nothing. */
export function quoteFor(text: string, shell: Shell): string {
  if (shell === 'nu') return JSON.stringify(text);
  if (shell === 'pwsh') {
    // Windows PowerShell decodes a script by the system's code page, so the script must be ASCII.
    const isAscii = !/[\u0080-\uffff]/.test(text);
    const quoted = `'${(isAscii ? text : escapeNonAscii(text)).replaceAll("'", "''")}'`;
    return isAscii ? quoted : `([regex]::Unescape(${quoted}))`;
  }
  if (/^[\w./-]+$/.test(text)) return text;
  return `'${shell === 'fish' ? text.replace(/['\\]/g, '\\$&') : text.replaceAll("'", "'\\''")}'`;
}

/** Encodes `name` in letters, digits, `-` and `_`, for the name of a file or function. No two names give the same result. */
export function toIdentifier(name: string): string {
  return name.replace(/[^A-Za-z0-9-]/g, (character) => `_${character.charCodeAt(0).toString(16)}_`);
}
