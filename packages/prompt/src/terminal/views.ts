// Draws a question and its reply: styled and redrawn in place, or as plain lines for dumb terminals and screen readers.
import { cellWidth, type WholeIo, wrapText } from '@spargear/core';
import { promptPrefix } from '../question.js';
import { charactersOf, type Line, textOf } from './line.js';
import type { ChoiceList } from './list.js';
import type { Session } from './session.js';

export interface View {
  /** Before `open`: shows why the previous reply was rejected. */
  showError(message: string): void;
  /** Shows the question, on a new line. */
  open(): void;
  /** Shows the reply as it stands. */
  draw(line: Line): void;
  /** While the question is open: shows an error, and starts the reply afresh below it. */
  retry(message: string): void;
  /** Leaves `text` on the screen as the reply, and goes to the next line. */
  close(text: string): void;
}

const UNICODE = { bar: '│', question: '◇', error: '▲', mask: '▪', on: '●', off: '○', tick: '◼', box: '◻', cut: '…' };
const ASCII = { bar: '|', question: '?', error: '!', mask: '*', on: '*', off: '.', tick: 'x', box: '_', cut: '~' };
const [CYAN, YELLOW, DIM] = [36, 33, 2];

/** The columns that a row cannot use: the bar and its gap, the cursor, and spare ones that keep it from wrapping. */
const MARGIN = 6;
/** The rows that a list leaves for the question, the wrapped highlighted choice, the help on keys and the typed text. */
const RESERVED_ROWS = 9;
/** How many rows the highlighted choice may wrap over. Every other choice is cut to one row. */
const MAX_CHOICE_ROWS = 3;
/** How many characters of a long reply stay on the screen. */
const MAX_ECHO = 400;

interface Style {
  readonly symbols: typeof UNICODE;
  paint(color: number, text: string): string;
}

function styleFor({ env }: WholeIo): Style {
  // The fonts of the Linux console and of the old Windows console lack the symbols.
  const isOldWindows = process.platform === 'win32' && !env['WT_SESSION'] && !env['TERM_PROGRAM'] && !env['TERM'];
  const hasColor = !env['NO_COLOR'] && env['FORCE_COLOR'] !== '0';
  return {
    symbols: isOldWindows || env['TERM'] === 'linux' ? ASCII : UNICODE,
    paint: (color, text) => (hasColor ? `\x1b[${color}m${text}\x1b[0m` : text),
  };
}

/** Writes the question once, and redraws the rows below it: the list of choices, if any, and the typed text. */
export function styledView(
  session: Session,
  message: string,
  secret: boolean,
  menu?: { readonly list: ChoiceList; readonly keyHelp: string },
): View {
  const style = styleFor(session.io);
  const { symbols, paint } = style;
  const bar = paint(DIM, symbols.bar);
  const width = (): number => Math.max(session.columns - MARGIN, 2);
  const display = (text: string): string[] =>
    charactersOf(printable(text)).map((character) => (secret ? symbols.mask : character));
  const errorRow = (error: string): string => `${paint(YELLOW, symbols.error)}  ${error}`;

  // No row that will be redrawn may wrap, so the count of rows says how far up the next redraw starts.
  let rowsDrawn = 0;
  function redraw(rows: readonly string[], end = ''): void {
    const up = rowsDrawn > 1 ? `\x1b[${rowsDrawn - 1}A` : '';
    session.write(`\r${up}${rows.join('\x1b[K\n')}\x1b[J${end}`);
    rowsDrawn = end ? 0 : rows.length;
  }

  return {
    showError: (error) => session.write(`${errorRow(error)}\n`),
    open() {
      session.write(`${bar}\n${paint(CYAN, symbols.question)}  ${message}\n`);
      session.hideCursor();
    },
    draw(line) {
      const text = textOf(line);
      const rows = menu ? listRows(menu.list, text, width(), session.rows - RESERVED_ROWS, style) : [];
      if (menu) rows.push(...wrapText(menu.keyHelp, width(), 'fill').map((row) => paint(DIM, row)));
      if (!menu || text) rows.push(inputRow(line, width(), display));
      redraw(rows.slice(0, session.rows).map((row) => `${bar}  ${row}`));
    },
    retry: (error) => redraw([errorRow(error)], '\n'),
    close(text) {
      const start = display(text.slice(0, MAX_ECHO)).slice(0, secret ? width() : undefined);
      redraw([`${bar}  ${start.join('')}${!secret && text.length > MAX_ECHO ? '...' : ''}`], '\n');
    },
  };
}

/** The part of the typed text around the cursor that fits in one row. So a long paste costs no more than a word. */
function inputRow({ before, after }: Line, width: number, display: (text: string) => string[]): string {
  const [cursor = ' ', ...rest] = display(after.slice(0, 2 * width));
  const roomBefore = width - Math.min(rest.length, width >> 2);
  const left = takeFitting(display(before.slice(-2 * width)).reverse(), roomBefore)
    .reverse()
    .join('');
  const right = takeFitting(rest, width - cellWidth(left)).join('');
  return `${left}\x1b[7m${cursor}\x1b[27m${right}`;
}

/** The choices around the highlighted one, with their hints in a column. A long list ends with the position in it. */
function listRows(list: ChoiceList, text: string, width: number, height: number, { symbols, paint }: Style): string[] {
  const { choices, question } = list;
  const { highlighted, selected } = list.state(text);
  const count = Math.min(choices.length, Math.max(height, 2));
  const first = Math.max(0, Math.min(highlighted - (count >> 1), choices.length - count));
  const shown = choices.slice(first, first + count);
  const labels = shown.map(({ label }) => printable(question.kind === 'yes-no' ? capitalize(label) : label));
  const hintColumn = Math.max(...labels.map((label) => cellWidth(label))) + 2;
  const [on, off] = question.several ? [symbols.tick, symbols.box] : [symbols.on, symbols.off];
  const room = Math.max(width - 3, 2);

  const rows = shown.flatMap((choice, index) => {
    const label = labels[index]!;
    const mark = selected.has(choice) ? on : off;
    const hint = printable(choice.hint ?? '');
    const lead = hint ? label + ' '.repeat(hintColumn - cellWidth(label)) : label;
    if (first + index !== highlighted) return `  ${mark} ${truncate(lead + hint, room, symbols.cut)}`;
    // A hint wraps in its own column, unless the labels leave it too little room.
    const wrapped =
      hint && hintColumn <= room / 2
        ? wrapText(hint, room - hintColumn, 'fill').map((row, at) => (at === 0 ? lead : ' '.repeat(hintColumn)) + row)
        : wrapText(lead + hint, room, 'fill');
    const [start = '', ...rest] = wrapped.slice(0, MAX_CHOICE_ROWS);
    return [`> ${mark} ${start}`, ...rest.map((row) => `    ${row}`)].map((row) => paint(CYAN, row));
  });
  return count < choices.length ? [...rows, paint(DIM, `${highlighted + 1}/${choices.length}`)] : rows;
}

/** Writes no escape codes: it only adds to the line, and erases from its end. A secret shows nothing at all. */
export function plainView(session: Session, message: string, secret: boolean): View {
  let onScreen = '';
  function show(text: string): void {
    const wanted = secret ? '' : printable(text);
    let same = 0;
    while (same < onScreen.length && onScreen[same] === wanted[same]) same++;
    session.write('\b \b'.repeat(cellWidth(onScreen.slice(same))) + wanted.slice(same));
    onScreen = wanted;
  }
  function open(): void {
    onScreen = '';
    session.write(promptPrefix(message));
  }
  return {
    showError: (error) => session.write(`${error}\n`),
    open,
    draw: ({ before }) => show(before),
    retry(error) {
      session.write(`\n${error}\n`);
      open();
    },
    close(text) {
      show(text);
      session.write('\n');
    },
  };
}

/** Replaces the characters that would move the cursor, or change the direction of the text. */
function printable(text: string): string {
  return text.replace(/[\t\n]/g, ' ').replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, '?');
}

function capitalize(text: string): string {
  return text.replace(/^./u, (letter) => letter.toUpperCase());
}

function truncate(text: string, width: number, ellipsis: string): string {
  return cellWidth(text) <= width ? text : takeFitting(charactersOf(text), width - 1).join('') + ellipsis;
}

/** The first characters that fit in `width` columns. */
function takeFitting(characters: readonly string[], width: number): string[] {
  let used = 0;
  return characters.filter((character) => (used += cellWidth(character)) <= width);
}
