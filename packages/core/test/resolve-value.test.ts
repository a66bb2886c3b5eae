// How the core reads what a `resolveValue` hook supplies. The config package's tests cover sources and their order.
import { expect, test } from 'vitest';
import { errorOf, parser } from './helpers.js';

const supplying = (value, options) =>
  parser()
    .use({ name: 'p', resolveValue: () => ({ value, source: 'test' }) })
    .addArgument('--x', options);

test.each([
  [{ nargs: 2, type: 'int' }, [1, '2'], [1, 2]],
  [{ nargs: '+' }, 'a', ['a']],
  [{ action: 'append', default: ['d'] }, ['a', 'b'], ['a', 'b']],
  [{ action: 'append', nargs: 2 }, ['a', 'b'], [['a', 'b']]],
  [{ action: 'append', nargs: 1 }, [['a'], ['b']], [['a'], ['b']]],
  [{ action: 'extend', default: ['d'] }, 'a', ['a']],
  [{ action: 'store_false' }, true, false],
  [{ action: 'store_false' }, 'off', true],
  [{ action: 'store_const', const: 5, default: 1 }, true, 5],
  [{ action: 'store_const', const: 5, default: 1 }, false, 1],
  [{ action: 'count' }, true, 1],
  [{ action: (value) => `<${value}>` }, 1n, '<1>'],
  [{}, new Date(0), '1970-01-01T00:00:00.000Z'],
  [{ default: 'd' }, null, 'd'],
])('%o takes %o', (options, value, expected) => {
  expect(supplying(value, options).parseArgs([]).x).toEqual(expected);
});

test.each([
  [{ nargs: 2 }, ['a'], 'expected 2 arguments'],
  [{ nargs: 2 }, ['a', 'b', 'c'], 'expected 2 arguments'],
  [{ nargs: '+' }, [], 'expected at least one argument'],
  [{ action: 'count' }, -1, "invalid value: '-1' (expected a count)"],
  [{}, { a: 1 }, "invalid value: '{…}' (expected a single value)"],
])('%o refuses %o', (options, value, reason) => {
  expect(errorOf(supplying(value, options), '').message).toBe(`argument --x (from test): ${reason}`);
});
