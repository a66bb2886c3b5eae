import { describe, expect, test } from 'vitest';
import { errorOf, parser, words } from './helpers.js';

describe('lists', () => {
  test('given values replace the default, parse after parse', () => {
    const subject = parser().addList('--regions', { default: ['all'] });
    for (let round = 0; round < 2; round++) {
      const [untouched, given] = [subject.parseArgs([]), subject.parseArgs(words('--regions foo'))];
      expect([untouched.regions, given.regions]).toEqual([['all'], ['foo']]);
      untouched.regions.push('changed');
      given.regions.push('changed');
    }
  });

  test.each(['--chars a b c d', '--chars a b --chars c d', '--chars a --chars b --chars c --chars=d'])('%s', (line) => {
    expect(parser().addList('--chars').parseArgs(words(line)).chars).toEqual(['a', 'b', 'c', 'd']);
  });

  test('a separator splits, unless it is escaped', () => {
    const subject = parser().addList('--env', { separator: ',' });
    expect(subject.parseArgs(words('--env ONE=1,TWO=2 --env THREE=3')).env).toEqual(['ONE=1', 'TWO=2', 'THREE=3']);
    expect(subject.parseArgs(['--env', 'a\\,b,c\\d,\\']).env).toEqual(['a,b', 'c\\d', '\\']);
  });

  test('nargs: 1 takes one value each time, and never an option', () => {
    const subject = parser().addList('-I', { nargs: 1 }).addPositional('file').addFlag('-v');
    expect(subject.parseArgs(words('-I a f -I b'))).toMatchObject({ I: ['a', 'b'], file: 'f' });
    expect(errorOf(subject, 'f -I -v').code).toBe('missing-value');
  });

  test('a bare use between others gives its const', () => {
    const subject = parser().addArgument('--x', { action: 'extend', nargs: '?', const: 'c' });
    expect(subject.parseArgs(words('--x a --x --x b --x')).x).toEqual(['a', 'c', 'b', 'c']);
  });

  test('required means not empty', () => {
    const subject = parser().addList('--x', { required: true, nargs: '*' });
    expect([errorOf(subject, '').code, errorOf(subject, '--x').code]).toEqual(['missing-required', 'missing-required']);
    expect(errorOf(parser().addPositionalList('x', { required: true }), '').code).toBe('missing-required');
  });

  test("nargs: '*' can empty a default", () => {
    expect(
      parser()
        .addList('--x', { nargs: '*', default: ['a'] })
        .parseArgs(['--x']).x,
    ).toEqual([]);
  });

  test('items and default are converted and checked', () => {
    const subject = parser().addList('--n', { type: 'int', choices: [1, 2], default: ['1', 2] });
    expect(subject.parseArgs([]).n).toEqual([1, 2]);
    expect(errorOf(subject, '--n 1 3')).toMatchObject({ code: 'invalid-choice', text: '3' });
  });

  test("append keeps its default, unless it is strict, and neither changes the programmer's array", () => {
    const preset = ['d'];
    const subject = parser()
      .addArgument('-a', { action: 'append', default: preset })
      .addArgument('-s', { action: 'append', default: preset, strictDefault: true });
    expect(subject.parseArgs(words('-a x -s y -s z'))).toEqual({ a: ['d', 'x'], s: ['y', 'z'] });
    expect(preset).toEqual(['d']);
  });
});

describe('dicts', () => {
  test('given values replace the default, parse after parse', () => {
    const subject = parser().addDict('--limit', { type: 'int', default: { all: '1' } });
    for (let round = 0; round < 2; round++) {
      const [untouched, given] = [subject.parseArgs([]), subject.parseArgs(words('--limit foo=2'))];
      expect([untouched.limit, given.limit]).toEqual([new Map([['all', 1]]), new Map([['foo', 2]])]);
      untouched.limit.clear();
      given.limit.clear();
    }
  });

  test('a separator splits, and the first = cuts', () => {
    const { env } = parser().addDict('--env', { separator: ',' }).parseArgs(words('--env ONE=1,TWO=a=b --env THREE='));
    expect([...env]).toEqual([
      ['ONE', '1'],
      ['TWO', 'a=b'],
      ['THREE', ''],
    ]);
  });

  test('a later word without = is left for the positionals', () => {
    const subject = parser().addDict('-D').addPositional('file');
    expect(subject.parseArgs(words('-D a=1 b=2 main.c'))).toEqual({
      D: new Map([
        ['a', '1'],
        ['b', '2'],
      ]),
      file: 'main.c',
    });
    expect(errorOf(subject, '-D a main.c').message).toBe("argument -D: invalid value: 'a' (expected KEY=VALUE)");
    expect(errorOf(subject, '-D =1 main.c').code).toBe('invalid-value');
  });

  test('keys have a type too', () => {
    const subject = parser().addDict('--port', { keyType: 'int', keyMetavar: 'N', metavar: 'NAME' });
    expect(subject.parseArgs(words('--port 80=http')).port).toEqual(new Map([[80, 'http']]));
    expect(errorOf(subject, '--port x=http').text).toBe('x');
    expect(subject.formatUsage()).toContain('[--port N=NAME...]');
  });
});

test('dict keys that are objects with the same text are one key', () => {
  const keyType = { fromString: (text) => new Date(text), format: (date) => date.toISOString() };
  const { at } = parser()
    .addDict('--at', { keyType })
    .parseArgs(words('--at 2020-01-01=a 2021-01-01=b --at 2020-01-01=c'));
  expect([...at.values()]).toEqual(['c', 'b']);
});

test('each object key is formatted once, however large the dict', () => {
  let formatted = 0;
  const keyType = { fromString: (text) => ({ text }), format: ({ text }) => (formatted++, text) };
  const argv = Array.from({ length: 500 }, (_, index) => `--at=${index}=x`);
  expect(parser().addDict('--at', { keyType }).parseArgs(argv).at.size).toBe(500);
  expect(formatted).toBe(500);
});

test('--no-x empties a list, from the line or a setting', () => {
  const options = { default: ['d'], strictDefault: false, includeNegative: true };
  const subject = () => parser().addList('--tag', options);
  const lines = ['--no-tag', '--tag a --no-tag --tag b', '--tag a'];
  expect(lines.map((line) => subject().parseArgs(words(line)).tag)).toEqual([[], ['b'], ['d', 'a']]);
  expect(
    subject()
      .use({ name: 'env', resolveValue: () => ({ value: false, source: 'env' }) })
      .parseArgs([]).tag,
  ).toEqual([]);
});

test("a dict's const is the value of a first word without =", () => {
  const subject = parser().addDict('--env', { type: 'int', const: '1' }).addPositionalList('files');
  expect(subject.parseArgs(words('--env production b=2 x.js'))).toEqual({
    env: new Map([
      ['production', 1],
      ['b', 2],
    ]),
    files: ['x.js'],
  });
});
