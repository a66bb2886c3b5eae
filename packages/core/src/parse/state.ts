import type { Finished } from '../errors/classes.js';
import type { WholeIo } from '../io/io.js';
import type { HookContext } from '../model/context.js';
import type { Argument, ExclusiveGroup } from '../model/definitions.js';
import type { ErrorInfo } from '../model/error-info.js';
import type { CommandModel } from '../model/records.js';
import type { Spec } from '../model/spec.js';
import type { Given } from '../model/value-api.js';
import { createError } from './errors/create.js';
import type { DroppedLine, CommandMatch, ErrorContext } from './errors/context.js';
import { ValueStore } from './values/store.js';
import { ParseOutput } from './values/result.js';

/** A value that `run()` has to close, with the functions that close it. */
export interface Closable {
  readonly spec: Pick<Spec, 'beforeClose' | 'close'>;
  readonly value: unknown;
}

const lastSecrets = new WeakMap<CommandModel, readonly string[]>();

/** Everything that one parse learns. The definitions stay untouched. */
export class ParseState implements ErrorContext {
  readonly values = new ParseOutput();
  readonly store = new ValueStore();
  /** What a plugin has made required, or not, for this parse. */
  readonly required = new Map<Argument | ExclusiveGroup, boolean>();
  /** The values that `run()` has to close. */
  readonly opened: Closable[] = [];
  /** What the `beforeHandler` functions have returned. */
  readonly locals: Record<string, unknown> = {};
  readonly matches = new Map<CommandModel, CommandMatch>();
  readonly secrets: string[] = [];
  readonly commandNames = new Map<CommandModel, readonly string[]>();
  readonly droppedLines: DroppedLine[] = [];
  /** The options that plugins have taken off the line. */
  readonly consumed: string[] = [];
  readonly warned = new Set<string>();
  readonly context: HookContext;
  /** The state of the call itself: this one, or the one that this is a branch of. */
  readonly main: ParseState;
  innermost: CommandModel;
  current: CommandModel;
  /** A command that a plugin has chosen for the user, and that is yet to be entered. */
  suppliedCommand: { name: string; given: Given } | undefined;
  /** Set once `finish` has been called. */
  finished: Finished | undefined;
  #bound: Map<Spec, Spec> | undefined;
  #abortController: AbortController | undefined;

  constructor(
    readonly root: CommandModel,
    readonly io: WholeIo,
    /** What the call is for: `'run'` needs a handler, and `'try'` must start nothing. */
    readonly purpose: 'parse' | 'run' | 'try',
    readonly createContext: (state: ParseState) => HookContext,
    main?: ParseState,
  ) {
    this.main = main ?? this;
    this.innermost = this.current = root;
    this.context = createContext(this);
  }

  /** A new parse of the same program, that stands at `command`. */
  branch(command = this.root): ParseState {
    const state = new ParseState(this.root, this.io, 'try', this.createContext, this.main);
    state.current = state.innermost = command;
    return state;
  }

  /** For hooks that are asked about a command other than the one reached. */
  readonly contextAt = (command: CommandModel): HookContext =>
    command === this.innermost ? this.context : this.branch(command).context;

  /** The commands reached, the innermost first. */
  get commands(): CommandModel[] {
    return [...this.matches.keys()].reverse();
  }

  /** Made on first use, since Node loads its class only then. */
  get signal(): AbortSignal {
    return (this.#abortController ??= new AbortController()).signal;
  }

  abort(reason: unknown): void {
    (this.#abortController ??= new AbortController()).abort(reason);
  }

  /** A spec as it works in this parse. */
  bound(spec: Spec): Spec {
    if (!spec.withIo) return spec;
    this.#bound ??= new Map();
    if (!this.#bound.has(spec)) this.#bound.set(spec, spec.withIo(this.io, this.context));
    return this.#bound.get(spec)!;
  }

  noteSecrets(texts: readonly string[]): void {
    for (const text of texts) this.secrets.push(text);
    lastSecrets.set(this.root, this.secrets);
  }

  /** For `parser.error()`, whose message may hold a value of the parse before it. */
  recallSecrets(): void {
    let program = this.root;
    while (program.parent) program = program.parent;
    for (const text of lastSecrets.get(program) ?? []) this.secrets.push(text);
  }

  fail(info: ErrorInfo): never {
    throw createError(this, info);
  }
}
