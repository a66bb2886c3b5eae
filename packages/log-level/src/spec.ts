// The type of the values of `-L`: parses, recognises and completes `NAME=LEVEL`, or a bare `LEVEL` for every logger.
// Throughout, `declared` is the plugin's `loggers` option: the names of loggers that may not exist yet.
import { type Candidates, type Spec, suggest, TranslatableError } from '@spargear/core';
import { findLevel, knownLevels } from './level-names.js';
import { MESSAGES } from './messages.js';
import { nameAndAncestors } from './overrides.js';
import { registry, ROOT_NAME } from './registry.js';

/** A logger's name, and the level to give it. */
type Override = [name: string, level: string];

/** Matches the special characters of globs and regular expressions, but not an index as in `worker[1]`. */
const PATTERN = /[*?{|^]|\[(?!\d+\])/;

/** Level synonyms that could as well be the next argument, as in `lamp -L debug off`. */
const EVERYDAY_WORD = /^(?:off|critical)$/i;

/** Separates several values in one argument, as in `db=debug,warn`. */
export const SEPARATOR = ',';

export function overrideSpec(declared: readonly string[]): Spec<Override> {
  return {
    name: MESSAGES.typeName,
    fromString: (text) => parseOverride(text, declared),
    accepts: (text) => text.split(SEPARATOR).some((word) => looksLikeOverride(word, declared)),
    completer: (prefix) => completeOverride(prefix, declared),
  };
}

function splitOverride(text: string): [name: string | undefined, level: string] {
  const at = text.lastIndexOf('=');
  return at < 0 ? [undefined, text] : [text.slice(0, at), text.slice(at + 1)];
}

/** The names of all loggers, with their dotted ancestors. */
function knownNames(declared: readonly string[]): string[] {
  const names = new Set([...registry.loggers.keys(), ...declared].flatMap(nameAndAncestors));
  return [...names].filter((name) => name !== ROOT_NAME).sort();
}

function parseOverride(text: string, declared: readonly string[]): Override {
  const [name, word] = splitOverride(text);
  const level = findLevel(word);
  if (!level) throw new TranslatableError(MESSAGES.unknownLevel, { levels: [...knownLevels().keys()].join(', ') });
  return [name === undefined ? ROOT_NAME : parseName(name, declared), level];
}

function parseName(text: string, declared: readonly string[]): string {
  if (text === '*') return ROOT_NAME;
  const name = text.replace(/\.\*$/, '');
  if (name.split('.').includes('')) throw new TranslatableError(MESSAGES.invalidName);
  if (!PATTERN.test(name) || knownNames(declared).includes(name)) return name;
  throw new TranslatableError(MESSAGES.patternName);
}

/**
 * Whether `-L` takes `text` as a further value, rather than leave it for a positional argument. It takes a misspelt
 * level too, so that the user gets an error about the level, and it is not mistaken for a file name.
 */
function looksLikeOverride(text: string, declared: readonly string[]): boolean {
  const [name, word] = splitOverride(text);
  const level = findLevel(word);
  if (name === undefined) return EVERYDAY_WORD.test(word) ? level?.toLowerCase() === word.toLowerCase() : !!level;
  if (level !== undefined || knownNames(declared).includes(name.replace(/\.\*$/, ''))) return true;
  return suggest(word.toLowerCase(), knownLevels().keys()) !== undefined;
}

/** Offers the levels after `NAME=`, and otherwise the logger names and the levels. */
function completeOverride(prefix: string, declared: readonly string[]): Candidates {
  const [name] = splitOverride(prefix);
  const levels = [...knownLevels().keys()];
  if (name !== undefined) return levels.map((level) => `${name}=${level}`);
  return [...knownNames(declared).map((known) => ({ value: `${known}=`, partial: true })), ...levels];
}
