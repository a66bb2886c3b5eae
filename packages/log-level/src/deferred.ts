// Loggers that load pino only when it is needed. Loading pino takes longer than a whole parse, and most runs log
// nothing.
//
// A deferred logger is an empty object whose prototype is a stub. The stub handles the level, and drops lines below it.
// Any other use creates the real pino logger, which then replaces the stub as the prototype.
import type { Logger } from 'pino';

/** pino's standard levels, repeated here so that reading them does not load pino. */
export const STANDARD_LEVELS: ReadonlyMap<string, number> = new Map(
  Object.entries({ trace: 10, debug: 20, info: 30, warn: 40, error: 50, fatal: 60, silent: Infinity }),
);

/** The key of a deferred logger's `isLoaded` function. The logger's pino children inherit it. */
const IS_LOADED = Symbol('isLoaded');

type Deferred = Logger & { [IS_LOADED]?(): boolean };
type Method = (this: Deferred | undefined, ...args: unknown[]) => void;

/**
 * Makes a logger that calls `create` only when it needs pino, and from then on inherits from the result, as a pino
 * child does from its parent. Until it is given a level, it has the level of `parent`.
 */
export function deferredLogger(create: () => Logger, parent?: Deferred): Logger {
  /** The level that was set before pino was loaded, if any. */
  let ownLevel: string | undefined;
  const isLoaded = (): boolean => Object.getPrototypeOf(logger) !== stub;

  /** Returns the real logger, and creates it on the first call. */
  function load(): Logger {
    if (!isLoaded()) {
      const created = create();
      if (ownLevel) setLevelSilently(created, ownLevel);
      Object.setPrototypeOf(logger, created);
    }
    return Object.getPrototypeOf(logger) as Logger;
  }

  // A program that wraps a method, such as `debug`, keeps calling the stub's method after pino has loaded, and so do
  // the logger's children. So the stub's methods log through `this` if that is one of our loggers.
  const receiverOf = (self: Deferred | undefined): Logger => (self?.[IS_LOADED] ? self : logger);
  const methodFor = (level: string): Method =>
    function (...args) {
      const receiver = receiverOf(this);
      // Take the method from where pino would inherit it. `logger` itself may hold the program's wrapper.
      const source = isLoaded() ? load() : ownLevel ? undefined : parent;
      if (source?.level !== receiver.level && (level === 'silent' || !isEnabled(level, receiver))) return;
      (Reflect.get(source ?? load(), level) as Method).apply(receiver, args);
    };
  function isEnabled(level: string, receiver: Deferred): boolean {
    if (receiver[IS_LOADED]!()) return load().isLevelEnabled.call(receiver, level);
    return (STANDARD_LEVELS.get(level) ?? 0) >= STANDARD_LEVELS.get(receiver.level)!;
  }

  const stub = {
    ...Object.fromEntries(Array.from(STANDARD_LEVELS.keys(), (level) => [level, methodFor(level)])),
    get level(): string {
      return ownLevel ?? parent?.level ?? 'info';
    },
    set level(level: string) {
      const hasListeners = parent?.[IS_LOADED]?.() && parent.listenerCount('level-change') > 0;
      if (this === (logger as object) && STANDARD_LEVELS.has(level) && !hasListeners) ownLevel = level;
      else Reflect.set(load(), 'level', level, this);
    },
    isLevelEnabled(this: Deferred | undefined, level: string): boolean {
      return isEnabled(level, receiverOf(this));
    },
  };
  // Any property that the stub lacks is looked up in its prototype, a proxy that loads pino.
  const loadOnAccess: ProxyHandler<object> = {
    get: (_, key, receiver) => Reflect.get(load(), key, receiver) as unknown,
    has: (_, key) => key in load(),
    getPrototypeOf: load,
  };
  Object.setPrototypeOf(stub, new Proxy({}, loadOnAccess));

  const logger = Object.create(stub, { [IS_LOADED]: { value: isLoaded } }) as Logger;
  return logger;
}

/** Sets the level without pino's `level-change` event, since the change happened before there were listeners. */
function setLevelSilently(logger: Logger, level: string): void {
  logger.emit = (): boolean => false;
  logger.level = level;
  Reflect.deleteProperty(logger, 'emit');
}
