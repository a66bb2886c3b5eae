import type { Logger } from 'pino';
import { createDefaultRoot } from './default-root.js';
import { deferredLogger } from './deferred.js';
import { applyOverride } from './overrides.js';
import { EVERY_LOGGER, registry } from './registry.js';
import { childOf } from './root.js';

/**
 * The pino logger with this dotted name, or the root without one. It is the same object each time.
 * pino itself is loaded only when a line is written, or more than the logger's level is asked for.
 * @example getLogger('db.pool').debug({ size }, 'connected');
 */
export function getLogger<CustomLevels extends string = never>(name: string = EVERY_LOGGER): Logger<CustomLevels> {
  let logger = registry.loggers.get(name);
  if (!logger) {
    logger = createLogger(name);
    registry.loggers.set(name, logger);
    applyOverride(name, logger);
  }
  return logger as unknown as Logger<CustomLevels>;
}

function createLogger(name: string): Logger {
  if (name === EVERY_LOGGER) return (registry.defaultRoot = deferredLogger(createDefaultRoot));
  const root = getLogger();
  // Never the child itself, so that a later root can take the logger over.
  return registry.givenRoot
    ? (Object.create(childOf(root, name)) as Logger)
    : deferredLogger(() => childOf(root, name), root);
}
