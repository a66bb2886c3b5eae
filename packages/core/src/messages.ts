// Every sentence of the core that an end user ordinarily sees. The English text is the key under which a `translate`
// hook finds its translation, so a change of wording here needs the same change in each catalogue.

export const MESSAGES = {
  // The parts of an error's line.
  errorLabel: 'error:',
  warningLabel: 'warning:',
  aboutArgument: 'argument {argument}: {error}',
  aboutArgumentFrom: 'argument {argument} (from {origin}): {error}',
  withHint: '{error}; {hint}',
  withReason: '{error} ({reason})',
  withChoices: '{error} (choose from {choices})',
  andMore: '{list} and {count} more',
  cutShort: '{text}… ({count} characters)',

  // Usage errors.
  unrecognized: 'unrecognized arguments: {arguments}',
  unknownOption: 'unknown option {option}',
  unknownCommand: 'unknown command {command}',
  commandRequired: 'a command is required',
  ambiguous: 'ambiguous option: {option} could match {matches}',
  expectedOne: 'expected one argument',
  expectedOnly: 'expected 1 argument',
  expectedCount: 'expected {count} arguments',
  expectedSome: 'expected at least one argument',
  unexpectedValue: 'takes no value, but was given {value}',
  expectedTrueOrFalse: 'expected true or false, not {value}',
  invalidValue: 'invalid value: {value}',
  invalidTypedValue: 'invalid {type} value: {value}',
  invalidSecret: 'invalid value',
  invalidChoice: 'invalid choice: {value}',
  required: 'the following arguments are required: {arguments}',
  requiredOneOf: 'one of the arguments {arguments} is required',
  conflict: 'not allowed with argument {other}',
  conflictFrom: 'not allowed with argument {other} (from {origin})',
  argumentFile: 'cannot read arguments from {path}: {reason}',
  aliasCycle: 'a cycle of aliases: {aliases}',

  // Hints.
  similar: 'did you mean {word}?',
  attach: 'if {word} is the value, write {usage}',
  afterCommand: '{option} is an option of {command}, so it goes after that',
  beforeCommand: '{option} goes before {command}',
  swallowed: '{option} took {word}; if that is not its value, put it before {option}',
  longDash: 'it has a long dash, so write {option} with plain hyphens',
  joined: '{option} and its value are in one argument, so remove the quotes around them or join them with =',
  afterDashes: 'put -- before {word}',
  curlyQuotes: 'a shell does not treat curly quotes as quotes, so type straight ones',

  // Where a value came from.
  fromDefault: 'its default',
  fromDroppedLine: '{path}, whose line {line} was dropped as a blank line at the end',

  // The names of the built-in types, for `{type}`.
  intType: 'int',
  floatType: 'float',
  bigintType: 'bigint',

  // Why a value was rejected.
  expectedInteger: 'expected a whole number',
  expectedNumber: 'expected a number',
  expectedDecimal: 'expected a number, such as 2.5 or 1e-3',
  integerTooLarge: "too large to keep exact; that needs the type 'bigint'",
  decimalTooLarge: 'too large for a floating-point number',
  expectedBoolean: 'expected true or false, yes or no, on or off, 1 or 0',
  expectedEntry: 'expected KEY=VALUE',
  expectedSingleValue: 'expected a single value',
  expectedRepeatCount: 'expected a count',

  // The commonest reasons that the system gives, as `systemReason` returns them.
  noSuchFile: 'no such file or directory',
  isDirectory: 'is a directory',
  notDirectory: 'not a directory',
  permissionDenied: 'permission denied',
  notPermitted: 'operation not permitted',
  fileExists: 'file already exists',
  readOnly: 'read-only file system',
  diskFull: 'no space left on device',

  // Why a file cannot be used.
  notValidText: 'not valid {encoding} text',
  convertToUtf8: '{reason} on line {line}; convert the file to UTF-8',
  convertToMarkedUtf8: '{reason} on line {line}; convert the file to UTF-8 with a byte-order mark',
  noMatch: 'no file matches this pattern',

  // Warnings.
  deprecatedOption: 'option {name} is deprecated',
  deprecatedArgument: 'argument {name} is deprecated',
  deprecatedCommand: 'command {name} is deprecated',
  withAdvice: '{warning}: {advice}',
  useInstead: 'use {option}',
  warningFrom: '{warning} (from {origin})',

  // Help.
  helpOption: 'show this help message and exit',
  versionOption: "show program's version number and exit",
  usagePrefix: 'usage: ',
  positionalsTitle: 'positional arguments',
  optionsTitle: 'options',
  globalOptionsTitle: 'global options',
  commandsTitle: 'commands',
  subcommandsTitle: 'subcommands',
  examplesTitle: 'examples',
  heading: '{title}:',
  labelledNote: '{label}: {text}',
  defaultLabel: 'default',
  choicesLabel: 'one of',
  repeatableNote: 'repeatable',
  seeAllOptions: 'see {command} for all options',
  seeDefaultCommand: 'see {command} for the options of the default command',
} as const;
