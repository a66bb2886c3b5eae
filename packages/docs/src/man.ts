// Pages in the man macros.
import { type CommandDescription, DefinitionError } from '@spargear/core';
import { type Entry, type Page, pagesOf } from './pages.js';
import { prose, quoted, verbatim } from './roff.js';
import { linesOf } from './text.js';

export interface ManPageOptions {
  /** The date in the footer, as `YYYY-MM-DD`. The format demands one and the clock is not read, so it is 1970-01-01. */
  date?: string;
  /** The section of the manual, such as 8 or `'1m'`. Default 1. */
  section?: number | string;
}

/** No hyphens inside flags, and no stretched spaces. groff wants to be told in both ways. */
const PLAIN_LAYOUT = ['.nr HY 0', '.ds AD l', '.nh', '.ad l'];

export function manPagesOf(program: CommandDescription, options: ManPageOptions): Map<string, string> {
  const { date = '1970-01-01', section = 1 } = options;
  if (!isDay(date)) throw new DefinitionError("toManPages: date must be a day, such as '2030-01-31'");
  if (!/^[1-9](?:[a-z][a-z\d]*)?$/i.test(String(section)))
    throw new DefinitionError("toManPages: section must be from 1 to 9, perhaps with a suffix, as in '1m'");
  const version = linesOf(program.version ?? '')[0] ?? '';
  const source = version.startsWith(program.name) ? version : `${program.name} ${version}`;
  return new Map(
    pagesOf(program).map((page) => {
      const header = `.TH ${quoted(page.id.toUpperCase())} ${section} ${date} ${quoted(source)}`;
      return [`${page.id}.${section}`, `${[header, ...PLAIN_LAYOUT, ...bodyOf(page, section)].join('\n')}\n`];
    }),
  );
}

function isDay(date: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(date) && new Date(date).toJSON()?.startsWith(date) === true;
}

function bodyOf(page: Page, section: number | string): string[] {
  const { usage, examples, epilog } = page.command;
  const related = [...(page.parent ? [page.parent] : []), ...page.children];
  return [
    ...manSection('Name', prose(`${page.id} - ${page.summary || page.title}`)),
    ...manSection('Synopsis', prose(linesOf(usage ?? '').join('\n'))),
    ...manSection('Description', prose(page.description)),
    ...page.sections.flatMap(({ title, intro, entries }) =>
      manSection(title, [...prose(intro), ...entries.flatMap(item)]),
    ),
    ...manSection(
      'Examples',
      examples.flatMap(({ command, help }, index) => [
        ...(index > 0 ? ['.PP'] : []),
        ...prose(help),
        '.RS 4',
        ...verbatim(command),
        '.RE',
      ]),
    ),
    ...manSection('Notes', prose(epilog)),
    ...manSection(
      'See also',
      related.map(({ id }, index) => `.BR ${quoted(id)} (${section})${index < related.length - 1 ? ',' : ''}`),
    ),
  ];
}

function manSection(title: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [`.SH ${quoted(title.toUpperCase())}`, ...lines] : [];
}

function item({ term, text }: Entry): string[] {
  return ['.TP 4', `.B ${quoted(term)}`, ...prose(text)];
}
