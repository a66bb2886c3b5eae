// Hides secrets in the messages that the core does not make: argparse's own, and those that a program passes to `error`
// or `exit`. A secret's value is hidden everywhere. Leftover arguments are hidden if a command that was given has a
// secret, since one of them may be that secret, misplaced.
import { ArgumentError as CoreError, ArgumentParser as CoreParser } from '@spargear/core';
import { flagsOf } from '../classes/action.js';
import { getOwn } from '../classes/namespace.js';
import { HIDDEN, isSecret, secretKeysOf } from '../classes/secrets.js';
import type { ArgumentParser } from '../classes/shapes.js';
import { parsersFromTop, parsersOfProgram } from '../classes/subparsers.js';
import type { FrameStack } from './frames.js';

/** What must be remembered of a parse to hide its secrets, also after it has returned. */
export interface ParseRecord {
  readonly frames: FrameStack;
  /** The core parser, which remembers the texts that secret arguments were given. */
  readonly core: CoreParser;
  /** The arguments that the parse handed back to the program as unrecognized. */
  extras: readonly string[];
  succeeded: boolean;
}

/** The latest parse of each program that has a secret, by the program's top parser. */
const latestParses = new WeakMap<ArgumentParser, ParseRecord>();

/** Remembers a parse of a program that has a secret. `program` is all its parsers. */
export function recordParse(program: readonly ArgumentParser[], frames: FrameStack, core: CoreParser): ParseRecord {
  const record = { frames, core, extras: [], succeeded: false };
  latestParses.set(program[0]!, record);
  return record;
}

/** Hides, in a message, the values of secret arguments and any leftover argument that may be a misplaced secret. */
export function redactMessage(parser: ArgumentParser, message: string): string {
  const program = parsersOfProgram(parser);
  const keys = secretKeysOf(program);
  if (keys.size === 0 || typeof message !== 'string') return message;
  const { core, frames, extras = [] } = latestParses.get(program[0]!) ?? {};
  const stores = [
    ...program.map(({ _defaults }) => _defaults),
    ...(frames?.all ?? []).map(({ namespace }) => namespace),
  ];
  // These are unknown to `core`: argparse's actions keep their defaults and converted values to themselves.
  const secrets = textsIn([
    ...stores.flatMap((store) => [...keys].map((key) => getOwn(store, key))),
    ...program.flatMap(({ _actions }) => _actions.map((action) => keys.has(action.dest) && action.default)),
    hiddenPartsOf(parser, extras),
  ]);
  const redactor = new CoreParser({ exitOnError: false }).addList('--values', { secret: true, default: secrets });
  return redactWith(redactor, core ? redactWith(core, message) : message);
}

/** Passes a message through a core parser's `error`, which hides every secret that the parser knows. */
function redactWith(core: CoreParser, message: string): string {
  try {
    return core.error(message);
  } catch (error) {
    if (error instanceof CoreError) return error.reason ?? '';
    throw error;
  }
}

/** Leftover arguments as an error may show them, such as `--tokne=***`. */
export function redactExtras(parser: ArgumentParser, extras: readonly string[]): string[] {
  const hidden = hiddenPartsOf(parser, extras);
  return extras.map((word, index) => (hidden[index] ? word.slice(0, -hidden[index].length) + HIDDEN : word));
}

/** The end of each leftover argument that must be hidden: all but an option's name. Empty if nothing must be. */
function hiddenPartsOf(parser: ArgumentParser, extras: readonly string[]): string[] {
  const program = parsersOfProgram(parser);
  const latest = latestParses.get(program[0]!);
  // A parse that failed may have stopped before the command that has the secret.
  const named = latest?.succeeded ? parsersFromTop(latest.frames.all.at(-1)!.parser) : program;
  if (secretKeysOf(named).size === 0) return [];
  const secretFlags = named.flatMap(({ _actions }) => _actions.filter(isSecret).flatMap(flagsOf));
  return extras.map((word) => word.slice(optionNameOf(word, parser.prefix_chars, secretFlags).length));
}

/** The start of a word that names an option: `--name`, `--name=` or `-n`. Empty if the word is not an option. */
function optionNameOf(word: string, prefixChars: string, secretFlags: readonly string[]): string {
  if (!prefixChars.includes(word.charAt(0)) || /^.[\d.]/.test(word)) return '';
  if (!prefixChars.includes(word.charAt(1))) return word.slice(0, 2);
  const name = /^[^=\s]*[=\s]?/.exec(word)![0];
  // A secret may have been typed straight after its flag. One more letter is only a typo, as in `--tokens`.
  return secretFlags.find((flag) => name.startsWith(flag) && /^[^-=\s]{2}/.test(name.slice(flag.length))) ?? name;
}

/** The strings and numbers among some values, and in those that are lists or dicts, as text. */
function textsIn(values: readonly unknown[]): string[] {
  return values
    .flatMap((value) => (value instanceof Map ? [...value.values()] : [value]))
    .flat(2)
    .filter((value) => ['string', 'number', 'bigint'].includes(typeof value))
    .map(String);
}
