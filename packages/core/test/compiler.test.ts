// The compiler copes with a large program. The exact inferred types are in inference.test-d.ts, and the compile errors
// in tools/test/editor.test.ts.
import { expect, test } from 'vitest';
import { node, scratch } from '../../../tools/testing/scratch.js';

function compile(source) {
  const folder = scratch({ 'main.ts': `import { ArgumentParser } from '@spargear/core';\n${source}` });
  const flags = '--noEmit --strict --exactOptionalPropertyTypes --module nodenext --target es2022 --types node';
  return node(folder, ['node_modules/typescript/bin/tsc', ...flags.split(' '), 'main.ts']).stdout;
}

const times = (length, line) => Array.from({ length }, (_, index) => line(index)).join('\n');

test('a parser of 200 options and 50 subcommands keeps exact types', () => {
  const adders = [
    (n) => `.addOptional('--option-n${n}', { type: 'int', default: ${n} })`,
    (n) => `.addFlag('--option-n${n}')`,
    (n) => `.addList('--option-n${n}', { choices: ['a', 'b'] })`,
    (n) => `.addDict('--option-n${n}', { type: 'float' })`,
  ];
  const output = compile(`
    import { expectTypeOf } from 'vitest';
    const args = new ArgumentParser()
      ${times(200, (n) => adders[n % 4](n))}
      .addSubparsers({ dest: 'command', required: true }, (s) => s
        ${times(50, (n) => `.addParser('c${n}', { help: '' }, (p) => p.addPositional('own${n}', { type: 'int' }).addFlag('--all'))`)})
      .parseArgs();
    expectTypeOf(args.optionN0).toEqualTypeOf<number>();
    expectTypeOf(args.optionN198).toEqualTypeOf<('a' | 'b')[]>();
    expectTypeOf(args.optionN199).toEqualTypeOf<Map<string, number>>();
    if (args.command === 'c49') expectTypeOf(args.own49).toEqualTypeOf<number>();
    if (args.command === 'c0') args.own1;`);
  expect(output.split('\n').filter((line) => line.startsWith('main.ts'))).toEqual([
    expect.stringContaining("Property 'own1' does not exist"),
  ]);
});
