import { isError } from './system.js';

// A program can hold two copies of the core, so `instanceof` also accepts the brand that every copy sets.
const BRAND = Symbol.for('spargear.error');

class BrandedError extends Error {
  protected static readonly brand: string;

  constructor(message: string, cause?: unknown) {
    super(message, cause === undefined ? undefined : { cause });
    this.name = new.target.brand;
    Object.defineProperty(this, BRAND, { value: this.name });
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    // A user's subclass inherits the brand, but not every error with that brand is one of theirs.
    const branded = Object.hasOwn(this, 'brand') && (value as { [BRAND]?: string } | null)?.[BRAND] === this.brand;
    return branded || super[Symbol.hasInstance](value);
  }
}

/** The kinds of mistake in a command line. The codes are stable; the wording of messages is not. */
export type ErrorCode =
  | 'unrecognized-arguments'
  | 'ambiguous-option'
  | 'missing-value'
  | 'unexpected-value'
  | 'invalid-value'
  | 'invalid-choice'
  | 'missing-required'
  | 'missing-one-of'
  | 'conflict'
  | 'argument-file'
  | 'custom';

/** What the user may have meant. A later version may add kinds. */
export type Hint =
  /** A typo for `word`. */
  | { readonly kind: 'similar'; readonly word: string }
  /** `word` looks like an option, so it is the value of `flag` only after an `=`. */
  | { readonly kind: 'attach'; readonly flag: string; readonly word: string }
  /** `flag` is an option of `command`, or of one above it, and stands on the wrong side of that name. */
  | { readonly kind: 'after-command' | 'before-command'; readonly flag: string; readonly command: string }
  /** `flag` took `word`, which may have been meant for a positional. */
  | { readonly kind: 'swallowed'; readonly flag: string; readonly word: string };

/** The fields of an `ArgumentError`. */
export interface ArgumentErrorDetails {
  code?: ErrorCode;
  argument?: string;
  text?: string;
  candidates?: readonly string[];
  origin?: string;
  otherOrigin?: string;
  reason?: string;
  type?: string;
  nargs?: number | string;
  hint?: Hint;
  commandPath?: readonly string[];
  cause?: unknown;
}

/** A mistake by the program's user, reported with the usage line, and by default exit status 2. */
export class ArgumentError extends BrandedError {
  protected static override readonly brand: string = 'ArgumentError';
  readonly code: ErrorCode;
  /** The argument at fault, as messages name it: `-n/--count`, `infile`. */
  readonly argument: string | undefined;
  /** What the user typed. */
  readonly text: string | undefined;
  /** The choices, possible options, missing or conflicting arguments, or unrecognized words. */
  readonly candidates: readonly string[];
  /** Where the value came from, if not from the command line. */
  readonly origin: string | undefined;
  /** In a conflict: where the other argument's value came from, if not from the command line. */
  readonly otherOrigin: string | undefined;
  /** Why, in the words of a converter, a plugin, the program or the system. */
  readonly reason: string | undefined;
  /** The name of the type that refused `text`. */
  readonly type: string | undefined;
  /** For a missing value: how many the argument takes, as a count or `'+'`. */
  readonly nargs: number | string | undefined;
  readonly hint: Hint | undefined;
  /** The subcommand whose arguments were wrong. */
  readonly commandPath: readonly string[];

  constructor(message: string, details: ArgumentErrorDetails = {}) {
    super(message, details.cause);
    this.code = details.code ?? 'custom';
    this.argument = details.argument;
    this.text = details.text;
    this.candidates = details.candidates ?? [];
    this.origin = details.origin;
    this.otherOrigin = details.otherOrigin;
    this.reason = details.reason;
    this.type = details.type;
    this.nargs = details.nargs;
    this.hint = details.hint;
    this.commandPath = details.commandPath ?? [];
  }
}

/** A mistake by the programmer in defining or calling a parser. */
export class DefinitionError extends BrandedError {
  protected static override readonly brand: string = 'DefinitionError';

  constructor(message: string, options: { cause?: unknown } = {}) {
    super(message, options.cause);
  }
}

/**
 * An expected failure of the program. Under `run()` it prints as one line, with no stack.
 * @example throw new CliError(`no such branch: ${name}`, { exitCode: 3 });
 */
export class CliError extends BrandedError {
  protected static override readonly brand: string = 'CliError';
  readonly exitCode: number;

  constructor(message: string, options: { cause?: unknown; exitCode?: number } = {}) {
    super(message, options.cause);
    this.exitCode = options.exitCode ?? 1;
  }
}

/** A plugin's hook threw. `cause` is what it threw. */
export class PluginError extends BrandedError {
  protected static override readonly brand: string = 'PluginError';
  readonly plugin: string;
  readonly hook: string;

  constructor(plugin: string, hook: string, cause: unknown) {
    super(`plugin '${plugin}' failed in ${hook}: ${isError(cause) ? cause.message : String(cause)}`, cause);
    this.plugin = plugin;
    this.hook = hook;
  }
}

/** Not an error: thrown to end a parse early, as `--help` does. */
export class Finished {
  constructor(readonly exitCode: number) {
    Object.defineProperty(this, BRAND, { value: 'Finished' });
  }

  static [Symbol.hasInstance](value: unknown): boolean {
    return (value as { [BRAND]?: string } | null)?.[BRAND] === 'Finished';
  }
}
