// The entry point: everything in api.ts, both as named exports and as one default export.
import * as api from './api.js';

export * from './api.js';

// The default export is a plain object, so that a test can stub a class on it. `require` returns this same object, so
// it also needs a `default` property of its own.
const argparse = { ...api };
export default Object.defineProperty(argparse, 'default', { value: argparse });
