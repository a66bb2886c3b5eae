import type { DestinationStream, Logger } from 'pino';
import { deferredLogger } from './deferred.js';
import { openOutput, type Output } from './destination.js';
import libraries from './libraries.cjs';
import { applyOverride, setOverrides } from './overrides.js';
import { EVERY_LOGGER, registry } from './registry.js';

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

function createDefaultRoot(): Logger {
  const pino = libraries.pino();
  let opened: { output: Output; stream: DestinationStream } | undefined;
  function currentStream(): DestinationStream {
    const { output } = registry;
    if (opened?.output !== output) opened = { output, stream: openOutput(output) };
    return opened.stream;
  }
  // pino gets the stream itself, with all that it can do, but anew for each line: a module may log before the program has
  // chosen one.
  return Object.defineProperty(pino({}, { write() {} }), pino.symbols.streamSym, { get: currentStream });
}

function childOf(root: Logger, name: string): Logger {
  // A second `name` would be a duplicate key in the JSON.
  return root.child({ ['name' in root.bindings() ? 'logger' : 'name']: name });
}

/** Modules hold on to the loggers that they made on import, so those objects are given new parents. */
export function setRoot(root: Logger): void {
  const { loggers, defaultRoot } = registry;
  if (root === loggers.get(EVERY_LOGGER)) return;
  setOverrides(new Map());
  loggers.set(EVERY_LOGGER, (registry.givenRoot = root));
  const descendsFromDefault = root === defaultRoot || Object.prototype.isPrototypeOf.call(defaultRoot ?? {}, root);
  if (defaultRoot && !descendsFromDefault) setParent(defaultRoot, root);
  for (const [name, logger] of loggers) if (name !== EVERY_LOGGER) setParent(logger, childOf(root, name));
}

function setParent(logger: Logger, parent: Logger): void {
  Object.setPrototypeOf(logger, parent);
  // A logger whose level was set has methods of its own, made for the old parent. Setting it again renews them.
  if (Object.keys(logger).length > 0) logger.level = parent.level;
}
