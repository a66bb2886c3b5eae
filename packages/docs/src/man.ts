// Pages in the man macros.
import { type CommandDescription, DefinitionError } from '@spargear/core';
import { type Entry, type Page, pagesOf } from './pages.js';
import { prose, quoted, verbatim } from './roff.js';
import { linesOf } from './text.js';

export interface ManPageOptions {
  /** The date in the footer, as `YYYY-MM-DD`. The format demands one and the clock is not read, so it is 1970-01-01. */
  date?: string;
}

/** No hyphens inside flags, and no stretched spaces. groff wants to be told in both ways. */
const PLAIN_SETTING = ['.nr HY 0', '.ds AD l', '.nh', '.ad l'];

export function manPagesOf(program: CommandDescription, { date = '1970-01-01' }: ManPageOptions): Map<string, string> {
  if (!isDay(date)) throw new DefinitionError("toManPages: date must be a day, such as '2030-01-31'");
  const version = linesOf(program.version ?? '')[0] ?? '';
  const source = version.startsWith(program.name) ? version : `${program.name} ${version}`;
  return new Map(
    pagesOf(program).map((page) => {
      const header = `.TH ${quoted(page.id.toUpperCase())} 1 ${date} ${quoted(source)}`;
      return [`${page.id}.1`, `${[header, ...PLAIN_SETTING, ...bodyOf(page)].join('\n')}\n`];
    }),
  );
}

function isDay(date: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(date) && new Date(date).toJSON()?.startsWith(date) === true;
}

function bodyOf(page: Page): string[] {
  const { usage, examples, epilog } = page.command;
  const related = [...(page.parent ? [page.parent] : []), ...page.children];
  return [
    ...section('Name', prose(`${page.id} - ${page.summary || page.title}`)),
    ...section('Synopsis', prose(linesOf(usage ?? '').join('\n'))),
    ...section('Description', prose(page.description)),
    ...page.sections.flatMap(({ title, intro, entries }) =>
      section(title, [...prose(intro), ...entries.flatMap(item)]),
    ),
    ...section(
      'Examples',
      examples.flatMap(({ command, help }, index) => [
        ...(index > 0 ? ['.PP'] : []),
        ...prose(help),
        '.RS 4',
        ...verbatim(command),
        '.RE',
      ]),
    ),
    ...section('Notes', prose(epilog)),
    ...section(
      'See also',
      related.map(({ id }, index) => `.BR ${quoted(id)} (1)${index < related.length - 1 ? ',' : ''}`),
    ),
  ];
}

function section(title: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [`.SH ${quoted(title.toUpperCase())}`, ...lines] : [];
}

function item({ term, text }: Entry): string[] {
  return ['.TP 4', `.B ${quoted(term)}`, ...prose(text)];
}
