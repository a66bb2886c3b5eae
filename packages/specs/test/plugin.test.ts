import { ArgumentParser } from '@spargear/core';
import * as exported from '@spargear/specs';
import { describe, expect, test } from 'vitest';
import { errorOf, helpOf, parser, read, refusal, setEnv } from './helpers.js';

const TYPES = [
  ['boolean', '', 'BOOL', 'yes', 'maybe'],
  ['date', '--date -d', 'DATE', '2020-03-04', 'soon'],
  ['datetime', '--timestamp -t', 'DATETIME', '2020-03-04T10:15Z', 'soon'],
  ['duration', '--duration', 'DURATION', '1h', 'long'],
  ['ipaddress', '--ip', 'IP', '::1', 'here'],
  ['json', '--json', 'JSON', '[1]', 'word'],
  ['literal', '--literal', 'VALUE', '[1]', undefined],
  ['path', '--path', 'PATH', 'a/b', ''],
  ['range', '--range', 'RANGE', '1:3', 'all'],
  ['regex', '--regex', 'REGEX', 'a+', '('],
  ['size', '--size', 'SIZE', '1kB', 'big'],
  ['url', '--url', 'URL', 'https://example.com', 'here'],
];

describe.each(TYPES)('%s', (type, _, metavar, good) => {
  const factory = exported[`${type}Spec`];

  test('is the same by name and, without the plugin, by its spec', () => {
    const direct = new ArgumentParser().addPositional('x', { type: factory() });
    expect(direct.parseArgs([good]).x).toEqual(read(type, good));
  });

  test('supplies a metavar and help', () => {
    expect(factory().help).toMatch(/\w \w/);
    expect(helpOf(parser().addOptional('--x', { type }))).toContain(`--x ${metavar} ${factory().help}`);
  });

  test('its factory, given without a call, says so', () => {
    expect(() => read(factory, good)).toThrow(`write ${type}Spec()`);
  });
});

test.each(TYPES.filter(([, flags]) => flags))('%s supplies its flags and key', (type, flags, _, good) => {
  const key = flags.split(' ')[0].slice(2);
  for (const flag of flags.split(' ')) {
    expect(parser().addOptional({ type }).parseArgs([flag, good])).toEqual({ [key]: read(type, good) });
  }
});

test.each(TYPES.filter(([type]) => type !== 'literal'))(
  'a bad %s names the argument, the text and the form',
  (type, ...row) => {
    const bad = row.at(-1);
    const error = errorOf(parser().addOptional('--x', { type }), ['--x', bad]);
    expect(error).toMatchObject({ code: 'invalid-value', argument: '--x', text: bad });
    expect(error.message).toContain(`argument --x: invalid ${type} value: '${bad}' (expected `);
  },
);

test.each([
  [Date, '2020-03-04', new Date('2020-03-04'), '03/04/2020'],
  [RegExp, 'a+', /a+/, '('],
  [URL, 'https://example.com', new URL('https://example.com'), 'localhost:80'],
  [Number, '1e3', 1000, ''],
  [BigInt, '9007199254740993', 9007199254740993n, ''],
  [Boolean, 'false', false, ''],
])('the constructor %o', (type, good, value, bad) => {
  expect(read(type, good)).toEqual(value);
  expect(refusal(type, bad)).toContain('expected');
});

test('other types are left to the core', () => {
  expect([read('int', '1'), read((text) => [text], 'a'), read({ fromString: Number }, '2')]).toEqual([1, ['a'], 2]);
  expect(() => read('toString', '')).toThrow("unknown type 'toString'");
});

describe('completers', () => {
  const offered = (spec, prefix) => [...spec.completer(prefix)].map((candidate) => candidate.value ?? candidate);

  test('a duration is offered only the units that may follow', () => {
    expect(offered(exported.durationSpec(), '1h3')).toEqual(['1h3m', '1h3s', '1h3ms']);
  });

  test('paths', () => {
    expect(exported.pathSpec().completer).toBe('files');
    expect(exported.pathSpec({ kind: 'directory' }).completer).toBe('directories');
  });

  test('words, units and protocols', () => {
    expect(offered(exported.booleanSpec(), '')).toEqual(['true', 'false']);
    expect(offered(exported.booleanSpec(), 'y')).toContain('yes');
    expect(offered(exported.durationSpec(), '')).toEqual([]);
    expect(offered(exported.durationSpec(), '1h30m')).toEqual(expect.arrayContaining(['1h30m', '1h30ms']));
    expect(offered(exported.sizeSpec(), '4K')).toContain('4KiB');
    expect(offered(exported.urlSpec({ protocols: ['ssh'] }), '')).toEqual(['ssh://']);
  });

  test.each(['Pacific/Kiritimati', 'Pacific/Pago_Pago'])('today is the local day in %s', (zone) => {
    setEnv('TZ', zone);
    const localDay = () => new Date().toLocaleDateString('sv');
    const [before, [day], [time], after] = [
      localDay(),
      offered(exported.dateSpec(), ''),
      offered(exported.datetimeSpec(), ''),
      localDay(),
    ];
    expect([before, after]).toContain(day);
    expect([`${before}T`, `${after}T`]).toContain(time);
  });
});
