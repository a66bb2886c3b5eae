// Declarations that a library emitted with 0.3.0 can import this type by this path.
export type { JsonRules } from '../utilities/json/rules.js';
