// One parse: the core matches and converts, and argparse's actions fill the namespace as it goes.
import {
  ArgumentError as CoreError,
  type Argument,
  CliError,
  type Command,
  type HookContext,
  type Occurrence,
  processIo,
  sourceOf,
} from '@spargear/core';
import type { Action } from './action.js';
import { beginParse, builtinNameOf, endsTheProgram, isKnownToPlugins } from './builtin-actions.js';
import { PARSER, REMAINDER, SUPPRESS } from './constants.js';
import { converterOf, typeNameOf } from './conversion.js';
import { ArgumentError } from './errors.js';
import { CoreAction, isSecret } from './extensions.js';
import { Frame } from './frame.js';
import { Namespace, put } from './namespace.js';
import { methodsUsedAsKeys, withholdMethods } from './namespace-methods.js';
import type { ArgumentParser } from './parser.js';
import { type Keywords, snakeCase } from './python.js';
import { report, reportCliError } from './report.js';
import { Sealed, unsealed } from './sealed.js';
import { SubparsersAction } from './subparsers.js';
import { asThrown, translate, updateRequired } from './translate.js';
import { type Converted, reword } from './wording.js';

export interface Mode {
  intermixed: boolean;
  /** With `false`, unknown words are still returned, but plugins do not take the parse for a success. */
  allowExtras: boolean;
}

export class Session {
  /** The core's, once it has begun. */
  context: HookContext | undefined;
  #coreError: CoreError | undefined;
  readonly #frames: Frame[] = [];
  readonly #withheld: readonly string[];
  /** How deep the frame is that was last worked on, whose parser reports an action's error. */
  #depth = 0;
  readonly #converted: Converted = new Map();
  readonly #described = new Map<Action, Argument>();
  /** The result as the user's plugins first saw it. */
  #shown: Keywords = {};

  constructor(parser: ArgumentParser, namespace: Namespace) {
    this.#withheld = methodsUsedAsKeys(parser);
    this.#open(parser, namespace);
  }

  #open(parser: ArgumentParser, namespace: Namespace): void {
    withholdMethods(namespace, this.#withheld);
    this.#frames.push(new Frame(parser, namespace));
  }

  /** Returns the words that no argument took. */
  parse(args: string[] | undefined, mode: Mode): string[] {
    if (mode.intermixed) checkIntermixable(this.#frames[0]!.parser);
    const argv = Array.from(args ?? processIo.argv, String);
    beginParse();
    try {
      return this.#parseWithCore(argv, mode);
    } catch (error) {
      const parsers = this.#frames.slice(0, this.#depth + 1).map(({ parser }) => parser);
      report(parsers.reverse(), error, { context: this.context, error: this.#coreError });
      // `error()` was replaced by one that returns.
      return argv;
    }
  }

  #parseWithCore(argv: string[], { intermixed, allowExtras }: Mode): string[] {
    const { parser, namespace } = this.#frames[0]!;
    const core = translate(parser, {
      intermixed,
      hooks: {
        beforeParse: (_, context) => void (this.context = context),
        afterParse: (args, context) => this.#succeed(args, context),
        // For a plugin that shows help, which has to be the help of `-h`.
        formatHelp: (_, { commandPath }) => commandAt(parser, commandPath)?.format_help(),
      },
      io: {
        stderr: { write: (text) => parser._print_message(text, process.stderr) },
        exit: (code) => parser.exit(code),
      },
      argumentOptions: (action, owner) => this.#optionsFor(action, owner),
      added: (action, argument) => this.#described.set(action, argument),
    });
    try {
      const [args, extras] = allowExtras ? core.parseKnownArgs(argv) : [core.parseArgs(argv), []];
      for (const [key, value] of Object.entries(args))
        if (!Object.is(value, this.#shown[key])) put(namespace, key, value);
      return extras;
    } catch (error) {
      if (error instanceof CoreError) return this.#fail(error, allowExtras);
      if (error instanceof CliError) reportCliError(this.#frames.at(-1)!.parser, error, this);
      throw unsealed(asThrown(error));
    }
  }

  /** Throws argparse's error for the core's, unless that is only about words that were left over. */
  #fail(error: CoreError, allowExtras: boolean): string[] {
    const { code, commandPath, candidates } = error;
    // A plugin's command has no frame, and refuses what it does not know under any call.
    const hasFrame = commandPath.length < this.#frames.length;
    const hasExtras = code === 'unrecognized-arguments' && hasFrame && !allowExtras;
    // argparse blames the program for what any of its commands left over.
    const depth = hasExtras ? 0 : Math.min(commandPath.length, this.#frames.length - 1);
    // argparse converts defaults before it looks for what is missing or left over.
    if (hasExtras || (hasFrame && (code === 'missing-required' || code === 'missing-one-of'))) this.#close(depth);
    if (hasExtras) return [...candidates];
    this.#depth = depth;
    this.#coreError = error;
    throw reword(error, this.#frames[depth]!.parser, this.#converted);
  }

  /** A plugin can have a command described long before the parse enters it, and completion never does. */
  #frameOf(owner: ArgumentParser): Frame | undefined {
    return this.#frames.find(({ parser }) => parser === owner);
  }

  #optionsFor(action: Action, owner: ArgumentParser): Keywords {
    if (action instanceof CoreAction) return { postProcess: this.#postProcessFor(action) };
    if (action instanceof SubparsersAction)
      return { onMatch: ({ value, words }: Occurrence<string>) => this.#enter(action, words[0]!, value) };
    const name = builtinNameOf(action);
    const onMatch = ({ value, words, flag }: Omit<Occurrence, 'positions'>, context: HookContext): void => {
      const frame = this.#frameOf(owner)!;
      this.#depth = this.#frames.indexOf(frame);
      try {
        frame.act(action, { value: unsealed(value), words, flag });
      } catch (thrown) {
        throw thrown instanceof CliError ? new Sealed(thrown) : thrown;
      }
      if (!name) updateRequired(owner, this.#described, context.values);
    };
    const type = action.nargs === 0 ? undefined : this.#typeFor(action, owner);
    if (isKnownToPlugins(action) && action.nargs !== SUPPRESS) {
      return { type, onMatch, action: name, nargs: action.nargs === 0 ? undefined : action.nargs };
    }
    if (endsTheProgram(action)) return { type, onMatch, dest: false };
    // Reached without a match when a plugin supplies the value.
    const supplied = (value: unknown, _: unknown, context: HookContext): unknown => {
      if (!this.#frameOf(owner)!.seen.has(action))
        onMatch({ value, words: value === undefined ? [] : [''], flag: action.option_strings[0] }, context);
      return value;
    };
    return { type, onMatch, action: supplied };
  }

  #typeFor(action: Action, owner: ArgumentParser): object | undefined {
    const convert = converterOf(owner, action) ?? (action.choices === undefined ? undefined : String);
    const fromString = (text: string): unknown => {
      if (!this.#frameOf(owner)) return text;
      try {
        const value = convert!(text);
        if (action.choices !== undefined) this.#converted.set(text, { action, value });
        return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function' ? new Sealed(value) : value;
      } catch (thrown) {
        throw thrown instanceof ArgumentError ? thrown : new Sealed(thrown);
      }
    };
    // For a secret, the core drops what was thrown, and words the error itself.
    return convert && { fromString, name: isSecret(action) ? typeNameOf(owner, action) : undefined };
  }

  #postProcessFor({ coreOptions }: CoreAction): Action['post_process'] {
    const postProcess = coreOptions['postProcess'] as Action['post_process'];
    if (!postProcess) return undefined;
    return (value, context) => {
      try {
        this.#settle(context.args);
      } catch (thrown) {
        throw new Sealed(thrown);
      }
      return postProcess(value, context);
    };
  }

  /** As in argparse, `dest` gets an alias as it was typed. A word that only a plugin understood gives the name. */
  #enter(action: SubparsersAction, word: string, name: string): void {
    const frame = this.#frames.at(-1)!;
    frame.seen.add(action);
    if (action.dest !== SUPPRESS) frame.store(action.dest, word in action.choices ? word : name, 'argv');
    this.#open(action.commands.find((command) => command.name === name)!.parser, new Namespace());
  }

  /** Does `finish` to the frames from the innermost out to `depth`, and hands the values of each to the next. */
  #close(depth: number, finish = (frame: Frame): void => frame.convertDefaults()): void {
    for (this.#depth = this.#frames.length - 1; this.#depth >= depth; this.#depth--) {
      const frame = this.#frames[this.#depth]!;
      finish(frame);
      this.#frames[this.#depth - 1]?.takeOver(frame);
    }
  }

  /** Brings the namespaces and the core's `args` up to date with each other, so that any `post_process` sees all values. */
  #settle(args: Keywords): void {
    for (this.#depth = this.#frames.length - 1; this.#depth >= 0; this.#depth--) {
      this.#frames[this.#depth]!.adopt(args);
      this.#frames[this.#depth]!.convertDefaults();
    }
    // The core may have yet to post-process its own.
    const coreKeys = new Set(this.#frames.flatMap((frame) => frame.coreKeys()));
    for (const { namespace } of this.#frames)
      for (const [key, value] of Object.entries(namespace)) if (!coreKeys.has(key)) put(args, key, value);
  }

  /** Completes the namespace, and shows it to the user's plugins in place of the core's own result. */
  #succeed(args: Keywords, context: HookContext): void {
    this.#settle(args);
    this.#close(0, (frame) => frame.postProcess(context));
    const root = this.#frames[0]!;
    for (let command: Command | undefined = context.parser; command; command = command.parent) {
      for (const { plugin, dest } of command.arguments) {
        if (!plugin || !dest) continue;
        const key = snakeCase(dest);
        if ([...this.#described.keys()].some((action) => action.dest === key)) {
          throw new TypeError(`'${key}' is the key of an option of plugin '${plugin}': give yours another dest`);
        }
        root.store(key, args[dest], sourceOf(args, dest));
      }
    }
    for (const [key, value] of Object.entries(root.namespace)) put(args, key, value);
    this.#shown = { ...args };
  }
}

/** `undefined` for a plugin's own command. */
function commandAt(parser: ArgumentParser | undefined, [name, ...rest]: readonly string[]): ArgumentParser | undefined {
  if (name === undefined) return parser;
  return commandAt(parser?._actions.find((action) => action instanceof SubparsersAction)?.choices[name], rest);
}

function checkIntermixable({ _actions }: ArgumentParser): void {
  for (const { option_strings, nargs, coreOptions } of _actions) {
    if (coreOptions?.['passthrough']) throw new TypeError('parse_intermixed_args: positional arg with passthrough');
    if (option_strings.length === 0 && (nargs === PARSER || nargs === REMAINDER))
      throw new TypeError(`parse_intermixed_args: positional arg with nargs=${nargs}`);
  }
}
