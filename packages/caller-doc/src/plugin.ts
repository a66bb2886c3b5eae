import { type Command, createDecoder, DefinitionError, type Io, type Plugin } from '@spargear/core';
import { callerOf } from './caller.js';
import { descriptionIn } from './comment.js';

export interface CallerDocOptions {
  /** The file to read, as a path or a `file:` URL. By default, the module that calls `callerDoc`. */
  readonly file?: string | URL;
}

/** The comment is at the top, so a large bundle need not be read to its end. */
const HEAD_SIZE = 256 * 1024;

/** The start of a source file, or nothing if there is none to read: help must work without it. */
function readHead(file: string | URL, io: Io): string {
  try {
    const isUrl = typeof file !== 'string' || file.startsWith('file:');
    const path = isUrl ? process.getBuiltinModule('node:url').fileURLToPath(file) : file;
    // A program that came through a pipe cannot be read again, and trying could wait for ever.
    if (!process.getBuiltinModule('node:fs').statSync(path).isFile()) return '';
    return createDecoder().write(io.readFile(path, HEAD_SIZE));
  } catch {
    return '';
  }
}

/**
 * Gives a parser that has no description the first paragraph of the doc comment at the top of the calling module.
 * The file is read only when help is shown.
 * @example new ArgumentParser().use(callerDoc())
 */
export function callerDoc(options: CallerDocOptions = {}): Plugin {
  if (typeof options !== 'object' || options === null || options instanceof URL) {
    throw new DefinitionError('callerDoc takes options, as in callerDoc({ file: import.meta.url })');
  }
  const file = options.file ?? callerOf(callerDoc);
  const users = new WeakSet<Command>();
  return {
    name: 'caller-doc',
    setup: (parser) => users.add(parser.definition),
    formatHelp(document, { parser, io }) {
      // Subcommands inherit the plugin, but the program's comment does not describe them.
      const isDescribed = parser.parent === undefined || users.has(parser);
      if (!isDescribed || file === undefined || document.description !== undefined) return undefined;
      return { ...document, description: descriptionIn(readHead(file, io)) };
    },
  };
}
