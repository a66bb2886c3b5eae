import { type Command, DefinitionError, type HookContext, type Plugin } from '@spargear/core';
import { callerOf } from './caller.js';
import { descriptionOf } from './source.js';

export interface CallerDocOptions {
  /** The file to read, as a path or a `file:` URL. By default, the module that calls `callerDoc`. */
  readonly file?: string | URL;
}

/**
 * Gives a parser that has no description the first paragraph of the doc comment at the top of the calling module.
 * The file is read only for help and `describe()`.
 * @example new ArgumentParser().use(callerDoc())
 */
export function callerDoc(options: CallerDocOptions = {}): Plugin {
  if (typeof options !== 'object' || options === null || options instanceof URL) {
    throw new DefinitionError('callerDoc takes options, as in callerDoc({ file: import.meta.url })');
  }
  const file = options.file ?? callerOf(callerDoc);
  const users = new WeakSet<Command>();
  const described = <Page extends { description?: string }>(
    page: Page,
    { parser, io }: HookContext,
  ): Page | undefined => {
    // Subcommands inherit the plugin, but the program's comment does not describe them.
    if (!users.has(parser) || file === undefined || page.description !== undefined) return undefined;
    return { ...page, description: descriptionOf(file, io) };
  };
  return {
    name: 'caller-doc',
    onJoin: (command) => users.add(command),
    formatHelp: described,
    describe: described,
  };
}
