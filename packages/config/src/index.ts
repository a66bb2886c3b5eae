// The public API of @spargear/config.
export { config } from './plugin.js';
export type { ConfigOptions, Loader } from './options.js';
