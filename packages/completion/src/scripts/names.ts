// How names are written in a script.
import { escapeNonAscii } from '../words/pwsh.js';
import type { Shell } from '../shells.js';

/** Of the scripts. Any change to one needs a new number, and fixtures of its own in the tests. */
export const FORMAT = 3;

/** Starts the name of what all programs' scripts share. The format in it keeps apart those of other releases. */
export const SHARED = `_spargear${FORMAT}`;

/** A program, ready to be written into a script. */
export interface Program {
  readonly name: string;
  /** Matches the lines that start it through a runner. */
  readonly pattern: string;
  /** A name for its function. */
  readonly handler: string;
}

/** Writes `text` as one word of a script, in which the shell expands nothing. */
export function quoteFor(text: string, shell: Shell): string {
  if (shell === 'nu') return JSON.stringify(text);
  if (shell === 'pwsh') {
    // Windows PowerShell reads a script by the system's code page.
    const isAscii = !/[\u0080-\uffff]/.test(text);
    const quoted = `'${(isAscii ? text : escapeNonAscii(text)).replaceAll("'", "''")}'`;
    return isAscii ? quoted : `([regex]::Unescape(${quoted}))`;
  }
  if (/^[\w./-]+$/.test(text)) return text;
  return `'${shell === 'fish' ? text.replace(/['\\]/g, '\\$&') : text.replaceAll("'", "'\\''")}'`;
}

/** Spells `name` in letters, digits, `-` and `_`, differently from every other name. For files and functions. */
export function toIdentifier(name: string): string {
  return name.replace(/[^A-Za-z0-9-]/g, (character) => `_${character.charCodeAt(0).toString(16)}_`);
}
