// From a help document to text.
import type { HelpDocument, HelpEntry, HelpSection } from '../model/help.js';
import type { Page } from './style.js';
import { layOutUsage } from './usage.js';

/** Below this, wrapping would leave a word or less on each line. */
const NARROWEST_TEXT = 11;

export function layOut(document: HelpDocument, page: Page): string {
  const entries = document.sections.flatMap((section) => section.entries);
  const helpColumn = Math.min(widestTerm(entries, page.indent, page) + 2, page.maxHelpColumn);
  const { prog } = document;
  const below = { ...page, usagePrefix: ' '.repeat(page.measure(page.usagePrefix)) };
  const otherUsage = document.otherUsage ? [layOutUsage(prog, document.otherUsage, below)] : [];
  const blocks = [
    document.usage === false ? [] : [layOutUsage(prog, document.usage, page), ...otherUsage],
    paragraph(document.description, 0, page),
    ...document.sections.map((section) => sectionLines(section, helpColumn, page)),
    paragraph(document.epilog, 0, page),
  ];
  return blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n');
}

export function paragraph(text: string | undefined, indent: number, page: Page): string[] {
  if (!text) return [];
  return indented(page.wrap(text, Math.max(page.width - indent, NARROWEST_TEXT), 'paragraph'), indent, page);
}

function indented(lines: readonly string[], indent: number, { verbatim }: Page): string[] {
  const margin = ' '.repeat(indent);
  return lines.map((line) => (line || verbatim ? margin + line : line));
}

function sectionLines({ title, description, entries }: HelpSection, helpColumn: number, page: Page): string[] {
  const intro = paragraph(description, page.indent, page);
  const rows = entries.flatMap((entry) => entryLines(entry, page.indent, helpColumn, page));
  if (description === undefined && rows.length === 0) return [];
  const heading = title === undefined ? [] : [page.paint('heading', `${title}:`)];
  return heading.concat(intro, intro.length > 0 && rows.length > 0 ? [''] : [], rows);
}

export function termOf({ flags = [], label, attached }: HelpEntry, { paint }: Pick<Page, 'paint'>): string {
  if (flags.length === 0) return paint('strongShort', label ?? '');
  const names = flags.map((flag) => paint(flag.length > 2 ? 'strongLong' : 'strongShort', flag)).join(', ');
  return label === undefined ? names : `${names}${attached ? '' : ' '}${paint('strongValue', label)}`;
}

function widestTerm(entries: readonly HelpEntry[], indent: number, page: Page): number {
  return entries.reduce((widest, entry) => {
    const own = entry.alone ? 0 : indent + page.measure(termOf(entry, page));
    return Math.max(widest, own, widestTerm(entry.children ?? [], indent + page.indent, page));
  }, 0);
}

function entryLines(entry: HelpEntry, indent: number, helpColumn: number, page: Page): string[] {
  const term = ' '.repeat(indent) + termOf(entry, page);
  const text = helpWithNotes(entry);
  if (entry.alone) return [term, ...paragraph(text, indent + 2 * page.indent, page)];
  const help = text.trim() ? page.wrap(text, Math.max(page.width - helpColumn, NARROWEST_TEXT), 'help') : [];
  const gap = helpColumn - page.measure(term);
  const sharesLine = text !== '' && gap >= 2;
  const first = sharesLine ? term + ' '.repeat(gap) + (help[0] ?? '') : term;
  const children = (entry.children ?? []).flatMap((child) => entryLines(child, indent + page.indent, helpColumn, page));
  return [first].concat(indented(sharesLine ? help.slice(1) : help, helpColumn, page), children);
}

function helpWithNotes({ help = '', notes = [] }: HelpEntry): string {
  const remarks = notes.map((note) => `(${note})`).join(' ');
  // After the last line of a list, a note would seem to be about that line.
  return help && remarks ? help + (help.includes('\n') ? '\n' : ' ') + remarks : help + remarks;
}
