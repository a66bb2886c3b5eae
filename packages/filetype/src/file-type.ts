// `FileType`, the argument type that turns a path into an `InputFile` or an `OutputFile`, and its plugin.
import {
  definePlugin,
  DefinitionError,
  expandHome,
  expandWildcards,
  type HookContext,
  type Outcome,
  type Plugin,
  processIo,
  quote,
  type Spec,
  type TypeRule,
  type WholeIo,
} from '@spargear/core';
import { validateEncoding } from './encode.js';
import { InputFile } from './input-file.js';
import { MESSAGES } from './messages.js';
import { FINISH, OutputFile, PREPARE } from './output-file.js';
import type { WriteMode } from './paths.js';
import { createReader } from './reader.js';
import { STANDARD, standardTarget } from './standard.js';
import { targetToRead, targetToWrite } from './target.js';
import { createWriter } from './writer.js';

/**
 * How a file is opened: `'r'` reads, `'w'` overwrites, `'a'` appends, and `'x'` writes a file that must not exist yet.
 * Add `b` for bytes instead of text, as in `'rb'`. A `t` means text, which is the default.
 */
export type FileMode = `${'r' | 'w' | 'a' | 'x'}${'' | 'b' | 't'}`;

/** The value that a `FileType` with this mode gives: `InputFile`, `InputFile<Buffer>` for `'rb'`, or `OutputFile`. */
export type FileOf<Mode extends FileMode> = Mode extends 'r' | 'rt'
  ? InputFile
  : Mode extends 'rb'
    ? InputFile<Buffer>
    : OutputFile;

/** The options of a {@link FileType}. An option that does not apply to the mode is an error. */
export interface FileTypeOptions<Mode extends FileMode = FileMode> {
  /**
   * The file's text encoding, as a `TextDecoder` label such as `'latin1'` or `'utf-16'`. Default UTF-8. When a file is
   * read, its byte-order mark overrides this. Not for binary modes.
   */
  encoding?: Mode extends `${string}b` ? never : string;
  /**
   * What to do with text that does not fit the encoding. `'strict'`, the default, throws. `'replace'` reads invalid
   * bytes as U+FFFD, and writes a character that the encoding lacks as `?`. Not for binary modes.
   */
  errors?: Mode extends `${string}b` ? never : 'strict' | 'replace';
  /**
   * Writes to a draft, which replaces the file only when the program succeeds. After an error or Ctrl-C, the old
   * content is intact. For the modes `w` and `x`. Default false.
   * @example
   * ```ts
   * parser.addOptional('--out', { type: new FileType('w', { atomic: true }) });
   * ```
   */
  atomic?: Mode extends `${'w' | 'x'}${string}` ? boolean : never;
  /** Keeps CRLF and CR line ends as they are. By default they are read as LF. Only for reading text. */
  keepEnds?: Mode extends 'r' | 'rt' ? boolean : never;
}

const MODES = /^[rwax][bt]?$/;
/** The modes that each option applies to. */
const MODES_OF_OPTION: Readonly<Record<keyof FileTypeOptions, RegExp>> = {
  encoding: /^.t?$/,
  errors: /^.t?$/,
  atomic: /^[wx]/,
  keepEnds: /^rt?$/,
};

/**
 * The type of an argument that names a file to read or write. Its value is an {@link InputFile} or an {@link
 * OutputFile}, and `-` means stdin or stdout. Parsing only checks that the file could be opened, so `--help` or a usage
 * error never creates or empties a file.
 * @example
 * ```ts
 * const { source, out } = new ArgumentParser()
 *   .addPositional('source', { type: new FileType('r') })
 *   .addOptional('-o', '--out', { type: new FileType('w', { atomic: true }), default: '-' })
 *   .parseArgs();
 * out.write(source.read().toUpperCase());
 * ```
 */
export class FileType<Mode extends FileMode = 'r'> {
  // `argSpec` is defined here because the two file classes cannot import this one, which imports them.
  static {
    Object.defineProperty(InputFile, 'argSpec', { get: () => new FileType('r') });
    Object.defineProperty(OutputFile, 'argSpec', { get: () => new FileType('w') });
  }

  /** The type's name in error messages, as in `invalid file value`. */
  readonly name = MESSAGES.typeName;
  /** Makes tab completion offer file names. */
  readonly completer = 'files';
  /** The mode that was given to the constructor. */
  readonly mode: Mode;
  readonly #options: FileTypeOptions;
  /**
   * The `io` and context that `fromString` uses. `withIo` swaps them for the length of one call, rather than pass them
   * as parameters, because a subclass may override `fromString`.
   */
  #call: { readonly io: WholeIo; readonly context?: HookContext } = { io: processIo };

  /**
   * @param mode `'r'` (the default) reads, `'w'` overwrites, `'a'` appends, `'x'` creates. Add `b` for bytes.
   * @param options The encoding, and whether the output is atomic.
   */
  constructor(mode: Mode = 'r' as Mode, options: FileTypeOptions<NoInfer<Mode>> = {}) {
    validateOptions(mode, options);
    this.mode = mode;
    this.#options = { ...options };
  }

  /** Called by the parser for each value of a list. Expands wildcards on Windows, whose shells do not. */
  expand(text: string): string[] {
    return expandWildcards(text);
  }

  /**
   * Binds this type to an `io`: `-` is then its stdin or stdout, and `~` is the home folder in its `env`. With a
   * `context`, an error that is found as the process exits is printed through that parser's hooks.
   */
  withIo(io: WholeIo, context?: HookContext): Pick<FileType<Mode>, 'fromString'> & Spec<FileOf<Mode>> {
    return {
      fromString: (text) => {
        this.#call = { io, context };
        try {
          return this.fromString(text);
        } finally {
          this.#call = { io: processIo };
        }
      },
      postProcess: (this as Spec<FileOf<Mode>>).postProcess?.bind(this),
      beforeClose: (file, outcome) => this.beforeClose(file, outcome),
      close: (file, outcome) => this.close(file, outcome),
    };
  }

  /** Checks that the path could be opened, and returns its file without opening it. It works outside a parser too. */
  fromString(text: string): FileOf<Mode> {
    const { io, context } = this.#call;
    const path = expandHome(text, io.env);
    const options = this.#options;
    if (this.mode.startsWith('r')) {
      const target = path === STANDARD ? standardTarget(io) : targetToRead(path);
      return new InputFile(path, () => createReader(target, this.mode === 'rb' ? undefined : options)) as FileOf<Mode>;
    }
    const mode = this.mode[0] as WriteMode;
    const { atomic = false } = options;
    const target = path === STANDARD ? standardTarget(io) : targetToWrite(path, mode, atomic);
    return new OutputFile(path, () => createWriter({ ...target, context }, mode, atomic, options)) as FileOf<Mode>;
  }

  /** Called by `run()` when the handler has ended. Flushes the file, but does not replace an atomic target yet. */
  beforeClose(file: FileOf<Mode>, outcome: Outcome): void {
    if (file instanceof OutputFile) file[PREPARE](outcome);
    else file.close();
  }

  /** Called by `run()` after every value's `beforeClose`. Replaces an atomic target if the run has succeeded. */
  close(file: FileOf<Mode>, outcome: Outcome): void {
    if (file instanceof OutputFile) file[FINISH](outcome);
    else file.close();
  }
}

function validateOptions(mode: string, options: FileTypeOptions): void {
  if (typeof mode !== 'string' || !MODES.test(mode)) {
    throw new DefinitionError(
      `FileType: the mode must be r, w, a or x, perhaps with b or t, not ${quote(String(mode))}`,
    );
  }
  for (const [option, value] of Object.entries(options)) {
    if (!Object.hasOwn(MODES_OF_OPTION, option)) throw new DefinitionError(`FileType: unknown option ${quote(option)}`);
    const modes = MODES_OF_OPTION[option as keyof FileTypeOptions];
    if (value && !modes.test(mode)) throw new DefinitionError(`FileType: ${option} does not apply to mode '${mode}'`);
  }
  if (![undefined, 'strict', 'replace'].includes(options.errors)) {
    throw new DefinitionError("FileType: errors must be 'strict' or 'replace'");
  }
  if (options.encoding !== undefined) validateEncoding(options.encoding, !mode.startsWith('r'));
}

/** Tells the compiler which `FileType` each type name of {@link fileTypes} stands for. */
type FileTypeRules = TypeRule<'input-file', FileType<'r'>> | TypeRule<'output-file', FileType<'w'>>;

/**
 * A plugin that adds two type names: `'input-file'` for `new FileType('r')`, and `'output-file'` for `new
 * FileType('w')`.
 * @example
 * ```ts
 * parser.use(fileTypes()).addPositional('source', { type: 'input-file' });
 * ```
 */
export function fileTypes(): Plugin<Record<never, never>, FileTypeRules> {
  return definePlugin({
    name: 'filetype',
    types: { 'input-file': new FileType('r'), 'output-file': new FileType('w') },
  });
}
