// The sentences of the utilities that an end user ordinarily sees. Each English text is the key of its translations.

export const MESSAGES = {
  notValidText: 'not valid {encoding} text',
  convertToUtf8: '{reason} on line {line}; convert the file to UTF-8',
  convertToMarkedUtf8: '{reason} on line {line}; convert the file to UTF-8 with a byte-order mark',
  noMatch: 'no file matches this pattern',
} as const;
