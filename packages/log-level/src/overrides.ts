// The levels that a parse sets, and their undoing by the next.
import type { Logger } from 'pino';
import { EVERY_LOGGER, registry } from './registry.js';

/** The level that each overridden logger had before. */
const originalLevels = new Map<Logger, string>();

/** Replaces the levels that an earlier parse set. */
export function setOverrides(levels: ReadonlyMap<string, string>): void {
  for (const [logger, level] of originalLevels) logger.level = level;
  originalLevels.clear();
  registry.overrides = levels.size > 0 ? levels : undefined;
  for (const [name, logger] of registry.loggers) applyOverride(name, logger);
}

export function applyOverride(name: string, logger: Logger): void {
  const level = lineage(name)
    .map((ancestor) => registry.overrides?.get(ancestor))
    .find(Boolean);
  if (level === undefined) return;
  const root = registry.loggers.get(EVERY_LOGGER)!;
  const followsRoot = logger !== root && logger.level === root.level;
  originalLevels.set(logger, (followsRoot && originalLevels.get(root)) || logger.level);
  logger.level = level;
  if (level === 'silent' && registry.givenRoot) silence(logger);
}

/** To pino `silent` is the highest number, which under `levelComparison: 'DESC'` lets everything through. */
function silence(logger: Logger): void {
  for (const name in logger.levels.values) if (logger.isLevelEnabled(name)) Reflect.set(logger, name, logger.silent);
}

/** `a.b` gives `a.b`, `a` and the root's name. */
export function lineage(name: string): string[] {
  return name === EVERY_LOGGER ? [name] : [name, ...lineage(name.slice(0, Math.max(name.lastIndexOf('.'), 0)))];
}
