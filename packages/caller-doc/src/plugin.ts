import { type Command, createDecoder, DefinitionError, type HookContext, type Io, type Plugin } from '@spargear/core';
import { descriptionIn } from './comment.js';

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

/** The path or URL of the module that is calling `callee`, if the runtime can tell. */
function callerOf(callee: (...args: never) => unknown): string | undefined {
  // Call sites, not the text of a trace: that is slow to build, and any library may have changed its format.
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

function descriptionOf(file: string | URL, io: Io): string | undefined {
  return descriptionIn(readHead(file, io));
}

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
