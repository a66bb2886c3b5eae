// Resolves the level names that users type. pino itself rejects `DEBUG` and `'20'`, and accepts `constructor`.
import type { Logger } from 'pino';
import { STANDARD_LEVELS } from './deferred.js';
import { registry } from './registry.js';

/** What other logging libraries call pino's levels. */
const SYNONYMS = new Map([
  ['warning', 'warn'],
  ['critical', 'fatal'],
  ['off', 'silent'],
]);

/** The name and number of each level of the root logger, from the most verbose to `silent`. */
export function knownLevels(): ReadonlyMap<string, number> {
  const root = registry.customRoot;
  if (!root) return STANDARD_LEVELS;
  const { values } = root.levels;
  // Some versions of pino keep the standard levels on the prototype of a root's custom ones.
  const entries: [string, number][] = [];
  for (const name in values) entries.push([name, values[name]!]);
  // pino does not expose a root's `levelComparison`, so the order is found by trying each level on an object that
  // inherits from the root and emits no events.
  const probe = Object.create(root, { emit: { value: () => false } }) as Logger;
  const verbosityOf = (level: string): number => {
    probe.level = level;
    return entries.filter(([name]) => probe.isLevelEnabled(name)).length;
  };
  const ordered = entries.toSorted(([a, first], [b, second]) => verbosityOf(b) - verbosityOf(a) || first - second);
  return new Map(ordered).set('silent', Infinity);
}

/** Returns pino's name for a level that is typed as a name in any case, as a number or as a synonym. */
export function findLevel(text: string): string | undefined {
  const levels = knownLevels();
  if (levels.has(text)) return text;
  const word = text.toLowerCase();
  for (const [name, value] of levels) {
    if (name.toLowerCase() === word || (/^\d+$/.test(text) && value === Number(text))) return name;
  }
  const synonym = SYNONYMS.get(word);
  return synonym && levels.has(synonym) ? synonym : undefined;
}
