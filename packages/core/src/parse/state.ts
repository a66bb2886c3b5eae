import type { WholeIo } from '../io/io.js';
import type { HookContext } from '../model/context.js';
import type { Argument, ExclusiveGroup } from '../model/definitions.js';
import type { Problem } from '../model/problem.js';
import type { ArgumentModel, CommandModel, ExclusiveModel } from '../model/records.js';
import type { Spec } from '../model/spec.js';
import type { Given } from '../model/values.js';
import { errorFor } from './mistakes/error.js';
import type { DroppedLine, Line, Progress } from './mistakes/progress.js';
import { Values } from './values.js';

const TYPED: Given = { source: 'argv', priority: Infinity, off: false };
const TYPED_OFF: Given = { ...TYPED, off: true };

/** Everything that one parse learns. The definitions stay untouched. */
export class ParseState implements Progress {
  readonly values = new Values();
  /** The arguments that got a value from the command line or a plugin. */
  readonly given = new Map<ArgumentModel, Given>();
  /** What a plugin has made required, or not, for this parse. */
  readonly required = new Map<Argument | ExclusiveGroup, boolean>();
  /** Which member of each exclusive group was given. */
  readonly chosen = new Map<ExclusiveModel, ArgumentModel>();
  /** For each key that a plugin supplied: the priority of its source. */
  readonly priorities = new Map<string, number>();
  /** The values that `run()` has to close. */
  readonly opened: { spec: Spec; value: unknown }[] = [];
  readonly lines = new Map<CommandModel, Line>();
  readonly secrets: string[] = [];
  readonly droppedLines: DroppedLine[] = [];
  readonly warned = new Set<string>();
  readonly context: HookContext;
  innermost: CommandModel;
  current: CommandModel;
  /** A command that a plugin has chosen for the user, and that is yet to be entered. */
  suppliedCommand: { name: string; given: Given } | undefined;
  #stopper: AbortController | undefined;

  constructor(
    readonly root: CommandModel,
    readonly io: WholeIo,
    /** What the call is for: `'run'` needs a handler, and `'try'` must start nothing. */
    readonly purpose: 'parse' | 'run' | 'try',
    readonly createContext: (state: ParseState) => HookContext,
  ) {
    this.innermost = this.current = root;
    this.context = createContext(this);
  }

  /** A new parse of the same program, that stands at `command`. */
  branch(command = this.root): ParseState {
    const state = new ParseState(this.root, this.io, 'try', this.createContext);
    state.current = state.innermost = command;
    return state;
  }

  /** Made on first use, since Node loads its class only then. */
  get signal(): AbortSignal {
    return (this.#stopper ??= new AbortController()).signal;
  }

  abort(reason: unknown): void {
    (this.#stopper ??= new AbortController()).abort(reason);
  }

  /** Notes a use on the command line. Returns the member of its exclusive group that was chosen before, if it is another. */
  noteUse(argument: ArgumentModel, off: boolean): ArgumentModel | undefined {
    this.given.set(argument, off ? TYPED_OFF : TYPED);
    const group = argument.exclusiveGroup;
    if (!group) return undefined;
    const earlier = this.chosen.get(group) ?? argument;
    // `--no-json` asks for no format, and takes back a `--json` before it.
    if (off && argument.default !== true) {
      if (earlier === argument) this.chosen.delete(group);
      return undefined;
    }
    this.chosen.set(group, argument);
    return earlier === argument ? undefined : earlier;
  }

  /** Whether a source may give an argument its value. A subcommand comes first, and may have filled the same key. */
  isOpen({ dest, action }: ArgumentModel, priority = Infinity): boolean {
    if (dest === undefined || action === 'command') return false;
    return !this.values.isSupplied(dest) || priority > (this.priorities.get(dest) ?? Infinity);
  }

  fail(problem: Problem): never {
    throw errorFor(this, problem);
  }
}
