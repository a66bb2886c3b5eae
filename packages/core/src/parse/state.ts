// Everything that one parse learns. The definitions stay untouched, so a parser can be used again, and concurrently.
import type { Finished } from '../errors/classes.js';
import type { WholeIo } from '../io/io.js';
import type { HookContext } from '../model/context.js';
import type { Argument, ExclusiveGroup } from '../model/definitions.js';
import type { ErrorInfo } from '../model/error-info.js';
import type { CommandModel } from '../model/records.js';
import type { Spec } from '../model/spec.js';
import type { Given } from '../model/value-api.js';
import type { CommandMatch, DroppedLine, ErrorContext } from './errors/context.js';
import { createError } from './errors/create.js';
import { ParseOutput } from './values/result.js';
import { ValueStore } from './values/store.js';

/** A value that `run()` has to close, with the functions that close it. */
export interface Closable {
  readonly spec: Pick<Spec, 'beforeClose' | 'close'>;
  readonly value: unknown;
}

// `parser.error()` is called after a parse, and needs these two things of the program's latest one.
const lastSecrets = new WeakMap<CommandModel, readonly string[]>();
const lastArgv = new WeakMap<CommandModel, readonly string[]>();

export class ParseState implements ErrorContext {
  readonly values = new ParseOutput();
  readonly store = new ValueStore();
  /** What a plugin has made required, or not, for this parse. */
  readonly required = new Map<Argument | ExclusiveGroup, boolean>();
  /** The values and clean-ups that `run()` has to close. */
  readonly opened: Closable[] = [];
  /** What the `beforeHandler` functions have returned. */
  readonly locals: Record<string, unknown> = {};
  readonly matches = new Map<CommandModel, CommandMatch>();
  readonly secrets: string[] = [];
  readonly droppedLines: DroppedLine[] = [];
  /** The options that plugins have removed from the command line. */
  readonly consumed: string[] = [];
  /** The warnings that have been printed. */
  readonly warned = new Set<string>();
  readonly context: HookContext;
  /** The state of the call itself: this one, or the one that this is a branch of. */
  readonly main: ParseState;
  innermost: CommandModel;
  current: CommandModel;
  /** The words of the innermost command, for reading ahead before they are matched. */
  unmatchedWords: readonly string[] | undefined;
  /** This is the state of a scan that reads ahead, whose hooks may neither warn nor start another scan. */
  isLookahead = false;
  /** The `@files` that have been read. Reading ahead must not read one again, since it may be a pipe. */
  argumentFiles: Map<string, Uint8Array> | undefined;
  /** The latest value that `values.attempt` accepted, so that it need not be converted again. */
  attempted: { argument: Argument; raw: unknown; value: unknown } | undefined;
  /** A command that a plugin has chosen for the user, and that is yet to be parsed. */
  suppliedCommand: { name: string; given: Given } | undefined;
  /** Set once `finish` has been called. */
  finished: Finished | undefined;
  #bound: Map<Spec, Spec> | undefined;
  #abortController: AbortController | undefined;

  constructor(
    readonly root: CommandModel,
    readonly io: WholeIo,
    /** What the call is for: `'run'` needs a handler, and `'try'` must not start an external command. */
    readonly purpose: 'parse' | 'run' | 'try',
    readonly createContext: (state: ParseState) => HookContext,
    main?: ParseState,
  ) {
    this.main = main ?? this;
    this.innermost = this.current = root;
    this.context = createContext(this);
  }

  /** Makes a fresh state of the same call, at `command`, for work that must not disturb this parse, such as help. */
  branch(command = this.root): ParseState {
    const state = new ParseState(this.root, this.io, 'try', this.createContext, this.main);
    state.current = state.innermost = command;
    state.isLookahead = this.isLookahead;
    return state;
  }

  /** Gives the context for hooks that are asked about a command, which may be another than the one reached. */
  readonly contextAt = (command: CommandModel): HookContext =>
    command === this.innermost ? this.context : this.branch(command).context;

  /** The commands reached, the innermost first. */
  get commands(): CommandModel[] {
    return [...this.matches.keys()].reverse();
  }

  /** The context's `signal`. It is made on first use, since Node loads its class only then. */
  get signal(): AbortSignal {
    return (this.#abortController ??= new AbortController()).signal;
  }

  abort(reason: unknown): void {
    (this.#abortController ??= new AbortController()).abort(reason);
  }

  /** Gives the spec to convert with in this parse: what its `withIo` returns, or else the spec itself. */
  bound(spec: Spec): Spec {
    if (!spec.withIo) return spec;
    this.#bound ??= new Map();
    if (!this.#bound.has(spec)) this.#bound.set(spec, spec.withIo(this.io, this.context));
    return this.#bound.get(spec)!;
  }

  /** Records texts that must be hidden in every message. */
  noteSecrets(texts: readonly string[]): void {
    if (texts.length === 0) return;
    for (const text of texts) this.secrets.push(text);
    lastSecrets.set(this.root, this.secrets);
  }

  /** Keeps the command line for `parser.error()`, if a `formatError` hook could peek at it. */
  noteArgv(argv: readonly string[]): void {
    if (this.root.plugins.some((plugin) => plugin.formatError)) lastArgv.set(this.root, argv);
  }

  /** Takes over the secrets and the command line of the program's latest parse, which `parser.error()` is about. */
  recallSecrets(): void {
    let program = this.root;
    while (program.parent) program = program.parent;
    for (const text of lastSecrets.get(program) ?? []) this.secrets.push(text);
    this.unmatchedWords = lastArgv.get(program);
  }

  fail(info: ErrorInfo): never {
    throw createError(this, info);
  }
}
