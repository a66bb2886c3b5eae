import { completion, fileCompleter } from '@spargear/completion';
import { ArgumentParser } from '@spargear/core';
import { expectTypeOf } from 'vitest';

const args = new ArgumentParser()
  .use(completion())
  .addOptional('--branch', { completer: async (prefix) => [{ value: `${prefix}/`, partial: true }] })
  .parseArgs();

new ArgumentParser()
  .use(completion({ timeout: 5000 }))
  .addList('--in', { completer: fileCompleter({ extensions: ['.json'] }) });
// @ts-expect-error: the timeout is a number of milliseconds
completion({ timeout: '5s' });

expectTypeOf(args).toEqualTypeOf<{ branch: string | undefined }>();
