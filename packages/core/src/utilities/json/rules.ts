// The options of the JSON reader.
/**
 * The options of `parseJson`, `parseJsonLines` and `readJsonAt`: what to do where `JSON.parse` would lose data or
 * abort.
 */
export interface JsonRules {
  /** Converts a number from its text, which starts at `offset`. It may throw. `Number` rounds as `JSON.parse` does. */
  number(written: string, offset: number): unknown;
  /** How deeply arrays and objects may be nested. */
  readonly maxDepth: number;
  /** Allows comments and trailing commas. Default false. */
  readonly relaxed?: boolean;
  /**
   * Called when an object has a key twice; `path` ends with that key. Return true to keep the later value, or false for
   * an error. By default every repeated key is an error.
   */
  mayRepeat?(path: readonly (string | number)[], earlier: unknown, later: unknown): boolean;
  /**
   * Called at intervals in a large text, with the `bytes` that the reader may soon allocate in one step. Throw from it
   * to stop before the heap is full. By default nothing is checked.
   */
  checkMemory?(bytes: number): void;
}
