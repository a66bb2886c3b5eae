// ApeGears' type `'log_level'`. It gives pino's names, as `-L` of `@spargear/log-level` does, where ApeGears gives Python's.
import type { Spec } from '@spargear/core';

/** Each level's name, then what else it may be called. */
const LEVELS = [
  ['trace', '10'],
  ['debug', '20'],
  ['info', '30'],
  ['warn', '40', 'warning'],
  ['error', '50'],
  ['fatal', '60', 'critical'],
  ['silent', 'off'],
];

const names = (): string[] => LEVELS.map(([name]) => name!);

export const LOG_LEVEL: Spec<string> = {
  name: 'log_level',
  names: ['log-level', 'L'],
  metavar: 'LOG_LEVEL',
  completer: (prefix) => names().filter((name) => name.startsWith(prefix)),
  fromString(text) {
    const level = LEVELS.find((words) => words.includes(text.toLowerCase()));
    if (!level) throw new Error(`the levels are ${names().join(', ')}`);
    return level[0]!;
  },
};
