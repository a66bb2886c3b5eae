export { callerDoc } from './plugin.js';
export type { CallerDocOptions } from './plugin.js';
