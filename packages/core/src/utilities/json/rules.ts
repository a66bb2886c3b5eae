/** What the caller decides, where `JSON.parse` would lose something or abort. */
export interface JsonRules {
  /** The value of a number, from its digits as written. `offset` is where they start. It may throw. */
  number(written: string, offset: number): unknown;
  /** How many arrays and objects may be inside each other. */
  readonly maxDepth: number;
  /** Allows comments, and a comma after the last item. */
  readonly relaxed?: boolean;
  /** Whether a key may be given again, so that its later value stands. `path` ends with it. Without this, none may. */
  mayRepeat?(path: readonly (string | number)[], earlier: unknown, later: unknown): boolean;
  /** Called now and then in a large value, to throw before the heap is full. The reader may need `bytes` more at once. */
  checkMemory?(bytes: number): void;
}
