import { ArgumentParser } from '@spargear/core';
import { prompt } from '@spargear/prompt';
import { expectTypeOf } from 'vitest';

const parser = new ArgumentParser().use(prompt({ flag: '--batch' }));
const args = await parser
  .addPositional('name', { prompt: 'Who?' })
  .addOptional('--id', { type: 'int', required: true, prompt: false })
  .parseArgsAsync();
expectTypeOf(args).toEqualTypeOf<{ name: string; id: number }>();

// @ts-expect-error: every required argument is asked for already
parser.addPositional('name', { prompt: true });
// @ts-expect-error: without the plugin
new ArgumentParser().addPositional('name', { prompt: 'Who?' });
