// Writes the candidates in the form that each shell inserts. A candidate only ever adds to what was typed, so the
// user's own quotes, `~/` and `$VARIABLES` stay on the line.
import type { Completion } from '@spargear/core';
import { folderOf } from './files.js';
import type { Word } from '../words/posix.js';
import { nuWord } from '../words/nu.js';
import { REPLY_PREFIX, REPLACES } from '../protocol.js';
import { escapeNonAscii, pwshInsertion } from '../words/pwsh.js';
import type { Shell } from '../shells.js';

export interface Cursor {
  readonly shell: Shell;
  readonly word: Word;
  /** The end of the line that bash or PowerShell replaces. For bash it starts after any `=`, `:` or open quote. */
  readonly tail: string;
  /** For bash: what it will do with the candidates. */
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
  // Left to itself, bash would insert `a\` as the common start of `a\ b` and `a\*`.
  if (cursor.mode === BASH_INSERTS && entries.length > 1) {
    entries.push({ value: entries.map(({ value }) => value).reduce(commonStart), partial: true });
  }
  // Lists show `b`, not `--out=a/b`.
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
  // The empty line ends any that the program left unfinished.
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

function insertionOf(rest: string, partial: boolean, { shell, word, tail }: Cursor): string {
  switch (shell) {
    case 'bash':
      return bashInsertion(rest, partial, word, tail);
    case 'zsh':
      // The script sets aside everything up to the last slash.
      return word.unexpanded.slice(word.unexpanded.lastIndexOf('/') + 1) + rest;
    case 'fish':
      return word.unexpanded + rest;
    default:
      // Nushell adds neither quotes nor a space.
      return nuWord(word, rest) + (partial ? '' : ' ');
  }
}

/** bash alone inserts candidates as they are, so they are quoted here. */
function bashInsertion(rest: string, partial: boolean, { quote, endsInBackslash }: Word, tail: string): string {
  let kept = endsInBackslash ? tail.slice(0, -1) : tail;
  // Under `sudo`, bash-completion passes the `=` or `:` itself as the tail, though bash will not replace it.
  if (!quote && /^[=:]+$/.test(kept)) kept = '';
  if (!quote) return kept + rest.replace(/[^\w%+,./:=@\u0080-\uffff-]/g, '\\$&');

  // No backslash hides a `!` between double quotes, so it goes outside them.
  const inner =
    quote === "'" ? rest.replaceAll("'", "'\\''") : rest.replace(/["$\\`]/g, '\\$&').replaceAll('!', '"\\!"');
  // Readline takes a quote at either end for the one that opens or closes the word.
  const quoted = kept + inner;
  return (quoted.startsWith(quote) ? quote : '') + quoted + (!partial && quoted.endsWith(quote) ? quote : '');
}

/** The first line, without colours. */
function summaryOf(description: string): string {
  const line = description.trim().split('\n', 1)[0]!;
  return line
    .replace(/\x1b\[[\d;]*m/g, '')
    .split(CONTROLS)
    .join(' ')
    .trim();
}
