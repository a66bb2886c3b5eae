export interface Target {
  /** As the user typed it. */
  readonly path: string;
  /** Where that led at the time, in case the program changes directory. */
  readonly location: string;
  /** Set if the path stands for something that the process has open already, as `/dev/stdout` does. */
  readonly descriptor?: number;
}

/** The path that stands for standard input or output. */
export const STANDARD = '-';

export const STDIN: Target = { path: STANDARD, location: STANDARD, descriptor: 0 };
export const STDOUT: Target = { path: STANDARD, location: STANDARD, descriptor: 1 };
