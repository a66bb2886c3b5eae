// `@spargear/core/json`, for plugins that read JSON. The main entry does not load it, and it imports nothing from there.
export { JsonError } from './json/error.js';
export { parseJson, parseJsonLines, readJsonAt } from './json/reader.js';
export type { JsonFault } from './json/error.js';
export type { JsonRules } from './json/rules.js';
