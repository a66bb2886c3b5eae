// One parse: the core matches and converts, and argparse's actions fill the namespace as it goes.
import {
  ArgumentError as CoreError,
  type Argument,
  type Command,
  type HookContext,
  type Occurrence,
  processIo,
  sourceOf,
} from '@spargear/core';
import type { Action } from './action.js';
import { beginParse, builtinNameOf, endsTheProgram } from './builtin-actions.js';
import { PARSER, REMAINDER, SUPPRESS } from './constants.js';
import { type Converted, converterOf, reword } from './conversion.js';
import { ArgumentError } from './errors.js';
import { CoreAction, suitsCore } from './extensions.js';
import { Frame } from './frame.js';
import { Namespace, put } from './namespace.js';
import { methodsUsedAsKeys, withholdMethods } from './namespace-methods.js';
import type { ArgumentParser } from './parser.js';
import { type Keywords, snakeCase } from './python.js';
import { SubparsersAction } from './subparsers.js';
import { asThrown, translate, updateRequired } from './translate.js';

export interface Mode {
  intermixed: boolean;
  /** With `false`, unknown words are still returned, but plugins do not take the parse for a success. */
  allowExtras: boolean;
}

/** Told these actions' names, the core makes the whole value out of what a plugin supplies. */
const KNOWN_TO_PLUGINS: readonly unknown[] = ['store', 'store_true', 'store_false', 'append', 'extend', 'count'];

/** Carries what a `type` function threw or promised past the core, which would word the one and await the other. */
class Sealed {
  constructor(readonly content: unknown) {}
}

function unsealed(value: unknown): unknown {
  if (Array.isArray(value) && value.some((item) => item instanceof Sealed)) return value.map(unsealed);
  return value instanceof Sealed ? value.content : value;
}

export class Session {
  readonly #frames: Frame[] = [];
  readonly #withheld: readonly string[];
  /** How deep the frame is that was last worked on, whose parser reports an action's error. */
  #depth = 0;
  readonly #converted = new Map<string, Converted>();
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
      this.#report(error);
      // `error()` was replaced by one that returns.
      return argv;
    }
  }

  #parseWithCore(argv: string[], { intermixed, allowExtras }: Mode): string[] {
    const { parser, namespace } = this.#frames[0]!;
    const core = translate(parser, {
      intermixed,
      hooks: { afterParse: (args, context) => this.#succeed(args, context) },
      io: {
        stderr: { write: (text) => parser._print_message(text, process.stderr) },
        exit: (code) => parser.exit(code),
      },
      argumentOptions: (action) => this.#optionsFor(action),
      added: (action, argument) => this.#described.set(action, argument),
    });
    try {
      const [args, extras] = allowExtras ? core.parseKnownArgs(argv) : [core.parseArgs(argv), []];
      for (const [key, value] of Object.entries(args))
        if (!Object.is(value, this.#shown[key])) put(namespace, key, value);
      return extras;
    } catch (error) {
      if (!(error instanceof CoreError)) throw unsealed(asThrown(error));
      // argparse blames the program for what any of its commands left over.
      const depth = error.code === 'unrecognized-arguments' ? 0 : error.commandPath.length;
      // argparse converts defaults before it looks for what is missing or left over.
      if (['missing-required', 'missing-one-of', 'unrecognized-arguments'].includes(error.code)) this.#close(depth);
      if (error.code === 'unrecognized-arguments') return [...error.candidates];
      this.#depth = depth;
      if (error.cause instanceof ArgumentError && error.origin === undefined) throw error.cause;
      throw reword(error, this.#frames[depth]!.parser, this.#converted);
    }
  }

  /** Called as each command is reached, so its frame is the last. */
  #optionsFor(action: Action): Keywords {
    // Completion follows subcommands without entering them.
    const frame = this.#frames.findLast(({ parser }) => parser._actions.includes(action));
    if (action instanceof CoreAction) return {};
    if (action instanceof SubparsersAction)
      return { onMatch: ({ words }: Occurrence) => this.#enter(action, words[0]!) };
    const name = builtinNameOf(action);
    const onMatch = ({ value, words, flag }: Omit<Occurrence, 'positions'>, context: HookContext): void => {
      this.#depth = this.#frames.indexOf(frame!);
      frame!.act(action, { value: unsealed(value), words, flag });
      if (!name) updateRequired(frame!.parser, this.#described, context.values);
    };
    const type = frame && action.nargs !== 0 ? this.#typeFor(frame, action) : undefined;
    if (KNOWN_TO_PLUGINS.includes(name) && action.nargs !== SUPPRESS) {
      return { type, onMatch, action: name, nargs: action.nargs === 0 ? undefined : action.nargs };
    }
    if (endsTheProgram(action)) return { type, onMatch, dest: false };
    // Reached without a match when a plugin supplies the value.
    const supplied = (value: unknown, _: unknown, context: HookContext): unknown => {
      if (!frame!.seen.has(action))
        onMatch({ value, words: value === undefined ? [] : [''], flag: action.option_strings[0] }, context);
      return value;
    };
    return { type, onMatch, action: supplied };
  }

  #typeFor({ parser }: Frame, action: Action): object | undefined {
    const convert = converterOf(parser, action) ?? (action.choices === undefined ? undefined : String);
    const fromString = (text: string): unknown => {
      try {
        const value = convert!(text);
        if (action.choices !== undefined) this.#converted.set(text, { action, value });
        return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function' ? new Sealed(value) : value;
      } catch (thrown) {
        throw thrown instanceof ArgumentError ? thrown : new Sealed(thrown);
      }
    };
    return convert && { fromString };
  }

  #enter(action: SubparsersAction, typedName: string): void {
    const frame = this.#frames.at(-1)!;
    frame.seen.add(action);
    if (action.dest !== SUPPRESS) put(frame.namespace, action.dest, typedName);
    this.#open(action.choices[typedName]!, new Namespace());
  }

  /** Finishes the frames from the innermost out to `depth`. `args` is the core's result, after a success. */
  #close(depth: number, args?: Keywords): void {
    for (this.#depth = this.#frames.length - 1; this.#depth >= depth; this.#depth--) {
      const frame = this.#frames[this.#depth]!;
      if (args) adoptCoreValues(frame, args);
      frame.convertDefaults();
      if (args) frame.postProcess();
      const outer = this.#frames[this.#depth - 1];
      if (outer) for (const [key, value] of Object.entries(frame.namespace)) put(outer.namespace, key, value);
    }
  }

  /** Completes the namespace, and shows it to the user's plugins in place of the core's own result. */
  #succeed(args: Keywords, context: HookContext): void {
    this.#close(0, args);
    const { namespace } = this.#frames[0]!;
    for (let command: Command | undefined = context.parser; command; command = command.parent) {
      for (const { plugin, dest } of command.arguments) {
        if (!plugin || !dest) continue;
        const key = snakeCase(dest);
        if ([...this.#described.keys()].some((action) => action.dest === key)) {
          throw new TypeError(`'${key}' is the key of an option of plugin '${plugin}': give yours another dest`);
        }
        put(namespace, key, args[dest]);
      }
    }
    for (const [key, value] of Object.entries(namespace)) put(args, key, value);
    this.#shown = { ...args };
  }

  /** Each parser, from the one at fault outwards, reports the error, unless it was told to throw instead. */
  #report(thrown: unknown): void {
    for (const { parser } of this.#frames.slice(0, this.#depth + 1).reverse()) {
      if (!(thrown instanceof ArgumentError)) break;
      if (!parser.exit_on_error) continue;
      try {
        return parser.error(thrown.message);
      } catch (again) {
        thrown = again;
      }
    }
    throw thrown;
  }
}

function checkIntermixable({ _actions }: ArgumentParser): void {
  for (const { option_strings, nargs } of _actions) {
    if (option_strings.length === 0 && (nargs === PARSER || nargs === REMAINDER))
      throw new TypeError(`parse_intermixed_args: positional arg with nargs=${nargs}`);
  }
}

/** Copies the values that only the core has: those of its own adders, and those that plugins supplied. */
function adoptCoreValues(frame: Frame, args: Keywords): void {
  for (const action of frame.parser._actions) {
    const source = sourceOf(args, action.dest) ?? 'default';
    const isCores =
      action instanceof CoreAction
        ? source !== 'default' || (action.default !== SUPPRESS && suitsCore(action.adder, action.default) && frame.holdsDefault(action))
        : source !== 'default' && source !== 'argv' && KNOWN_TO_PLUGINS.includes(builtinNameOf(action));
    if (!isCores) continue;
    frame.seen.add(action);
    put(frame.namespace, action.dest, unsealed(args[action.dest]));
  }
}
