import { ArgumentParser } from '@spargear/core';
import { anyCaseFlags, dottedKeys, numberFlag, unknownOptions } from '@spargear/habits';
import { expectTypeOf } from 'vitest';

const parser = new ArgumentParser()
  .use(anyCaseFlags())
  .use(dottedKeys())
  .use(numberFlag('--lines'))
  .addFlag('--dry-run');
expectTypeOf(parser.parseArgs()).toEqualTypeOf<{ dryRun: boolean }>();
parser.use(unknownOptions()).setHandler((args) => {
  expectTypeOf(args).toEqualTypeOf<{ dryRun: boolean; unknown: Map<string, string | true> }>();
});
// @ts-expect-error: it needs the flag
numberFlag();
