// What a path argument refers to: a file, or a standard stream for `-`.
import type { HookContext, WholeIo } from '@spargear/core';

/** The file or standard stream that an `InputFile` or `OutputFile` uses. */
export interface Target {
  /** The path as the user typed it, with `~` expanded. */
  readonly path: string;
  /** The absolute path at the time of parsing, in case the program changes directory. */
  readonly location: string;
  /** Set if the path stands for a descriptor that is open already, as `/dev/stdout` does. */
  readonly descriptor?: number;
  /** Set if the path is `-`, which stands for the stdin or stdout of this `io`. */
  readonly io?: WholeIo;
  /** The context of the parse that made this target, whose hooks print a failure at exit. */
  readonly context?: HookContext;
}

/** The path that stands for standard input or output. */
export const STANDARD = '-';

export function standardTarget(io: WholeIo): Target {
  return { path: STANDARD, location: STANDARD, io };
}
