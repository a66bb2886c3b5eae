// Values that arrive outside an argument's own type are in the result's.
import { ArgumentParser, defineSpec } from '@spargear/core';
import { expectTypeOf } from 'vitest';

const counted = defineSpec({ fromString: String, postProcess: (text) => String(text).length });

expectTypeOf(
  new ArgumentParser()
    .addArgument('--fast', { action: 'store_const', const: 1, default: 'auto' })
    .addOptional('--among', { choices: ['a', 'b'], nargs: '?', const: 'a', default: 'b' })
    .addOptional('--beyond', { choices: ['a', 'b'], nargs: '?', const: 'z', default: 'b' })
    .addOptional('--one', { type: 'int', choices: [1, 2], default: '1' })
    .addList('--five', { type: 'int', choices: [1, 2], default: ['5'] })
    .addOptional('--off', { type: counted, includeNegative: true, default: '' })
    .parseArgs(),
).toEqualTypeOf<{
  fast: 1 | 'auto';
  among: 'a' | 'b';
  beyond: string;
  one: 1 | 2;
  five: number[];
  off: number | false;
}>();

expectTypeOf(
  new ArgumentParser()
    .addOptional('--bare', { nargs: '?' })
    .addFlag('--flag')
    .addOptional('--among', { choices: ['a', 'b'] })
    .addOptional('--beyond', { choices: ['a', 'b'] })
    .setDefaults({ bare: 'x', flag: 'auto', among: 'a', beyond: 'z' })
    .parseArgs(),
).toEqualTypeOf<{ bare: string | undefined; flag: boolean | 'auto'; among: 'a' | 'b'; beyond: 'a' | 'b' | 'z' }>();

const [first, second] = [new ArgumentParser().addOptional('--x', { type: 'int' }), new ArgumentParser().addFlag('-x')];
expectTypeOf(new ArgumentParser({ parents: [first, second] }).parseArgs().x).toEqualTypeOf<number | boolean>();
