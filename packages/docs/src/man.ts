// Writes pages as man pages, in roff's `man` macros.
import { type CommandDescription, DefinitionError } from '@spargear/core';
import { MESSAGES } from './messages.js';
import { type Entry, type Page, pagesOf } from './pages.js';
import { prose, quoted, verbatim } from './roff.js';
import { linesOf } from './text.js';
import type { Translate } from './translate.js';

/** The options of `toManPages`. */
export interface ManPageOptions {
  /** The date in each page's footer, as `YYYY-MM-DD`. Default `'1970-01-01'`, so that the output is reproducible. */
  date?: string;
  /** The section of the manual, such as 8 or `'1m'`. Default 1. */
  section?: number | string;
}

/** Turns off hyphenation, which would split flags, and justification. groff needs both the settings and the requests. */
const PLAIN_LAYOUT = ['.nr HY 0', '.ds AD l', '.nh', '.ad l'];

/** Checks the options, and returns each command's man page by file name. */
export function manPagesOf(
  program: CommandDescription,
  options: ManPageOptions,
  translate: Translate,
): Map<string, string> {
  const { date = '1970-01-01', section = 1 } = options;
  if (!isDay(date)) throw new DefinitionError("toManPages: date must be a day, such as '2030-01-31'");
  if (!/^[1-9](?:[a-z][a-z\d]*)?$/i.test(String(section)))
    throw new DefinitionError("toManPages: section must be from 1 to 9, perhaps with a suffix, as in '1m'");
  const version = linesOf(program.version ?? '')[0] ?? '';
  const source = version.startsWith(program.name) ? version : `${program.name} ${version}`;
  return new Map(
    pagesOf(program, translate).map((page) => {
      const header = `.TH ${quoted(page.id.toUpperCase())} ${section} ${date} ${quoted(source)}`;
      return [
        `${page.id}.${section}`,
        `${[header, ...PLAIN_LAYOUT, ...bodyOf(page, section, translate)].join('\n')}\n`,
      ];
    }),
  );
}

/** Whether a text is a date of the form `YYYY-MM-DD` that exists. */
function isDay(date: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(date) && new Date(date).toJSON()?.startsWith(date) === true;
}

/** Returns the lines of a page after its header. `section` is the section of the manual. */
function bodyOf(page: Page, section: number | string, translate: Translate): string[] {
  const { usage, examples, epilog } = page.command;
  const related = [...(page.parent ? [page.parent] : []), ...page.children];
  return [
    ...manSection(translate(MESSAGES.name), prose(`${page.id} - ${page.summary || page.title}`)),
    ...manSection(translate(MESSAGES.synopsis), prose(linesOf(usage ?? '').join('\n'))),
    ...manSection(translate(MESSAGES.description), prose(page.description)),
    ...page.sections.flatMap(({ title, intro, entries }) =>
      manSection(title, [...prose(intro), ...entries.flatMap(item)]),
    ),
    ...manSection(
      translate(MESSAGES.examples),
      examples.flatMap(({ command, help }, index) => [
        ...(index > 0 ? ['.PP'] : []),
        ...prose(help),
        '.RS 4',
        ...verbatim(command),
        '.RE',
      ]),
    ),
    ...manSection(translate(MESSAGES.notes), prose(epilog)),
    ...manSection(
      translate(MESSAGES.seeAlso),
      related.map(({ id }, index) => `.BR ${quoted(id)} (${section})${index < related.length - 1 ? ',' : ''}`),
    ),
  ];
}

/** Puts a heading above some lines, or returns nothing if there are none. */
function manSection(title: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [`.SH ${quoted(title.toUpperCase())}`, ...lines] : [];
}

/** Formats an entry as a bold term with its text indented below. */
function item({ term, text }: Entry): string[] {
  return ['.TP 4', `.B ${quoted(term)}`, ...prose(text)];
}
