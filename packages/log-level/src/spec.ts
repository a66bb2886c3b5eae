// One word of the option: `NAME=LEVEL`, or a bare `LEVEL` for every logger.
import { type Candidates, type Spec, suggest } from '@spargear/core';
import { findLevel } from './levels.js';
import { EVERY_LOGGER, knownLevels, knownNames } from './loggers.js';

export type Override = [name: string, level: string];

export const SEPARATOR = ',';

function cut(text: string): [name: string | undefined, level: string] {
  const at = text.lastIndexOf('=');
  return at < 0 ? [undefined, text] : [text.slice(0, at), text.slice(at + 1)];
}

/** `declared` are the names of loggers that may not have been made yet. */
export function overrideSpec(declared: readonly string[]): Spec<Override> {
  // A misspelt level is taken too, and then refused, rather than left to pass for a file's name.
  const isMeantForUs = (text: string): boolean => {
    const [name, level] = cut(text);
    if (findLevel(level, knownLevels())) return true;
    if (name === undefined) return false;
    return knownNames(declared).includes(name) || suggest(level.toLowerCase(), knownLevels().keys()) !== undefined;
  };
  return {
    name: 'log level',
    fromString(text) {
      const [name, word] = cut(text);
      const level = findLevel(word, knownLevels());
      if (!level)
        throw new Error(`expected LEVEL or NAME=LEVEL; the levels are ${[...knownLevels().keys()].join(', ')}`);
      if (name?.split('.').includes('')) throw new Error("expected a logger's name, such as db.pool, before the =");
      return [name ?? EVERY_LOGGER, level];
    },
    accepts: (text) => text.split(SEPARATOR).some(isMeantForUs),
    completer(prefix): Candidates {
      const [name] = cut(prefix);
      const levels = [...knownLevels().keys()];
      if (name !== undefined) return levels.map((level) => `${name}=${level}`);
      return [...knownNames(declared).map((known) => ({ value: `${known}=`, partial: true })), ...levels];
    },
  };
}
