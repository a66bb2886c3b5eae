// Every sentence of this package that an end user ordinarily sees. Each English text is the key of its translations.

export const MESSAGES = {
  typeName: 'file',

  // Why a path is rejected while parsing.
  cannotRead: 'cannot read: {reason}',
  cannotWrite: 'cannot write: {reason}',

  // Failures while the program runs.
  cannotReadFile: 'cannot read {file}: {reason}',
  cannotReadStdin: 'cannot read standard input: {reason}',
  cannotWriteFile: 'cannot write {file}: {reason}',
  cannotWriteStdout: 'cannot write standard output: {reason}',

  // Reasons.
  isDirectory: 'is a directory',
  namesDirectory: 'names a directory',
  emptyPath: 'the path is empty',
  fileExists: 'file already exists',
  noSuchFolder: 'no such folder: {folder}',
  inUse: 'it is in use by another program',
  savedElsewhere: '{reason}; the new content is in {file}',
  interrupted: 'interrupted by {signal}, so it was left as it was',
  missingCharacter: '{encoding} has no character {character}',
} as const;
