import { complete } from '../complete/complete.js';
import { Finished } from '../errors/classes.js';
import type { Io } from '../io/io.js';
import type { HookContext } from '../model/context.js';
import type { CommandModel } from '../model/records.js';
import { ParseState } from '../parse/state.js';
import { runEagerly } from '../steps.js';

class Context implements HookContext {
  readonly #state: ParseState;
  readonly args: Record<string, unknown>;
  readonly io: Required<Io>;

  constructor(
    state: ParseState,
    readonly async: boolean,
  ) {
    this.#state = state;
    this.args = state.values.args;
    this.io = state.io;
  }

  get parser(): CommandModel {
    return this.#state.innermost;
  }

  get commandPath(): readonly string[] {
    return this.#state.innermost.path;
  }

  get signal(): AbortSignal {
    return this.#state.signal;
  }

  // Arrow functions, so that a hook can destructure them.
  readonly fail: HookContext['fail'] = (reason) => this.#state.fail({ code: 'custom', reason });

  readonly finish: HookContext['finish'] = ({ stdout, stderr, exitCode = 0 } = {}) => {
    if (stdout) this.io.stdout.write(stdout);
    if (stderr) this.io.stderr.write(stderr);
    throw new Finished(exitCode);
  };

  readonly complete: HookContext['complete'] = (words, word) =>
    runEagerly(complete(startParse(this.#state.root, this.io, this.async), words, word));
}

export function startParse(root: CommandModel, io: Required<Io>, async: boolean): ParseState {
  return new ParseState(root, io, (state) => new Context(state, async));
}
