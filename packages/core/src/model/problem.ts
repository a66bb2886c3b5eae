import type { ErrorCode } from '../errors/classes.js';
import type { Argument } from './definitions.js';

/** A mistake in the command line, before it is put into words. */
export interface Problem {
  code: ErrorCode;
  argument?: Argument;
  text?: string;
  candidates?: readonly string[];
  /** Why, in the words of a converter, a plugin or the system. */
  reason?: string;
  /** The name of the type that refused `text`. */
  type?: string;
  /** A flag that the user may have meant, or did give. */
  flag?: string;
  origin?: string;
  cause?: unknown;
}
