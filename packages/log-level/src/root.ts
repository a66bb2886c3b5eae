// How named loggers descend from the root, and move to the one that a program gives.
import type { Logger } from 'pino';
import { setOverrides } from './overrides.js';
import { EVERY_LOGGER, registry } from './registry.js';

export function childOf(root: Logger, name: string): Logger {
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
