// Every sentence of this package that an end user ordinarily sees. Each English text is the key of its translations.

export const MESSAGES = {
  fileTypeName: 'file',
  dataFileTypeName: 'data file',
  help: 'files to read; - or none means standard input',
  helpWithDecompression: 'files to read, compressed or not; - or none means standard input',

  // Why a path is rejected while parsing.
  cannotRead: 'cannot read: {reason}',

  // Failures while the program runs.
  cannotReadFile: 'cannot read {file}: {reason}',
  cannotReadStdin: 'cannot read standard input: {reason}',
  cannotEditFile: 'cannot edit {file}: {reason}',
  cannotEditStdin: 'cannot edit standard input: {reason}',

  // Reasons.
  isDirectory: 'is a directory',
  notRegularFile: 'it is not a regular file',
  cannotBackUp: 'cannot make the backup {file}: {reason}',
  unsupportedFormat: '{format} data is not supported here; decompress it first',
  missingProgram:
    '{format} data needs the program {program}, which is not on the PATH; install it, or decompress the file first',
  tooLarge: 'larger than {limit}',
  empty: 'it is empty',

  // Invalid JSON.
  invalidJson: 'not valid JSON: line {line}, column {column}: {reason}',
  invalidJsonLine: 'line {line} is not valid JSON: column {column}: {reason}',
  unsupportedJson: 'line {line}, column {column}: {reason}',
  duplicateKey: 'the key {key} is a duplicate; remove one of them',
  unclosedString: 'a string is not closed',
  unclosedAfterBackslash: 'a string is not closed; write \\\\ for a backslash at its end',
  badEscape: 'a backslash starts an escape; write \\\\ for each backslash, or / in a path',
  mustBeEscaped: '{character} has to be escaped',
  noComments: 'JSON has no comments',
  trailingComma: 'remove the comma before {character}',
  expectedAtFileEnd: 'expected {expected}, but the file ends',
  expectedAtLineEnd: 'expected {expected}, but the line ends',
  expectedInstead: 'expected {expected}, not {character}',

  // The values of {expected}, which the core's JSON reader gives in English.
  aValue: 'a value',
  aKey: 'a key in double quotes',
  endOfFile: 'the end of the file',
  endOfLine: 'the end of the line',
  commaOrBrace: "',' or '}'",
  commaOrBracket: "',' or ']'",

  // Warnings.
  standardInput: 'standard input',
  junkByte: '{file}: ignored 1 byte of trailing junk after the {format} data',
  junkBytes: '{file}: ignored {count} bytes of trailing junk after the {format} data',
} as const;
