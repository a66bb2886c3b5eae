// How names are written in a script.
import type { Shell } from '../shells.js';

/** Of the scripts. Any change to one needs a new number, and fixtures of its own in the tests. */
export const FORMAT = 2;

/** Starts the name of what all programs' scripts share. The format in it keeps apart those of other releases. */
export const SHARED = `_spargear${FORMAT}`;

/** npx's own options that may stand before a program's name. Others, such as `--package`, can change what it runs. */
export const NPX_OPTIONS = ['-y', '--yes', '--no', '--no-install', '--offline', '--'];

/** Writes `text` as one word of a script, in which the shell expands nothing. */
export function literal(text: string, shell: Shell): string {
  if (shell === 'nu') return JSON.stringify(text);
  if (/^[\w./-]+$/.test(text)) return text;
  return `'${shell === 'fish' ? text.replace(/['\\]/g, '\\$&') : text.replaceAll("'", "'\\''")}'`;
}

/** Spells `name` in letters, digits, `-` and `_`, differently from every other name. For files and functions. */
export function slug(name: string): string {
  return name.replace(/[^A-Za-z0-9-]/g, (character) => `_${character.charCodeAt(0).toString(16)}_`);
}
