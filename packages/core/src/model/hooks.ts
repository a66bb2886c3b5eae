import type { Awaitable } from '../steps.js';
import type { Candidates, CompletionRequest } from './completion.js';
import type { HookContext } from './context.js';
import type { Argument } from './definitions.js';
import type { HelpDocument } from './help.js';
import type { Spec } from './spec.js';

/** A value for an argument that is not on the command line. */
export interface ResolvedValue {
  /**
   * Text, a number or a boolean; an array of those for a list; an object, a `Map` or `KEY=VALUE` texts for a dict.
   * For an option without a value, true means "as if it were given".
   */
  readonly value: unknown;
  /** What `sourceOf` reports. */
  readonly source: string;
  /** Where exactly it came from, for errors: `environment variable APP_PORT`. */
  readonly origin?: string;
  /** The higher wins a shared key, or an exclusive group, where a tie is an error. Default 0. */
  readonly priority?: number;
}

/** A hook may return nothing, to pass. */
type Answer<T> = Awaitable<T | undefined | void>;

export interface Hooks {
  readonly name: string;
  /** Chained. Returns other words to parse. */
  beforeParse?(argv: readonly string[], context: HookContext): Answer<readonly string[]>;
  /** First answer. Returns the spec for a `type`, while the argument is being added. */
  resolveType?(type: unknown, context: HookContext): Spec | undefined | void;
  /** First answer. Supplies an argument that is not on the command line. */
  resolveValue?(argument: Argument, context: HookContext): Answer<ResolvedValue>;
  /** Each. Acts on a successful parse. */
  afterParse?(args: Record<string, unknown>, context: HookContext): unknown;
  /** Chained. Returns a changed document, or the finished text, which ends the chain. */
  formatHelp?(document: HelpDocument, context: HookContext): Answer<HelpDocument | string>;
  /** Collected. Returns candidates for the word under the cursor. */
  complete?(request: CompletionRequest, context: HookContext): Answer<Candidates>;
}
