import { specs } from '@spargear/specs';
import { parse as toml } from 'smol-toml';
import { describe, expect, test } from 'vitest';
import { parse as yaml } from 'yaml';
import { parse } from './helpers.js';

const build = (parser) =>
  parser
    .use(specs())
    .addOptional('--name')
    .addList('--tag')
    .addDict('--label')
    .addDict('--route', { keyType: 'path' })
    .addFlag('--fast')
    .addArgument('--pair', { action: 'append', nargs: 2 })
    .addOptional('--int', { type: 'int' })
    .addOptional('--float', { type: 'float' })
    .addOptional('--big', { type: 'bigint' })
    .addOptional('--path', { type: 'path' })
    .addOptional('--json', { type: 'json' })
    .addOptional('--literal', { type: 'literal' });

const loaders = {
  toml,
  yaml,
  exact: (text) => yaml(text, { intAsBigInt: true }),
  unlimited: (text) => yaml(text, { maxAliasCount: -1 }),
  plain: JSON.parse,
};
const read = (extension, file) => parse({ name: `app.${extension}`, file, build, options: { loaders } });
const ID = '89014103211118510720123';

describe.each(['json', 'yaml', 'plain'])('a number in a .%s file', (extension) => {
  test.each([
    ['name', ID, ID],
    ['name', '9007199254740993', '9007199254740993'],
    ['name', '3.10', '3.10'],
    ['name', '1e999', '1e999'],
    ['name', '0.12345678901234567890123', '0.12345678901234567890123'],
    ['path', '2024.10', '2024.10'],
    ['tag', `[${ID}, 2.50, 7]`, [ID, '2.50', '7']],
    ['label', '{ "a": 1.0, "b": 1 }', new Map(Object.entries({ a: '1.0', b: '1' }))],
    ['pair', `[[1, ${ID}]]`, [['1', ID]]],
    ['fast', '1.0', true],
    ['int', '1e3', 1000],
    ['int', '2.0', 2],
    ['float', '1e18', 1e18],
    ['float', '6.02e23', 6.02e23],
    ['float', '2.50', 2.5],
    ['big', ID, BigInt(ID)],
    ['big', '1e18', 10n ** 18n],
    ['json', `{ "id": ${ID}, "a": [1.50, null, "x"] }`, { id: BigInt(ID), a: [1.5, null, 'x'] }],
  ])('%s: %s is kept', (key, written, value) => {
    expect(read(extension, `{ "${key}": ${written} }`).args[key]).toEqual(value);
  });

  test.each([
    ['int', '9007199254740993', 'too large to keep exact'],
    ['float', '1e999', "'float' has a number that cannot be read exactly"],
    ['json', '{ "a": -1e999 }', "'json' has a number that cannot be read exactly"],
    ['literal', '[1e999]', "'literal' has a number that cannot be read exactly"],
  ])('%s: %s is refused', (key, written, reason) => {
    expect(read(extension, `{ "${key}": ${written} }`).message).toContain(reason);
  });
});

test.each([
  [
    'yaml',
    'name: 0x00Fe\nint: 0x10\nbig: 0xeeeeeeeeeeeeeeeeee',
    { name: '0x00Fe', int: 16, big: 0xeeeeeeeeeeeeeeeeeen },
  ],
  ['yaml', 'tag: [1.0, 2.0]\nint: 1', { tag: ['1.0', '2.0'] }],
  ['toml', 'int = 1\ntag = [\n  1.0,# or 1\n  2.0,\n]', { tag: ['1.0', '2.0'] }],
  ['yaml', '# version: 1\ntag:\n  - 1.0 # tag: 1\n  - "v 1"', { tag: ['1.0', 'v 1'] }],
  ['yaml', "tag: [it's, a=2, h:80, 1.0, it's]\nint: 1", { tag: ["it's", 'a=2', 'h:80', '1.0', "it's"] }],
  ['yaml', 'float: &a 1.10\nname: *a', { name: '1.10' }],
  ['toml', 'name = 1_000.50\nlabel."a.b" = 1.0\nint = 1', { name: '1000.50', label: new Map([['a.b', '1.0']]) }],
  ['yaml', 'label: {3.10: a, 007: 1.0}\nfloat: 3.1', { label: new Map(Object.entries({ '3.10': 'a', '007': '1.0' })) }],
  ['yaml', `json:\n  3.10: a\n  ${ID}: b`, { json: { '3.10': 'a', [ID]: 'b' } }],
  ['yaml', 'label: {"3.1": a, "3.10": b}', { label: new Map(Object.entries({ '3.1': 'a', '3.10': 'b' })) }],
  ['yaml', 'path: |\n  out\nname: "a:\\n  b"', { path: 'out\n', name: 'a:\n  b' }],
  ['json', '{ "//": "a", "//": "b", "// c": [], "label": { "//": "d", "e": "f" } }', { label: new Map([['e', 'f']]) }],
  ['yaml', 'name: 007', { name: '007' }],
  ['yaml', 'name: 1.0\nint: 1', { name: '1.0', int: 1 }],
  ['yaml', 'tag:\n  - 1\nfloat: 1.0', { tag: ['1'] }],
  ['yaml', 'float: -.inf\nliteral: [.inf]', { float: -Infinity, literal: [Infinity] }],
  ['exact', `json: [${ID}]\nname: ${ID}`, { json: [BigInt(ID)], name: ID }],
  ['toml', 'name = 1_000\nfloat = 1e18\njson = { on = 2020-03-04 }', { name: '1000', json: { on: '2020-03-04' } }],
  ['json', '{ "path": "C:\\\\temp\\\\new", "name": "Q:\\nwhy" }', { path: 'C:\\temp\\new', name: 'Q:\nwhy' }],
])('.%s: %j', (extension, file, expected) => {
  expect(read(extension, file).args).toMatchObject(expected);
});

test.each([
  ['yaml', 'json: { a: .inf }', "'json' has an infinity or a NaN"],
  ['toml', 'json = [nan]', "'json' has an infinity or a NaN"],
  ['yaml', 'json: [!!set { a }]', "'json' has a set or a map"],
  ['yaml', 'name: .inf', 'put it in quotes'],
  ['yaml', 'tag: [3.1, 3.10]', 'put it in quotes'],
  ['yaml', `tag: [${ID}, ${ID.slice(0, -1)}4]`, 'put it in quotes'],
  ['yaml', 'tag: [1, 1.0]', 'put it in quotes'],
  ['yaml', 'float: &a 1.0\ntag: [*a, 1]', 'put it in quotes'],
  ['yaml', 'label: {3.10: a}\njson: {3.1: b}', 'a number as a key'],
  ['json', '{ "float": 1e-999 }', 'cannot be read exactly'],
  ['json', '{ "int": 1.00000000000000000001 }', 'expected a whole number'],
  ['json', '{ "path": "out\\new" }', "'path' has a backslash that was read as an escape"],
  ['json', '{ "name": "C:\\temp" }', "'name' has a backslash that was read as an escape"],
])('.%s: %j is refused', (extension, file, reason) => {
  expect(read(extension, file)).toMatchObject({ exitCode: 2, message: expect.stringContaining(reason) });
});

test.each([
  ['json', '{ "name": "c:\\temp" }'],
  ['json', '{ "name": "G:\\new" }'],
  ['json', '{ "name": "..\\build" }'],
  ['json', '{ "path": "docs\\télé" }'],
  ['json', '{ "path": "out\\b" }'],
  ['json', '{ "route": { "a\\b": "c" } }'],
  ['toml', 'tag = ["z:\\t日本"]'],
  ['yaml', 'path: "src\\vendor"'],
])('.%s: %s has a backslash too few', (extension, file) => {
  expect(read(extension, file).message).toContain('has a backslash that was read as an escape');
});

describe('limits', () => {
  const nested = (depth) => `{ "json": ${'['.repeat(depth)}${']'.repeat(depth)} }`;
  const aliases = (count, width) =>
    Array.from({ length: count }, (_, level) => `  - &a${level + 1} [${Array(width).fill(`*a${level}`)}]\n`).join('');

  test.each([
    ['json', nested(20_000), 'it is nested more than 1000 levels deep at line 1, column 1010'],
    ['plain', nested(20_000), "'json' is nested more than 1000 levels deep"],
    ['yaml', nested(5000), 'it is nested too deeply for its loader'],
    ['unlimited', `json:\n  - &a0 x\n${aliases(1001, 1)}`, "'json' is nested more than 1000 levels deep"],
    ['yaml', 'json: &a { b: [*a] }', "'json' contains itself"],
    ['yaml', 'tag: &a [*a]', "'tag' contains itself"],
    ['yaml', `json:\n  - &a0 x\n${aliases(12, 9)}`, 'Excessive alias count'],
    ['unlimited', `json:\n  - &a0 x\n${aliases(12, 9)}`, "'json' is larger than 16 MiB once its aliases are expanded"],
  ])('%#: .%s', (extension, file, reason) => {
    expect(read(extension, file)).toMatchObject({ exitCode: 2, message: expect.stringContaining(reason) });
  });

  test('what is within them is read', () => {
    expect(read('json', nested(999)).args.json.flat(Infinity)).toEqual([]);
    expect(read('yaml', 'tag: &a [x]\njson: [*a, *a]').args.json).toEqual([['x'], ['x']]);
  });

  test('five million escapes beside a long id', () => {
    const { args } = read('json', `{ "name": "${'\\n'.repeat(5e6)}", "big": 9007199254740993 }`);
    expect([args.name === '\n'.repeat(5e6), args.big]).toEqual([true, 9007199254740993n]);
  });
});
