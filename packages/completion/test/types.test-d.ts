import { completion } from '@spargear/completion';
import { ArgumentParser } from '@spargear/core';
import { expectTypeOf } from 'vitest';

const args = new ArgumentParser()
  .use(completion())
  .addOptional('--branch', { completer: async (prefix) => [{ value: `${prefix}/`, partial: true }] })
  .parseArgs();

expectTypeOf(args).toEqualTypeOf<{ branch: string | undefined }>();
