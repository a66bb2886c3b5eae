import {
  definePlugin,
  DefinitionError,
  expandHome,
  expandWildcards,
  type Outcome,
  type Plugin,
  processIo,
  quote,
  type Spec,
  type TypeRule,
  type WholeIo,
} from '@spargear/core';
import { checkEncoding } from './encode.js';
import { InputFile } from './input-file.js';
import { FINISH, OutputFile, PREPARE } from './output-file.js';
import type { WriteMode } from './paths.js';
import { createReader } from './reader.js';
import { STANDARD, standardTarget } from './standard.js';
import { targetToRead, targetToWrite } from './target.js';
import { createWriter } from './writer.js';

/** Read, write, append, or write a file that must be new; with `b`, in bytes instead of text. A `t` changes nothing. */
export type FileMode = `${'r' | 'w' | 'a' | 'x'}${'' | 'b' | 't'}`;

/** The value of an argument whose type has this mode. */
export type FileOf<Mode extends FileMode> = Mode extends 'r' | 'rt'
  ? InputFile
  : Mode extends 'rb'
    ? InputFile<Buffer>
    : OutputFile;

/** An option that does not apply to the mode is an error. */
export interface FileTypeOptions<Mode extends FileMode = FileMode> {
  /** A `TextDecoder` label. Default UTF-8. In a file that is read, a byte-order mark takes precedence. */
  encoding?: Mode extends `${string}b` ? never : string;
  /** `'replace'` reads bad bytes as U+FFFD, and writes a character that the encoding lacks as `?`. Default `'strict'`. */
  errors?: Mode extends `${string}b` ? never : 'strict' | 'replace';
  /** Replace the file only once the program has succeeded. */
  atomic?: Mode extends `${'w' | 'x'}${string}` ? boolean : never;
  /** Read CRLF and CR as they are, instead of as LF. */
  keepEnds?: Mode extends 'r' | 'rt' ? boolean : never;
}

const MODES = /^[rwax][bt]?$/;
const MODES_OF_OPTION = new Map([
  ['encoding', /^.t?$/],
  ['errors', /^.t?$/],
  ['atomic', /^[wx]/],
  ['keepEnds', /^rt?$/],
]);

/**
 * The type of a file argument. Parsing checks that the file could be opened, and touches nothing.
 * @example parser.addOptional('-o', '--out', { type: new FileType('w', { atomic: true }), default: '-' })
 */
export class FileType<Mode extends FileMode = 'r'> {
  // The files cannot make these themselves, since this class is built on them.
  static {
    Object.defineProperty(InputFile, 'argSpec', { get: () => new FileType('r') });
    Object.defineProperty(OutputFile, 'argSpec', { get: () => new FileType('w') });
  }

  readonly name = 'file';
  readonly completer = 'files';
  readonly mode: Mode;
  readonly #options: FileTypeOptions;
  /** Another only while `withIo` calls `fromString`, which a subclass may have wrapped. */
  #io = processIo;

  constructor(mode: Mode = 'r' as Mode, options: FileTypeOptions<NoInfer<Mode>> = {}) {
    checkDefinition(mode, options);
    this.mode = mode;
    this.#options = { ...options };
  }

  /** On Windows, a word of a list may hold wildcards. */
  expand(text: string): string[] {
    return expandWildcards(text);
  }

  /** This type for one call: `-` is the stdin or stdout of `io`, and `~` is the home in its `env`. */
  withIo(io: WholeIo): Pick<FileType<Mode>, 'fromString'> & Spec<FileOf<Mode>> {
    return {
      fromString: (text) => {
        this.#io = io;
        try {
          return this.fromString(text);
        } finally {
          this.#io = processIo;
        }
      },
      postProcess: (this as Spec<FileOf<Mode>>).postProcess?.bind(this),
      beforeClose: (file, outcome) => this.beforeClose(file, outcome),
      close: (file, outcome) => this.close(file, outcome),
    };
  }

  /** Checks a path, and returns its file unopened. */
  fromString(text: string): FileOf<Mode> {
    const path = expandHome(text, this.#io.env);
    const options = this.#options;
    if (this.mode.startsWith('r')) {
      const target = path === STANDARD ? standardTarget(this.#io) : targetToRead(path);
      return new InputFile(path, () => createReader(target, this.mode === 'rb' ? undefined : options)) as FileOf<Mode>;
    }
    const mode = this.mode[0] as WriteMode;
    const { atomic = false } = options;
    const target = path === STANDARD ? standardTarget(this.#io) : targetToWrite(path, mode, atomic);
    return new OutputFile(path, () => createWriter(target, mode, atomic, options)) as FileOf<Mode>;
  }

  /** Called by `run()` once the handler has ended. An atomic target is not replaced yet. */
  beforeClose(file: FileOf<Mode>, outcome: Outcome): void {
    if (file instanceof OutputFile) file[PREPARE](outcome);
    else file.close();
  }

  /** Called by `run()` once every other value has ended. */
  close(file: FileOf<Mode>, outcome: Outcome): void {
    if (file instanceof OutputFile) file[FINISH](outcome);
    else file.close();
  }
}

function checkDefinition(mode: string, options: FileTypeOptions): void {
  if (typeof mode !== 'string' || !MODES.test(mode)) {
    throw new DefinitionError(
      `FileType: the mode must be r, w, a or x, perhaps with b or t, not ${quote(String(mode))}`,
    );
  }
  for (const [option, value] of Object.entries(options)) {
    const modes = MODES_OF_OPTION.get(option);
    if (!modes) throw new DefinitionError(`FileType: unknown option ${quote(option)}`);
    if (value && !modes.test(mode)) throw new DefinitionError(`FileType: ${option} does not apply to mode '${mode}'`);
  }
  if (![undefined, 'strict', 'replace'].includes(options.errors)) {
    throw new DefinitionError("FileType: errors must be 'strict' or 'replace'");
  }
  if (options.encoding !== undefined) checkEncoding(options.encoding, !mode.startsWith('r'));
}

type FileTypeRules = TypeRule<'input-file', FileType<'r'>> | TypeRule<'output-file', FileType<'w'>>;

/**
 * Adds the type names `'input-file'`, for `new FileType('r')`, and `'output-file'`, for `new FileType('w')`.
 * @example parser.use(fileTypes()).addPositional('source', { type: 'input-file' })
 */
export function fileTypes(): Plugin<Record<never, never>, FileTypeRules> {
  return definePlugin({
    name: 'filetype',
    types: { 'input-file': new FileType('r'), 'output-file': new FileType('w') },
  });
}
