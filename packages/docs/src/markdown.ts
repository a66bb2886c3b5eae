// Pages as Markdown that means the same in CommonMark and in MDX.
import type { CommandDescription } from '@spargear/core';
import { type Entry, type Page, pagesOf } from './pages.js';
import { linesOf, oneLine, paragraphsOf } from './text.js';

/** What could start markup anywhere. An underscore inside a word cannot, nor an `&` that starts no entity. */
const INLINE_MARKUP = /[\\`*[\]{}<>|~#$]|&(?=#?\w+;)|(?<![a-z\d])_|_(?![a-z\d])/gi;

/** GitHub's Markdown would make a link of such an address, backslashes and all. */
const ESCAPED_ADDRESS = /(?:https?(?=:\/\/)|www(?=\.))(?=\S*\\)/gi;

/** MDX takes such a line for JavaScript. No backslash can escape a letter, so it is written by number. */
const MODULE_SYNTAX = /^(?=import\b|export\b)./;

export function markdownOf(program: CommandDescription): string {
  return `${pagesOf(program).flatMap(blocksOf).join('\n\n')}\n`;
}

function blocksOf(page: Page): string[] {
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
    ...(examples.length > 0 ? [heading('Examples')] : []),
    ...examples.flatMap(({ command, help }) => [...prose(help), codeBlock(command, 'sh')]),
    ...(prose(epilog).length > 0 ? [heading('Notes'), ...prose(epilog)] : []),
  ];
}

function anchorOf({ id }: Page): string {
  return id.toLowerCase();
}

function upperCase(text: string): string {
  return text.toUpperCase();
}

function listItem({ term, text, page }: Entry): string {
  const name = page ? `[${codeSpan(term)}](#${anchorOf(page)})` : codeSpan(term);
  const body = prose(text).join('\n\n');
  return `- ${body ? `${name}\\\n${body.replace(/^(?=.)/gm, '  ')}` : name}`;
}

/** A backslash at the end of a line keeps the break. */
function prose(text: string | undefined): string[] {
  return paragraphsOf(text).map((lines) => lines.map(escapeLine).join('\\\n'));
}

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

/** More backticks than any run of them in the text. */
function fenceFor(text: string, least: number): string {
  return '`'.repeat(Math.max(least, ...Array.from(text.matchAll(/`+/g), ([run]) => run.length + 1)));
}
