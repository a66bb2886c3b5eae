import { config } from '@spargear/config';
import { ArgumentParser } from '@spargear/core';
import { parse as toml } from 'smol-toml';
import { expectTypeOf } from 'vitest';
import { parse as yaml } from 'yaml';

const parser = new ArgumentParser().addFlag('-v');
expectTypeOf(parser.use(config({ loaders: { toml, yaml } })).parseArgs()).toEqualTypeOf<{
  v: boolean;
  config: string | undefined;
}>();
expectTypeOf(parser.use(config({ file: false })).parseArgs()).toEqualTypeOf<{ v: boolean }>();
// @ts-expect-error: a misspelt option
config({ prefix: 'APP' });
