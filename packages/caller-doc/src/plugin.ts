// The `callerDoc` plugin: it notes which module called it, and reads that module's doc comment when help is asked for.
import { type Command, createDecoder, DefinitionError, type HookContext, type Io, type Plugin } from '@spargear/core';
import { descriptionIn } from './comment.js';

/** The options of `callerDoc`. */
export interface CallerDocOptions {
  /**
   * The file whose doc comment to read, as a path or a `file:` URL. Default: the module that calls `callerDoc`.
   * @example
   * ```ts
   * parser.use(callerDoc({ file: new URL('./cli.js', import.meta.url) }));
   * ```
   */
  readonly file?: string | URL;
}

/**
 * A plugin that takes a parser's description from the doc comment at the top of the calling module. It uses the first
 * paragraph, and only if the parser has no `description`. The file is read only for help and for `describe()`.
 * @example
 * ```ts
 * new ArgumentParser().use(callerDoc()).parseArgs();
 * ```
 */
export function callerDoc(options: CallerDocOptions = {}): Plugin {
  if (typeof options !== 'object' || options === null || options instanceof URL) {
    throw new DefinitionError(
      'callerDoc takes options, as in callerDoc({ file }), where the file may be `import.meta.url`',
    );
  }
  const file = options.file ?? callerOf(callerDoc);
  const commandsWithPlugin = new WeakSet<Command>();
  const withDescription = <Page extends { description?: string }>(
    page: Page,
    { parser, io }: HookContext,
  ): Page | undefined => {
    // Subcommands inherit the plugin, but the program's comment does not describe them.
    if (!commandsWithPlugin.has(parser) || file === undefined || page.description !== undefined) return undefined;
    return { ...page, description: descriptionIn(readHead(file, io)) };
  };
  return {
    name: 'caller-doc',
    onJoin: (command) => commandsWithPlugin.add(command),
    formatHelp: withDescription,
    describe: withDescription,
  };
}

/** Returns the path or URL of the module that is calling `callee`, if the runtime can tell. */
function callerOf(callee: (...args: never) => unknown): string | undefined {
  // Ask for call sites instead of a stack trace's text, which is slow to build and which a library may have
  // reformatted.
  const { prepareStackTrace, stackTraceLimit } = Error;
  // `Reflect.set` fails quietly where `Error` is frozen.
  Reflect.set(Error, 'prepareStackTrace', (_: Error, sites: NodeJS.CallSite[]) => sites);
  Reflect.set(Error, 'stackTraceLimit', 2);
  try {
    const trace: { stack?: NodeJS.CallSite[] | string } = {};
    Error.captureStackTrace(trace, callee);
    return (Array.isArray(trace.stack) && trace.stack[0]?.getFileName()) || undefined;
  } finally {
    Reflect.set(Error, 'prepareStackTrace', prepareStackTrace);
    Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
  }
}

/** The comment is at the top, so a large bundle need not be read to its end. */
const HEAD_SIZE = 256 * 1024;

/** Returns the start of a source file, or `''` if it cannot be read: help must work without it. */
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
