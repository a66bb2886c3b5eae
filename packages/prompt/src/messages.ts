// Every text of this package that an end user sees. The English is the key by which a translation is looked up.

export const MESSAGES = {
  noInputHelp: 'never ask for a missing value',
  origin: 'the prompt',
  whichMember: 'Which one?',
  yes: 'yes',
  no: 'no',
  separateWithSpaces: 'separate with spaces',
  separateWith: 'separate with {separator}',
  keysForOne: 'arrow keys to move, Enter to confirm',
  keysForSeveral: 'arrow keys to move, Space to select, Enter to confirm',
  valueRequired: 'a value is required',
  selectionRequired: 'select at least one with Space',
  notAChoice: '{text} is not one of: {choices}',
} as const;
