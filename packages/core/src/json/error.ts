// Declarations that a library emitted with 0.3.0 can import these types by this path.
export type { JsonError, JsonFault } from '../utilities/json/error.js';
