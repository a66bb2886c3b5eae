// The public exports of @spargear/habits.
export { anyCaseFlags } from './any-case-flags.js';
export { dottedKeys } from './dotted-keys.js';
export { numberFlag } from './number-flag.js';
export { unknownOptions } from './unknown-options.js';
