// Loads pino and pino-pretty on first use. This file is CommonJS because `require` is synchronous, and bundlers follow
// it.
import type Pino from 'pino';
import type PinoPretty from 'pino-pretty';

export = {
  pino: (): typeof Pino => require('pino'),
  pinoPretty: (): typeof PinoPretty => require('pino-pretty'),
};
