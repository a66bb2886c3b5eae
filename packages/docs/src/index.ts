// The public functions: each describes a parser, and hands the description to one of the two formats.
import { type CommandDescription, type MessageValues, toEnglish } from '@spargear/core';
import { manPagesOf, type ManPageOptions } from './man.js';
import { markdownOf } from './markdown.js';
import type { Translate } from './translate.js';

export type { ManPageOptions };

/** Any `ArgumentParser`, or another object that can describe a program. */
interface Describable {
  /** Returns the whole tree of commands. */
  describe(): Promise<CommandDescription>;
  /** Gives an English text in the language to write the docs in. Without it, they are English. */
  translate?(text: string, values?: MessageValues): string;
}

/**
 * Returns a reference of the program and all its commands, as one Markdown text that is valid MDX too. It runs the
 * builder of every command. If the parser uses `i18n`, the text is in its language.
 * @example
 * ```ts
 * console.log(await toMarkdown(parser));
 * ```
 */
export async function toMarkdown(parser: Describable): Promise<string> {
  return markdownOf(await parser.describe(), translatorOf(parser));
}

/**
 * Returns a man page for the program and for each of its commands, by file name: `prog.1`, `prog-remote-add.1`. It runs
 * the builder of every command. If the parser uses `i18n`, the pages are in its language.
 * @example
 * ```ts
 * for (const [fileName, page] of await toManPages(parser, { date: '2030-01-31' })) console.log(fileName, page);
 * ```
 */
export async function toManPages(parser: Describable, options: ManPageOptions = {}): Promise<Map<string, string>> {
  return manPagesOf(await parser.describe(), options, translatorOf(parser));
}

function translatorOf(parser: Describable): Translate {
  return (text, values) => parser.translate?.(text, values) ?? toEnglish({ text, values });
}
