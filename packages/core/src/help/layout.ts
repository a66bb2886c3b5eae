// Lays a help document out as text: the usage, the description, the sections in two columns, and the epilog.
import { MESSAGES } from '../messages.js';
import type { HookContext } from '../model/context.js';
import type { HelpDocument, HelpEntry, HelpSection } from '../model/help.js';
import type { RenderOptions } from './style.js';
import { layOutUsage } from './usage.js';

/** Text is never wrapped narrower than this, which would leave a word or less on each line. */
const MIN_TEXT_WIDTH = 11;

/** The least space between a term and its help. */
const COLUMN_GAP = 2;

/** Returns the text of a document that is translated already. `translate` only punctuates the headings. */
export function layOut(document: HelpDocument, style: RenderOptions, translate: HookContext['translate']): string {
  const entries = document.sections.flatMap((section) => section.entries);
  const helpColumn = Math.min(widestTerm(entries, style.indent, style) + COLUMN_GAP, style.maxHelpColumn);
  const { prog } = document;
  const withoutPrefix = { ...style, usagePrefix: ' '.repeat(style.measure(style.usagePrefix)) };
  const otherUsage = document.otherUsage ? [layOutUsage(prog, document.otherUsage, withoutPrefix)] : [];
  const blocks = [
    document.usage === false ? [] : [layOutUsage(prog, document.usage, style), ...otherUsage],
    paragraph(document.description, 0, style),
    ...document.sections.map((section) => sectionLines(section, helpColumn, style, translate)),
    paragraph(document.epilog, 0, style),
  ];
  return blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n');
}

function paragraph(text: string | undefined, indent: number, style: RenderOptions): string[] {
  if (!text) return [];
  const lines = style.wrap(text, Math.max(style.width - indent, MIN_TEXT_WIDTH), 'paragraph');
  return lines.map((line) => indentLine(line, indent, style));
}

function indentLine(line: string, indent: number, { mode }: RenderOptions): string {
  return line || mode === 'custom' ? ' '.repeat(indent) + line : line;
}

/** Returns a section's heading, description and rows, or nothing if it has neither description nor rows. */
function sectionLines(
  { title, description, entries }: HelpSection,
  helpColumn: number,
  style: RenderOptions,
  translate: HookContext['translate'],
): string[] {
  const intro = paragraph(description, style.indent, style);
  const rows = entries.flatMap((entry) => entryLines(entry, style.indent, helpColumn, style));
  if (description === undefined && rows.length === 0) return [];
  const heading = title === undefined ? [] : [style.paint('heading', translate(MESSAGES.heading, { title }))];
  return heading.concat(intro, intro.length > 0 && rows.length > 0 ? [''] : [], rows);
}

/** Formats the left column of a row: `-o, --output FILE, --no-output`, or the name of a positional or a command. */
export function termOf(entry: HelpEntry, { paint }: Pick<RenderOptions, 'paint'>): string {
  const { label, attached, repeatable, argument } = entry;
  const flags = negativesLast(entry);
  if (flags.length === 0) return paint(argument ? 'positional' : 'command', label ?? '');
  const names = flags.map((flag) => paint(flag.length > 2 ? 'long' : 'short', flag));
  const suffix = label === undefined ? (repeatable ? '...' : '') : `${attached ? '' : ' '}${paint('value', label)}`;
  // The `--no-x` forms take no value, so the label goes before them.
  const lastPositive = flags.findLastIndex((flag) => !argument?.negativeFlags.includes(flag));
  return names.with(lastPositive, names.at(lastPositive) + suffix).join(', ');
}

/** Returns a row's flags in the order in which they are shown: each `--no-x` form after the others. */
export function negativesLast({ flags = [], argument }: HelpEntry): string[] {
  const rank = (flag: string): number => (argument?.negativeFlags.includes(flag) ? 1 : 0);
  return flags.toSorted((a, b) => rank(a) - rank(b));
}

/** Returns the column at which the widest term ends, counting the indented rows below each entry. */
function widestTerm(entries: readonly HelpEntry[], indent: number, style: RenderOptions): number {
  return entries.reduce((widest, entry) => {
    const own = entry.alone ? 0 : indent + style.measure(termOf(entry, style));
    return Math.max(widest, own, widestTerm(entry.children ?? [], indent + style.indent, style));
  }, 0);
}

/** Returns the lines of one row and its children. The help starts beside the term if there is room, or else below it. */
function entryLines(entry: HelpEntry, indent: number, helpColumn: number, style: RenderOptions): string[] {
  const term = ' '.repeat(indent) + termOf(entry, style);
  const belowTerm = indent + 2 * style.indent;
  if (entry.alone) return [term, ...paragraph(helpWithNotes(entry), belowTerm, style)];
  const helpAt = (column: number): readonly string[] =>
    helpLines(entry, Math.max(style.width - column, MIN_TEXT_WIDTH), style);
  const overflows = (lines: readonly string[], column: number): number =>
    lines.filter((line) => column + style.measure(line) > style.width).length;
  const usual = helpAt(helpColumn);
  // A name that is too wide for the help column, such as a variable's, moves the whole help left if it fits there.
  const tooWide = isBuiltInWrap(style) ? overflows(usual, helpColumn) : 0;
  const movesLeft = tooWide > 0 && overflows(helpAt(belowTerm), belowTerm) < tooWide;
  const [help, column] = movesLeft ? [helpAt(belowTerm), belowTerm] : [usual, helpColumn];
  const gap = column - style.measure(term);
  const sharesLine = helpWithNotes(entry) !== '' && gap >= COLUMN_GAP;
  return [
    sharesLine ? term + ' '.repeat(gap) + (help[0] ?? '') : term,
    ...help.slice(sharesLine ? 1 : 0).map((line) => indentLine(line, column, style)),
    ...(entry.children ?? []).flatMap((child) => entryLines(child, indent + style.indent, helpColumn, style)),
  ];
}

function isBuiltInWrap({ mode }: RenderOptions): boolean {
  return mode === 'smart' || mode === 'fill';
}

/** Wraps an entry's help and notes to `width`. */
function helpLines(entry: HelpEntry, width: number, style: RenderOptions): readonly string[] {
  const { help = '', notes = [] } = entry;
  const wrap = (text: string): readonly string[] => (text.trim() ? style.wrap(text, width, 'help') : []);
  if (!isBuiltInWrap(style) || notes.some((note) => /[\n\t]/.test(note))) return wrap(helpWithNotes(entry));
  const lines = [...wrap(help)];
  let startsLine = lines.length === 0 || (style.mode === 'smart' && help.includes('\n'));
  for (const piece of notes.flatMap((note) => piecesOf(`(${note})`, width, style))) {
    if (startsLine || style.measure(`${lines.at(-1)} ${piece}`) > width) lines.push(piece);
    else lines.push(`${lines.pop()} ${piece}`);
    startsLine = false;
  }
  return lines;
}

/** Keeps a note in one piece if a line can hold it. Otherwise splits it at spaces, but never after its label. */
function piecesOf(note: string, width: number, { measure }: RenderOptions): string[] {
  return measure(note) <= width ? [note] : note.match(/^[^:：]*[:：] *\S*|\S+/g)!;
}

/** Joins an entry's help and notes. After a help of several lines, notes start a line, or they would seem part of the last. */
function helpWithNotes({ help = '', notes = [] }: HelpEntry): string {
  const noteText = notes.map((note) => `(${note})`).join(' ');
  return help && noteText ? help + (help.includes('\n') ? '\n' : ' ') + noteText : help + noteText;
}
