// Every text of this package that an end user ordinarily sees. The English is the key of its translation.

export const MESSAGES = {
  helpCommand: 'show the help of a command',
  helpPath: 'a command, and any below it',
  // These four are worded as in the core, so that they share its translations.
  unknownCommand: 'unknown command {command}',
  withChoices: '{error} (choose from {choices})',
  withHint: '{error}; {hint}',
  similar: 'did you mean {word}?',

  ambiguousCommand: 'ambiguous command: {name} could match {candidates}',

  aliasesTitle: 'aliases',
  aliasFor: '{name} is an alias for: {expansion}',
  aliasCycle: 'a cycle of aliases: {aliases}',
  aliasesNotAnObject: 'the aliases must be an object, such as {example}',
  invalidAliasName: '{name} cannot be the name of an alias',
  invalidAliasExpansion: 'the alias {name} must be an array of one or more words, such as {example}',

  externalsTitle: 'external commands',
  externalCommand: 'external command',
  externalHasOwnHelp: '{name} is an external command; try {command}',
  optionNotPassed: 'option {option} is not passed to the external command {name}',
  cannotRun: 'cannot run {file}: {reason}',
  interpreterNotFound: 'its interpreter was not found',
  unsafeForBatchFile: 'cannot pass {character} safely to the batch file {file}',
} as const;
