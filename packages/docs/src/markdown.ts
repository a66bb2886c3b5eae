// Writes pages as one Markdown text, escaped so that it means the same in CommonMark and in MDX.
import type { CommandDescription } from '@spargear/core';
import { MESSAGES } from './messages.js';
import { type Entry, type Page, pagesOf } from './pages.js';
import { linesOf, oneLine, paragraphsOf } from './text.js';
import type { Translate } from './translate.js';

/** The characters that can start markup anywhere in a line. An underscore inside a word cannot, nor can a lone `&`. */
const INLINE_MARKUP = /[\\`*[\]{}<>|~#$]|&(?=#?\w+;)|(?<![a-z\d])_|_(?![a-z\d])/gi;

/** The start of a web address with an escape in it. GitHub would make it a link, with the backslash showing. */
const ESCAPED_ADDRESS = /(?:https?(?=:\/\/)|www(?=\.))(?=\S*\\)/gi;

/** The first letter of a line that MDX would run as JavaScript. A backslash cannot escape it, so an entity does. */
const MODULE_SYNTAX = /^(?=import\b|export\b)./;

/** Returns the Markdown for a program and all its commands. */
export function markdownOf(program: CommandDescription, translate: Translate): string {
  const blocks = pagesOf(program, translate).flatMap((page) => blocksOf(page, translate));
  return `${blocks.join('\n\n')}\n`;
}

/** Returns the headings, paragraphs, lists and code blocks of one page. */
function blocksOf(page: Page, translate: Translate): string[] {
  const { usage, examples, epilog } = page.command;
  const level = page.parent ? '##' : '#';
  const heading = (title: string): string => `${level}# ${escapeLine(oneLine(title).replace(/^./, upperCase))}`;
  return [
    `<a id="${anchorOf(page)}"></a>`,
    `${level} ${escapeLine(oneLine(page.title))}`,
    ...prose(page.description),
    ...(usage ? [codeBlock(usage, 'text')] : []),
    ...page.sections.flatMap(({ title, intro, entries }) => [
      heading(title),
      ...prose(intro),
      ...(entries.length > 0 ? [entries.map(listItem).join('\n')] : []),
    ]),
    ...(examples.length > 0 ? [heading(translate(MESSAGES.examples))] : []),
    ...examples.flatMap(({ command, help }) => [...prose(help), codeBlock(command, 'sh')]),
    ...(prose(epilog).length > 0 ? [heading(translate(MESSAGES.notes)), ...prose(epilog)] : []),
  ];
}

function anchorOf({ id }: Page): string {
  return id.toLowerCase();
}

function upperCase(text: string): string {
  return text.toUpperCase();
}

/** Formats an entry as a list item. A command's name links to its page. */
function listItem({ term, text, page }: Entry): string {
  const name = page ? `[${codeSpan(term)}](#${anchorOf(page)})` : codeSpan(term);
  const body = prose(text).join('\n\n');
  return `- ${body ? `${name}\\\n${body.replace(/^(?=.)/gm, '  ')}` : name}`;
}

/** Formats a text as paragraphs. Its line breaks are kept, by a backslash at the end of the line. */
function prose(text: string | undefined): string[] {
  return paragraphsOf(text).map((lines) => lines.map(escapeLine).join('\\\n'));
}

/** Escapes whatever Markdown or MDX would read as markup, and keeps the indent. */
function escapeLine(line: string): string {
  return line
    .replace(INLINE_MARKUP, '\\$&')
    .replace(ESCAPED_ADDRESS, '$&\\')
    .replace(MODULE_SYNTAX, (letter) => `&#${letter.charCodeAt(0)};`)
    .replace(/^[-+=:]/, '\\$&')
    .replace(/^(\d+)([.)])/, '$1\\$2')
    .replace(/^ +/, (indent) => '&nbsp;'.repeat(indent.length));
}

function codeSpan(text: string): string {
  const code = oneLine(text);
  const fence = fenceFor(code, 1);
  return code.includes('`') ? `${fence} ${code} ${fence}` : fence + code + fence;
}

function codeBlock(text: string, language: string): string {
  const fence = fenceFor(text, 3);
  return [fence + language, ...linesOf(text), fence].join('\n');
}

/** Returns a run of at least `least` backticks that is longer than any in the text. */
function fenceFor(text: string, least: number): string {
  return '`'.repeat(Math.max(least, ...Array.from(text.matchAll(/`+/g), ([run]) => run.length + 1)));
}
