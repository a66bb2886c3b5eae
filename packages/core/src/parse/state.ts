import type { ArgumentModel } from '../define/argument.js';
import type { CommandModel, ExclusiveModel } from '../define/command.js';
import { Finished } from '../errors/classes.js';
import { type Problem, usageError } from '../errors/wording.js';
import type { HookContext } from '../hooks/context.js';
import type { Io } from '../io.js';
import type { Spec } from '../specs/spec.js';
import { runEagerly } from '../steps.js';
import { complete } from './complete.js';
import { Values } from './values.js';

/** Everything that one parse learns. The definitions stay untouched. */
export class ParseState {
  readonly values = new Values();
  /** The arguments that got a value from the command line or a plugin. */
  readonly given = new Set<ArgumentModel>();
  /** Which member of each exclusive group was given. */
  readonly chosen = new Map<ExclusiveModel, ArgumentModel>();
  /** For each key that a plugin supplied: the priority of its source. */
  readonly priorities = new Map<string, number>();
  /** The values that `run()` has to close. */
  readonly opened: { spec: Spec; value: unknown }[] = [];
  readonly warned = new Set<string>();
  readonly context: HookContext;
  /** The innermost command reached. */
  innermost: CommandModel;
  /** The command whose arguments are being worked on, and whose usage goes with an error. */
  current: CommandModel;

  constructor(
    readonly root: CommandModel,
    readonly io: Io,
    async: boolean,
  ) {
    this.innermost = this.current = root;
    this.context = new Context(this, async);
  }

  /** Notes a use of an argument in its exclusive group. Returns the member that was chosen before, if it is another. */
  choose(argument: ArgumentModel, flag: string | undefined): ArgumentModel | undefined {
    const group = argument.exclusiveGroup;
    if (!group) return undefined;
    const earlier = this.chosen.get(group) ?? argument;
    // `--no-json` asks for no format, and takes back a `--json` before it.
    if (argument.default !== true && argument.negativeFlags.includes(flag!)) {
      if (earlier === argument) this.chosen.delete(group);
      return undefined;
    }
    this.chosen.set(group, argument);
    return earlier === argument ? undefined : earlier;
  }

  fail(problem: Problem): never {
    throw usageError(this.current, problem);
  }
}

class Context implements HookContext {
  readonly #state: ParseState;
  readonly args: Record<string, unknown>;
  readonly io: Io;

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

  // Arrow functions, so that a hook can destructure them.
  readonly fail: HookContext['fail'] = (reason) => this.#state.fail({ code: 'custom', reason });

  readonly finish: HookContext['finish'] = ({ stdout, stderr, exitCode = 0 } = {}) => {
    if (stdout) this.io.stdout.write(stdout);
    if (stderr) this.io.stderr.write(stderr);
    throw new Finished(exitCode);
  };

  readonly complete: HookContext['complete'] = (words, word) =>
    runEagerly(complete(new ParseState(this.#state.root, this.io, this.async), words, word));
}

/** The context of a custom action, which also learns the flag that was used. */
export function actionContext(context: HookContext, flag: string | undefined): HookContext & { flag: typeof flag } {
  return { ...context, parser: context.parser, commandPath: context.commandPath, flag };
}
