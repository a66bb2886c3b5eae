import type { WholeIo } from '@spargear/core';

export interface Target {
  /** As the user typed it. */
  readonly path: string;
  /** Where that led at the time, in case the program changes directory. */
  readonly location: string;
  /** Set if the path stands for something that the process has open already, as `/dev/stdout` does. */
  readonly descriptor?: number;
  /** Set for `-`, which stands for a stream of this. */
  readonly io?: WholeIo;
}

/** The path that stands for standard input or output. */
export const STANDARD = '-';

export function standardTarget(io: WholeIo): Target {
  return { path: STANDARD, location: STANDARD, io };
}
