// The logging state of the process, which all its parsers and modules share.
import type { HookContext } from '@spargear/core';
import type { Logger } from 'pino';
import type { OutputOptions } from './destination.js';

/** The name of the root logger. A level that is set for this name applies to every logger. */
export const ROOT_NAME = '';

interface Registry {
  /** Every logger that `getLogger` has returned, by name. pino itself cannot list a logger's children. */
  readonly loggers: Map<string, Logger>;
  /** The levels that the last parse set, by logger name, if it set any. */
  overrides?: ReadonlyMap<string, string>;
  /** The root logger that the program supplied, if any. */
  customRoot?: Logger;
  /** The root logger that this package made. Modules may still hold it after the program has supplied its own. */
  defaultRoot?: Logger;
  /** Where the default root writes. */
  output: OutputOptions;
  /** The context of the last parse, whose hooks print a failure to write the log. */
  context?: HookContext;
}

export const registry: Registry = { loggers: new Map(), output: {} };
