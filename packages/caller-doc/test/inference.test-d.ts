// Checked by `npm run typecheck`: nothing here runs.
import { callerDoc } from '@spargear/caller-doc';
import { ArgumentParser } from '@spargear/core';
import { expectTypeOf } from 'vitest';

expectTypeOf(new ArgumentParser().addFlag('--all').use(callerDoc()).parseArgs()).toEqualTypeOf<{ all: boolean }>();

// @ts-expect-error: the file goes in the options
callerDoc(import.meta.url);
