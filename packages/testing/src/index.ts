// The public API of @spargear/testing.
export { type Answer, invoke, type InvokeOptions, type InvokeResult } from './invoke.js';
