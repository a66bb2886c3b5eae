import type { ArgumentErrorDetails, ErrorCode } from '../errors/classes.js';
import type { Argument } from './definitions.js';

/** A mistake in the command line, before it is put into words. */
export interface ErrorInfo extends Omit<ArgumentErrorDetails, 'argument' | 'nargs' | 'commandPath'> {
  code: ErrorCode;
  argument?: Argument;
  /** Fields that a plugin gave with its own message. */
  details?: ArgumentErrorDetails;
  /** The flag that was used. */
  flag?: string;
  /** The words that no argument took, among which a hint may be found. */
  extras?: readonly string[];
}
