// The public API of `@spargear/log-level`.
export { getLogger } from './loggers.js';
export { logLevel } from './plugin.js';
export type { LogLevelOptions } from './plugin.js';
