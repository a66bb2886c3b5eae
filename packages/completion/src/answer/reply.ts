// Formats the reply to a TAB, with each candidate quoted as that shell needs it. A candidate only ever adds to what was
// typed, so the user's own quotes, `~/` and `$VARIABLES` stay on the line. protocol.ts describes the fields.
import type { Completion } from '@spargear/core';
import { folderOf } from './files.js';
import type { Word } from '../words/word.js';
import { nuWord } from '../words/nu.js';
import { REPLY_PREFIX, REPLACES } from '../protocol.js';
import { escapeNonAscii, pwshInsertion } from '../words/pwsh.js';
import type { Shell } from '../shells.js';

/** The word that is being completed, and how the shell will replace it. */
export interface Cursor {
  readonly shell: Shell;
  readonly word: Word;
  /** The end of the line that bash or PowerShell replaces. For bash it starts after any `=`, `:` or open quote. */
  readonly tail: string;
  /** bash's `COMP_TYPE`, which says whether it will insert a candidate or list them all. */
  readonly mode: string | undefined;
}

const BASH_INSERTS = '9';
const BASH_LISTS = '63';
const CONTROLS = /[\x00-\x1f\x7f-\x9f]/;

export function formatReply({ lead, candidates }: Completion, cursor: Cursor): string {
  const { text } = cursor.word;
  const entries = candidates
    .map((candidate) => ({ ...candidate, value: lead + candidate.value }))
    .filter(({ value }) => value !== '' && !CONTROLS.test(value));
  // Add the common start as a candidate. bash would compute it from the quoted forms: `a\` for `a\ b` and `a\*`.
  if (cursor.mode === BASH_INSERTS && entries.length > 1) {
    entries.push({ value: entries.map(({ value }) => value).reduce(commonStart), partial: true });
  }
  // A label leaves out the option and the folder, so that a list shows `b` for `--out=a/b`.
  const labelStart = Math.max(lead.length, folderOf(text).length);
  const lines = entries.map(({ value, partial = false, description = '' }) => {
    const label = value.slice(labelStart) || value;
    const rest = value.slice(text.length);
    const [kind, insertion] =
      cursor.shell === 'pwsh'
        ? pwshInsertion(cursor.word, cursor.tail, { rest, partial, isAlone: entries.length === 1 })
        : [partial ? 'partial' : 'word', cursor.mode === BASH_LISTS ? label : insertionOf(rest, partial, cursor)];
    return `${[REPLY_PREFIX, kind, insertion, label, summaryOf(description)].join('\t')}\n`;
  });
  // The first line break ends any line that the program has printed and left unfinished.
  const reply = `\n${lines.join('')}`;
  return cursor.shell === 'pwsh'
    ? `${escapeNonAscii(reply)}${REPLACES}\t${cursor.tail.length}\t${cursor.word.quote}\n`
    : reply;
}

function commonStart(one: string, other: string): string {
  let start = '';
  for (const character of one) {
    if (!other.startsWith(character, start.length)) break;
    start += character;
  }
  return start;
}

/** The text that the shell puts on the line for a candidate. `rest` is what the candidate adds to the typed word. */
function insertionOf(rest: string, partial: boolean, { shell, word, tail }: Cursor): string {
  switch (shell) {
    case 'bash':
      return bashInsertion(rest, partial, word, tail);
    case 'zsh':
      // zsh replaces only what follows the last slash: the script tells it so with `compset`.
      return word.unexpanded.slice(word.unexpanded.lastIndexOf('/') + 1) + rest;
    case 'fish':
      return word.unexpanded + rest;
    default:
      // Nushell adds neither quotes nor a space.
      return nuWord(word, rest) + (partial ? '' : ' ');
  }
}

/** Quotes a candidate for bash, which inserts it unchanged, to suit any quote that the user has opened. */
function bashInsertion(rest: string, partial: boolean, { quote, endsInBackslash }: Word, tail: string): string {
  let kept = endsInBackslash ? tail.slice(0, -1) : tail;
  // Under `sudo`, bash-completion passes the `=` or `:` itself as the tail, though bash will not replace it.
  if (!quote && /^[=:]+$/.test(kept)) kept = '';
  if (!quote) return kept + rest.replace(/[^\w%+,./:=@\u0080-\uffff-]/g, '\\$&');

  // Between double quotes a `!` cannot be escaped from history expansion, so it is put outside them.
  const inner =
    quote === "'" ? rest.replaceAll("'", "'\\''") : rest.replace(/["$\\`]/g, '\\$&').replaceAll('!', '"\\!"');
  // Readline mistakes a quote at either end of the text for the word's own quote, and drops it, so it is doubled.
  const quoted = kept + inner;
  return (quoted.startsWith(quote) ? quote : '') + quoted + (!partial && quoted.endsWith(quote) ? quote : '');
}

/** The first line of a description, without colours or control characters. */
function summaryOf(description: string): string {
  const line = description.trim().split('\n', 1)[0]!;
  return line
    .replace(/\x1b\[[\d;]*m/g, '')
    .split(CONTROLS)
    .join(' ')
    .trim();
}
