// Loaded at need. In a CommonJS file, `require` is synchronous and every bundler follows it.
import type Pino from 'pino';
import type PinoPretty from 'pino-pretty';

export = {
  pino: (): typeof Pino => require('pino'),
  pinoPretty: (): typeof PinoPretty => require('pino-pretty'),
};
