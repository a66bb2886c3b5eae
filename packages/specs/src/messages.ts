// Every text that the types show to a program's users. The English is the key under which a translation is looked up.
// Words that a user has to type, such as `now`, `true` and `1h30m`, are the same in every language.
export const MESSAGES = {
  or: '{first} or {second}',

  // The names of the types, for the core's "invalid {type} value".
  booleanType: 'boolean',
  dateType: 'date',
  datetimeType: 'datetime',
  durationType: 'duration',
  ipaddressType: 'ipaddress',
  jsonType: 'json',
  literalType: 'literal',
  pathType: 'path',
  rangeType: 'range',
  regexType: 'regex',
  sizeType: 'size',
  urlType: 'url',

  // Limits. {description} is the help of the type that has them.
  helpBetween: '{description}, from {min} to {max}',
  helpAtLeast: '{description}, at least {min}',
  helpAtMost: '{description}, at most {max}',
  helpOrLater: '{description}, {min} or later',
  helpOrEarlier: '{description}, {max} or earlier',
  mustBeBetween: 'must be from {min} to {max}',
  mustBeAtLeast: 'must be at least {min}',
  mustBeAtMost: 'must be at most {max}',
  mustBeOrLater: 'must be {min} or later',
  mustBeOrEarlier: 'must be {max} or earlier',

  // Numbers, ranges and sizes.
  integerHelp: 'a whole number',
  floatHelp: 'a number',
  rangeHelp: 'STOP, START:STOP or START:STOP:STEP, not including STOP',
  expectedRange: 'expected whole numbers as STOP, START:STOP or START:STOP:STEP',
  rangeOutOfBounds: 'expected numbers within ±{max}',
  rangeStepZero: 'STEP must not be 0',
  rangeTooWide: 'START and STOP are too far apart to count exactly',
  sizeHelp: 'a size such as 10MB or 4KiB',
  sizeHelpWithBase: 'a size such as 512M or 2G, in powers of {base}',
  expectedSize: 'expected a number of bytes, or a size such as 10MB or 4KiB',
  ambiguousSizeUnit: 'the unit is ambiguous; expected {decimal} or {binary}',
  sizeTooLarge: 'too large to count exactly in bytes',
  expectedWholeBytes: 'expected a whole number of bytes',

  // Dates and times. {form} is a pattern such as YYYY-MM-DD.
  dateHelp: 'a date as YYYY-MM-DD',
  datetimeHelp: 'a time such as 2020-03-04T10:15 (local) or 2020-03-04T10:15Z',
  relativeDatetimeHelp: "a time such as now, yesterday, '2h ago', 2020-03-04T10:15 (local) or 2020-03-04T10:15Z",
  today: 'today',
  expectedForm: 'expected {form}',
  ambiguousDate: 'the order of day and month is ambiguous; expected {form}',
  noSuchDay: 'there is no such day; expected {form}',
  noSuchTime: 'there is no such time; expected 00:00:00 to 23:59:59',
  skippedLocalTime: 'the local clocks skip this time; give another, or add Z or an offset',
  repeatedLocalTime: 'the local clocks show this time twice; add {first} or {second}',
  yearOutOfRange: 'not within the years 0 to 9999',
  epochOutOfRange: 'not within the years 0 to 9999; @ takes seconds since 1970, not milliseconds',

  // Durations. {unit} is one of the six words after it.
  durationHelp: 'a duration such as 90s or 1h30m',
  durationHelpWithUnit: 'a number of {unit}, or a duration such as 90s or 1h30m',
  weeks: 'weeks',
  days: 'days',
  hours: 'hours',
  minutes: 'minutes',
  seconds: 'seconds',
  milliseconds: 'milliseconds',
  expectedDuration: 'expected amounts of w, d, h, m, s or ms, largest first, such as 1h30m',
  durationTooLong: 'too long to count exactly in milliseconds',

  // Paths.
  pathHelp: 'a path',
  fileHelp: 'a file',
  directoryHelp: 'a directory',
  existingPathHelp: 'an existing path',
  existingFileHelp: 'an existing file',
  existingDirectoryHelp: 'an existing directory',
  emptyPath: 'expected a path that is not empty',
  expectedFile: 'expected a file, not a directory',
  expectedDirectory: 'expected a directory, not a file',

  // URLs and IP addresses.
  urlHelp: 'a URL',
  urlHelpWithProtocols: 'a URL ({protocols})',
  expectedOneUrl: 'expected one URL, without tabs or line breaks',
  expectedFullUrl: 'expected a full URL, such as {example}',
  expectedProtocol: 'expected the protocol {protocols}',
  ipHelp: 'an IPv4 or IPv6 address',
  ipv4Help: 'an IPv4 address',
  ipv6Help: 'an IPv6 address',
  expectedIp: 'expected an IPv4 or IPv6 address, such as 192.0.2.1 or 2001:db8::1',
  expectedIpv4: 'expected an IPv4 address, such as 192.0.2.1',
  expectedIpv6: 'expected an IPv6 address, such as 2001:db8::1',

  // JSON. {reason} comes from the JavaScript engine, in English.
  jsonHelp: 'a JSON value',
  literalHelp: 'a JSON5 value, or else text',
  expectedJson: 'expected JSON: {reason}',
  repeatedKey: 'the key {key} is given twice',
  numberTooLarge: '{number} is too large for a number; put it in quotes to keep it as text',
  numberRounded: '{number} would be rounded to {rounded}; write that, or put it in quotes to keep it as text',

  // Other types.
  booleanHelp: 'true or false',
  expectedOneOf: 'expected one of {choices}',
  regexHelp: 'a regular expression',
  expectedRegex: 'expected a regular expression: {reason}',
} as const;
