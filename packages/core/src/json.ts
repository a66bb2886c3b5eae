// `@spargear/core/json`, for plugins that read JSON. The main entry does not load it, and it imports nothing from there.
export { JsonError } from './utilities/json/error.js';
export { parseJson, parseJsonLines, readJsonAt } from './utilities/json/reader.js';
export type { JsonFault } from './utilities/json/error.js';
export type { JsonRules } from './utilities/json/rules.js';
