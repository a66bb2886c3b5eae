// What the matcher finds.
import type { ErrorInfo } from '../model/error-info.js';
import type { ArgumentModel } from '../model/records.js';

export interface Match {
  readonly argument: ArgumentModel;
  readonly flag: string | undefined;
  readonly words: readonly string[];
  /** Where the flag stands in its command's line. */
  readonly flagAt?: number;
  /** Where each word stands in its command's line. Left empty for an option that has no `onMatch`. */
  readonly positions: readonly number[];
  /** Its value is in the flag's own word. */
  readonly attached?: boolean;
  /** It turns the option off: `--no-x`, `--x=false`. */
  readonly off?: boolean;
}

export interface Matching {
  /** In the order they take effect, so that `--help` acts before a later mistake is reported. */
  readonly events: readonly (Match | ErrorInfo)[];
  /** The words that no argument took. */
  readonly extras: readonly string[];
}

/** Whether a word can be a further value of an option that takes any number. */
export type Accepts = (argument: ArgumentModel, word: string) => boolean;

export function range(start: number, end: number): number[] {
  const positions: number[] = [];
  for (let at = start; at < end; at++) positions.push(at);
  return positions;
}

/** The words from a command's name on, or those of a default command. */
export function choiceIn({ events }: Matching): Match | undefined {
  return events.find((event): event is Match => 'words' in event && event.argument.action === 'command');
}
