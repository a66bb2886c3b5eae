import { ArgumentParser, DefinitionError } from '@spargear/core';
import { enumSpec } from '@spargear/specs';
import { describe, expect, test } from 'vitest';
import { node, scratch } from '../../../tools/testing/scratch.js';
import { errorOf, helpOf, parser, read, refusal } from './helpers.js';

enum Numeric {
  LEFT,
  RIGHT,
  UP = -1.5,
}
enum Text {
  LEFT = 'l',
  RIGHT = 'r',
  UP = 'u',
}
enum Mixed {
  LEFT = 0,
  RIGHT = 'LEFT',
  UP = '0',
}
const Constant = { LEFT: 'RIGHT', RIGHT: 'LEFT', UP: 3 } as const;

describe.each(Object.entries({ Numeric, Text, Mixed, Constant }))('%s', (_, type) => {
  test('takes names in options, lists and dicts', () => {
    const subject = parser()
      .addOptional('--one', { type })
      .addList('--many', { type })
      .addDict('--map', { keyType: type, type });
    expect(subject.parseArgs('--one LEFT --many UP RIGHT --map RIGHT=LEFT'.split(' '))).toEqual({
      one: type.LEFT,
      many: [type.UP, type.RIGHT],
      map: new Map([[type.RIGHT, type.LEFT]]),
    });
  });

  test.each(['0', '-1.5', 'l', 'left', '', 'constructor'])('%j is refused, with the names', (text) => {
    expect(refusal(type, text)).toContain(`invalid choice: '${text}' (choose from 'LEFT', 'RIGHT', 'UP')`);
  });

  test('defaults are members, and help shows names', () => {
    const subject = parser()
      .addOptional('--one', { type, default: type.RIGHT })
      .addList('--many', { type, default: [type.LEFT, type.UP] });
    expect(subject.parseArgs([])).toEqual({ one: type.RIGHT, many: [type.LEFT, type.UP] });
    expect(helpOf(subject)).toContain('--one {LEFT,RIGHT,UP} (default: RIGHT)');
    expect(helpOf(subject)).toContain('(default: LEFT, UP)');
  });

  test('choices narrow it', () => {
    const subject = parser().addOptional('--x', { type, choices: [type.LEFT, type.UP] });
    expect(subject.parseArgs(['--x', 'UP']).x).toBe(type.UP);
    expect(helpOf(subject)).toContain('--x {LEFT,UP}');
    expect(errorOf(subject, ['--x', 'RIGHT']).message).toContain("(choose from 'LEFT', 'UP')");
    expect(errorOf(subject, ['--x', 'LFET']).message).toContain("(choose from 'LEFT', 'UP'); did you mean 'LEFT'?");
  });
});

test('completion shows names, narrowed by choices', () => {
  const folder = scratch({
    'main.js': `
      import { completion } from '@spargear/completion';
      import { ArgumentParser } from '@spargear/core';
      import { specs } from '@spargear/specs';
      const type = { LEFT: 'l', RIGHT: 'r', UP: 0 };
      new ArgumentParser().use(specs()).use(completion())
        .addOptional('--all', { type }).addList('--some', { type, choices: ['r', 0] }).addDict('--map', { type })
        .parseArgs();`,
  });
  const offered = (line) => {
    const env = { SPARGEAR_COMPLETE: '1:fish', SPARGEAR_COMPLETE_LINE: `prog ${line}` };
    const rows = node(folder, ['main.js'], { env }).stdout.trim().split('\n');
    return rows.map((row) => row.split('\t')[2]);
  };
  expect(offered('--all ')).toEqual(['LEFT', 'RIGHT', 'UP']);
  expect(offered('--some ')).toEqual(['RIGHT', 'UP']);
  expect(offered('--map a=L')).toEqual(['a=LEFT']);
});

test('two names for one value are both accepted, and the first is shown', () => {
  enum Level {
    WARN = 1,
    WARNING = WARN,
  }
  expect([read(Level, 'WARN'), read(Level, 'WARNING')]).toEqual([1, 1]);
  expect(helpOf(parser().addOptional('--x', { type: Level }))).toContain('--x {WARN}');
});

test.each([
  ['Direction', '--direction', 'direction'],
  ['LogLevel', '--log-level', 'logLevel'],
  ['LOG_LEVEL', '--log-level', 'logLevel'],
  ['HTTPMethod', '--http-method', 'httpMethod'],
  ['Utf8Mode', '--utf8-mode', 'utf8Mode'],
  ['userID', '--user-id', 'userId'],
  ['E', '-e', 'e'],
])('enumSpec({ %s }) supplies %s, and needs no plugin', (name, flag, key) => {
  const subject = new ArgumentParser({ allowAbbrev: false }).addOptional({ type: enumSpec({ [name]: Numeric }) });
  expect(subject.parseArgs([flag, 'RIGHT'])).toEqual({ [key]: Numeric.RIGHT });
});

test('enumSpec takes a bare enum too, even of one member', () => {
  expect(enumSpec({ ONLY: 'only' }).fromString('ONLY')).toBe('only');
  expect(() => enumSpec(Text).fromString('DOWN')).toThrow('expected one of LEFT, RIGHT, UP');
});

test.each([[{}], [{ Numeric, Text }], [{ Flags: { on: true } }], [['a', 'b']], [undefined]])(
  '%j is no enum',
  (type) => {
    expect(() => enumSpec(type)).toThrow(DefinitionError);
    expect(() => parser().addOptional('--x', { type: type ?? null })).toThrow('unknown type');
  },
);

describe('by value', () => {
  enum Color {
    DarkRed = 'dark-red',
    Blue = 'blue',
  }

  test('values are read, shown and suggested', () => {
    const subject = parser().addOptional({ type: enumSpec({ Color }, { by: 'value' }), default: Color.Blue });
    expect(subject.parseArgs(['--color', 'dark-red'])).toEqual({ color: Color.DarkRed });
    expect(helpOf(subject)).toContain('--color {dark-red,blue} (default: blue)');
    expect(errorOf(subject, ['--color', 'DarkRed']).message).toContain("(choose from 'dark-red', 'blue')");
  });

  test('a numeric enum gives numbers', () => {
    const type = enumSpec(Numeric, { by: 'value' });
    expect([read(type, '0'), read(type, '-1.5')]).toEqual([Numeric.LEFT, Numeric.UP]);
    expect(refusal(type, 'LEFT')).toContain("(choose from '0', '1', '-1.5')");
  });

  test('what cannot work is refused at once', () => {
    expect(() => enumSpec(Mixed, { by: 'value' })).toThrow('read alike');
    expect(() => enumSpec(Color, { by: 'values' })).toThrow('by must be "name" or "value"');
  });
});
