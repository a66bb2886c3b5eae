// The context as a program's own functions get it. Plugins' hooks get the looser `HookContext`, which a test can make
// by hand.
import type { WithAdded } from '../added.js';
import type { WholeIo } from '../io/io.js';
import type { Outcome } from '../io/outcome.js';
import type { HookContext } from './context.js';
import type { ParseValues } from './value-api.js';

/** A `HookContext` in which no member is optional, so that it fits a parameter such as `{ signal: AbortSignal }`. */
export interface ParseContext extends WithAdded<HookContext> {
  /** The environment, streams and exit code of this call. Use it instead of `process`, so that tests can replace it. */
  readonly io: WithAdded<WholeIo>;
  /** Lets a plugin inspect and change the values of the parse. */
  readonly values: WithAdded<ParseValues>;
}

/**
 * The second parameter of a handler and of a `beforeHandler` function. It is inferred for a function that is written in
 * place; name it for one that stands elsewhere.
 * @example
 * ```ts
 * function greet(args: { loud: boolean }, context: HandlerContext<{ user: string }>): void {
 *   context.io.stdout.write(`hello, ${context.locals.user}${args.loud ? '!' : ''}\n`);
 * }
 * parser
 *   .addFlag('--loud')
 *   .beforeHandler(() => ({ user: 'root' }))
 *   .setHandler(greet);
 * ```
 */
export interface HandlerContext<Locals = NonNullable<unknown>> extends ParseContext {
  /** The properties of the objects that earlier `beforeHandler` functions returned. Each `run()` has its own. */
  readonly locals: Locals;
  /**
   * Registers a clean-up, which runs at the end of `run()`: after a success, after a failure, and after a signal under
   * `handleSignals`. It may be async, and gets the outcome, so that it can commit or roll back. The last one registered
   * runs first, and all run before atomic files are replaced. If one throws, the others still run, and the run fails.
   * @example
   * ```ts
   * parser.beforeHandler((args, { onClose }) => {
   *   onClose(({ ok }) => console.log(ok ? 'commit' : 'roll back'));
   * });
   * ```
   */
  onClose(cleanUp: (outcome: Outcome) => unknown): void;
}
