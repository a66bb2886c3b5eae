// pino takes longer to load than a whole parse, and most runs write no line.
import type { Logger } from 'pino';

/** pino's own, repeated here so that knowing them need not load it. */
export const STANDARD_LEVELS: ReadonlyMap<string, number> = new Map(
  Object.entries({ trace: 10, debug: 20, info: 30, warn: 40, error: 50, fatal: 60, silent: Infinity }),
);

/** A deferred logger keeps the function that tells under this key, and its children inherit it. */
const IS_LOADED = Symbol('isLoaded');

type Deferred = Logger & { [IS_LOADED]?(): boolean };
type Method = (this: Deferred | undefined, ...args: unknown[]) => void;

/**
 * A logger that can keep a level, and drop the lines below it, without pino. For anything else it calls `create`, and
 * from then on inherits from the result, as a pino child does from its parent.
 */
export function deferredLogger(create: () => Logger, parent?: Deferred): Logger {
  let ownLevel: string | undefined;
  const isLoaded = (): boolean => Object.getPrototypeOf(logger) !== standIn;

  function load(): Logger {
    if (!isLoaded()) {
      const created = create();
      if (ownLevel) catchUp(created, ownLevel);
      Object.setPrototypeOf(logger, created);
    }
    return Object.getPrototypeOf(logger) as Logger;
  }

  // A program that wraps a method keeps the stand-in's for good, and the logger's children then reach it too.
  const receiverOf = (self: Deferred | undefined): Logger => (self?.[IS_LOADED] ? self : logger);
  const methodFor = (level: string): Method =>
    function (...args) {
      const receiver = receiverOf(this);
      // Where pino would find the method. Not `logger`, which may hold that wrapper.
      const source = isLoaded() ? load() : ownLevel ? undefined : parent;
      if (source?.level !== receiver.level && (level === 'silent' || !isEnabled(level, receiver))) return;
      (Reflect.get(source ?? load(), level) as Method).apply(receiver, args);
    };
  function isEnabled(level: string, receiver: Deferred): boolean {
    if (receiver[IS_LOADED]!()) return load().isLevelEnabled.call(receiver, level);
    return (STANDARD_LEVELS.get(level) ?? 0) >= STANDARD_LEVELS.get(receiver.level)!;
  }

  const standIn = {
    ...Object.fromEntries(Array.from(STANDARD_LEVELS.keys(), (level) => [level, methodFor(level)])),
    get level(): string {
      return ownLevel ?? parent?.level ?? 'info';
    },
    set level(level: string) {
      const isHeard = parent?.[IS_LOADED]?.() && parent.listenerCount('level-change') > 0;
      if (this === (logger as object) && STANDARD_LEVELS.has(level) && !isHeard) ownLevel = level;
      else Reflect.set(load(), 'level', level, this);
    },
    isLevelEnabled(this: Deferred | undefined, level: string): boolean {
      return isEnabled(level, receiverOf(this));
    },
  };
  // What the stand-in lacks is looked up in its prototype, and so loads pino.
  const everythingElse: ProxyHandler<object> = {
    get: (_, key, receiver) => Reflect.get(load(), key, receiver) as unknown,
    has: (_, key) => key in load(),
    getPrototypeOf: load,
  };
  Object.setPrototypeOf(standIn, new Proxy({}, everythingElse));

  const logger = Object.create(standIn, { [IS_LOADED]: { value: isLoaded } }) as Logger;
  return logger;
}

/** Sets a level that changed before anybody listened, so without pino's event. */
function catchUp(logger: Logger, level: string): void {
  logger.emit = (): boolean => false;
  logger.level = level;
  Reflect.deleteProperty(logger, 'emit');
}
