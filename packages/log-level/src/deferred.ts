// pino takes longer to load than a whole parse, and most runs write no line.
import type { Logger } from 'pino';

/** pino's own, repeated here so that knowing them need not load it. */
export const STANDARD_LEVELS: ReadonlyMap<string, number> = new Map(
  Object.entries({ trace: 10, debug: 20, info: 30, warn: 40, error: 50, fatal: 60, silent: Infinity }),
);

type Method = (...args: unknown[]) => void;

/**
 * A logger that can keep a level, and drop the lines below it, without pino. For anything else it calls `create`, and
 * from then on inherits from the result, as a pino child does from its parent.
 */
export function deferredLogger(create: () => Logger, parent?: Logger): Logger {
  let ownLevel: string | undefined;

  function load(): Logger {
    if (Object.getPrototypeOf(logger) === standIn) {
      const created = create();
      if (ownLevel) created.level = ownLevel;
      Object.setPrototypeOf(logger, created);
    }
    return Object.getPrototypeOf(logger) as Logger;
  }

  const methods: Record<string, Method> = {};
  for (const level of STANDARD_LEVELS.keys()) {
    methods[level] = (...args) => {
      if (level === 'silent' || !logger.isLevelEnabled(level)) return;
      // Not `logger[level]`, which the program may have wrapped around this very function.
      (Reflect.get(load(), level) as Method).apply(logger, args);
    };
  }
  const standIn = {
    ...methods,
    get level(): string {
      return ownLevel ?? parent?.level ?? 'info';
    },
    set level(level: string) {
      if (STANDARD_LEVELS.has(level)) ownLevel = level;
      else load().level = level;
    },
    isLevelEnabled: (level: string): boolean => (STANDARD_LEVELS.get(level) ?? 0) >= STANDARD_LEVELS.get(logger.level)!,
  };
  // What the stand-in lacks is looked up in its prototype, and so loads pino.
  const everythingElse: ProxyHandler<object> = {
    get: (_, key) => Reflect.get(load(), key, logger) as unknown,
    has: (_, key) => key in load(),
    getPrototypeOf: load,
  };
  Object.setPrototypeOf(standIn, new Proxy({}, everythingElse));

  const logger = Object.create(standIn) as Logger;
  return logger;
}
