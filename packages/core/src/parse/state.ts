import type { Io } from '../io/io.js';
import type { HookContext } from '../model/context.js';
import type { Problem } from '../model/problem.js';
import type { ArgumentModel, CommandModel, ExclusiveModel } from '../model/records.js';
import type { Spec } from '../model/spec.js';
import { errorFor } from './mistakes/error.js';
import type { Line, Progress } from './mistakes/progress.js';
import { Values } from './values.js';

/** Everything that one parse learns. The definitions stay untouched. */
export class ParseState implements Progress {
  readonly values = new Values();
  /** The arguments that got a value from the command line or a plugin. */
  readonly given = new Set<ArgumentModel>();
  /** Which member of each exclusive group was given. */
  readonly chosen = new Map<ExclusiveModel, ArgumentModel>();
  /** For each key that a plugin supplied: the priority of its source. */
  readonly priorities = new Map<string, number>();
  /** The values that `run()` has to close. */
  readonly opened: { spec: Spec; value: unknown }[] = [];
  readonly lines = new Map<CommandModel, Line>();
  readonly secrets: string[] = [];
  readonly warned = new Set<string>();
  readonly context: HookContext;
  innermost: CommandModel;
  current: CommandModel;
  #stopper: AbortController | undefined;

  constructor(
    readonly root: CommandModel,
    readonly io: Required<Io>,
    readonly createContext: (state: ParseState) => HookContext,
  ) {
    this.innermost = this.current = root;
    this.context = createContext(this);
  }

  /** Made on first use, since Node loads its class only then. */
  get signal(): AbortSignal {
    return (this.#stopper ??= new AbortController()).signal;
  }

  abort(reason: unknown): void {
    (this.#stopper ??= new AbortController()).abort(reason);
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
    throw errorFor(this, problem);
  }
}
