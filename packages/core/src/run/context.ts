// Implements the context that hooks and handlers get. It is made here, at the top, because it reaches into every stage.
import { complete } from '../complete/complete.js';
import { DefinitionError, Finished } from '../errors/classes.js';
import { describeTree } from '../help/describe.js';
import { helpText } from '../help/render.js';
import { translate } from '../hooks/driver.js';
import type { WholeIo } from '../io/io.js';
import type { Outcome } from '../io/outcome.js';
import type { HookContext } from '../model/context.js';
import { defaultAt } from '../model/default-lookup.js';
import type { ArgumentModel, CommandModel } from '../model/records.js';
import { commandAt } from '../model/tree.js';
import type { ParseValues } from '../model/value-api.js';
import { peek } from '../parse/lookahead.js';
import { ParseState } from '../parse/state.js';
import { attemptValue, givenOf, supplyValue, withdrawValue } from '../parse/values/commit.js';
import { warn } from '../parse/warnings.js';
import { runMaybeAsync, runSync, type Steps } from '../steps.js';
import { printError } from './report.js';

class Context implements HookContext {
  readonly #state: ParseState;
  readonly args: Record<string, unknown>;
  readonly io: WholeIo;
  readonly locals: object;

  constructor(
    state: ParseState,
    readonly async: boolean,
  ) {
    this.#state = state;
    this.args = state.values.args;
    this.io = state.io;
    this.locals = state.locals;
  }

  get parser(): CommandModel {
    return this.#state.innermost;
  }

  get commandPath(): readonly string[] {
    return this.#state.innermost.path;
  }

  get values(): ParseValues {
    return valuesOf(this.#state);
  }

  get signal(): AbortSignal {
    return this.#state.signal;
  }

  get key(): object {
    return this.#state.main.context;
  }

  // These are arrow functions, so that a hook can destructure them.
  readonly fail: HookContext['fail'] = (text, given) => {
    const { values, ...details } = given ?? {};
    return this.#state.fail({ code: 'custom', reason: values ? { text, values } : text, details });
  };

  readonly peek: HookContext['peek'] = () => peek(this.#state);

  readonly warn: HookContext['warn'] = (text, values) =>
    this.#print(warn(this.#state, values ? { text, values } : text));

  readonly report: HookContext['report'] = (error) => this.#print(printError(this.#state, error));

  readonly translate: HookContext['translate'] = (text, values) =>
    translate(this.#state.innermost.plugins, { text, values }, this.#state.context);

  readonly onClose = (cleanUp: (outcome: Outcome) => unknown): void => {
    if (typeof cleanUp !== 'function') throw new DefinitionError('onClose takes a function');
    this.#state.opened.push({ spec: { close: (_, outcome) => cleanUp(outcome) }, value: undefined });
  };

  readonly finish: HookContext['finish'] = ({ stdout, stderr, exitCode = 0 } = {}) => {
    if (stdout) this.io.stdout.write(stdout);
    if (stderr) this.io.stderr.write(stderr);
    throw (this.#state.finished = new Finished(exitCode));
  };

  readonly complete: HookContext['complete'] = (words, word) =>
    runMaybeAsync(complete(this.#state.branch(), words, word));

  readonly commandAt: HookContext['commandAt'] = (path) => runMaybeAsync(commandAt(this.#state.root, path));

  readonly formatHelp: HookContext['formatHelp'] = (path) => runMaybeAsync(helpAt(this.#state, path));

  readonly describe: HookContext['describe'] = () =>
    describeTree(this.#state.root, (command) => this.#state.branch(command).context);

  /** Runs steps that print through hooks. Callers seldom await those, so a sync call rejects an async hook here. */
  #print(steps: Steps<void>): void | Promise<void> {
    return this.async ? runMaybeAsync(steps) : runSync(steps, 'call parseArgsAsync() or run()');
  }
}

/** Makes the state of one call. `async` says whether the call can wait for promises. */
export function startParse(
  root: CommandModel,
  io: WholeIo,
  async: boolean,
  purpose: ParseState['purpose'],
): ParseState {
  return new ParseState(root, io, purpose, (state) => new Context(state, async));
}

/** Gives the help of the command at a path of names. */
export function* helpAt(state: ParseState, path: readonly string[]): Steps<string> {
  const command = yield* commandAt(state.root, path);
  return yield* helpText(command, (at) => state.branch(at).context);
}

function valuesOf(state: ParseState): ParseValues {
  return {
    given: (argument) => givenOf(state, argument),
    defaultOf: (argument) => defaultAt(state.innermost, argument as ArgumentModel),
    attempt: (argument, value) => runMaybeAsync(attemptValue(state, argument as ArgumentModel, value)),
    supply: (argument, value) => runMaybeAsync(supplyValue(state, argument as ArgumentModel, value)),
    withdraw: (argument, rival) => runMaybeAsync(withdrawValue(state, argument as ArgumentModel, rival)),
    setRequired: (target, required) => void state.required.set(target, required),
  };
}
