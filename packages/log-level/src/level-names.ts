// Level names as users type them. pino itself refuses `DEBUG` and `'20'`, and accepts `constructor`.
import type { Logger } from 'pino';
import { STANDARD_LEVELS } from './deferred.js';
import { registry } from './registry.js';

/** What other logging libraries call pino's levels. */
const SYNONYMS = new Map([
  ['warning', 'warn'],
  ['critical', 'fatal'],
  ['off', 'silent'],
]);

/** The name and number of each of the root's levels, from the most verbose. */
export function knownLevels(): ReadonlyMap<string, number> {
  const root = registry.givenRoot;
  if (!root) return STANDARD_LEVELS;
  const { values } = root.levels;
  // Some versions of pino keep the standard levels on the prototype of a root's custom ones.
  const entries: [string, number][] = [];
  for (const name in values) entries.push([name, values[name]!]);
  // A root may have any `levelComparison`, and does not tell which, so each level is tried on an heir that nobody hears.
  const trial = Object.create(root, { emit: { value: () => false } }) as Logger;
  const verbosityOf = (level: string): number => {
    trial.level = level;
    return entries.filter(([name]) => trial.isLevelEnabled(name)).length;
  };
  const ordered = entries.toSorted(([a, first], [b, second]) => verbosityOf(b) - verbosityOf(a) || first - second);
  return new Map(ordered).set('silent', Infinity);
}

/** The name by which pino knows the level that `text` stands for. */
export function findLevel(text: string): string | undefined {
  const levels = knownLevels();
  if (levels.has(text)) return text;
  const word = text.toLowerCase();
  for (const [name, value] of levels) {
    if (name.toLowerCase() === word || (/^\d+$/.test(text) && value === Number(text))) return name;
  }
  const meant = SYNONYMS.get(word);
  return meant && levels.has(meant) ? meant : undefined;
}
