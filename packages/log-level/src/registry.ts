// What all the parsers and modules of a program share.
import type { Logger } from 'pino';
import type { Output } from './destination.js';

/** The name that stands for every logger, and for the root. */
export const EVERY_LOGGER = '';

interface Registry {
  /** pino cannot list a logger's children, so those that have names are kept here. */
  readonly loggers: Map<string, Logger>;
  /** The levels that the last parse set, if it set any. */
  overrides?: ReadonlyMap<string, string>;
  /** The program's own root. */
  givenRoot?: Logger;
  /** Modules may hold on to it even after the program has given its own. */
  defaultRoot?: Logger;
  output: Output;
}

export const registry: Registry = { loggers: new Map(), output: {} };
