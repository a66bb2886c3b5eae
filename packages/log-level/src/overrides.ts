// Overrides: the levels that the command line sets on loggers. Each parse first undoes those of the parse before it.
import type { Logger } from 'pino';
import { registry, ROOT_NAME } from './registry.js';

/** The level that each overridden logger had before its override. */
const originalLevels = new Map<Logger, string>();

/** Restores the original levels, and then applies `levels`, which maps logger names to levels. */
export function setOverrides(levels: ReadonlyMap<string, string>): void {
  for (const [logger, level] of originalLevels) logger.level = level;
  originalLevels.clear();
  registry.overrides = levels.size > 0 ? levels : undefined;
  for (const [name, logger] of registry.loggers) applyOverride(name, logger);
}

/** Gives one logger the level that is set for its name, or else for its nearest ancestor that has one. */
export function applyOverride(name: string, logger: Logger): void {
  const level = nameAndAncestors(name)
    .map((ancestor) => registry.overrides?.get(ancestor))
    .find(Boolean);
  if (level === undefined) return;
  const root = registry.loggers.get(ROOT_NAME)!;
  const followsRoot = logger !== root && logger.level === root.level;
  originalLevels.set(logger, (followsRoot && originalLevels.get(root)) || logger.level);
  logger.level = level;
  if (level === 'silent' && registry.customRoot) silence(logger);
}

/**
 * Turns off each method. pino's `silent` is the highest level, so under `levelComparison: 'DESC'` it logs everything.
 */
function silence(logger: Logger): void {
  for (const name in logger.levels.values) if (logger.isLevelEnabled(name)) Reflect.set(logger, name, logger.silent);
}

/** A logger's name followed by its ancestors' names: `a.b` gives `a.b`, `a` and the root's name. */
export function nameAndAncestors(name: string): string[] {
  return name === ROOT_NAME ? [name] : [name, ...nameAndAncestors(name.slice(0, Math.max(name.lastIndexOf('.'), 0)))];
}
