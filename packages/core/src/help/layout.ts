// From a help document to text.
import type { HelpDocument, HelpEntry, HelpSection } from '../model/help.js';
import type { RenderOptions } from './style.js';
import { layOutUsage } from './usage.js';

/** Below this, wrapping would leave a word or less on each line. */
const MIN_TEXT_WIDTH = 11;

export function layOut(document: HelpDocument, style: RenderOptions): string {
  const entries = document.sections.flatMap((section) => section.entries);
  const helpColumn = Math.min(widestTerm(entries, style.indent, style) + 2, style.maxHelpColumn);
  const { prog } = document;
  const below = { ...style, usagePrefix: ' '.repeat(style.measure(style.usagePrefix)) };
  const otherUsage = document.otherUsage ? [layOutUsage(prog, document.otherUsage, below)] : [];
  const blocks = [
    document.usage === false ? [] : [layOutUsage(prog, document.usage, style), ...otherUsage],
    paragraph(document.description, 0, style),
    ...document.sections.map((section) => sectionLines(section, helpColumn, style)),
    paragraph(document.epilog, 0, style),
  ];
  return blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n');
}

export function paragraph(text: string | undefined, indent: number, style: RenderOptions): string[] {
  if (!text) return [];
  return indented(style.wrap(text, Math.max(style.width - indent, MIN_TEXT_WIDTH), 'paragraph'), indent, style);
}

function indented(lines: readonly string[], indent: number, { verbatim }: RenderOptions): string[] {
  const margin = ' '.repeat(indent);
  return lines.map((line) => (line || verbatim ? margin + line : line));
}

function sectionLines(
  { title, description, entries }: HelpSection,
  helpColumn: number,
  style: RenderOptions,
): string[] {
  const intro = paragraph(description, style.indent, style);
  const rows = entries.flatMap((entry) => entryLines(entry, style.indent, helpColumn, style));
  if (description === undefined && rows.length === 0) return [];
  const heading = title === undefined ? [] : [style.paint('heading', `${title}:`)];
  return heading.concat(intro, intro.length > 0 && rows.length > 0 ? [''] : [], rows);
}

export function termOf({ flags = [], label, attached }: HelpEntry, { paint }: Pick<RenderOptions, 'paint'>): string {
  if (flags.length === 0) return paint('strongShort', label ?? '');
  const names = flags.map((flag) => paint(flag.length > 2 ? 'strongLong' : 'strongShort', flag)).join(', ');
  return label === undefined ? names : `${names}${attached ? '' : ' '}${paint('strongValue', label)}`;
}

function widestTerm(entries: readonly HelpEntry[], indent: number, style: RenderOptions): number {
  return entries.reduce((widest, entry) => {
    const own = entry.alone ? 0 : indent + style.measure(termOf(entry, style));
    return Math.max(widest, own, widestTerm(entry.children ?? [], indent + style.indent, style));
  }, 0);
}

function entryLines(entry: HelpEntry, indent: number, helpColumn: number, style: RenderOptions): string[] {
  const term = ' '.repeat(indent) + termOf(entry, style);
  const text = helpWithNotes(entry);
  if (entry.alone) return [term, ...paragraph(text, indent + 2 * style.indent, style)];
  const help = text.trim() ? style.wrap(text, Math.max(style.width - helpColumn, MIN_TEXT_WIDTH), 'help') : [];
  const gap = helpColumn - style.measure(term);
  const sharesLine = text !== '' && gap >= 2;
  const first = sharesLine ? term + ' '.repeat(gap) + (help[0] ?? '') : term;
  const children = (entry.children ?? []).flatMap((child) =>
    entryLines(child, indent + style.indent, helpColumn, style),
  );
  return [first].concat(indented(sharesLine ? help.slice(1) : help, helpColumn, style), children);
}

function helpWithNotes({ help = '', notes = [] }: HelpEntry): string {
  const noteText = notes.map((note) => `(${note})`).join(' ');
  // After the last line of a list, a note would seem to be about that line.
  return help && noteText ? help + (help.includes('\n') ? '\n' : ' ') + noteText : help + noteText;
}
