// The public API of @spargear/rules.
export type { ImpliedValue } from './options.js';
export { rules, type RuleOptions } from './plugin.js';
