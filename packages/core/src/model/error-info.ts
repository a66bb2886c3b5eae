// A usage error as data. Every stage reports errors in this form, and parse/errors/ puts them into words.
import type { ArgumentErrorDetails, ErrorCode } from '../errors/classes.js';
import type { Message } from '../text/template.js';
import type { Argument } from './definitions.js';

/** A text that is final, or a message that has yet to be translated. */
export type Wording = string | Message;

type SharedFields = Pick<ArgumentErrorDetails, 'text' | 'candidates' | 'type' | 'hint' | 'cause'>;

/** What is wrong with a command line. `Text` is `string` once the reason and the origins are in one language. */
export interface ErrorInfo<Text extends Wording = Wording> extends SharedFields {
  code: ErrorCode;
  argument?: Argument;
  reason?: Text;
  origin?: Text;
  otherOrigin?: Text;
  /** The fields that a plugin gave `fail` beside its own message. They override the others in the `ArgumentError`. */
  details?: ArgumentErrorDetails;
  /** The flag that was used, or the name of an unknown option. */
  flag?: string;
  /** The names of the missing arguments in the message, which has `COMMAND` where `candidates` has a `dest`. */
  shownAs?: readonly string[];
  /** For a command that is missing or unknown: the names of those to choose from. */
  commands?: readonly string[];
}
