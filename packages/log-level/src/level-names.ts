// Level names as users type them. pino itself refuses `DEBUG` and `'20'`, and accepts `constructor`.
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
  const values = registry.givenRoot?.levels.values;
  if (!values) return STANDARD_LEVELS;
  // Some versions of pino keep the standard levels on the prototype of a root's custom ones.
  const entries: [string, number][] = [];
  for (const name in values) entries.push([name, values[name]!]);
  return new Map(entries.sort(([, a], [, b]) => a - b)).set('silent', Infinity);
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
