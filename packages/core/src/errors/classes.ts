// The errors that the core throws, and those that programs and plugins throw for it to report.
import { type Message, type MessageValues, toEnglish } from '../text/template.js';
import { isError } from './system.js';

// A program can hold two copies of the core, so `instanceof` also accepts the brand that every copy sets.
const BRAND = Symbol.for('spargear.error');
/** Holds the `Message` that an error's English message was made from. */
const TEMPLATE = Symbol.for('spargear.template');

class BrandedError extends Error {
  protected static readonly brand: string;

  constructor(message: string, cause?: unknown) {
    super(message, cause === undefined ? undefined : { cause });
    this.name = new.target.brand;
    Object.defineProperty(this, BRAND, { value: this.name });
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    // A user's subclass inherits the brand, but not every error with that brand is an instance of that subclass.
    const branded = Object.hasOwn(this, 'brand') && (value as { [BRAND]?: string } | null)?.[BRAND] === this.brand;
    return branded || super[Symbol.hasInstance](value);
  }
}

/** The kinds of usage error. The codes are stable, so test them rather than the wording of a message. */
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

/** What the user may have meant, as data. A later version may add kinds. */
export type Hint =
  | {
      /** What was typed looks like a typo for `word`. */
      readonly kind: 'similar';
      /** The option, command or choice that was probably meant. */
      readonly word: string;
    }
  | {
      /** `word` looks like an option, so it is the value of `flag` only after an `=`. */
      readonly kind: 'attach';
      /** The option that lacks its value. */
      readonly flag: string;
      /** The argument that follows the option. */
      readonly word: string;
    }
  | {
      /** `flag` stands on the wrong side of a command's name, and belongs after it or before it. */
      readonly kind: 'after-command' | 'before-command';
      /** The option that is misplaced. */
      readonly flag: string;
      /** The name of that command. */
      readonly command: string;
    }
  | {
      /** `flag` took `word`, which may have been meant for a positional. */
      readonly kind: 'swallowed';
      /** The option that takes any number of values. */
      readonly flag: string;
      /** The last of its values. */
      readonly word: string;
    }
  | {
      /** The option was typed with a long dash (`—dry-run`), or in one argument with its value (`'--port 80'`). */
      readonly kind: 'long-dash' | 'joined';
      /** The flag as it should be typed. */
      readonly flag: string;
    }
  | {
      /** `word` and what follows it belong after a `--`. */
      readonly kind: 'after-dashes';
      /** The first argument that the command did not recognise. */
      readonly word: string;
    }
  | {
      /** An argument has curly quotes, which a shell does not treat as quotes. */
      readonly kind: 'curly-quotes';
    };

/** The fields of an `ArgumentError`, for its constructor and for the context's `fail`. */
export interface ArgumentErrorDetails {
  /** The kind of error. Default `'custom'`. */
  code?: ErrorCode;
  /** The argument that is wrong, as messages name it: `-n/--count`, `infile`. */
  argument?: string;
  /** What the user typed. */
  text?: string;
  /** The choices, the possible options, the missing or conflicting arguments, or the unrecognized ones. */
  candidates?: readonly string[];
  /** Where the value came from, if not from the command line. */
  origin?: string;
  /** In a conflict: where the other argument's value came from, if not from the command line. */
  otherOrigin?: string;
  /** Why the value or the command line was rejected. */
  reason?: string;
  /** The name of the type that rejected `text`. */
  type?: string;
  /** For a missing value: how many the argument takes, as a count or `'+'`. */
  nargs?: number | string;
  /** What the user may have meant. */
  hint?: Hint;
  /** The names that lead to the subcommand whose arguments were wrong. */
  commandPath?: readonly string[];
  /** The error that led to this one. */
  cause?: unknown;
}

/**
 * A usage error: something is wrong with the command line. It is printed below the usage line, and the exit code is 2 by
 * default. Its `message` is in the user's language, and its fields are the same in every language.
 */
export class ArgumentError extends BrandedError {
  protected static override readonly brand: string = 'ArgumentError';
  /** The kind of error. */
  readonly code: ErrorCode;
  /** The argument that is wrong, as messages name it: `-n/--count`, `infile`. */
  readonly argument: string | undefined;
  /** What the user typed. */
  readonly text: string | undefined;
  /** The choices, the possible options, the missing or conflicting arguments, or the unrecognized ones. */
  readonly candidates: readonly string[];
  /** Where the value came from, if not from the command line: `environment variable APP_PORT`. */
  readonly origin: string | undefined;
  /** In a conflict: where the other argument's value came from, if not from the command line. */
  readonly otherOrigin: string | undefined;
  /** Why, in the words of a converter, a plugin, the program or the system. */
  readonly reason: string | undefined;
  /** The name of the type that rejected `text`. */
  readonly type: string | undefined;
  /** For a missing value: how many the argument takes, as a count or `'+'`. */
  readonly nargs: number | string | undefined;
  /** What the user may have meant. */
  readonly hint: Hint | undefined;
  /** The names that lead to the subcommand whose arguments were wrong. Empty for the program itself. */
  readonly commandPath: readonly string[];
  /** The message without its leading `argument --port: `, for a prompt. Only an error that the parser made has it. */
  declare readonly summary?: string;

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

/** A programmer's error in defining or calling a parser, such as a flag that is added twice. It is thrown, never printed. */
export class DefinitionError extends BrandedError {
  protected static override readonly brand: string = 'DefinitionError';

  constructor(
    message: string,
    options: {
      /** The error that led to this one. */
      cause?: unknown;
    } = {},
  ) {
    super(message, options.cause);
  }
}

/** The options of a `CliError`. */
interface CliErrorOptions {
  /** The error that led to this one. It is not printed. */
  cause?: unknown;
  /** The exit code of the program. Default 1. */
  exitCode?: number;
  /** Makes the message an English template, which is translated and filled in with these values when it is printed. */
  values?: MessageValues;
}

/**
 * An expected failure of the program. Throw it from a handler: `run()` prints its message as one line, with no stack and
 * no usage, and sets the exit code.
 * @example
 * ```ts
 * throw new CliError('there is no branch named main', { exitCode: 3 });
 * ```
 */
export class CliError extends BrandedError {
  protected static override readonly brand: string = 'CliError';
  /** The exit code of the program. */
  readonly exitCode: number;

  constructor(message: string, { cause, exitCode, values }: CliErrorOptions = {}) {
    super(values ? toEnglish({ text: message, values }) : message, cause);
    this.exitCode = exitCode ?? 1;
    if (values) Object.defineProperty(this, TEMPLATE, { value: { text: message, values } });
  }
}

/**
 * An error whose message can be translated although it holds values. Throw it from a converter, which has no context to
 * call `translate` on. Its `message` is the English text, filled in.
 * @example
 * ```ts
 * throw new TranslatableError('expected at most {max}', { max: 65535 });
 * ```
 */
export class TranslatableError extends Error {
  constructor(
    text: string,
    values?: MessageValues,
    options?: {
      /** The error that led to this one. */
      cause?: unknown;
    },
  ) {
    super(toEnglish({ text, values }), options);
    Object.defineProperty(this, TEMPLATE, { value: { text, values } });
  }

  /** The text and values that the message was made from, to nest in another message. */
  get template(): Message {
    return templateOf(this) ?? { text: this.message };
  }
}

/** Gives the template of a `TranslatableError` or `CliError`, unless its message has been replaced since. */
export function templateOf(error: Error): Message | undefined {
  const template = (error as { [TEMPLATE]?: Message })[TEMPLATE];
  return template && toEnglish(template) === error.message ? template : undefined;
}

/** A plugin's hook threw, or gave an answer of the wrong form. `cause` is what it threw. */
export class PluginError extends BrandedError {
  protected static override readonly brand: string = 'PluginError';
  /** The name of the plugin. */
  readonly plugin: string;
  /** The name of the hook that failed. */
  readonly hook: string;

  constructor(plugin: string, hook: string, cause: unknown) {
    super(`plugin '${plugin}' failed in ${hook}: ${isError(cause) ? cause.message : String(cause)}`, cause);
    this.plugin = plugin;
    this.hook = hook;
  }
}

/** Thrown to end a parse early, as `--help` does. It is not an `Error`, so code that wraps errors lets it pass. */
export class Finished {
  constructor(readonly exitCode: number) {
    Object.defineProperty(this, BRAND, { value: 'Finished' });
  }

  static [Symbol.hasInstance](value: unknown): boolean {
    return (value as { [BRAND]?: string } | null)?.[BRAND] === 'Finished';
  }
}
