// What a plugin can learn about, and do to, the values of a parse that is under way.
import type { Added } from '../added.js';
import type { ArgumentError } from '../errors/classes.js';
import type { Message } from '../text/template.js';
import type { Argument, ExclusiveGroup } from './definitions.js';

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
  /** The same as `origin`, in a form that can be translated. Messages use it, and an error's fields keep `origin`. */
  readonly originMessage?: Message;
  /** The higher wins a shared key, or an exclusive group, where a tie is an error. Default 0. */
  readonly priority?: number;
}

/** How an argument got its value. */
export interface Given {
  readonly source: string;
  readonly origin?: string;
  /** The same as `origin`, in a form that can be translated, if its plugin gave one. */
  readonly originMessage?: Message;
  /** `Infinity` for the command line. */
  readonly priority: number;
  /** It was turned off, as by `--no-x`. */
  readonly off: boolean;
}

export type Attempt =
  { readonly ok: true; readonly value: unknown } | { readonly ok: false; readonly error: ArgumentError };

/** Those that convert give a promise only if a converter does. */
export interface ParseValues extends Added<DefaultLookup> {
  /** `undefined` for an argument that has only its default. */
  given(argument: Argument): Given | undefined;
  /** Tries a value against an argument's type and choices. A bad one does not end the parse. */
  attempt(argument: Argument, value: unknown): Attempt | Promise<Attempt>;
  /** Converts, checks and stores a value, in the place of any other. For a choice of commands, it enters the command. */
  supply(argument: Argument, value: ResolvedValue): void | Promise<void>;
  /**
   * Takes an argument's value away, so that one which had lost to it stands, or else the default. With a `rival` from a
   * higher source, it comes back if that one goes.
   */
  withdraw(argument: Argument, rival?: Argument): void | Promise<void>;
  /** Changes what is required, for this parse alone. */
  setRequired(target: Argument | ExclusiveGroup, required: boolean): void;
}

interface DefaultLookup {
  /** The default that applies at the command reached, as it was written. */
  defaultOf(argument: Argument): unknown;
}
