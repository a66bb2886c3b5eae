import pino from 'pino';

export function loadPino(): typeof pino {
  return pino;
}
