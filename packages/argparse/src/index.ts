import * as api from './api.js';

export * from './api.js';

// A plain object, in which a test can stub a class. It is also what `require` gives, so it needs a `default` of its own.
const argparse = { ...api };
export default Object.defineProperty(argparse, 'default', { value: argparse });
