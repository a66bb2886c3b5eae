// Creates the root logger and the named loggers, and moves them to a root that the program supplies.
import { type CliError, processIo, reportError } from '@spargear/core';
import type { DestinationStream, Logger } from 'pino';
import { deferredLogger } from './deferred.js';
import { openOutput, type OutputOptions } from './destination.js';
import libraries from './libraries.cjs';
import { applyOverride, setOverrides } from './overrides.js';
import { registry, ROOT_NAME } from './registry.js';

/**
 * Returns the pino logger with this name, whose level the user sets with `-L NAME=LEVEL`. Dots in names make a
 * hierarchy: `-L db=debug` also covers `db.pool`. Without a name it returns the root logger. Each name always gives the
 * same object, and pino is not loaded until it is needed, so this is cheap to call at the top of a module.
 * @example
 * ```ts
 * getLogger('db.pool').debug({ size: 4 }, 'connected');
 * ```
 */
export function getLogger<CustomLevels extends string = never>(name: string = ROOT_NAME): Logger<CustomLevels> {
  let logger = registry.loggers.get(name);
  if (!logger) {
    logger = createLogger(name);
    registry.loggers.set(name, logger);
    applyOverride(name, logger);
  }
  return logger as unknown as Logger<CustomLevels>;
}

function createLogger(name: string): Logger {
  if (name === ROOT_NAME) return (registry.defaultRoot = deferredLogger(createDefaultRoot));
  const root = getLogger();
  // Return an object that inherits from the pino child, so that `setRoot` can later swap the child for another.
  return registry.customRoot
    ? (Object.create(childOf(root, name)) as Logger)
    : deferredLogger(() => childOf(root, name), root);
}

/** Creates the pino logger that is the root unless the program supplies one. */
function createDefaultRoot(): Logger {
  const pino = libraries.pino();
  let opened: { output: OutputOptions; stream: DestinationStream } | undefined;
  function currentStream(): DestinationStream {
    const { output } = registry;
    if (opened?.output !== output) opened = { output, stream: openOutput(output, reportWriteFailure) };
    return opened.stream;
  }
  // pino looks up its stream for each line through this getter, because a module may log before the program has chosen
  // a destination.
  return Object.defineProperty(pino({}, { write() {} }), pino.symbols.streamSym, { get: currentStream });
}

/** Prints the error, and makes sure that the process ends with a non-zero exit code. */
function reportWriteFailure(error: CliError): void {
  const fail = (): void => void (processIo.exitCode ||= 1);
  fail();
  // Set the code again at exit: the program may still call `process.exit(0)`, or `run()`, which starts at 0.
  process.prependListener('exit', fail);
  reportError(error, registry.context);
}

function childOf(root: Logger, name: string): Logger {
  // If the root has a `name` already, a second one would be a duplicate key in the JSON.
  return root.child({ ['name' in root.bindings() ? 'logger' : 'name']: name });
}

/**
 * Makes `root` the parent of all loggers. Modules keep the loggers that they got on import, so those are changed in
 * place.
 */
export function setRoot(root: Logger): void {
  const { loggers, defaultRoot } = registry;
  if (root === loggers.get(ROOT_NAME)) return;
  setOverrides(new Map());
  loggers.set(ROOT_NAME, (registry.customRoot = root));
  const descendsFromDefault = root === defaultRoot || Object.prototype.isPrototypeOf.call(defaultRoot ?? {}, root);
  if (defaultRoot && !descendsFromDefault) setParent(defaultRoot, root);
  for (const [name, logger] of loggers) if (name !== ROOT_NAME) setParent(logger, childOf(root, name));
}

function setParent(logger: Logger, parent: Logger): void {
  Object.setPrototypeOf(logger, parent);
  // Setting a level gave this logger its own methods, made for the old parent. Setting the level again renews them.
  if (Object.keys(logger).length > 0) logger.level = parent.level;
}
