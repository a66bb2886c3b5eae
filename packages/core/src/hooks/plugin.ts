import type { Argument } from '../define/model.js';
import type { HelpDocument } from '../help/document.js';
import type { ArgsOf, Empty } from '../infer/commands.js';
import type { RulesOf, TypeRule } from '../infer/values.js';
import type { ArgumentParser } from '../parser.js';
import type { Spec } from '../specs/spec.js';
import type { Awaitable } from '../steps.js';
import type { Candidates, CompletionRequest } from './completion.js';
import type { HookContext } from './context.js';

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

/** A plugin that adds `Args` to the result, and lets `type` be any of `Types`. */
export interface Plugin<Args = Empty, Types extends TypeRule = never> extends Hooks {
  /** Once, at `use`. Adds arguments; returning the parser carries their types. */
  setup?(parser: ArgumentParser): unknown;
  /** Type names and their specs: short for a `resolveType` that looks names up. */
  readonly types?: Readonly<Record<string, Spec>>;
  /** Only a carrier of types: never set. */
  readonly '~plugin'?: { args: Args; types: Types };
}

/**
 * Infers a plugin's type from what its `setup` returns and from its `types`.
 * @example definePlugin({ name: 'quiet', setup: (parser) => parser.addFlag('--quiet', { global: true }) })
 */
export function definePlugin<Added = void, const Types extends Readonly<Record<string, Spec>> = Empty>(
  plugin: Hooks & { setup?(parser: ArgumentParser<Empty, RulesOf<NoInfer<Types>>>): Added; readonly types?: Types },
): Plugin<ArgsOf<Added>, RulesOf<Types>> {
  return plugin as Plugin<ArgsOf<Added>, RulesOf<Types>>;
}
