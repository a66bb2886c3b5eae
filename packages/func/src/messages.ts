// The texts that the user of a command line sees. The English text is the key by which a translation is found.
export const MESSAGES = {
  commands: 'commands',
  defaultLabel: 'default',
  numberType: 'number',
  booleanType: 'boolean',
  required: 'argument {argument}: required',
  requiredWith: 'argument {argument}: required with argument {other}',
  requiredArguments: 'the following arguments are required: {arguments}',
  requiredKeys: 'argument {argument}: the following keys are required: {keys}',
  noOverload: 'these arguments cannot be used together: {arguments}',
  expectedOneOf: 'expected one of {choices}',
  alsoAccepted: '{reason}; also accepted: {choices}',
  invalidItem: 'invalid value: {value} ({reason})',
  invalidTypedItem: 'invalid {type} value: {value} ({reason})',
  expectedCount: 'expected {expected} arguments, got {count}',
  expectedAtLeast: 'expected at least {least} arguments, got {count}',
  expectedBetween: 'expected {least} to {most} arguments, got {count}',
} as const;
