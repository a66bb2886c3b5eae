import type { CommandDescription } from '@spargear/core';
import { manPagesOf, type ManPageOptions } from './man.js';
import { markdownOf } from './markdown.js';

export type { ManPageOptions };

/** Any `ArgumentParser`. */
interface Describable {
  describe(): Promise<CommandDescription>;
}

/**
 * A reference of the program and all its commands, as one Markdown text.
 * @example writeFileSync('reference.md', await toMarkdown(parser));
 */
export async function toMarkdown(parser: Describable): Promise<string> {
  return markdownOf(await parser.describe());
}

/**
 * A man page for the program and for each of its commands, by file name: `prog.1`, `prog-remote-add.1`.
 * @example for (const [name, page] of await toManPages(parser)) writeFileSync(join('man', name), page);
 */
export async function toManPages(parser: Describable, options: ManPageOptions = {}): Promise<Map<string, string>> {
  return manPagesOf(await parser.describe(), options);
}
