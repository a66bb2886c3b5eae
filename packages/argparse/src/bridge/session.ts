// One parse: the core matches and converts, and argparse's actions fill the namespace as it goes.
import {
  type Argument,
  ArgumentError as CoreError,
  CliError,
  type HookContext,
  type Occurrence,
  processIo,
} from '@spargear/core';
import type { Action } from '../classes/action.js';
import { beginParse, builtinNameOf, hasCoreEquivalent, isHelpOrVersion } from '../classes/builtin-actions.js';
import { PARSER, REMAINDER, SUPPRESS } from '../classes/constants.js';
import { ArgumentError } from '../classes/errors.js';
import { Namespace } from '../classes/namespace.js';
import type { ArgumentParser } from '../classes/shapes.js';
import { parsersOfProgram, SubparsersAction } from '../classes/subparsers.js';
import { CoreAction } from '../define/extensions.js';
import { converterOf, typeNameOf } from '../define/types.js';
import type { Keywords } from '../python.js';
import { type Converted, reportCliError, reportError, reword, rewordWarning } from './errors.js';
import { FrameStack } from './frames.js';
import { redactMessage, type Trace, traceParse } from './redact.js';
import { ResultSync } from './result-sync.js';
import { Opaque, toCoreParser, unwrap, unwrapPluginError, updateRequired, wrapIfThenable } from './to-core.js';

export interface Mode {
  intermixed: boolean;
  /** With `false`, unknown words are still returned, but plugins do not take the parse for a success. */
  allowExtras: boolean;
}

export class ParseSession {
  readonly #frames: FrameStack;
  readonly #resultSync: ResultSync | undefined;
  readonly #trace: Trace | undefined;
  readonly #converted: Converted = new Map();
  readonly #coreArguments = new Map<Action, Argument>();
  #coreError: CoreError | undefined;

  constructor(
    readonly parser: ArgumentParser,
    namespace: Namespace,
  ) {
    const program = parsersOfProgram(parser);
    this.#frames = new FrameStack(program);
    this.#frames.open(parser, namespace);
    this.#trace = traceParse(program, this.#frames);
    if (program.some(needsResultSync)) this.#resultSync = new ResultSync(this.#frames, this.#coreArguments);
  }

  /** The core's, for plugins' hooks. */
  get context(): HookContext | undefined {
    return this.#resultSync?.context;
  }

  /** Returns the words that no argument took. */
  parse(args: string[] | undefined, mode: Mode): string[] {
    if (mode.intermixed) validateIntermixed(this.parser);
    const argv = Array.from(args ?? processIo.argv, String);
    beginParse();
    try {
      this.#suspect(argv);
      const extras = this.#parseWithCore(argv, mode);
      this.#suspect(mode.allowExtras ? extras : []);
      return extras;
    } catch (thrown) {
      // The core has screened its own errors, but knows neither the namespace nor argparse's defaults.
      if (this.#coreError) this.#suspect([]);
      const error = this.#trace && thrown instanceof ArgumentError ? this.#redactMessage(thrown) : thrown;
      this.#suspect([]);
      const parsers = this.#frames.all.slice(0, this.#frames.depth + 1).map(({ parser }) => parser);
      reportError(parsers.reverse(), error, { context: this.context, error: this.#coreError });
      // `error()` was replaced by one that returns.
      this.#suspect(argv);
      return argv;
    }
  }

  #suspect(words: readonly string[]): void {
    if (this.#trace) this.#trace.suspects = [...words];
  }

  #redactMessage(error: ArgumentError): ArgumentError {
    const message = redactMessage(this.parser, error.message);
    return message === error.message && !('cause' in error) ? error : new ArgumentError(undefined, message);
  }

  #parseWithCore(argv: string[], { intermixed, allowExtras }: Mode): string[] {
    const { parser } = this;
    const core = toCoreParser(parser, {
      intermixed,
      hooks: this.#resultSync?.hooks,
      io: {
        stderr: {
          write: (text) => parser._print_message(rewordWarning(text, this.#frames.all.at(-1)!.parser), process.stderr),
        },
        exit: (code) => parser.exit(code),
      },
      argumentOptions: (action, owner) => this.#optionsFor(action, owner),
      added: (action, argument) => this.#coreArguments.set(action, argument),
    });
    if (this.#trace) this.#trace.core = core;
    try {
      const [args, extras] = allowExtras ? core.parseKnownArgs(argv) : [core.parseArgs(argv), []];
      if (this.#resultSync) this.#resultSync.takeChanges(args);
      else this.#frames.close(0);
      return extras;
    } catch (error) {
      if (error instanceof CoreError) return this.#fail(error, allowExtras);
      if (error instanceof CliError) reportCliError(this.#frames.all.at(-1)!.parser, error, this);
      throw unwrap(unwrapPluginError(error));
    }
  }

  /** Throws argparse's error for the core's, unless that is only about words that were left over. */
  #fail(error: CoreError, allowExtras: boolean): string[] {
    const { code, commandPath, candidates } = error;
    // A plugin's command has no frame, and refuses what it does not know under any call.
    const hasFrame = commandPath.length < this.#frames.all.length;
    const hasExtras = code === 'unrecognized-arguments' && hasFrame && !allowExtras;
    // argparse blames the program for what any of its commands left over.
    const depth = hasExtras ? 0 : Math.min(commandPath.length, this.#frames.all.length - 1);
    // argparse converts defaults before it looks for what is missing or left over.
    if (hasExtras || (hasFrame && (code === 'missing-required' || code === 'missing-one-of')))
      this.#frames.close(depth);
    if (hasExtras) return [...candidates];
    this.#frames.depth = depth;
    this.#coreError = error;
    throw reword(error, this.#frames.all[depth]!.parser, this.#converted);
  }

  #optionsFor(action: Action, owner: ArgumentParser): Keywords {
    if (action instanceof CoreAction) return this.#resultSync!.optionsFor(action);
    if (action instanceof SubparsersAction)
      return { onMatch: ({ value, words }: Occurrence<string>) => this.#enter(action, words[0]!, value) };
    const name = builtinNameOf(action);
    const onMatch = ({ value, words, flag }: Omit<Occurrence, 'positions'>, context: HookContext): void => {
      const frame = this.#frames.of(owner)!;
      // They may be from an `@file`.
      for (const word of words) this.#trace?.suspects.push(word);
      this.#frames.depth = this.#frames.all.indexOf(frame);
      try {
        frame.act(action, { value: unwrap(value), words, flag });
      } catch (thrown) {
        throw thrown instanceof CliError ? new Opaque(thrown) : thrown;
      }
      if (!name) updateRequired(owner, this.#coreArguments, context.values);
    };
    const type = action.nargs === 0 ? undefined : this.#typeFor(action, owner);
    if (hasCoreEquivalent(action) && action.nargs !== SUPPRESS) {
      return { type, onMatch, action: name, nargs: action.nargs === 0 ? undefined : action.nargs };
    }
    if (isHelpOrVersion(action)) return { type, onMatch, dest: false };
    // Reached without a match when a plugin supplies the value.
    const supplied = (value: unknown, _: unknown, context: HookContext): unknown => {
      const words = value === undefined ? [] : [''];
      const act = (): void => onMatch({ value, words, flag: action.option_strings[0] }, context);
      return this.#resultSync?.supply(this.#frames.of(owner)!, action, act);
    };
    return { type, onMatch, action: supplied };
  }

  #typeFor(action: Action, owner: ArgumentParser): object | undefined {
    const convert = converterOf(owner, action) ?? (action.choices === undefined ? undefined : String);
    const fromString = (text: string): unknown => {
      if (!this.#frames.of(owner)) return text;
      this.#trace?.suspects.push(text);
      try {
        const value = convert!(text);
        if (action.choices !== undefined) this.#converted.set(text, { action, value });
        return wrapIfThenable(value);
      } catch (thrown) {
        throw thrown instanceof ArgumentError ? thrown : new Opaque(thrown);
      }
    };
    // Beside a secret, the core drops what was thrown, and words the error itself.
    return convert && { fromString, name: this.#trace ? typeNameOf(owner, action) : undefined };
  }

  /** As in argparse, `dest` gets an alias as it was typed. A word that only a plugin understood gives the name. */
  #enter(action: SubparsersAction, word: string, name: string): void {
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

function needsResultSync({ _extensions, _actions }: ArgumentParser): boolean {
  return _extensions !== undefined || _actions.some((action) => action.post_process ?? action instanceof CoreAction);
}
