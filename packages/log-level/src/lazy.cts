export const loadPino = (): typeof import('pino') => require('pino');
