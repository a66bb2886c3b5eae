// Runs one parse on the core. The core matches the command line and converts the values; for each match it calls back
// here, and argparse's action writes to the namespace.
import { ArgumentError as CoreError, CliError, type HookContext, type Occurrence, processIo } from '@spargear/core';
import type { Action } from '../classes/action.js';
import { beginParse, builtinNameOf, hasCoreEquivalent, isHelpOrVersion } from '../classes/builtin-actions.js';
import { PARSER, REMAINDER, SUPPRESS } from '../classes/constants.js';
import { ArgumentError } from '../classes/errors.js';
import { Namespace } from '../classes/namespace.js';
import { secretKeysOf } from '../classes/secrets.js';
import type { ArgumentParser } from '../classes/shapes.js';
import { parsersOfProgram, SubparsersAction } from '../classes/subparsers.js';
import { CoreAction } from '../define/extensions.js';
import { converterOf, typeNameOf } from '../define/types.js';
import type { Keywords } from '../python.js';
import { type ParseNotes, reportCliError, reportError, toArgparseError } from './errors.js';
import { FrameStack } from './frames.js';
import { type ParseRecord, recordParse, redactExtras, redactMessage } from './redact.js';
import { ResultSync } from './result-sync.js';
import {
  Opaque,
  toCoreParser,
  unwrap,
  unwrapPluginError,
  updateRequired,
  warnOfDeprecatedNegative,
  wrapIfThenable,
} from './to-core.js';

export interface Mode {
  /** Whether options may stand between the values of a positional argument. */
  intermixed: boolean;
  /** Whether unrecognized arguments are allowed. If not, they are returned for an error, with secrets hidden. */
  allowExtras: boolean;
}

const latestContexts = new WeakMap<ArgumentParser, HookContext>();

/** The context that plugins' hooks had in a parser's latest parse, for reporting the arguments that it left over. */
export function latestContextOf(parser: ArgumentParser): HookContext | undefined {
  return latestContexts.get(parser);
}

/** The state of one parse. */
export class ParseSession {
  readonly #frames: FrameStack;
  /** Only for a program that uses more than argparse's own features. */
  readonly #resultSync: ResultSync | undefined;
  /** All the parsers of the program. */
  readonly #program: readonly ArgumentParser[];
  readonly #hasSecret: boolean;
  /** What is remembered of this parse, if the program has a secret. */
  #record: ParseRecord | undefined;
  readonly #notes: ParseNotes = { coreArguments: new Map(), converted: new Map() };
  /** The core's error, if the core is what ended the parse. */
  #coreError: CoreError | undefined;

  constructor(
    readonly parser: ArgumentParser,
    namespace: Namespace,
  ) {
    const program = parsersOfProgram(parser);
    this.#frames = new FrameStack(program);
    this.#frames.open(parser, namespace);
    this.#program = program;
    this.#hasSecret = secretKeysOf(program).size > 0;
    if (program.some(needsResultSync)) this.#resultSync = new ResultSync(this.#frames, this.#notes.coreArguments);
  }

  /** Fills the namespace, and returns the arguments that no action took. Any other usage error is reported here. */
  parse(args: string[] | undefined, mode: Mode): string[] {
    if (mode.intermixed) validateIntermixed(this.parser);
    const argv = Array.from(args ?? processIo.argv, String);
    beginParse();
    try {
      return this.#parseWithCore(argv, mode);
    } catch (thrown) {
      const error = this.#hasSecret && thrown instanceof ArgumentError ? this.#redactError(thrown) : thrown;
      const parsers = this.#frames.all.slice(0, this.#frames.depth + 1).map(({ parser }) => parser);
      reportError(parsers.reverse(), error, { context: this.#resultSync?.context, error: this.#coreError });
      // The program's `error` returned instead of exiting. As in argparse, all arguments then count as unrecognized.
      if (!mode.allowExtras) return redactExtras(this.parser, argv);
      if (this.#record) this.#record.extras = [...argv];
      return argv;
    }
  }

  /** Hides secrets in an error's message, and drops its `cause`, which may hold one. */
  #redactError(error: ArgumentError): ArgumentError {
    const message = redactMessage(this.parser, error.message);
    return message === error.message && !('cause' in error) ? error : new ArgumentError(undefined, message);
  }

  #parseWithCore(argv: string[], { intermixed, allowExtras }: Mode): string[] {
    const { parser } = this;
    const core = toCoreParser(parser, {
      intermixed,
      hooks: this.#resultSync?.hooks,
      io: {
        stderr: { write: (text) => parser._print_message(text, process.stderr) },
        exit: (code) => parser.exit(code),
      },
      argumentOptions: (action, owner) => this.#optionsFor(action, owner),
      added: (action, argument) => this.#notes.coreArguments.set(action, argument),
    });
    if (this.#hasSecret) this.#record = recordParse(this.#program, this.#frames, core);
    try {
      const [args, extras] = allowExtras ? core.parseKnownArgs(argv) : [core.parseArgs(argv), []];
      if (this.#record) Object.assign(this.#record, { extras: [...extras], succeeded: true });
      if (this.#resultSync) this.#resultSync.takeChanges(args);
      else this.#frames.close(0);
      return extras;
    } catch (error) {
      if (error instanceof CoreError) return this.#handleCoreError(error, allowExtras);
      if (error instanceof CliError)
        reportCliError(this.#frames.all.at(-1)!.parser, error, { context: this.#resultSync?.context });
      throw unwrap(unwrapPluginError(error));
    } finally {
      if (this.#resultSync?.context) latestContexts.set(parser, this.#resultSync.context);
    }
  }

  /**
   * Throws argparse's error for the core's. If the error is only about unrecognized arguments, returns those instead.
   */
  #handleCoreError(error: CoreError, allowExtras: boolean): string[] {
    const { code, commandPath, candidates } = error;
    // A plugin's command has no frame. Its unrecognized arguments are an error even under `parse_known_args`.
    const hasFrame = commandPath.length < this.#frames.all.length;
    const hasExtras = code === 'unrecognized-arguments' && hasFrame && !allowExtras;
    // In argparse, the top parser reports the unrecognized arguments of all its subcommands.
    const depth = hasExtras ? 0 : Math.min(commandPath.length, this.#frames.all.length - 1);
    // argparse converts defaults before it looks for missing or unrecognized arguments, so a bad default comes first.
    if (hasExtras || (hasFrame && (code === 'missing-required' || code === 'missing-one-of')))
      this.#frames.close(depth);
    if (hasExtras) return [...candidates];
    this.#frames.depth = depth;
    this.#coreError = error;
    throw toArgparseError(error, this.#frames.all[depth]!.parser, this.#notes);
  }

  /** The core options that connect an action to this parse: its converter, and the callback that runs it. */
  #optionsFor(action: Action, owner: ArgumentParser): Keywords {
    if (action instanceof CoreAction) return this.#resultSync!.optionsFor(action);
    if (action instanceof SubparsersAction)
      return { onMatch: ({ value, words }: Occurrence<string>) => this.#enterCommand(action, words[0]!, value) };
    const name = builtinNameOf(action);
    const onMatch = ({ value, words, flag }: Omit<Occurrence, 'positions'>, context: HookContext): void => {
      const frame = this.#frames.of(owner)!;
      if (flag !== undefined) warnOfDeprecatedNegative(action, flag, context);
      this.#frames.depth = this.#frames.all.indexOf(frame);
      try {
        frame.act(action, { value: unwrap(value), words, flag });
      } catch (thrown) {
        throw thrown instanceof CliError ? new Opaque(thrown) : thrown;
      }
      // A custom action may have changed what is required.
      if (!name) updateRequired(owner, this.#notes.coreArguments, context.values);
    };
    const type = action.nargs === 0 ? undefined : this.#typeFor(action, owner);
    if (hasCoreEquivalent(action) && action.nargs !== SUPPRESS) {
      return { type, onMatch, action: name, nargs: action.nargs === 0 ? undefined : action.nargs };
    }
    if (isHelpOrVersion(action)) return { type, onMatch, dest: false };
    // The core calls this as the argument's action. It is how a value from a plugin, which has no match, gets here.
    const supplied = (value: unknown, _: unknown, context: HookContext): unknown => {
      const words = value === undefined ? [] : [''];
      const act = (): void => onMatch({ value, words, flag: action.option_strings[0] }, context);
      return this.#resultSync?.supply(this.#frames.of(owner)!, action, act);
    };
    return { type, onMatch, action: supplied };
  }

  /** The core spec that runs an action's converter, or `undefined` if its values stay strings and have no choices. */
  #typeFor(action: Action, owner: ArgumentParser): object | undefined {
    const convert = converterOf(owner, action) ?? (action.choices === undefined ? undefined : String);
    const fromString = (text: string): unknown => {
      // A converter may have effects, so it does not run for a command that the parse has not entered.
      if (!this.#frames.of(owner)) return text;
      try {
        const value = convert!(text);
        if (action.choices !== undefined) this.#notes.converted.set(text, { action, value });
        return wrapIfThenable(value);
      } catch (thrown) {
        if (!(thrown instanceof ArgumentError)) throw new Opaque(thrown);
        this.#notes.rejected = { action, text, error: thrown };
        // The core gets the converter's own error, without argparse's wording around it, as the reason for its message.
        throw thrown.cause instanceof Error ? thrown.cause : thrown;
      }
    };
    // Where the core hides a value, it also drops the reason, so the type's name has to say what was wrong.
    return convert && { fromString, name: this.#hasSecret ? typeNameOf(owner, action) : undefined };
  }

  /**
   * Opens the frame of a subcommand. As in argparse, `dest` gets an alias as it was typed. For a hidden alias, or a
   * word that a plugin resolved, it gets the command's name.
   */
  #enterCommand(action: SubparsersAction, word: string, name: string): void {
    const frame = this.#frames.all.at(-1)!;
    frame.seen.add(action);
    if (action.dest !== SUPPRESS) frame.store(action.dest, word in action.choices ? word : name, 'argv');
    this.#frames.open(action.commands.find((command) => command.name === name)!.parser, new Namespace());
  }
}

function validateIntermixed({ _actions }: ArgumentParser): void {
  for (const { option_strings, nargs, coreOptions } of _actions) {
    if (coreOptions?.['passthrough']) throw new TypeError('parse_intermixed_args: positional arg with passthrough');
    if (option_strings.length === 0 && (nargs === PARSER || nargs === REMAINDER))
      throw new TypeError(`parse_intermixed_args: positional arg with nargs=${nargs}`);
  }
}

/** Whether a parser has plugins, specs, `post_process` or arguments that the core stores. */
function needsResultSync({ _extensions, _actions }: ArgumentParser): boolean {
  return _extensions !== undefined || _actions.some((action) => action.post_process ?? action instanceof CoreAction);
}
