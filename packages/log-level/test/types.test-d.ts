import { ArgumentParser } from '@spargear/core';
import { getLogger, logLevel } from '@spargear/log-level';
import { type Logger, pino } from 'pino';
import { expectTypeOf } from 'vitest';

expectTypeOf(new ArgumentParser().use(logLevel()).parseArgs()).toEqualTypeOf<{ logLevel: Map<string, string> }>();
expectTypeOf(getLogger('db')).toEqualTypeOf<Logger>();
logLevel({ root: pino() });
logLevel({ root: pino({ customLevels: { audit: 35 } }) });
getLogger<'audit'>('db').audit('custom');
// @ts-expect-error: a misspelt option
logLevel({ flag: ['-l'] });
expectTypeOf(new ArgumentParser().use(logLevel({ verbosity: true, pretty: false })).parseArgs()).toEqualTypeOf<{
  logLevel: Map<string, string>;
  verbose: number;
  quiet: number;
}>();
expectTypeOf(new ArgumentParser().use(logLevel({ verbosity: false })).parseArgs()).not.toHaveProperty('verbose');
