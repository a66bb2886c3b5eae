export { config } from './plugin.js';
export type { ConfigOptions, Loader } from './options.js';
