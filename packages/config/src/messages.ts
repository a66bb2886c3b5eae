// The texts that the plugin ordinarily shows to a program's users. The English is the key under which a translation
// is looked up. Rare errors, such as a file that is too large, are written where they are thrown and stay English.
export const MESSAGES = {
  // Help.
  configHelp: 'read settings from this file',
  configHelpWithFiles: 'read settings from this file, instead of {files}',
  envLabel: 'env',
  or: '{first} or {second}',
  and: '{first} and {second}',

  // Where a value came from.
  variableOrigin: 'environment variable {name}',
  envFileOrigin: '{name} in env file {path}',
  configFileOrigin: '{key} in config file {path}',

  // Warnings.
  deprecated: '{origin} is deprecated: use {replacement}',
  ignoredVariable: '{origin} is ignored, because its value is not valid for {argument}',

  // Errors about environment variables.
  bothVariablesSet: '{origin} and {fileVariable} are both set; remove one of them',
  variableFileError: 'file {path} (from {origin}): {reason}',
  envFileError: 'env file {path}: {reason}',
  expectedAssignment: 'expected NAME=VALUE at line {line}',
  expectedEndQuote: 'the value at line {line} must end with its closing quote',
  notUtf8: 'not valid UTF-8 text on line {line}; convert the file to UTF-8',

  // Errors about a config file. All after the first are its reasons.
  configFileError: 'config file {path}: {reason}',
  unknownExtension: 'its name must end in one of {extensions}',
  expectedTable: 'expected keys and their values at the top level',
  noPackageKey: 'it has no key {key}',
  keyIsNotTable: '{key} must hold keys and their values',
  sectionIsNotTable: '{key} is a command, so it must hold keys and their values',
  unknownKey: 'unknown key {key}',
  misspeltKey: 'unknown key {key}; did you mean {suggestion}?',
  misplacedKey: 'unknown key {key}; it belongs in the section {section}',
  equivalentKeys: 'the keys {first} and {second} set the same thing',

  // Errors about one value. {setting} is a key or a variable.
  mustBe: '{setting} must be {choices}',
  noOptionGivesValue: '{setting} has a value that no option gives',
  strayEscape: '{setting} has a backslash that was read as an escape, such as \\t; double it (\\\\), or write /',
  inexactNumber: '{setting} has a number that cannot be read exactly; if it is text, put it in quotes',
  inexactNumberKey: '{setting} has a number as a key, which cannot be read exactly; put it in quotes',

  // Syntax errors in JSON.
  jsonExpected: 'expected {expected} at line {line}, column {column}',
  jsonRepeatedKey: 'the key {key} is set a second time at line {line}, column {column}',
  jsonBadEscape: 'a backslash must be doubled (\\\\), or in a path replaced by /, at line {line}, column {column}',
  jsonControlCharacter:
    'a tab or other control character must be written as an escape, such as \\t, at line {line}, column {column}',
  jsonUnclosedString: 'expected a closing quote at line {line}, column {column}',
  jsonUnclosedComment: "no '*/' ends the comment at line {line}, column {column}",

  // The values of {expected} above, which the core's JSON parser gives in English.
  jsonValue: 'a value',
  jsonKey: 'a key in double quotes',
  jsonEndOfFile: 'the end of the file',
  jsonCommaOrBrace: "',' or '}'",
  jsonCommaOrBracket: "',' or ']'",
} as const;
