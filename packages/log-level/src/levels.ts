// Level names as users type them. pino itself refuses `DEBUG` and `'20'`, and accepts `constructor`.

/** Each level's name and number, from the most verbose. */
export type Levels = ReadonlyMap<string, number>;

/** pino's own, repeated here so that parsing need not load it. */
const STANDARD = { trace: 10, debug: 20, info: 30, warn: 40, error: 50, fatal: 60 };

export function levelsOf(values: Readonly<Record<string, number>> = STANDARD): Levels {
  // pino keeps the standard levels on the prototype of a root's custom ones.
  const entries: [string, number][] = [];
  for (const name in values) entries.push([name, values[name]!]);
  return new Map(entries.sort(([, a], [, b]) => a - b)).set('silent', Infinity);
}

/** The name by which pino knows the level that `text` stands for. */
export function findLevel(text: string, levels: Levels): string | undefined {
  if (levels.has(text)) return text;
  const word = text.toLowerCase();
  for (const [name, value] of levels) {
    if (name.toLowerCase() === word || (/^\d+$/.test(text) && value === Number(text))) return name;
  }
  return word === 'warning' && levels.has('warn') ? 'warn' : undefined;
}
