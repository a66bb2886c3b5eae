// How a program's name is written into a script.
import type { Shell } from './shells.js';

/** Writes `text` as one word of a script, in which the shell expands nothing. */
export function literal(text: string, shell: Shell): string {
  if (/^[\w./-]+$/.test(text)) return text;
  return `'${shell === 'fish' ? text.replace(/['\\]/g, '\\$&') : text.replaceAll("'", "'\\''")}'`;
}

/** Spells `name` in letters, digits, `-` and `_`, differently from every other name. For files and functions. */
export function slug(name: string): string {
  return name.replace(/[^A-Za-z0-9-]/g, (character) => `_${character.charCodeAt(0).toString(16)}_`);
}
