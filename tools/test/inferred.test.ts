// The compiler judges whether the results of generated definitions are within their inferred types.
import { ArgumentParser } from '@spargear/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { node, scratch } from '../testing/scratch.js';

const any = fc.constantFrom;
const maybe = (...texts) => any('', ...texts);
const options = (...parts) => fc.tuple(...parts).map((all) => all.filter(Boolean).join(', '));

const SIZED = '{ fromString: String, postProcess: (text) => String(text).length }';
/** Types with a text that they read, and one that they read but that is no choice. */
const valued = any(
  ['', 'a', 'z'],
  [`choices: ['a', 'b']`, 'a', 'z'],
  [`type: 'int'`, '1', '9'],
  [`type: 'int', choices: [1, 2]`, '1', '9'],
  [`type: sized`, 'a', 'z'],
);
const processed = maybe('', 'postProcess: (value) => [String(value)]');

/** `{ adder, kind, options, word, other }` for the option `--x`. */
const argument = valued.chain(([type, word, other]) => {
  const preset = type.includes("['a'") ? [`'${word}'`] : [`'${word}'`, `'${other}'`];
  const as = (adder, kind, ...parts) => options(...parts).map((text) => ({ adder, kind, options: text, word, other }));
  return fc.oneof(
    as(
      'addOptional',
      '',
      any(type),
      maybe('default: null', ...preset.map((text) => `default: ${text}`)),
      maybe(`nargs: '?'`, `nargs: '?', const: '${other}'`, `nargs: '?', const: true`),
      maybe('includeNegative: true'),
      processed,
    ),
    as(
      'addList',
      `kind: 'list'`,
      any(type),
      maybe(...preset.map((text) => `default: [${text}]`)),
      maybe('includeNegative: true'),
      processed,
    ),
    as('addFlag', `kind: 'flag'`, maybe('default: null', 'default: true'), processed),
    as(
      'addArgument',
      undefined,
      any(type),
      maybe(`action: 'append'`, `action: 'extend'`),
      maybe(`nargs: '?'`, `nargs: '*'`),
      maybe(`default: '${other}'`, `default: ['${other}']`, 'default: null'),
    ),
    as(
      'addArgument',
      undefined,
      any(
        `action: 'count'`,
        `action: 'store_true'`,
        `action: 'store_const', const: 'c'`,
        `action: 'append_const', const: 'c'`,
      ),
      maybe(`default: '1'`, 'default: null'),
    ).map((one) => ({ ...one, other: '1' })),
  );
});

const definitions = fc.tuple(argument, argument, fc.boolean(), fc.nat(5)).map(([first, second, inTable, shape]) => {
  const call = ({ adder, kind, options }) =>
    inTable && kind !== undefined
      ? `.addOptions({ x: { ${[kind, options].filter(Boolean).join(', ')} } })`
      : `.${adder}('--x', { ${options} })`;
  const parser = (chain) => `new ArgumentParser()${chain}`;
  const commands = (chain) => `.addSubparsers({ dest: 'command' }, (s) => s.addParser('go', (p) => p${chain}))`;
  const defaults = `.setDefaults({ x: '${first.other}' })`;
  const source = [
    parser(call(first)),
    parser(call(first) + defaults),
    parser(call(first) + commands(defaults)),
    parser(call(first) + commands(call(second))),
    `new ArgumentParser({ parents: [${parser(call(first))}, ${parser(call(second).replace("'--x', { ", "'--y', { dest: 'x', ").replace('x: { ', "x: { flags: ['--y'], "))}] })`,
    parser(commands(call(first))),
  ][shape];
  const uses = [
    [],
    ['--x'],
    ['--no-x'],
    [`--x=${first.word}`],
    [`--x=${second.word}`],
    ['--y'],
    [`--y=${second.word}`],
  ];
  return { source, lines: uses.flatMap((use) => [use, [...use, 'go'], ['go', ...use]]) };
});

const literal = (value) =>
  value === undefined ? 'undefined' : Array.isArray(value) ? `[${value.map(literal)}]` : JSON.stringify(value);

test('each result is assignable to its inferred type', () => {
  const made = fc
    .sample(definitions, { seed: Number(process.env.SEED ?? 23), numRuns: 250 })
    .map(({ source, lines }, index) => {
      // eslint-disable-next-line no-new-func -- the same text has to be run and compiled
      const parser = new Function('ArgumentParser', `const sized = ${SIZED}; return ${source}`)(ArgumentParser);
      const results = lines.map((line) => parser.tryParseArgs(line)).filter(({ ok }) => ok);
      const texts = new Set(
        results.map(({ args }) => `{ ${Object.entries(args).map(([key, value]) => `${key}: ${literal(value)}`)} }`),
      );
      return `const p${index} = ${source}; export const r${index}: InferArgs<typeof p${index}>[] = [${[...texts]}];`;
    });
  const head = `import { ArgumentParser, defineSpec, type InferArgs } from '@spargear/core'; const sized = defineSpec(${SIZED});`;
  const folder = scratch({ 'main.ts': [head, ...made].join('\n') });
  const { stdout } = node(folder, [
    'node_modules/typescript/bin/tsc',
    ...'--noEmit --strict --skipLibCheck --module nodenext main.ts'.split(' '),
  ]);
  expect(made.filter((line) => line.endsWith('[];')).length).toBeLessThan(10);
  expect(Array.from(stdout.matchAll(/^main.ts\((\d+).*/gm), ([error, line]) => `${made[line - 2]}\n${error}`)).toEqual(
    [],
  );
});
