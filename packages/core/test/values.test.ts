import { defineSpec, DefinitionError, sourceOf } from '@spargear/core';
import { describe, expect, test } from 'vitest';
import { errorOf, parser, words } from './helpers.js';

const typed = (type) => parser().addOptional('--x', { type });
const valueOf = (type, text) => typed(type).parseArgs([`--x=${text}`]).x;

describe('built-in types', () => {
  test.each([
    [undefined, '007', '007'],
    [undefined, '0x1F', '0x1F'],
    ['int', '-12', -12],
    ['int', '-0', 0],
    ['int', '1_000', 1000],
    ['int', '9007199254740991', 2 ** 53 - 1],
    ['float', '-2e3', -2000],
    ['float', '.5', 0.5],
    ['float', '-inf', -Infinity],
    ['bigint', '9007199254740993', 9007199254740993n],
  ])('%s reads %j', (type, text, value) => {
    expect(valueOf(type, text)).toBe(value);
  });

  test.each([
    ...['1.5', '12abc', '', ' ', '0x1F', '1e3', '_1'].map((text) => ['int', text]),
    ...['1.5x', '', 'nan', '1,5', '0x10', '.', '1e999'].map((text) => ['float', text]),
    ...['', '1.0', '1n'].map((text) => ['bigint', text]),
    [Number, 'abc'],
  ])('%s refuses %j', (type, text) => {
    expect(errorOf(typed(type), [`--x=${text}`])).toMatchObject({ code: 'invalid-value', argument: '--x', text });
  });

  test("an integer past 2^53 is refused, naming 'bigint'", () => {
    expect(errorOf(typed('int'), '--x 9007199254740993').message).toContain("'bigint'");
  });
});

test("nargs: '?' tells absent, bare and valued apart", () => {
  const subject = parser().addOptional('--example', { nargs: '?', const: 1, type: 'int', default: 0 });
  const values = ['', '--example', '--example 2'].map((line) => subject.parseArgs(words(line)).example);
  expect(values).toEqual([0, 1, 2]);
});

test('a flag has a negative, and the last one given wins', () => {
  const subject = parser().addFlag('d', 'dry-run').addFlag('color', { default: true }).addFlag('q');
  expect(subject.parseArgs([])).toEqual({ dryRun: false, color: true, q: false });
  expect(subject.parseArgs(words('--no-dry-run -d --no-color -q --no-q'))).toEqual({
    dryRun: true,
    color: false,
    q: false,
  });
  expect(errorOf(parser().addFlag('--x', { includeNegative: false }), '--no-x').code).toBe('unrecognized-arguments');
});

test('every action', () => {
  const subject = parser()
    .addArgument('--pair', { nargs: 2, type: 'int' })
    .addArgument('--const', { action: 'store_const', const: 5 })
    .addArgument('--off', { action: 'store_false' })
    .addArgument('--rows', { action: 'append', nargs: 2 })
    .addArgument('--tag', { action: 'append_const', const: 't' })
    .addArgument('--more', { action: 'extend', nargs: '+' })
    .addArgument('-v', { action: 'count', default: 1 })
    .addArgument('-s', '--sum', {
      type: 'int',
      default: 10,
      action: (value, previous, { flag }) => `${previous}${flag}${value}`,
    });
  const line = '--pair 1 2 --const --off --rows a b --rows c d --tag --tag --more a b --more c -vv -s1 --su 2';
  expect(subject.parseArgs(words(line))).toEqual({
    pair: [1, 2],
    const: 5,
    off: false,
    rows: [
      ['a', 'b'],
      ['c', 'd'],
    ],
    tag: ['t', 't'],
    more: ['a', 'b', 'c'],
    v: 3,
    sum: '10-s1--sum2',
  });
});

test('onMatch sees each use, in order', () => {
  const seen = [];
  const onMatch = (occurrence) => seen.push(occurrence);
  parser().addOptional('-n', '--num', { type: 'int', onMatch, dest: false }).parseArgs(words('--nu 01 -n2'));
  expect(seen).toEqual([
    { value: 1, words: ['01'], flag: '--num', position: 0, positions: [1] },
    { value: 2, words: ['2'], flag: '-n', position: 2, positions: [2] },
  ]);
});

describe('defaults', () => {
  test('a string is converted, but only when it is used', () => {
    const subject = parser()
      .addOptional('--n', { type: 'int', default: 'oops' })
      .addPositional('p', { type: 'int', default: '8' });
    expect(subject.parseArgs(words('--n 1'))).toEqual({ n: 1, p: 8 });
    expect(errorOf(subject, '').message).toContain("argument --n (from its default): invalid int value: 'oops'");
  });

  test('each result has its own, however deep', () => {
    const preset = { list: [{ when: new Date(0) }], set: new Set([1]) };
    preset.self = preset;
    const subject = parser().addOptional('--x', { type: JSON.parse, default: preset }).setDefaults({ extra: [] });
    const first = subject.parseArgs([]);
    first.x.list[0].when.setTime(1);
    first.x.set.clear();
    first.extra.push(1);
    expect(subject.parseArgs([])).toMatchObject({ x: { list: [{ when: new Date(0) }], set: new Set([1]) }, extra: [] });
  });

  test('setDefaults reaches arguments added before and after it', () => {
    const subject = parser()
      .addOptional('--a', { type: 'int', default: 0 })
      .setDefaults({ a: '1', b: 'x' })
      .addOptional('--b');
    expect(subject.parseArgs([])).toEqual({ a: 1, b: 'x' });
  });

  test('sourceOf tells a default from the same value typed', () => {
    const args = parser()
      .addOptional('--a', { default: 'x' })
      .addOptional('--b', { default: 'x' })
      .addOptional('--c')
      .parseArgs(words('--a x'));
    expect(['a', 'b', 'c', 'toString'].map((dest) => sourceOf(args, dest))).toEqual([
      'argv',
      'default',
      'default',
      undefined,
    ]);
  });
});

describe('specs', () => {
  const color = defineSpec({
    name: 'color',
    fromString(text) {
      if (!text.startsWith('#')) throw new RangeError('expected #rgb');
      return text.toUpperCase();
    },
    names: ['color', 'c'],
    default: '#fff',
    help: 'a color',
    metavar: 'RGB',
    accepts: (text) => text.startsWith('#'),
  });

  test('supply names, default, help and metavar, which options override', () => {
    const subject = parser()
      .addOptional({ type: color })
      .addOptional('--ink', { type: color, default: '#00a', help: 'pen', metavar: 'INK' });
    expect(subject.parseArgs([])).toEqual({ color: '#FFF', ink: '#00A' });
    expect(subject.formatHelp()).toMatch(/--color, -c RGB +a color \(default: #fff\)\n +--ink INK +pen/);
    expect(parser().addPositional({ type: color }).parseArgs([])).toEqual({ color: '#FFF' });
  });

  test('have their default ignored by lists, dicts and required arguments', () => {
    expect(parser().addList({ type: color }).addDict('--d', { type: color }).parseArgs([])).toEqual({
      color: [],
      d: new Map(),
    });
    expect(errorOf(parser().addPositional({ type: color, required: true }), '').code).toBe('missing-required');
  });

  test('tell a list where its values end', () => {
    const subject = parser().addList({ type: color }).addPositional('file');
    expect(subject.parseArgs(words('-c #a #b f'))).toEqual({ color: ['#A', '#B'], file: 'f' });
  });

  test('turn an Error into a usage error that names the argument, the text and the reason', () => {
    const error = errorOf(parser().addOptional({ type: color }), '-c red');
    expect(error.message).toBe("argument --color/-c: invalid color value: 'red' (expected #rgb)");
    expect(error.cause).toBeInstanceOf(RangeError);
  });

  test('come from a class or a registered key', () => {
    class Own {
      static argSpec = color;
    }
    const subject = parser()
      .registerSpec(URL, { fromString: (text) => new URL(text) })
      .registerSpec('int', color);
    subject.addOptional('--a', { type: Own }).addOptional('--b', { type: URL }).addOptional('--i', { type: 'int' });
    expect(subject.parseArgs(words('--a #a --b x:y --i #b'))).toEqual({ a: '#A', b: new URL('x:y'), i: '#B' });
  });

  test('show and compare choices by their format', () => {
    const day = defineSpec({ fromString: (text) => new Date(text), format: (date) => date.toISOString().slice(0, 10) });
    const subject = parser().addOptional('--day', { type: day, choices: [new Date('2020-01-01')] });
    expect(subject.parseArgs(words('--day 2020-01-01')).day).toEqual(new Date('2020-01-01'));
    expect(errorOf(subject, '--day 2020-01-02').candidates).toEqual(['2020-01-01']);
  });

  test('that list and name their values refuse other words as a wrong choice', () => {
    const names = ['LEFT', 'RIGHT', 'UP'];
    const fromString = (text) => (names.includes(text) ? names.indexOf(text) : JSON.parse(''));
    const type = { fromString, choices: [0, 1, 2], format: (value) => names[value] };
    const error = errorOf(parser().addOptional('--go', { type, choices: [0, 1] }), '--go LETF');
    expect(error).toMatchObject({ code: 'invalid-choice', candidates: ['LEFT', 'RIGHT'] });
  });

  test.each([[Date], [Boolean], [class Plain {}], ['date'], ['constructor'], [{}]])('%s is no type', (type) => {
    expect(() => typed(type)).toThrow(DefinitionError);
  });
});

describe('postProcess', () => {
  const sum = defineSpec({ fromString: Number, postProcess: (value) => [value].flat().reduce((a, b) => a + b, 0) });

  test("sees the whole value or the default, not undefined, and overrides the spec's", () => {
    const subject = parser()
      .addList('--a', { type: sum })
      .addList('--b', { type: sum, default: ['4', '5'] })
      .addList('--c', { type: sum, postProcess: (items) => items.length })
      .addOptional('--d', { postProcess: (text) => text.length });
    expect(subject.parseArgs(words('--a 1 2 --a 3 --c 7 7'))).toEqual({ a: 6, b: 9, c: 2, d: undefined });
  });

  test('can refuse the value, and does not run after a mistake', () => {
    const subject = parser().addList('--a', { postProcess: () => JSON.parse('') });
    expect(errorOf(subject, '').message).toBe('argument --a: Unexpected end of JSON input');
    expect(errorOf(subject, '--bad').code).toBe('unrecognized-arguments');
  });
});

describe.each(['__proto__', 'constructor', 'toString'])('the name %s', (name) => {
  const ownValue = (args) => {
    expect(Object.getPrototypeOf(args)).toBe(Object.prototype);
    return Object.getOwnPropertyDescriptor(args, name).value;
  };

  test('is a dest like any other', () => {
    expect(ownValue(parser().addOptional(`--${name}`).parseArgs([]))).toBeUndefined();
    expect(
      ownValue(
        parser()
          .addList(`--${name}`)
          .parseArgs([`--${name}`, 'a']),
      ),
    ).toEqual(['a']);
    expect(ownValue(parser().addArgument('-v', { action: 'count', dest: name }).parseArgs(['-vv']))).toBe(2);
  });

  test('is a default like any other', () => {
    const hostile = JSON.parse(`{ "${name}": { "polluted": true } }`);
    expect(ownValue(parser().setDefaults(hostile).parseArgs([]))).toEqual({ polluted: true });
    expect(ownValue(parser().setDefaults({ nested: hostile }).parseArgs([]).nested)).toEqual({ polluted: true });
    expect({}.polluted).toBeUndefined();
  });

  test('is a dict key like any other', () => {
    expect([
      ...parser()
        .addDict('-D')
        .parseArgs(['-D', `${name}=x`]).D,
    ]).toEqual([[name, 'x']]);
  });

  test('is a subcommand only if it was added', () => {
    const withCommand = (command) => parser().addSubparsers({ dest: 'command' }, (s) => s.addParser(command));
    expect(withCommand(name).parseArgs([name]).command).toBe(name);
    expect(errorOf(withCommand('other'), name).code).toBe('invalid-choice');
    expect(errorOf(parser(), `--${name}`).code).toBe('unrecognized-arguments');
    expect(() => parser().addArgument('-x', { action: name })).toThrow(DefinitionError);
  });
});

test('undefined in setDefaults leaves every other default alone', () => {
  const unset = { host: undefined, ports: undefined, late: undefined, extra: undefined, kept: undefined };
  const subject = parser()
    .addOptional('--host', { default: 'localhost' })
    .addList('--ports')
    .setDefaults({ kept: 1 })
    .setDefaults(unset)
    .addFlag('--late')
    .addSubparsers({}, (s) => s.addParser('go', (go) => go.setDefaults(unset)));
  const expected = { host: 'localhost', ports: [], late: false, extra: undefined, kept: 1 };
  expect(subject.parseArgs([])).toStrictEqual(expected);
  expect(subject.parseArgs(['go'])).toStrictEqual(expected);
  expect(parser({ parents: [subject, parser().setDefaults(unset)] }).parseArgs([])).toStrictEqual(expected);
});

describe('the negative of a flag in an exclusive group', () => {
  const formats = (options = {}) =>
    parser().addMutuallyExclusiveGroup(options, (g) =>
      g.addFlag('--json').addFlag('--csv').addFlag('--table', { default: true }),
    );

  test.each(['--no-json --csv', '--csv --no-json', '--json --no-json --csv'])('%s chooses csv', (line) => {
    expect(formats({ required: true }).parseArgs(words(line))).toMatchObject({ json: false, csv: true });
  });

  test('does not satisfy the group', () => {
    expect(errorOf(formats({ required: true }), '--no-json').code).toBe('missing-one-of');
  });

  test("leaves the choice to a plugin's value", () => {
    const resolveValue = ({ dest }) => ({ value: dest !== 'table', source: 'test' });
    expect(formats().use({ name: 'p', resolveValue }).parseArgs(['--no-json'])).toMatchObject({
      json: false,
      csv: true,
    });
  });

  test('is the choice, when the flag is on by default', () => {
    expect(errorOf(formats(), '--no-table --csv').code).toBe('conflict');
  });
});
