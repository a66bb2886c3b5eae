// The program's loggers. pino cannot list a logger's children, so those that have names are kept here.
import type { Logger } from 'pino';
import { type Destination, openDestination } from './destination.js';
import { type Levels, levelsOf } from './levels.js';
import { loadPino } from './pino.js';

/** The name that stands for every logger, and for the root. */
export const EVERY_LOGGER = '';

const STDERR = 2;

const loggers = new Map<string, Logger>();
/** The level that each overridden logger had before. */
const originalLevels = new Map<Logger, string>();
let overrides: ReadonlyMap<string, string> = new Map();
let defaultRoot: Logger | undefined;
let destination: Destination = STDERR;

/**
 * The pino logger with this dotted name, or the root without one. It is the same object each time.
 * @example getLogger('db.pool').debug({ size }, 'connected');
 */
export function getLogger<CustomLevels extends string = never>(name: string = EVERY_LOGGER): Logger<CustomLevels> {
  let logger = loggers.get(name);
  if (!logger) {
    logger = name === EVERY_LOGGER ? (defaultRoot = createRoot()) : childOf(getLogger(), name);
    loggers.set(name, logger);
    applyOverride(name, logger);
  }
  return logger as unknown as Logger<CustomLevels>;
}

function createRoot(): Logger {
  const pino = loadPino();
  // The destination is looked up for each line: modules make their loggers before the program has chosen one.
  const write = (line: string): void => {
    if (typeof destination !== 'object') destination = openDestination(destination);
    destination.write(line);
  };
  return pino({}, { write });
}

function childOf(root: Logger, name: string): Logger {
  // A second `name` would be a duplicate key in the JSON.
  return root.child({ ['name' in root.bindings() ? 'logger' : 'name']: name });
}

export function setDestination(chosen: Destination): void {
  destination = chosen;
}

export function setRoot(root: Logger): void {
  if (root === loggers.get(EVERY_LOGGER)) return;
  setOverrides(new Map());
  loggers.set(EVERY_LOGGER, root);
  if (defaultRoot && !Object.prototype.isPrototypeOf.call(defaultRoot, root)) becomeViewOf(defaultRoot, root);
  for (const [name, logger] of loggers) if (name !== EVERY_LOGGER) becomeViewOf(logger, childOf(root, name));
}

/** Modules hold on to the loggers that they made on import, so those objects have to follow the new root. */
function becomeViewOf(logger: Logger, successor: Logger): void {
  for (const key of Reflect.ownKeys(logger)) Reflect.deleteProperty(logger, key);
  Object.setPrototypeOf(logger, successor);
}

/** Replaces the levels that an earlier parse set. */
export function setOverrides(levels: ReadonlyMap<string, string>): void {
  for (const [logger, level] of originalLevels) logger.level = level;
  originalLevels.clear();
  overrides = levels;
  for (const [name, logger] of loggers) applyOverride(name, logger);
}

function applyOverride(name: string, logger: Logger): void {
  const level = lineage(name)
    .map((ancestor) => overrides.get(ancestor))
    .find(Boolean);
  if (level === undefined) return;
  const root = loggers.get(EVERY_LOGGER)!;
  const followsRoot = logger !== root && logger.level === root.level;
  originalLevels.set(logger, (followsRoot && originalLevels.get(root)) || logger.level);
  logger.level = level;
}

/** `a.b` gives `a.b`, `a` and the root's name. */
function lineage(name: string): string[] {
  return name === EVERY_LOGGER ? [name] : [name, ...lineage(name.slice(0, Math.max(name.lastIndexOf('.'), 0)))];
}

/** The names of the loggers made so far and of `more`, with their dotted ancestors. */
export function knownNames(more: readonly string[]): string[] {
  return [...new Set([...loggers.keys(), ...more].flatMap(lineage))].filter((name) => name !== EVERY_LOGGER).sort();
}

export function knownLevels(): Levels {
  return levelsOf(loggers.get(EVERY_LOGGER)?.levels.values);
}
