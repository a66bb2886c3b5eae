// The types through which a plugin inspects and changes the values of a parse. parse/values/ implements them.
import type { Added } from '../added.js';
import type { ArgumentError } from '../errors/classes.js';
import type { Message } from '../text/template.js';
import type { Argument, ExclusiveGroup } from './definitions.js';

/** A plugin's value for an argument that is not on the command line. */
export interface ResolvedValue {
  /**
   * The value, which is converted and checked as typed text is: text, a number or a boolean; an array of those for a
   * list; an object, a `Map` or `KEY=VALUE` texts for a dict. For an option that takes no value, true means "as if it
   * were given".
   */
  readonly value: unknown;
  /** The kind of source, which `sourceOf` reports: `'env'`, `'config'`. */
  readonly source: string;
  /** Where exactly it came from, for errors: `environment variable APP_PORT`. */
  readonly origin?: string;
  /** The same as `origin`, in a form that can be translated. Messages use it, and an error's fields keep `origin`. */
  readonly originMessage?: Message;
  /**
   * Decides between arguments that share a key or an exclusive group: the higher wins. A tie in a group is an error.
   * Default 0.
   */
  readonly priority?: number;
}

/** How an argument got its value. */
export interface Given {
  /** The kind of source: `'argv'` for the command line, or what the plugin said. */
  readonly source: string;
  /** Where exactly the value came from, if its plugin said. */
  readonly origin?: string;
  /** The same as `origin`, in a form that can be translated, if its plugin gave one. */
  readonly originMessage?: Message;
  /** The priority of the source. It is `Infinity` for the command line. */
  readonly priority: number;
  /** Whether the option was turned off, as by `--no-x`. */
  readonly off: boolean;
}

/** The result of `attempt`: the converted value, or the usage error that the value would cause. */
export type Attempt =
  | {
      /** The value is valid. */
      readonly ok: true;
      /** The converted value. */
      readonly value: unknown;
    }
  | {
      /** The value is not valid. */
      readonly ok: false;
      /** Why it is not. */
      readonly error: ArgumentError;
    };

/** Lets a plugin inspect and change the values of a parse. A method gives a promise only if a converter does. */
export interface ParseValues extends Added<DefaultLookup> {
  /** Says how an argument got its value. It gives `undefined` for an argument that has only its default. */
  given(argument: Argument): Given | undefined;
  /** Tries a value against an argument's type and choices, without storing it. A bad value does not end the parse. */
  attempt(argument: Argument, value: unknown): Attempt | Promise<Attempt>;
  /**
   * Converts, checks and stores a value, in the place of any other. Given a name for the choice of commands, it chooses
   * that command.
   */
  supply(argument: Argument, value: ResolvedValue): void | Promise<void>;
  /**
   * Removes an argument's value, so that a value which it had overridden applies, or else the default. With a `rival`
   * argument whose value has a higher priority, the removal lasts only while the rival's value applies.
   */
  withdraw(argument: Argument, rival?: Argument): void | Promise<void>;
  /** Makes an argument or an exclusive group required, or not, for this parse alone. */
  setRequired(target: Argument | ExclusiveGroup, required: boolean): void;
}

interface DefaultLookup {
  /** Gives the default that applies at the command reached, as it was written, before conversion. */
  defaultOf(argument: Argument): unknown;
}
