// How a line that is being typed is shown.
import type * as Clack from '@clack/prompts';
import { promptPrefix } from '../question.js';
import { charactersOf, type Line } from './line.js';
import type { Session } from './session.js';

export interface View {
  /** Shows the question on a fresh line. */
  open(): void;
  draw(line: Line): void;
  /** Says what is wrong, and starts the line afresh. */
  showError(reason: string): void;
  /** Leaves the text on the screen, and goes to the next line. */
  close(text: string): void;
}

const WIDE = /[\p{sc=Han}\p{sc=Hangul}\u3000-\u30ff\uff01-\uff60\uffe0-\uffe6\p{Emoji_Presentation}\ufe0f]/u;
/** How much of a long answer stays on the screen. */
const MOST_KEPT = 400;

/** In clack's style. Only the part around the cursor is drawn, on one row, so a long paste costs no more than a word. */
export function styledView(session: Session, clack: typeof Clack, message: string, secret: boolean): View {
  const lead = `\r${clack.S_BAR}  `;
  const shown = (text: string): string[] =>
    charactersOf(printable(text)).map((character) => (secret ? clack.S_PASSWORD_MASK : character));
  return {
    open() {
      session.write(`${clack.S_BAR}\n${clack.S_STEP_SUBMIT}  ${message}\n`);
      session.write('\x1b[?25l');
    },
    draw({ before, after }) {
      const room = Math.max(session.columns - 6, 2);
      const [cursor = ' ', ...rest] = shown(after.slice(0, 2 * room));
      const left = fitting(shown(before.slice(-2 * room)).reverse(), room - Math.min(rest.length, room >> 2)).reverse();
      const right = fitting(rest, room - widthOf(left));
      session.write(`${lead}${left.join('')}\x1b[7m${cursor}\x1b[27m${right.join('')}\x1b[K`);
    },
    showError: (reason) => session.write(`\r${clack.S_STEP_ERROR}  ${reason}\x1b[K\n`),
    close(text) {
      const start = shown(text.slice(0, MOST_KEPT)).slice(0, secret ? session.columns - 6 : undefined);
      session.write(`${lead}${start.join('')}${!secret && text.length > MOST_KEPT ? '...' : ''}\x1b[K\n`);
    },
  };
}

/** For a terminal that can only add to a line, and take from its end. A secret shows nothing. */
export function plainView(session: Session, message: string, secret: boolean): View {
  let onScreen = '';
  const show = (text: string): void => {
    const wanted = secret ? '' : printable(text);
    let same = 0;
    while (same < onScreen.length && onScreen[same] === wanted[same]) same++;
    session.write('\b \b'.repeat(widthOf(charactersOf(onScreen.slice(same)))) + wanted.slice(same));
    onScreen = wanted;
  };
  return {
    open() {
      onScreen = '';
      session.write(promptPrefix(message));
    },
    draw: ({ before }) => show(before),
    showError(reason) {
      onScreen = '';
      session.write(`\n${reason}\n${promptPrefix(message)}`);
    },
    close(text) {
      show(text);
      session.write('\n');
    },
  };
}

function printable(text: string): string {
  return text.replace(/[\t\n]/g, ' ').replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, '?');
}

function widthOf(characters: readonly string[]): number {
  return characters.reduce((width, character) => width + (WIDE.test(character) ? 2 : 1), 0);
}

function fitting(characters: readonly string[], room: number): string[] {
  let width = 0;
  return characters.filter((character) => (width += widthOf([character])) <= room);
}
