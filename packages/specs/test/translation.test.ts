import { ArgumentParser } from '@spargear/core';
import { dateSpec, durationSpec, intSpec, jsonSpec, pathSpec, sizeSpec, specs, urlSpec } from '@spargear/specs';
import { expect, test } from 'vitest';
import { MESSAGES } from '../src/messages.js';

// Puts brackets around each of the package's texts, so that the output shows which were looked up.
const translate = (text) => (Object.values(MESSAGES).includes(text) ? `«${text}»` : undefined);
const parserFor = (type) =>
  new ArgumentParser({ helpStyle: { width: 200 } })
    .use({ name: 'brackets', translate })
    .use(specs())
    .addOptional('--x', { type });

test.each([
  [intSpec({ min: 1, max: 8 }), '9', 'must be from 1 to 8'],
  [dateSpec({ min: '2020-01-01' }), '2019-01-01', 'must be 2020-01-01 or later'],
  ['date', '2021-02-30', 'there is no such day; expected YYYY-MM-DD'],
  ['duration', '30', 'expected amounts of w, d, h, m, s or ms, largest first, such as 1h30m'],
  ['size', '10M', 'the unit is ambiguous; expected 10MB or 10MiB'],
  ['range', '1:2:0', 'STEP must not be 0'],
  ['ipaddress', '1.2.3', 'expected an IPv4 or IPv6 address, such as 192.0.2.1 or 2001:db8::1'],
  ['json', '{"{key}":1,"{key}":2}', "the key '{key}' is given twice"],
  ['json', '1e999', '1e999 is too large for a number; put it in quotes to keep it as text'],
  [urlSpec({ protocols: ['http', 'https'] }), 'ftp://a', 'expected the protocol «http or https»'],
])('reason %# is translated in the message and English in the field', (type, text, reason) => {
  const { error } = parserFor(type).tryParseArgs(['--x', text]);
  expect([error.message, error.reason]).toEqual([expect.stringContaining(`«${reason}»`), reason.replace(/[«»]/g, '')]);
});

test.each([
  [pathSpec({ mustExist: true, kind: 'file' }), '«an existing file»'],
  [intSpec({ min: 1, max: 8 }), '««a whole number», from 1 to 8»'],
  [sizeSpec({ base: 1024 }), '«a size such as 512M or 2G, in powers of 1024»'],
  [durationSpec({ unit: 's', max: '1h' }), '««a number of «seconds», or a duration such as 90s or 1h30m», at most 1h»'],
  [{ ...intSpec({ min: 1 }), help: 'my own' }, '  my own\n'],
])('help text %# is translated', (type, help) => expect(parserFor(type).formatHelp()).toContain(help));

test('a number that cannot be kept is a RangeError', () => {
  expect(() => jsonSpec().fromString('1e999')).toThrow(RangeError);
});
