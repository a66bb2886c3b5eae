// One word of the option: `NAME=LEVEL`, or a bare `LEVEL` for every logger.
// `declared` are the names of loggers that may not have been made yet.
import { type Candidates, suggest } from '@spargear/core';
import { findLevel, knownLevels } from './level-names.js';
import { lineage } from './overrides.js';
import { EVERY_LOGGER, registry } from './registry.js';

export type Override = [name: string, level: string];

/** The marks of globs and regular expressions. An index, as in `worker[1]`, is none. */
const PATTERN = /[*?{|^]|\[(?!\d+\])/;

/** Unless the root has levels of these very names, they are as likely the next argument: `lamp -L debug off`. */
const EVERYDAY_WORD = /^(?:off|critical)$/i;

function cut(text: string): [name: string | undefined, level: string] {
  const at = text.lastIndexOf('=');
  return at < 0 ? [undefined, text] : [text.slice(0, at), text.slice(at + 1)];
}

/** The names of all loggers, with their dotted ancestors. */
function knownNames(declared: readonly string[]): string[] {
  const names = new Set([...registry.loggers.keys(), ...declared].flatMap(lineage));
  return [...names].filter((name) => name !== EVERY_LOGGER).sort();
}

export function readOverride(text: string, declared: readonly string[]): Override {
  const [name, word] = cut(text);
  const level = findLevel(word);
  if (!level) throw new Error(`expected LEVEL or NAME=LEVEL; the levels are ${[...knownLevels().keys()].join(', ')}`);
  return [name === undefined ? EVERY_LOGGER : readName(name, declared), level];
}

function readName(text: string, declared: readonly string[]): string {
  if (text === '*') return EVERY_LOGGER;
  const name = text.replace(/\.\*$/, '');
  if (name.split('.').includes('')) throw new Error("expected a logger's name, such as db.pool, before the =");
  if (!PATTERN.test(name) || knownNames(declared).includes(name)) return name;
  throw new Error("expected a logger's name, not a pattern; a name covers those under it, and a bare LEVEL covers all");
}

/** A misspelt level is taken too, and then refused, rather than left to pass for a file's name. */
export function isMeantAsOverride(text: string, declared: readonly string[]): boolean {
  const [name, word] = cut(text);
  const level = findLevel(word);
  if (name === undefined) return EVERYDAY_WORD.test(word) ? level?.toLowerCase() === word.toLowerCase() : !!level;
  if (level !== undefined || knownNames(declared).includes(name.replace(/\.\*$/, ''))) return true;
  return suggest(word.toLowerCase(), knownLevels().keys()) !== undefined;
}

export function completeOverride(prefix: string, declared: readonly string[]): Candidates {
  const [name] = cut(prefix);
  const levels = [...knownLevels().keys()];
  if (name !== undefined) return levels.map((level) => `${name}=${level}`);
  return [...knownNames(declared).map((known) => ({ value: `${known}=`, partial: true })), ...levels];
}
