// Every text that this package adds to a program's docs. The English is the key by which a translation is looked up.

export const MESSAGES = {
  // Headings.
  name: 'Name',
  synopsis: 'Synopsis',
  description: 'Description',
  arguments: 'Arguments',
  options: 'Options',
  otherOptions: 'Other options',
  globalOptions: 'Global options',
  commands: 'Commands',
  environment: 'Environment',
  examples: 'Examples',
  notes: 'Notes',
  seeAlso: 'See also',

  // Sentences in a command's description, and under Environment.
  aliases: 'Aliases: {aliases}',
  deprecatedCommand: 'Deprecated.',
  deprecatedWithAdvice: 'Deprecated: {advice}',
  setsArgument: 'sets {argument}',

  // Notes in parentheses.
  labelledNote: '{label}: {text}',
  required: 'required',
  repeatable: 'repeatable',
  choices: 'one of',
  default: 'default',
  deprecated: 'deprecated',
} as const;
