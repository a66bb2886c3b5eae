// Every sentence of this package that an end user ordinarily sees. Each English text is the key of its translations.

export const MESSAGES = {
  typeName: 'log level',
  levelHelp: 'set the level of a logger and those under it, or of all',
  verboseHelp: 'log more; -vv for yet more',
  quietHelp: 'log less; -qq for yet less',

  // Why a value of -L is rejected.
  unknownLevel: 'expected LEVEL or NAME=LEVEL; the levels are {levels}',
  invalidName: "expected a logger's name, such as db.pool, before the =",
  patternName: "expected a logger's name, not a pattern; a name covers those under it, and a bare LEVEL covers all",

  cannotWriteFile: 'cannot write the log to {file}: {reason}',
  cannotWriteDescriptor: 'cannot write the log to descriptor {descriptor}: {reason}',
} as const;
